package org.quatcompat.oolite;

import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;

/**
 * Oolite's rotations between two vectors, which must have unit length.
 *
 * <p>Each returns the textbook quaternion from a to b, which by Oolite's own sense of rotation takes b to a.
 */
public final class OoliteRotations {
    private static final OoliteQuaternion HALF_TURN_ABOUT_X = new OoliteQuaternion(0, 1, 0, 0);

    private OoliteRotations() {}

    /** quaternion_rotation_between, and the script's {@code a.rotationTo(b)}. */
    public static OoliteQuaternion between(OoliteVector a, OoliteVector b) {
        float s = twiceHalfCosine(a, b);
        return s > 0 ? OoliteQuaternion.of(s * 0.5f, a.cross(b).times(1 / s)) : opposite(a.toCore(), b.toCore());
    }

    /** quaternion_rotation_betweenHP: the same steps in doubles, rounded at the end. */
    public static OoliteQuaternion betweenHp(Vector3 a, Vector3 b) {
        double s = Math.sqrt((1 + a.x() * b.x() + a.y() * b.y() + a.z() * b.z()) * 2);
        // The core's cross product rounds less often than the engine's.
        Vector3 cross =
                Vector3.of(a.y() * b.z() - a.z() * b.y(), a.z() * b.x() - a.x() * b.z(), a.x() * b.y() - a.y() * b.x());
        return s > 0 ? OoliteQuaternion.fromCore(Quaternion.of(s * 0.5, cross.scale(1 / s))) : opposite(a, b);
    }

    /** quaternion_limited_rotation_between, and the script's {@code a.rotationTo(b, maxRadians)}. */
    public static OoliteQuaternion limitedBetween(OoliteVector a, OoliteVector b, float maxRadians) {
        float s = twiceHalfCosine(a, b);
        if (s > 0) {
            // oolite-limited-not-unit: the cross product is used as the axis without being normalised.
            return s < 2 * OoliteQuaternion.halfCosine(maxRadians)
                    ? OoliteQuaternion.aboutAxis(a.cross(b), maxRadians)
                    : between(a, b);
        }
        return OoliteQuaternion.IDENTITY;
    }

    private static float twiceHalfCosine(OoliteVector a, OoliteVector b) {
        return (float) Math.sqrt((1 + a.x() * b.x() + a.y() * b.y() + a.z() * b.z()) * 2);
    }

    private static OoliteQuaternion opposite(Vector3 a, Vector3 b) {
        // oolite-between-opposite
        return a.subtract(Vector3.Z).isZero() || b.subtract(Vector3.Z).isZero()
                ? HALF_TURN_ABOUT_X
                : OoliteQuaternion.IDENTITY;
    }
}
