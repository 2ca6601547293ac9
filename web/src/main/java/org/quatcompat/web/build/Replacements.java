package org.quatcompat.web.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** What TeaVM 0.16 lacks of the JDK, or has with other results. */
public final class Replacements {
    /** The class whose method of the same name and signature this replaces. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Of {
        Class<?> value();
    }

    private static final double WHOLE_FROM = 0x1p52;
    private static final double SPLITTER = 0x1p27 + 1;

    private static final Pattern LETTER_BEFORE_CLASS =
            Pattern.compile("\\|([^\\\\()\\[\\].]|\\\\[^a-zA-Z])(?=\\\\[dDsSwWpP])");

    private Replacements() {}

    /** TeaVM subtracts from zero, which loses the sign of zero. */
    public static double negate(double x) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(x) ^ Long.MIN_VALUE);
    }

    public static float negate(float x) {
        return Float.intBitsToFloat(Float.floatToRawIntBits(x) ^ Integer.MIN_VALUE);
    }

    /** TeaVM's is inexact, and JavaScript's is Java's. An inserted call may not name a script's method, hence two. */
    public static double remainder(double x, double y) {
        return scriptRemainder(x, y);
    }

    public static float remainder(float x, float y) {
        return (float) scriptRemainder(x, y);
    }

    @JSBody(
            params = {"x", "y"},
            script = "return x % y;")
    private static native double scriptRemainder(double x, double y);

    @Of(Math.class)
    public static double rint(double x) {
        // A sum this large has no fraction, so adding rounds to even.
        return Math.abs(x) < WHOLE_FROM ? Math.copySign(Math.abs(x) + WHOLE_FROM - WHOLE_FROM, x) : x;
    }

    @Of(Math.class)
    public static long round(double x) {
        double below = Math.floor(x);
        return (long) (x - below >= 0.5 ? below + 1 : below);
    }

    @Of(Math.class)
    public static int round(float x) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, round((double) x)));
    }

    /** TeaVM's only estimates the digits, and sometimes leaves one too many. */
    @Of(BigDecimal.class)
    public static BigDecimal round(BigDecimal number, MathContext context) {
        return number.setScale(
                number.scale() - Math.max(0, number.precision() - context.getPrecision()), context.getRoundingMode());
    }

    @Of(Math.class)
    public static double toRadians(double degrees) {
        return degrees * 0.017453292519943295;
    }

    @Of(Math.class)
    public static double toDegrees(double radians) {
        return radians * 57.29577951308232;
    }

    @Of(Math.class)
    public static double IEEEremainder(double x, double y) {
        double size = Math.abs(y);
        double left = Math.abs(scriptRemainder(x, 2 * size));
        // Within two divisors, it is known whether a tie goes up or down to an even quotient.
        left = 2 * left <= size ? left : 2 * (left - size) < size ? left - size : left - size - size;
        return Math.copySign(1, x) * left;
    }

    @Of(Math.class)
    public static double scalb(double x, int exponent) {
        double scaled = x;
        int left = Math.max(-2200, Math.min(2200, exponent));
        // The smallest step comes first, so that only the last can round.
        for (int step = left % 500; left != 0; step = Integer.signum(left) * 500) {
            scaled *= Double.longBitsToDouble((1023L + step) << 52);
            left -= step;
        }
        return scaled;
    }

    /** Exact, except near overflow and underflow: the product and the sum are split into their results and errors. */
    @Of(Math.class)
    public static double fma(double a, double b, double c) {
        double product = a * b;
        double sum = product + c;
        double aHigh = high(a);
        double bHigh = high(b);
        double productError =
                aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
        double sumError = errorOfSum(product, c);
        double errors = productError + sumError;
        if (errors == 0 || !Double.isFinite(errors)) {
            return sum;
        }
        // Rounding the errors to an odd last bit keeps the final sum from being rounded twice.
        double lost = errorOfSum(productError, sumError);
        long bits = Double.doubleToRawLongBits(errors);
        return sum
                + (lost == 0 || (bits & 1) == 1
                        ? errors
                        : Double.longBitsToDouble(bits + ((lost > 0) == (errors > 0) ? 1 : -1)));
    }

    private static double high(double x) {
        return x * SPLITTER - (x * SPLITTER - x);
    }

    private static double errorOfSum(double a, double b) {
        double sum = a + b;
        double ofB = sum - a;
        return (a - (sum - ofB)) + (b - ofB);
    }

    /** TeaVM's overflows and underflows on the way. */
    @Of(StrictMath.class)
    public static double hypot(double x, double y) {
        return scriptHypot(x, y);
    }

    @JSBody(
            params = {"x", "y"},
            script = "return Math.hypot(x, y);")
    private static native double scriptHypot(double x, double y);

    @Of(Float.class)
    public static float parseFloat(String text) {
        return (float) parseDouble(text);
    }

    /** TeaVM's knows no suffix, and is not always correctly rounded. */
    @Of(Double.class)
    public static double parseDouble(String text) {
        String bare = text.trim();
        bare = !bare.isEmpty() && "fFdD".indexOf(bare.charAt(bare.length() - 1)) >= 0
                ? bare.substring(0, bare.length() - 1)
                : bare;
        double number = scriptNumber(bare);
        if (bare.isEmpty() || (Double.isNaN(number) && !bare.endsWith("NaN"))) {
            throw new NumberFormatException("For input string: \"" + text + "\"");
        }
        return number;
    }

    @JSBody(params = "text", script = "return Number(text);")
    private static native double scriptNumber(String text);

    @Of(Stream.class)
    public static Stream<Object> ofNullable(@Nullable Object item) {
        return item == null ? Stream.empty() : Stream.of(item);
    }

    @Of(String.class)
    public static Stream<String> lines(String text) {
        List<String> lines = List.of(text.split("\\r\\n|\\r|\\n", -1));
        return lines.stream().limit(lines.size() - (lines.get(lines.size() - 1).isEmpty() ? 1L : 0L));
    }

    @Of(Pattern.class)
    public static Stream<String> splitAsStream(Pattern pattern, CharSequence text) {
        return Stream.of(pattern.split(text));
    }

    /** TeaVM's patterns lack two classes of white space, and read {@code a|b\d} as {@code a|b|\d}. */
    @Of(Pattern.class)
    public static Pattern compile(String pattern) {
        String spaced = pattern.replace("\\h", "[ \\t\\xA0]").replace("\\R", "(?:\\r\\n|[\\n\\r])");
        return Pattern.compile(LETTER_BEFORE_CLASS.matcher(spaced).replaceAll("|(?:$1)"));
    }

    @Of(String.class)
    public static boolean matches(String text, String pattern) {
        return compile(pattern).matcher(text).matches();
    }

    @Of(String.class)
    public static String replaceFirst(String text, String pattern, String replacement) {
        return compile(pattern).matcher(text).replaceFirst(replacement);
    }

    @Of(String.class)
    public static String replaceAll(String text, String pattern, String replacement) {
        return compile(pattern).matcher(text).replaceAll(replacement);
    }

    @Of(Matcher.class)
    @SuppressWarnings("JdkObsolete") // TeaVM's Matcher takes no StringBuilder.
    public static String replaceAll(Matcher matcher, Function<MatchResult, String> replacer) {
        StringBuffer replaced = new StringBuffer();
        for (matcher.reset(); matcher.find(); ) {
            matcher.appendReplacement(replaced, replacer.apply(matcher));
        }
        return matcher.appendTail(replaced).toString();
    }

    /** The page holds the resources, by their names. */
    @Of(Class.class)
    public static @Nullable InputStream getResourceAsStream(Class<?> owner, String name) {
        String text = scriptResource(name);
        return text == null ? null : new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    @JSBody(
            params = "name",
            script = "var holder = document.getElementById(name); return holder && holder.textContent;")
    private static native @Nullable String scriptResource(String name);
}
