package org.quatcompat.core;

/** Floating-point steps that avoid cancellation, overflow and underflow. */
final class Arithmetic {
    /** Squared lengths between these bounds can be multiplied together without leaving the normal range. */
    private static final double SMALLEST_SAFE_SQUARE = 1e-100;

    private static final double LARGEST_SAFE_SQUARE = 1e100;

    private Arithmetic() {}

    static boolean isSafeSquare(double squaredLength) {
        return squaredLength > SMALLEST_SAFE_SQUARE && squaredLength < LARGEST_SAFE_SQUARE;
    }

    /** Returns ab − cd to within two units in the last place, by Kahan's method. */
    static double differenceOfProducts(double a, double b, double c, double d) {
        double cd = c * d;
        return Math.fma(a, b, -cd) + Math.fma(-c, d, cd);
    }

    /** Returns the power of two that brings the largest magnitude near 1. Multiplying by it is exact. */
    static double rescaling(double a, double b, double c, double d) {
        double largest = Math.max(Math.max(Math.abs(a), Math.abs(b)), Math.max(Math.abs(c), Math.abs(d)));
        return Math.scalb(1.0, -Math.getExponent(largest));
    }

    static double length(double a, double b, double c, double d) {
        double square = a * a + b * b + c * c + d * d;
        if (isSafeSquare(square)) {
            return Math.sqrt(square);
        }
        double k = rescaling(a, b, c, d);
        return Math.sqrt((a * k) * (a * k) + (b * k) * (b * k) + (c * k) * (c * k) + (d * k) * (d * k)) / k;
    }
}
