package org.quatcompat.unreal;

import org.quatcompat.core.Quaternion;

/**
 * The quaternion of Tarquin's script for Unreal Tournament (1999), which has none of its own.
 *
 * @param w the scalar part
 * @param x the coefficient of i
 * @param y the coefficient of j
 * @param z the coefficient of k
 */
public record Ut99Quat(float w, float x, float y, float z) {
    /** Rounds a quaternion to floats, component by component. */
    public static Ut99Quat fromCore(Quaternion q) {
        return new Ut99Quat((float) q.w(), (float) q.x(), (float) q.y(), (float) q.z());
    }

    /** Returns the same components in double precision. */
    public Quaternion toCore() {
        return Quaternion.of(w, x, y, z);
    }

    /** RotationToQuat. Both the axis and the result are normalised. */
    public static Ut99Quat rotationToQuat(UnrealVector axis, float radians) {
        UnrealVector unit = axis.normal();
        float sine = (float) StrictMath.sin(radians / 2);
        float w = (float) StrictMath.cos(radians / 2);
        float x = unit.x() * sine;
        float y = unit.y() * sine;
        float z = unit.z() * sine;
        // ut99-zero-axis: whatever is left of w becomes ±1.
        float length = (float) Math.sqrt(w * w + x * x + y * y + z * z);
        return new Ut99Quat(w / length, x / length, y / length, z / length);
    }

    /** The operator *: Hamilton's b·this, so this acts first. */
    public Ut99Quat multiply(Ut99Quat b) {
        // ut99-reversed-product: the cross product is subtracted.
        return new Ut99Quat(
                w * b.w - (x * b.x + y * b.y + z * b.z),
                w * b.x + b.w * x - (y * b.z - z * b.y),
                w * b.y + b.w * y - (z * b.x - x * b.z),
                w * b.z + b.w * z - (x * b.y - y * b.x));
    }

    /** QuatToMatrix: the ordinary matrix of a unit quaternion. */
    public Ut99Matrix quatToMatrix() {
        return new Ut99Matrix(
                new UnrealVector(1 - 2 * (y * y) - 2 * (z * z), 2 * x * y - 2 * z * w, 2 * x * z + 2 * y * w),
                new UnrealVector(2 * x * y + 2 * z * w, 1 - 2 * (x * x) - 2 * (z * z), 2 * y * z - 2 * x * w),
                new UnrealVector(2 * x * z - 2 * y * w, 2 * y * z + 2 * x * w, 1 - 2 * (x * x) - 2 * (y * y)));
    }
}
