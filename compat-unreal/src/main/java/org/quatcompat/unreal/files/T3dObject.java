package org.quatcompat.unreal.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.internal.Decimals;
import org.quatcompat.placements.BadFileException;

/** An actor or a component, with those of its properties that bear on where it is. */
final class T3dObject {
    private static final Pattern FIELD = Pattern.compile("\\s*+(\\w++)\\s*+=\\s*+(.*)");

    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan.*|inf.*|1\\.#.*)");

    /** One line's value, as written. */
    record Setting(String file, int line, String key, String text) {
        /** The fields of a value such as {@code (Yaw=-1024)}, by their lower-case names. */
        Map<String, Double> fields(Set<String> allowed) throws BadFileException {
            if (!text.startsWith("(") || !text.endsWith(")")) {
                throw new BadFileException(file, line, key + " is not a list of fields in brackets");
            }
            Map<String, Double> fields = new HashMap<>();
            String inside = text.substring(1, text.length() - 1);
            for (String part : inside.isBlank() ? new String[0] : inside.split(",", -1)) {
                Matcher field = FIELD.matcher(part);
                String name = field.matches() ? field.group(1).toLowerCase(Locale.ROOT) : "";
                if (!allowed.contains(name)
                        || fields.put(name, number(field.group(2).strip())) != null) {
                    throw new BadFileException(file, line, key + " has an unknown or repeated field: \"" + part + "\"");
                }
            }
            return fields;
        }

        /** One row of a matrix, such as {@code XPlane=(W=0,X=1,Y=0,Z=0)}, or its default where it is left out. */
        Vector3 plane(String name, Vector3 omitted) throws BadFileException {
            Matcher plane = Pattern.compile("(?i)" + name + "=(\\([^()]*+\\))").matcher(text);
            if (!plane.find()) {
                return omitted;
            }
            Map<String, Double> row = new Setting(file, line, key, plane.group(1)).fields(Set.of("w", "x", "y", "z"));
            return Vector3.of(row.getOrDefault("x", 0.0), row.getOrDefault("y", 0.0), row.getOrDefault("z", 0.0));
        }

        double number(String written) throws BadFileException {
            if (Decimals.isNumber(written)) {
                return Double.parseDouble(written);
            }
            if (NOT_FINITE.matcher(written).matches()) {
                return Double.NaN;
            }
            throw new BadFileException(file, line, key + " holds \"" + written + "\", which is not a number");
        }
    }

    final String name;
    final int line;
    final @Nullable T3dObject owner;

    /** By lower-case key, with the attributes of the Begin line. */
    final Map<String, Setting> settings = new HashMap<>();

    /** By lower-case name. UE4 opens each twice: to declare it, and to fill it. */
    final Map<String, T3dObject> components = new LinkedHashMap<>();

    /** The lines of an instanced mesh, one for each copy. */
    final List<Setting> instances = new ArrayList<>();

    T3dObject(String name, int line, @Nullable T3dObject owner) {
        this.name = name;
        this.line = line;
        this.owner = owner;
    }

    String path() {
        return owner == null ? name : owner.name + "/" + name;
    }

    String text(String key) {
        Setting setting = settings.get(key);
        return setting == null ? "" : setting.text();
    }

    /** The name that the editor shows, where that is another. */
    String label() {
        String written = text("actorlabel");
        String label = written.length() > 1 && written.startsWith("\"") && written.endsWith("\"")
                ? ESCAPE.matcher(written.substring(1, written.length() - 1))
                        .replaceAll(escape -> Matcher.quoteReplacement(
                                switch (escape.group(1)) {
                                    case "n" -> "\n";
                                    case "r" -> "\r";
                                    case "t" -> "\t";
                                    default -> escape.group(1);
                                }))
                : written.isEmpty() ? name.replaceFirst(T3dPlacer.TEMPLATE_SUFFIX + "$", "") : written;
        return label.equals(name) ? "" : label;
    }

    boolean isSet(String flag) {
        return text(flag).equalsIgnoreCase("true");
    }

    Vector3 vector(String key, double omitted) throws BadFileException {
        Setting setting = settings.get(key);
        Map<String, Double> fields = setting == null ? Map.of() : setting.fields(Set.of("x", "y", "z"));
        return Vector3.of(
                fields.getOrDefault("x", omitted),
                fields.getOrDefault("y", omitted),
                fields.getOrDefault("z", omitted));
    }

    double factor(String key) throws BadFileException {
        Setting setting = settings.get(key);
        return setting == null ? 1 : setting.number(setting.text());
    }
}
