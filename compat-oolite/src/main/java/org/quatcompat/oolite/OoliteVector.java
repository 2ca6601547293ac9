package org.quatcompat.oolite;

import org.quatcompat.core.Vector3;

/**
 * Oolite's Vector. Its double-precision HPVector is the core's {@link Vector3}.
 *
 * @param x right (starboard)
 * @param y up
 * @param z forward
 */
public record OoliteVector(float x, float y, float z) {
    /** kZeroVector. */
    public static final OoliteVector ZERO = new OoliteVector(0, 0, 0);

    /** Rounds a vector to floats. */
    public static OoliteVector fromCore(Vector3 v) {
        return new OoliteVector((float) v.x(), (float) v.y(), (float) v.z());
    }

    /** Returns the same components in double precision. */
    public Vector3 toCore() {
        return Vector3.of(x, y, z);
    }

    /** vector_normal: unit length, or zero if the squared length is. */
    public OoliteVector normal() {
        float square = x * x + y * y + z * z;
        return square == 0 ? ZERO : times(1 / (float) Math.sqrt(square));
    }

    OoliteVector times(float factor) {
        return new OoliteVector(x * factor, y * factor, z * factor);
    }

    OoliteVector cross(OoliteVector b) {
        return new OoliteVector(y * b.z - z * b.y, z * b.x - x * b.z, x * b.y - y * b.x);
    }
}
