package org.quatcompat.unity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** The fixed-point number format of the Mono runtime. */
final class MonoFormat {
    private static final MathContext SEVEN_DIGITS = new MathContext(7, RoundingMode.HALF_UP);

    private static final Pattern FORMAT = Pattern.compile("[Ff][0-9]");

    private MonoFormat() {}

    static int decimalsOf(String format) {
        if (!FORMAT.matcher(format).matches()) {
            throw new IllegalArgumentException("only the formats F0 to F9 are reproduced, not \"" + format + "\"");
        }
        return format.charAt(1) - '0';
    }

    static String fixed(float value, int decimals) {
        if (!Float.isFinite(value)) {
            return Float.toString(value);
        }
        // unity-tostring-double-rounding
        return sevenDigits(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }

    private static BigDecimal sevenDigits(float value) {
        // A float times a power of ten up to the twelfth is exact in a double, and far quicker than its decimal
        // expansion.
        double scaled = Math.abs(value);
        for (int power = 0; power <= 12 && scaled < 1e7; power++, scaled *= 10) {
            if (scaled >= 1e6) {
                return BigDecimal.valueOf(value < 0 ? -Math.round(scaled) : Math.round(scaled), power);
            }
        }
        return new BigDecimal(value).round(SEVEN_DIGITS);
    }
}
