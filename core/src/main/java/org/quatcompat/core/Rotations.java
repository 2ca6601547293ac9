package org.quatcompat.core;

/**
 * Rotations made from directions, and from other rotations.
 *
 * <p>Arguments may have any length. One that is zero or not finite causes an {@link IllegalArgumentException}. Results
 * are unit quaternions, right to 2e-15 rad.
 */
public final class Rotations {
    /** A squared length this near 1 is as near as normalising would bring it. */
    private static final double UNIT_ROUNDING = 5e-16;

    private Rotations() {}

    /**
     * Returns the shortest rotation that takes one direction to another, with w ≥ 0.
     *
     * <p>For opposite directions it is a half turn about a perpendicular axis.
     */
    public static Quaternion between(Vector3 from, Vector3 to) {
        double fromSquare = from.dot(from);
        double toSquare = to.dot(to);
        if (!Arithmetic.isSafeSquare(fromSquare) || !Arithmetic.isSafeSquare(toSquare)) {
            return between(from.rescaled(), to.rescaled());
        }
        Vector3 axis = from.cross(to);
        double dot = from.dot(to);
        double axisSquare = axis.dot(axis);
        double sum = Math.sqrt(fromSquare * toSquare) + Math.abs(dot);
        // |from||to| + dot cancels for obtuse angles, where this equal quotient does not.
        double w = dot >= 0 ? sum : axisSquare / sum;
        double square = w * w + axisSquare;
        if (!Arithmetic.isSafeSquare(square)) {
            return Quaternion.of(w, dot < 0 && axis.isZero() ? perpendicularTo(from) : axis)
                    .normalize();
        }
        double k = 1 / Math.sqrt(square);
        return new Quaternion(w * k, axis.x() * k, axis.y() * k, axis.z() * k);
    }

    private static Vector3 perpendicularTo(Vector3 v) {
        return Math.abs(v.x()) > Math.abs(v.z()) ? Vector3.of(-v.y(), v.x(), 0) : Vector3.of(0, -v.z(), v.y());
    }

    /**
     * Returns the rotation, with w ≥ 0, that takes +z to {@code forward} and +y as near to {@code up} as that allows.
     *
     * <p>If the two are parallel, no roll is better than another, and the result is the shortest rotation from +z.
     */
    public static Quaternion look(Vector3 forward, Vector3 up) {
        Vector3 side = up.rescaled().cross(forward.rescaled());
        if (side.isZero()) {
            return between(Vector3.Z, forward);
        }
        Vector3 x = side.normalize();
        Vector3 z = forward.normalize();
        return new Matrix3(x, z.cross(x), z).toQuaternion();
    }

    /** Returns the angle in [0, π] of the rotation that takes one orientation to the other. It is 0 for q and −q. */
    public static double angleBetween(Quaternion a, Quaternion b) {
        Quaternion p = a.rescaled();
        Quaternion q = b.rescaled();
        // The vector part of p* q, with the terms that cancel for nearly equal rotations taken in pairs.
        Vector3 difference = Vector3.of(
                        Arithmetic.differenceOfProducts(p.w(), q.x(), p.x(), q.w()),
                        Arithmetic.differenceOfProducts(p.w(), q.y(), p.y(), q.w()),
                        Arithmetic.differenceOfProducts(p.w(), q.z(), p.z(), q.w()))
                .subtract(p.vector().cross(q.vector()));
        return 2 * Trig.atan2(difference.length(), Math.abs(p.dot(q)));
    }

    /**
     * Interpolates at constant speed by the short way, and extrapolates for t outside [0, 1].
     *
     * <p>The result keeps the sign of {@code a}, so t = 1 gives −b when the dot product is negative.
     */
    public static Quaternion slerp(Quaternion a, Quaternion b, double t) {
        Quaternion start = unit(a);
        Quaternion end = unit(b);
        double dot = start.dot(end);
        Quaternion across = end.subtract(start.scale(dot));
        double sine = Math.sqrt(across.lengthSquared());
        double angle = t * Trig.atan2(sine, Math.abs(dot));
        double weight = sine == 0 ? 0 : Trig.sin(angle) / sine;
        return start.scale(Trig.cos(angle)).add(across.scale(weight * shortWay(dot)));
    }

    /** Interpolates along the chord by the short way and normalises. The result keeps the sign of {@code a}. */
    public static Quaternion nlerp(Quaternion a, Quaternion b, double t) {
        Quaternion start = unit(a);
        Quaternion end = unit(b);
        return start.scale(1 - t).add(end.scale(t * shortWay(start.dot(end)))).normalize();
    }

    /**
     * Turns by the short way towards a target, by at most the given angle. A negative angle turns away.
     *
     * <p>The result keeps the sign of {@code from} on the way, and is {@code to}, normalised, on arrival.
     */
    public static Quaternion rotateTowards(Quaternion from, Quaternion to, double maxRadians) {
        double angle = angleBetween(from, to);
        return angle == 0 || angle <= maxRadians
                ? unit(to)
                : slerp(from, to, maxRadians / angle).normalize();
    }

    private static double shortWay(double dot) {
        return Math.copySign(1, dot + 0.0);
    }

    private static Quaternion unit(Quaternion q) {
        return Math.abs(q.lengthSquared() - 1) < UNIT_ROUNDING ? q : q.normalize();
    }
}
