package org.quatcompat.godot;

/** The engine's functions of one float. The C library's may differ from them in the last bit. */
final class Floats {
    static final float EPSILON = 0.00001f;
    static final float UNIT_EPSILON = 0.001f;

    /** A cosine above this counts as 1: within 0.04 degrees. */
    static final float ALMOST_ONE = 0.99999976f;

    private Floats() {}

    static float sqrt(float x) {
        return (float) Math.sqrt(x);
    }

    static float sin(float x) {
        return (float) StrictMath.sin(x);
    }

    static float cos(float x) {
        return (float) StrictMath.cos(x);
    }

    static float asin(float x) {
        return (float) StrictMath.asin(Math.max(-1, Math.min(1, x)));
    }

    static float acos(float x) {
        return (float) StrictMath.acos(Math.max(-1, Math.min(1, x)));
    }

    static float atan2(float y, float x) {
        return (float) StrictMath.atan2(y, x);
    }

    /** True for -0 too. */
    static boolean hasSignBit(float x) {
        return x < 0 || 1 / x < 0;
    }
}
