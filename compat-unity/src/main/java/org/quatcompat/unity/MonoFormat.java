package org.quatcompat.unity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The fixed-point number format of the Mono runtime. */
final class MonoFormat {
    private static final MathContext SEVEN_DIGITS = new MathContext(7, RoundingMode.HALF_UP);

    private MonoFormat() {}

    static int decimalsOf(String format) {
        if (!format.matches("[Ff][0-9]")) {
            throw new IllegalArgumentException("only the formats F0 to F9 are reproduced, not \"" + format + "\"");
        }
        return format.charAt(1) - '0';
    }

    static String fixed(float value, int decimals) {
        if (!Float.isFinite(value)) {
            return Float.toString(value);
        }
        // unity-tostring-double-rounding
        return new BigDecimal(value)
                .round(SEVEN_DIGITS)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
