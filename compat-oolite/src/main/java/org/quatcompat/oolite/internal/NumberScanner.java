package org.quatcompat.oolite.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.internal.Decimals;

/** Numbers and words as GNUstep's scanner finds them in a string. */
public final class NumberScanner {
    private static final String SPACE = "[\\t-\\r\\x85\\p{Z}]";
    private static final Pattern NUMBER = Pattern.compile(SPACE + "*+(" + Decimals.SIGNED + ")");
    private static final Pattern SPACES = Pattern.compile(SPACE + "+");

    private NumberScanner() {}

    /** Returns the numbers at the start of the text, or null if there are too few. What follows them is ignored. */
    public static float @Nullable [] scan(String text, int count) {
        float[] numbers = new float[count];
        Matcher matcher = NUMBER.matcher(text);
        for (int i = 0; i < count; i++) {
            // oolite-commas-fail
            if (!matcher.lookingAt()) {
                return null;
            }
            numbers[i] = (float) Double.parseDouble(matcher.group(1));
            matcher.region(matcher.end(), text.length());
        }
        return numbers;
    }

    public static boolean isWholeNumber(String text) {
        return NUMBER.matcher(text.stripTrailing()).matches();
    }

    public static List<String> words(String text) {
        return SPACES.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    }
}
