package org.quatcompat.core.internal;

import java.util.regex.Pattern;

/** What a written number looks like. */
public final class Decimals {
    /** A regular expression for digits with an optional point and exponent. It has no groups, and never backtracks. */
    public static final String UNSIGNED = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+";

    /** The same after an optional sign. */
    public static final String SIGNED = "[+-]?+" + UNSIGNED;

    public static final Pattern NUMBER = Pattern.compile(SIGNED);

    private Decimals() {}

    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }
}
