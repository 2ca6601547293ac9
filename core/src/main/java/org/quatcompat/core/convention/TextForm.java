package org.quatcompat.core.convention;

import java.util.List;
import org.quatcompat.core.NumberText;

/**
 * The text in which an engine takes a value.
 *
 * @param pattern the text, with each component's name in angle brackets where its number goes
 * @param decimals how many decimals to write, or {@link #SHORTEST_FLOAT}
 * @param words the lower-case names of the engine's types and functions that announce such a value
 */
public record TextForm(String pattern, int decimals, List<String> words) {
    /** Stands for as many digits as a float needs. */
    public static final int SHORTEST_FLOAT = -1;

    /** Copies the list. */
    public TextForm {
        words = List.copyOf(words);
    }

    /** Returns a text form with the digits of a float. */
    public static TextForm ofFloats(String pattern, String... words) {
        return new TextForm(pattern, SHORTEST_FLOAT, List.of(words));
    }

    /** Returns a text form with a fixed number of decimals. */
    public static TextForm ofDecimals(int decimals, String pattern, String... words) {
        return new TextForm(pattern, decimals, List.of(words));
    }

    /** Returns one number as this form writes it. Zero has no minus. */
    public String number(double value) {
        if (decimals == SHORTEST_FLOAT) {
            return NumberText.shortest((float) value);
        }
        String text = NumberText.fixed(value, decimals);
        return Double.parseDouble(text) == 0 ? NumberText.fixed(0, decimals) : text;
    }

    /** Returns the pattern with the named components filled in. */
    public String fill(List<String> names, double... values) {
        String text = pattern;
        for (int i = 0; i < values.length; i++) {
            text = text.replace("<" + names.get(i) + ">", number(values[i]));
        }
        return text;
    }
}
