package org.quatcompat.unity.files;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.internal.Decimals;
import org.quatcompat.placements.BadFileException;

/** Text, a list or a map, with its place. Scalars stay text, so that a name such as {@code 007} or {@code null} survives. */
record YamlNode(String file, int line, @Nullable Object content) {
    private static final Pattern NUMBER = Pattern.compile(Decimals.SIGNED + "|NaN|-?Infinity");

    /** A float by its bits, with a rounded copy for people. */
    private static final Pattern BITS = Pattern.compile("0x(\\p{XDigit}{8})(?:\\(.*\\))?");

    boolean exists() {
        return content != null;
    }

    /** A field, which does not {@linkplain #exists exist} if this is no map or lacks it. */
    YamlNode get(String key) {
        return content instanceof Map<?, ?> map && map.get(key) instanceof YamlNode field
                ? field
                : new YamlNode(file, line, null);
    }

    /** A field under today's name or an older one. */
    YamlNode get(String key, String olderKey) {
        return get(key).exists() ? get(key) : get(olderKey);
    }

    List<YamlNode> items() {
        return content instanceof List<?> list
                ? list.stream().map(YamlNode.class::cast).toList()
                : List.of();
    }

    String text() {
        return content instanceof String text ? text : "";
    }

    double number(String name) throws BadFileException {
        Matcher bits = BITS.matcher(text().startsWith("0x") ? text() : "");
        if (bits.matches()) {
            return Float.intBitsToFloat(Integer.parseUnsignedInt(bits.group(1), 16));
        }
        if (!NUMBER.matcher(text()).matches()) {
            throw new BadFileException(
                    file, line, name + (exists() ? " is not a number: \"" + text() + "\"" : " is missing"));
        }
        return Double.parseDouble(text());
    }

    /** The fields of these one-letter names, such as {@code "xyz"}. */
    double[] numbers(String name, String letters) throws BadFileException {
        double[] numbers = new double[letters.length()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = get(letters.substring(i, i + 1)).number(name + "." + letters.charAt(i));
        }
        return numbers;
    }

    /** The object that this reference names, or 0. */
    long fileId() throws BadFileException {
        YamlNode id = get("fileID");
        if (id.exists() && !id.text().matches("-?\\d{1,20}")) {
            throw new BadFileException(file, id.line, "fileID is not an integer: \"" + id.text() + "\"");
        }
        return id.exists() ? new BigInteger(id.text()).longValue() : 0;
    }
}
