package org.quatcompat.unreal;

import org.quatcompat.core.Vector3;

/**
 * UnrealScript's Vector.
 *
 * @param x forward
 * @param y right
 * @param z up
 */
public record UnrealVector(float x, float y, float z) {
    /** Rounds a vector to floats. */
    public static UnrealVector fromCore(Vector3 v) {
        return new UnrealVector((float) v.x(), (float) v.y(), (float) v.z());
    }

    /** Returns the same components in double precision. */
    public Vector3 toCore() {
        return Vector3.of(x, y, z);
    }

    float dot(UnrealVector b) {
        return x * b.x + y * b.y + z * b.z;
    }

    /** Returns the angle above the horizontal in radians. */
    double elevation() {
        return StrictMath.atan2(z, StrictMath.hypot(x, y));
    }

    /** Normal: unit length, or zero for zero. */
    UnrealVector normal() {
        double length = toCore().length();
        return length == 0 ? this : fromCore(toCore().scale(1 / length));
    }
}
