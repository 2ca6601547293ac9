package org.quatcompat.testing;

import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.RotationOrder;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;

/** Commons Math in the core's types. Its Rotation stores the conjugate of the usual quaternion. */
public final class CommonsMath {
    private CommonsMath() {}

    public static Rotation rotation(Quaternion q) {
        return new Rotation(q.w(), -q.x(), -q.y(), -q.z(), true);
    }

    public static Quaternion quaternion(Rotation r) {
        return Quaternion.of(r.getQ0(), -r.getQ1(), -r.getQ2(), -r.getQ3());
    }

    public static Vector3D vector(Vector3 v) {
        return new Vector3D(v.toArray());
    }

    public static Vector3 vector(Vector3D v) {
        return Vector3.of(v.getX(), v.getY(), v.getZ());
    }

    public static Vector3 rotate(Quaternion q, Vector3 v) {
        return vector(rotation(q).applyTo(vector(v)));
    }

    public static Quaternion about(Vector3 axis, double radians) {
        return quaternion(new Rotation(vector(axis), radians, RotationConvention.VECTOR_OPERATOR));
    }

    public static Quaternion between(Vector3 from, Vector3 to) {
        return quaternion(new Rotation(vector(from), vector(to)));
    }

    public static Quaternion look(Vector3 forward, Vector3 up) {
        return quaternion(new Rotation(Vector3D.PLUS_K, Vector3D.PLUS_J, vector(forward), vector(up)));
    }

    public static double angle(Quaternion a, Quaternion b) {
        return Rotation.distance(rotation(a), rotation(b));
    }

    public static RotationOrder order(String name) {
        return Stream.of(
                        RotationOrder.XYZ,
                        RotationOrder.XZY,
                        RotationOrder.YXZ,
                        RotationOrder.YZX,
                        RotationOrder.ZXY,
                        RotationOrder.ZYX,
                        RotationOrder.XYX,
                        RotationOrder.XZX,
                        RotationOrder.YXY,
                        RotationOrder.YZY,
                        RotationOrder.ZXZ,
                        RotationOrder.ZYZ)
                .filter(order -> order.toString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static Quaternion euler(String order, double a, double b, double c) {
        return quaternion(new Rotation(order(order), RotationConvention.VECTOR_OPERATOR, a, b, c));
    }

    public static Quaternion slerp(Quaternion a, Quaternion b, double t) {
        Rotation step = rotation(a).applyInverseTo(rotation(b));
        return quaternion(rotation(a)
                .applyTo(new Rotation(
                        step.getAxis(RotationConvention.VECTOR_OPERATOR),
                        t * step.getAngle(),
                        RotationConvention.VECTOR_OPERATOR)));
    }

    public static org.apache.commons.math3.complex.Quaternion algebraic(Quaternion q) {
        return new org.apache.commons.math3.complex.Quaternion(q.w(), q.x(), q.y(), q.z());
    }

    public static Quaternion plain(org.apache.commons.math3.complex.Quaternion q) {
        return Quaternion.of(q.getQ0(), q.getQ1(), q.getQ2(), q.getQ3());
    }

    public static Quaternion product(Quaternion a, Quaternion b) {
        return plain(algebraic(a).multiply(algebraic(b)));
    }

    public static Quaternion nlerp(Quaternion a, Quaternion b, double t) {
        return plain(algebraic(a)
                .multiply(1 - t)
                .add(algebraic(b).multiply(algebraic(a).dotProduct(algebraic(b)) < 0 ? -t : t))
                .normalize());
    }
}
