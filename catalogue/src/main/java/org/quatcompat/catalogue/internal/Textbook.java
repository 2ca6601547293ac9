package org.quatcompat.catalogue.internal;

import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.Vector3;

/** The textbook's answers to calls of the usual shapes, and the usual ways of getting them wrong. */
public final class Textbook {
    /** Rotations nearer than this differ only by the rounding of floats. */
    private static final double SAME_RADIANS = 1e-6;

    private Textbook() {}

    public static Quaternion product(Args a) {
        return a.quaternion(0).multiply(a.quaternion(1));
    }

    public static Quaternion inverse(Args a) {
        return a.quaternion(0).inverse();
    }

    public static Quaternion normalize(Args a) {
        return a.quaternion(0).normalize();
    }

    public static Vector3 rotate(Args a) {
        return a.quaternion(0).rotate(a.vector(1));
    }

    public static Quaternion between(Args a) {
        return Rotations.between(a.vector(0), a.vector(1));
    }

    public static Quaternion slerp(Args a) {
        return Rotations.slerp(a.quaternion(0), a.quaternion(1), a.number(2));
    }

    public static Quaternion nlerp(Args a) {
        return Rotations.nlerp(a.quaternion(0), a.quaternion(1), a.number(2));
    }

    public static double degreesBetween(Args a) {
        return Math.toDegrees(Rotations.angleBetween(a.quaternion(0), a.quaternion(1)));
    }

    public static boolean isSameRotation(Args a) {
        return Rotations.angleBetween(a.quaternion(0), a.quaternion(1)) < SAME_RADIANS;
    }

    /** Of q and -q, the one whose w is not negative. */
    public static Quaternion positive(Quaternion q) {
        return q.w() < 0 ? q.negate() : q;
    }

    public static Args clamped(Args a) {
        return a.with(2, Math.max(0, Math.min(1, a.number(2))));
    }

    /** The straight blend the short way, not normalised. */
    public static Quaternion blend(Args a) {
        return blendAsGiven(a.dot() < 0 ? a.with(1, a.quaternion(1).negate()) : a);
    }

    static Quaternion blendAsGiven(Args a) {
        return a.quaternion(0).scale(1 - a.number(2)).add(a.quaternion(1).scale(a.number(2)));
    }

    public static Quaternion nlerpAsGiven(Args a) {
        return blendAsGiven(a).normalize();
    }

    /** Slerp with no look at the sign of the dot product. */
    public static Quaternion slerpAsGiven(Args a) {
        double angle = StrictMath.acos(Math.max(-1, Math.min(1, a.dot())));
        return angle < SAME_RADIANS
                ? nlerpAsGiven(a)
                : a.quaternion(0)
                        .scale(StrictMath.sin((1 - a.number(2)) * angle))
                        .add(a.quaternion(1).scale(StrictMath.sin(a.number(2) * angle)))
                        .divide(StrictMath.sin(angle));
    }

    /** The angle between two quaternions with no look at the sign of their dot product. */
    public static double radiansAsGiven(Args a) {
        return 2 * StrictMath.acos(Math.max(-1, Math.min(1, a.dot())));
    }

    /** The axis-angle formula on an axis of any length. */
    public static Quaternion aboutRawAxis(Vector3 axis, double radians) {
        return Quaternion.of(StrictMath.cos(radians / 2), axis.scale(StrictMath.sin(radians / 2)));
    }

    /** The rotation-between formula for unit vectors, on vectors of any length. */
    public static Quaternion betweenRawVectors(Args a) {
        return Quaternion.of(1 + a.vector(0).dot(a.vector(1)), a.vector(0).cross(a.vector(1)))
                .normalize();
    }

    /** q v q*, which also scales by the squared length of q. */
    public static Vector3 sandwich(Args a) {
        return a.quaternion(0)
                .multiply(Quaternion.of(0, a.vector(1)))
                .multiply(a.quaternion(0).conjugate())
                .vector();
    }
}
