package org.quatcompat.conformance.convert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.internal.Decimals;
import org.quatcompat.core.internal.Texts;

/** The text of one value, split into its numbers, their labels, and the words around them. */
final class Tokens {
    private static final String DIGITS = Decimals.UNSIGNED;
    private static final Pattern TOKEN = Pattern.compile("(?<term>(?:[+-]\\s*+)?" + DIGITS + ")\\s?(?<unit>[ijk])\\b"
            + "|(?<number>[+-]?" + DIGITS + ")(?:[fd](?!\\w)|\\s?\u00B0|(?![\\w.#]))"
            + "|\\.?(?<word>[a-z_]\\w*+(?:(?:\\.|::)[a-z_]\\w*+)*+)(?<assigns>[\"']?\\s*+[=:])?"
            + "|</?(?:string|array|real|integer)>|[\\s,;()\\[\\]{}\"'`]");
    private static final Pattern NOT_FINITE = Pattern.compile("\\b(nan|inf|infinity)\\b|#(ind|inf|qnan)|\u221E");
    private static final Set<String> LABELS = Set.of("x", "y", "z", "w", "pitch", "yaw", "roll", "p", "r", "angle");
    private static final Set<String> GROUPS = Set.of("right", "up", "forward", "axis");

    final List<Double> numbers = new ArrayList<>();

    /** For each number its label, such as {@code x} or {@code up_x}, or the empty text. */
    final List<String> labels = new ArrayList<>();

    /** The names of types and functions. */
    final List<String> words = new ArrayList<>();

    /** The name that the whole value is assigned to, or the empty text. */
    String key = "";

    private String group = "";
    private int inGroup;
    private String label = "";

    Tokens(String text) {
        if (NOT_FINITE.matcher(text).find()) {
            throw new IllegalArgumentException("a number is not finite");
        }
        Matcher token = TOKEN.matcher(text);
        boolean hasTerms = false;
        boolean afterNumber = false;
        for (int at = 0; at < text.length(); at = token.end()) {
            if (!token.region(at, text.length()).lookingAt() || (afterNumber && token.group("number") != null)) {
                throw new IllegalArgumentException("cannot read \"" + Texts.excerpt(text.substring(at))
                        + "\" at column " + (at + 1) + "; write plain numbers");
            }
            afterNumber = token.group("number") != null;
            if (afterNumber) {
                add(token.group("number"));
            } else if (token.group("term") != null) {
                hasTerms = true;
                label = String.valueOf("xyz".charAt(token.group("unit").charAt(0) - 'i'));
                add(token.group("term").replaceAll("\\s", ""));
            } else if (token.group("assigns") != null) {
                name(token.group("word"));
            } else if (token.group("word") != null && !token.group("word").equals("new")) {
                words.add(token.group("word"));
            }
        }
        requireNoOpenLabel();
        if (hasTerms) {
            completeTerms();
        }
    }

    private void add(String number) {
        numbers.add(Double.parseDouble(number));
        String component =
                label.isEmpty() && !group.isEmpty() && inGroup < 3 ? String.valueOf("xyz".charAt(inGroup)) : label;
        labels.add(group.isEmpty() || group.equals("axis") ? component : group + "_" + component);
        inGroup++;
        label = "";
    }

    private void name(String word) {
        requireNoOpenLabel();
        if (LABELS.contains(word)) {
            label = word;
        } else if (GROUPS.contains(word)) {
            group = word;
            inGroup = 0;
        } else if (numbers.isEmpty()) {
            // What stands before the key declares a variable, and says nothing of the value.
            key = word;
            words.clear();
        } else {
            throw new IllegalArgumentException(
                    "\"" + Texts.excerpt(word) + "\" is no component; give one value at a time");
        }
    }

    private void requireNoOpenLabel() {
        if (!label.isEmpty()) {
            throw new IllegalArgumentException("no number follows the label " + label);
        }
    }

    /** In {@code 1 + 2k} the bare number is w, and a term that is left out is 0. */
    private void completeTerms() {
        Collections.replaceAll(labels, "", "w");
        for (String component : ComponentOrder.WXYZ.names()) {
            if (!labels.contains(component)) {
                labels.add(component);
                numbers.add(0.0);
            }
        }
    }

    boolean isLabelled() {
        for (String each : labels) {
            if (!each.isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
