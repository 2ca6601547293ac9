package org.quatcompat.core;

/**
 * Sine, cosine and arc tangent in plain arithmetic, good to about 2e-16.
 *
 * <p>{@code Math} gives different last digits on different JDKs, and {@code StrictMath} is several times slower.
 */
final class Trig {
    private static final double HALF_PI = Math.PI / 2;

    /** What the double nearest to pi/2 falls short by. */
    private static final double HALF_PI_TAIL = 6.123233995736766e-17;

    /** Beyond this the two-part value of pi/2 is too short, and StrictMath takes over. */
    private static final double LARGEST_FAST_ANGLE = 1e5;

    private static final int ATAN_STEPS = 64;
    private static final double[] ATAN_AT_STEP = new double[ATAN_STEPS + 1];

    static {
        for (int step = 0; step <= ATAN_STEPS; step++) {
            ATAN_AT_STEP[step] = StrictMath.atan((double) step / ATAN_STEPS);
        }
    }

    private Trig() {}

    static double sin(double angle) {
        return Math.abs(angle) < LARGEST_FAST_ANGLE ? sinAfterQuarterTurns(angle, 0) : StrictMath.sin(angle);
    }

    static double cos(double angle) {
        return Math.abs(angle) < LARGEST_FAST_ANGLE ? sinAfterQuarterTurns(angle, 1) : StrictMath.cos(angle);
    }

    private static double sinAfterQuarterTurns(double angle, int extraQuarters) {
        double quarters = Math.rint(angle * (1 / HALF_PI));
        double rest = Math.fma(-quarters, HALF_PI_TAIL, Math.fma(-quarters, HALF_PI, angle));
        int quadrant = (int) quarters + extraQuarters;
        double value = (quadrant & 1) == 0 ? sinSeries(rest) : cosSeries(rest);
        return value * (1 - (quadrant & 2));
    }

    /** Taylor's series for |x| up to pi/4, in groups that the processor can work on side by side. */
    private static double sinSeries(double x) {
        double s = x * x;
        double s2 = s * s;
        double low = (-1.0 / 6 + s * (1.0 / 120)) + s2 * (-1.0 / 5040 + s * (1.0 / 362880));
        double high = (-1.0 / 39916800 + s * (1.0 / 6227020800L))
                + s2 * (-1.0 / 1307674368000L + s * (1.0 / 355687428096000L));
        return x + x * s * (low + s2 * s2 * high);
    }

    private static double cosSeries(double x) {
        double s = x * x;
        double s2 = s * s;
        double low = (-0.5 + s * (1.0 / 24)) + s2 * (-1.0 / 720 + s * (1.0 / 40320));
        double high =
                (-1.0 / 3628800 + s * (1.0 / 479001600)) + s2 * (-1.0 / 87178291200L + s * (1.0 / 20922789888000L));
        return Math.fma(s, low + s2 * s2 * high, 1);
    }

    /** Returns the angle of the finite point (x, y), which must not be the origin. */
    static double atan2(double y, double x) {
        double height = Math.abs(y);
        double width = Math.abs(x);
        double ratio = Math.min(height, width) / Math.max(height, width);
        // atan r = atan c + atan((r − c) / (1 + rc)), with c the nearest step of the table.
        int step = (int) (ratio * ATAN_STEPS + 0.5);
        double nearest = step * (1.0 / ATAN_STEPS);
        double rest = (ratio - nearest) / (1 + ratio * nearest);
        double s = rest * rest;
        double octant = ATAN_AT_STEP[step] + (rest + rest * s * (-1.0 / 3 + s * (1.0 / 5 - s * (1.0 / 7))));
        // Signs unfold the octant where branches would be mispredicted half of the time.
        double flat = Math.copySign(1, width - height);
        double ahead = Math.copySign(1, x);
        double quarters = 1 - ahead * (1 + flat) * 0.5;
        return Math.copySign(quarters * HALF_PI + (quarters * HALF_PI_TAIL + flat * ahead * octant), y);
    }
}
