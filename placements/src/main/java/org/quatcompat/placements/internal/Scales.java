package org.quatcompat.placements.internal;

import org.quatcompat.core.Matrix3;
import org.quatcompat.core.Vector3;

/** Arithmetic on scales, which go axis by axis. */
public final class Scales {
    public static final Vector3 ONE = Vector3.of(1, 1, 1);

    private Scales() {}

    public static Vector3 times(Vector3 a, Vector3 b) {
        return Vector3.of(a.x() * b.x(), a.y() * b.y(), a.z() * b.z());
    }

    public static Vector3 over(Vector3 a, Vector3 b) {
        return Vector3.of(a.x() / b.x(), a.y() / b.y(), a.z() / b.z());
    }

    public static Vector3 signs(Vector3 scale) {
        return Vector3.of(scale.x() < 0 ? -1 : 1, scale.y() < 0 ? -1 : 1, scale.z() < 0 ? -1 : 1);
    }

    /** How long a matrix makes each axis. */
    public static Vector3 lengths(Matrix3 matrix) {
        return Vector3.of(matrix.x().length(), matrix.y().length(), matrix.z().length());
    }

    /** The matrix that scales first, and then does as the given one does. */
    public static Matrix3 before(Matrix3 matrix, Vector3 scale) {
        return new Matrix3(
                matrix.x().scale(scale.x()),
                matrix.y().scale(scale.y()),
                matrix.z().scale(scale.z()));
    }

    public static boolean areEqual(Vector3 a, Vector3 b) {
        return a.subtract(b).length() <= 1e-6 * a.length();
    }

    public static boolean isUniform(Vector3 scale) {
        return areEqual(scale, ONE.scale(scale.x()));
    }
}
