package org.quatcompat.catalogue.internal;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * An engine's own ways of writing a value, beyond its text forms.
 *
 * @param rewrites applied in turn to a pasted text
 * @param angleNames what its users call the components of its first form of angles, where that is not their name
 */
public record Spellings(List<Rewrite> rewrites, Map<String, String> angleNames) {
    /** A rewrite puts this before the three letters of an Euler order that a text states, with the last to act first. */
    public static final String FACTORS = " euler-factors-";

    public static final Spellings NONE = new Spellings(List.of(), Map.of());

    /**
     * Puts one spelling into plain words, such as {@code euler radians}.
     *
     * @param note what to tell the user when it applies, or empty
     */
    public record Rewrite(Pattern pattern, String replacement, String note) {
        public static Rewrite of(String pattern, String replacement) {
            return of(pattern, replacement, "");
        }

        public static Rewrite of(String pattern, String replacement, String note) {
            return new Rewrite(Pattern.compile(pattern), replacement, note);
        }
    }
}
