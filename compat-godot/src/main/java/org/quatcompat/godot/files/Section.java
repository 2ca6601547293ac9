package org.quatcompat.godot.files;

import java.util.List;
import java.util.Map;

/**
 * A heading of a scene file and the properties below it. Values are as written.
 *
 * @param kind such as {@code node} or {@code ext_resource}
 */
record Section(String kind, int line, Map<String, String> attributes, List<Property> properties) {
    record Property(String key, String value, int line) {}

    /** An attribute without its quotes and escapes, or the empty text. */
    String text(String key) {
        return unquoted(attributes.getOrDefault(key, ""));
    }

    static String unquoted(String written) {
        int start = written.indexOf('"');
        StringBuilder text = new StringBuilder();
        for (int at = start + 1; start >= 0 && at < written.lastIndexOf('"'); at++) {
            char c = written.charAt(at);
            if (c != '\\') {
                text.append(c);
                continue;
            }
            char escape = written.charAt(++at);
            String digits = written.substring(
                    at + 1, Math.min(written.length(), at + 1 + (escape == 'u' ? 4 : escape == 'U' ? 6 : 0)));
            if (digits.matches("\\p{XDigit}{4,6}") && Character.isValidCodePoint(Integer.parseInt(digits, 16))) {
                text.appendCodePoint(Integer.parseInt(digits, 16));
                at += digits.length();
            } else {
                text.append("btnfr".indexOf(escape) < 0 ? escape : "\b\t\n\f\r".charAt("btnfr".indexOf(escape)));
            }
        }
        return start < 0 ? written : text.toString();
    }
}
