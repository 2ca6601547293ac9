package org.quatcompat.core.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.IntStream;

/** Pieces of messages. */
public final class Texts {
    private static final int EXCERPT_LENGTH = 120;
    private static final int MOST_LISTED = 16;

    private Texts() {}

    /** Someone else's text, short and safe to show on a terminal. */
    public static String excerpt(String text) {
        return printable(text.length() > EXCERPT_LENGTH ? text.substring(0, EXCERPT_LENGTH) + "..." : text);
    }

    /** The text with control characters, and those that XML cannot hold, spelled as escapes. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (Character.isISOControl(c)
                    || c == 0xFFFE
                    || c == 0xFFFF
                    || Character.getType(c) == Character.SURROGATE) {
                shown.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                shown.appendCodePoint(c);
            }
        });
        return shown.toString();
    }

    /** The error for a name that is not among the known ones, with the nearest of them. */
    public static IllegalArgumentException unknown(String what, String name, Collection<String> known) {
        String typed = excerpt(name).toLowerCase(Locale.ROOT);
        String message = "unknown " + what + " \"" + excerpt(name) + "\"";
        String nearest = "";
        int least = Math.max(2, typed.length() / 3) + 1;
        for (String candidate : known) {
            String lower = candidate.toLowerCase(Locale.ROOT);
            int distance = distance(typed, lower);
            if (typed.length() > 2 && (lower.contains(typed) || typed.startsWith(lower))) {
                distance = Math.min(distance, lower.endsWith("." + typed) ? 1 : 2);
            }
            if (distance < least) {
                least = distance;
                nearest = "; did you mean " + candidate + "?";
            }
        }
        String choices = known.size() > MOST_LISTED ? "" : " (choose from " + String.join(", ", known) + ")";
        return new IllegalArgumentException(message + nearest + choices);
    }

    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
