package org.quatcompat.godot;

import static org.quatcompat.godot.Floats.ALMOST_ONE;
import static org.quatcompat.godot.Floats.EPSILON;
import static org.quatcompat.godot.Floats.UNIT_EPSILON;
import static org.quatcompat.godot.Floats.acos;
import static org.quatcompat.godot.Floats.cos;
import static org.quatcompat.godot.Floats.sin;
import static org.quatcompat.godot.Floats.sqrt;

import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Quaternion;

/**
 * Godot's {@code Quaternion} in a release build, which checks none of its input.
 *
 * @param x the coefficient of i
 * @param y the coefficient of j
 * @param z the coefficient of k
 * @param w the scalar part
 */
public record GodotQuaternion(float x, float y, float z, float w) {
    /** No rotation. */
    public static final GodotQuaternion IDENTITY = new GodotQuaternion(0, 0, 0, 1);

    private static final float STALLING_DOT = 0.9999f;

    private GodotQuaternion(GodotVector3 vector, float w) {
        this(vector.x(), vector.y(), vector.z(), w);
    }

    /** Rounds to floats, and changes no axis. */
    public static GodotQuaternion fromCore(Quaternion q) {
        return new GodotQuaternion((float) q.x(), (float) q.y(), (float) q.z(), (float) q.w());
    }

    /** The same four numbers. */
    public Quaternion toCore() {
        return Quaternion.of(w, x, y, z);
    }

    /** {@code Quaternion(axis, angle)}, for an axis of any length. */
    public static GodotQuaternion fromAxisAngle(GodotVector3 axis, float angle) {
        float length = axis.length();
        // godot-zero-axis
        return length == 0
                ? new GodotQuaternion(0, 0, 0, 0)
                : new GodotQuaternion(axis.times(sin(angle * 0.5f) / length), cos(angle * 0.5f));
    }

    /** {@code Quaternion(from, to)}: the shortest rotation between two directions. */
    public static GodotQuaternion fromArc(GodotVector3 from, GodotVector3 to) {
        GodotVector3 a = from.normalized();
        GodotVector3 b = to.normalized();
        float d = a.dot(b);
        // godot-arc-snaps
        if (Math.abs(d) > ALMOST_ONE) {
            return d > 0 ? IDENTITY : new GodotQuaternion(a.anyPerpendicular(), 0).normalized();
        }
        float s = sqrt((1 + d) * 2);
        return new GodotQuaternion(a.cross(b).times(1 / s), s * 0.5f).normalized();
    }

    /** The rotation of angles about x, y and z: z acts first, then x, then y. */
    public static GodotQuaternion fromEuler(GodotVector3 euler) {
        float sx = sin(euler.x() * 0.5f);
        float cx = cos(euler.x() * 0.5f);
        float sy = sin(euler.y() * 0.5f);
        float cy = cos(euler.y() * 0.5f);
        float sz = sin(euler.z() * 0.5f);
        float cz = cos(euler.z() * 0.5f);
        return new GodotQuaternion(
                sy * cx * sz + cy * sx * cz,
                sy * cx * cz - cy * sx * sz,
                cy * cx * sz - sy * sx * cz,
                sy * sx * sz + cy * cx * cz);
    }

    /** The angles about x, y and z, as {@link GodotBasis#getEuler} finds them. */
    public GodotVector3 getEuler(EulerOrder order) {
        return GodotBasis.fromQuaternion(this).getEuler(order);
    }

    /** {@code this * other}, in which {@code other} acts first. */
    public GodotQuaternion multiply(GodotQuaternion other) {
        return new GodotQuaternion(
                w * other.x + x * other.w + y * other.z - z * other.y,
                w * other.y + y * other.w + z * other.x - x * other.z,
                w * other.z + z * other.w + x * other.y - y * other.x,
                w * other.w - x * other.x - y * other.y - z * other.z);
    }

    /** {@code this * v}, which is a rotation only if this is unit. */
    public GodotVector3 xform(GodotVector3 v) {
        GodotVector3 across = vector().cross(v);
        return v.plus(across.times(w).plus(vector().cross(across)).times(2));
    }

    /** The conjugate. */
    public GodotQuaternion inverse() {
        return new GodotQuaternion(-x, -y, -z, w);
    }

    /** The dot product of the four components. */
    public float dot(GodotQuaternion other) {
        return x * other.x + y * other.y + z * other.z + w * other.w;
    }

    /** The length. */
    public float length() {
        return sqrt(dot(this));
    }

    /** This quaternion at unit length. Zero gives NaN. */
    public GodotQuaternion normalized() {
        return times(1 / length());
    }

    /** Whether the squared length is within 0.001 of 1. */
    public boolean isNormalized() {
        return Math.abs(dot(this) - 1) < UNIT_EPSILON;
    }

    /** {@code this == other}: exact, with 0 equal to -0 and NaN to nothing. */
    public boolean isEqual(GodotQuaternion other) {
        return x == other.x && y == other.y && z == other.z && w == other.w;
    }

    /** Whether each component is within 0.00001 of the other's, or within that share of this one's if it is above 1. */
    public boolean isEqualApprox(GodotQuaternion other) {
        return isNear(x, other.x) && isNear(y, other.y) && isNear(z, other.z) && isNear(w, other.w);
    }

    private static boolean isNear(float a, float b) {
        return a == b || Math.abs(a - b) < Math.max(EPSILON, EPSILON * Math.abs(a));
    }

    /** The angle to another rotation, from 0 to π. */
    public float angleTo(GodotQuaternion to) {
        float d = dot(to);
        // godot-angle-to-itself
        return acos(d * d * 2 - 1);
    }

    /** The angle of the turn, from 0 to 2π. */
    public float getAngle() {
        return 2 * acos(w);
    }

    /** The axis of the turn, which is not unit under 0.51 degrees. */
    public GodotVector3 getAxis() {
        // godot-short-axis
        return Math.abs(w) > 1 - EPSILON ? vector() : vector().times(1 / sqrt(1 - w * w));
    }

    /** The axis times the whole angle: twice the textbook's logarithm. */
    public GodotQuaternion log() {
        // godot-log-whole-angle
        return new GodotQuaternion(getAxis().times(getAngle()), 0);
    }

    /** Undoes {@link #log}, and ignores w. */
    public GodotQuaternion exp() {
        float angle = vector().length();
        GodotVector3 axis = vector().normalized();
        return angle > EPSILON && Math.abs(axis.dot(axis) - 1) < UNIT_EPSILON ? fromAxisAngle(axis, angle) : IDENTITY;
    }

    /** Interpolates along the shorter arc. The weight is not clamped, and the result not normalised. */
    public GodotQuaternion slerp(GodotQuaternion to, float weight) {
        float d = dot(to);
        GodotQuaternion end = d < 0 ? to.times(-1) : to;
        // godot-unclamped-slerp
        if (1 - Math.abs(d) > EPSILON) {
            float arc = acos(Math.abs(d));
            float sine = sin(arc);
            // The engine takes this one factor in doubles.
            return blend((float) (StrictMath.sin((1.0 - weight) * arc) / sine), end, sin(weight * arc) / sine);
        }
        return blend(1 - weight, end, weight);
    }

    /** Interpolates along the arc between the quaternions as they are signed. */
    public GodotQuaternion slerpni(GodotQuaternion to, float weight) {
        float d = dot(to);
        // godot-slerpni-stalls
        if (Math.abs(d) > STALLING_DOT) {
            return this;
        }
        float arc = acos(d);
        float share = 1 / sin(arc);
        return blend(sin((1 - weight) * arc) * share, to, sin(weight * arc) * share);
    }

    /** A spline from this key to {@code to}, shaped by the keys before and after them. */
    public GodotQuaternion sphericalCubicInterpolate(
            GodotQuaternion to, GodotQuaternion before, GodotQuaternion after, float weight) {
        GodotQuaternion a = throughBasis();
        GodotQuaternion b = to.throughBasis();
        GodotQuaternion p = before.throughBasis();
        GodotQuaternion n = after.throughBasis();
        p = Floats.hasSignBit(a.dot(p)) ? p.times(-1) : p;
        boolean flips = Floats.hasSignBit(a.dot(b));
        b = flips ? b.times(-1) : b;
        n = (flips ? b.dot(n) <= 0 : Floats.hasSignBit(b.dot(n))) ? n.times(-1) : n;
        return a.spline(GodotVector3.ZERO, a.logOf(b), a.logOf(p), a.logOf(n), weight)
                .slerp(b.spline(b.logOf(a), GodotVector3.ZERO, b.logOf(p), b.logOf(n), weight), weight);
    }

    private GodotQuaternion throughBasis() {
        return GodotBasis.fromQuaternion(this).getRotationQuaternion();
    }

    private GodotVector3 logOf(GodotQuaternion other) {
        return inverse().multiply(other).log().vector();
    }

    /** Catmull-Rom on logarithms that are relative to this rotation. */
    private GodotQuaternion spline(GodotVector3 a, GodotVector3 b, GodotVector3 p, GodotVector3 n, float t) {
        GodotVector3 sum = a.times(2)
                .plus(b.minus(p).times(t))
                .plus(p.times(2).minus(a.times(5)).plus(b.times(4)).minus(n).times(t * t))
                .plus(a.times(3).minus(p).minus(b.times(3)).plus(n).times(t * t * t));
        return multiply(new GodotQuaternion(sum.times(0.5f), 0).exp());
    }

    private GodotQuaternion blend(float own, GodotQuaternion other, float its) {
        return new GodotQuaternion(vector().times(own).plus(other.vector().times(its)), own * w + its * other.w);
    }

    private GodotQuaternion times(float factor) {
        return new GodotQuaternion(vector().times(factor), w * factor);
    }

    private GodotVector3 vector() {
        return new GodotVector3(x, y, z);
    }
}
