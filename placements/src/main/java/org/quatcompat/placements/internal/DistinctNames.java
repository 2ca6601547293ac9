package org.quatcompat.placements.internal;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Hands out names that differ in more than letter case. */
public final class DistinctNames {
    private final Map<String, Integer> lastNumbers = new HashMap<>();
    private final String before;
    private final String after;

    /** A name that is taken gets a number between these two. */
    public DistinctNames(String before, String after) {
        this.before = before;
        this.after = after;
    }

    public String of(String wanted) {
        String name = wanted;
        while (lastNumbers.putIfAbsent(name.toLowerCase(Locale.ROOT), 0) != null) {
            name = wanted + before + lastNumbers.merge(wanted.toLowerCase(Locale.ROOT), 1, Integer::sum) + after;
        }
        return name;
    }

    /** Letters, digits and underscores of ASCII, with a letter first. */
    public static String identifier(String text) {
        String plain = Normalizer.normalize(text.substring(0, Math.min(text.length(), 60)), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\W++", "_");
        return plain.matches("[A-Za-z].*") ? plain : "Object_" + plain;
    }
}
