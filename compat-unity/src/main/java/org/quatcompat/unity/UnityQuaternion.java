package org.quatcompat.unity;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.Quaternion;

/**
 * UnityEngine.Quaternion. Nothing normalises it, and every angle is in degrees.
 *
 * <p>Members written in C# match the engine bit for bit. Native ones follow its known behaviour, and say so. The type is
 * immutable, so Set, SetLookRotation, SetFromToRotation and the eulerAngles setter are the constructor, {@link
 * #lookRotation}, {@link #fromToRotation} and {@link #euler}.
 *
 * @param x the coefficient of i
 * @param y the coefficient of j
 * @param z the coefficient of k
 * @param w the scalar part
 */
public record UnityQuaternion(float x, float y, float z, float w) {
    /** Quaternion.identity. */
    public static final UnityQuaternion IDENTITY = new UnityQuaternion(0, 0, 0, 1);

    /** What {@code default(Quaternion)} holds: four zeros, which is no rotation. */
    public static final UnityQuaternion DEFAULT = new UnityQuaternion(0, 0, 0, 0);

    /** Quaternion.kEpsilon. */
    public static final float K_EPSILON = 1e-6f;

    static final float DEG_2_RAD = 0.017453292f;
    static final float RAD_2_DEG = 57.29578f;
    private static final float EQUAL_ABOVE_DOT = 1 - K_EPSILON;
    private static final float NEGATIVE_FLIP = -0.0001f * RAD_2_DEG;
    private static final float POSITIVE_FLIP = 360 + NEGATIVE_FLIP;

    /** Rounds a quaternion to floats, component by component. */
    public static UnityQuaternion fromCore(Quaternion q) {
        return new UnityQuaternion((float) q.x(), (float) q.y(), (float) q.z(), (float) q.w());
    }

    /** Returns the same components in double precision. */
    public Quaternion toCore() {
        return Quaternion.of(w, x, y, z);
    }

    /**
     * Reads the indexer: 0 to 3 are x, y, z, w.
     *
     * @throws IndexOutOfBoundsException where Unity throws IndexOutOfRangeException
     */
    public float get(int index) {
        return new float[] {x, y, z, w}[Objects.checkIndex(index, 4)];
    }

    /**
     * Returns what writing to the indexer leaves.
     *
     * @throws IndexOutOfBoundsException where Unity throws IndexOutOfRangeException
     */
    public UnityQuaternion with(int index, float value) {
        float[] components = {x, y, z, w};
        components[Objects.checkIndex(index, 4)] = value;
        return new UnityQuaternion(components[0], components[1], components[2], components[3]);
    }

    /** Returns {@code this * b}, in which b acts first. */
    public UnityQuaternion multiply(UnityQuaternion b) {
        return new UnityQuaternion(
                w * b.x + x * b.w + y * b.z - z * b.y,
                w * b.y + y * b.w + z * b.x - x * b.z,
                w * b.z + z * b.w + x * b.y - y * b.x,
                w * b.w - x * b.x - y * b.y - z * b.z);
    }

    /** Returns {@code this * v}: the vector rotated, if this quaternion has unit length. */
    public UnityVector3 multiply(UnityVector3 v) {
        // unity-rotate-non-unit: the ones on the diagonal stand for a squared length that is never checked.
        float xx = x * (x * 2);
        float yy = y * (y * 2);
        float zz = z * (z * 2);
        float xy = x * (y * 2);
        float xz = x * (z * 2);
        float yz = y * (z * 2);
        float wx = w * (x * 2);
        float wy = w * (y * 2);
        float wz = w * (z * 2);
        return new UnityVector3(
                (1 - (yy + zz)) * v.x() + (xy - wz) * v.y() + (xz + wy) * v.z(),
                (xy + wz) * v.x() + (1 - (xx + zz)) * v.y() + (yz - wx) * v.z(),
                (xz - wy) * v.x() + (yz + wx) * v.y() + (1 - (xx + yy)) * v.z());
    }

    /** Quaternion.Dot. */
    public static float dot(UnityQuaternion a, UnityQuaternion b) {
        return a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w;
    }

    /** The operator ==, which is true when Dot exceeds 1 − kEpsilon. */
    public static boolean isEqual(UnityQuaternion a, UnityQuaternion b) {
        // unity-dot-equality
        return dot(a, b) > EQUAL_ABOVE_DOT;
    }

    /** The operator !=. */
    public static boolean notEqual(UnityQuaternion a, UnityQuaternion b) {
        return !isEqual(a, b);
    }

    /** Quaternion.Angle in current releases. */
    public static float angle(UnityQuaternion a, UnityQuaternion b) {
        return angle(a, b, UnityVersion.CURRENT);
    }

    /** Quaternion.Angle in the given releases. */
    public static float angle(UnityQuaternion a, UnityQuaternion b, UnityVersion version) {
        float dot = dot(a, b);
        // unity-angle-nan: a NaN fails this comparison and becomes 1.
        float cosine = Math.abs(dot) < 1 ? Math.abs(dot) : 1;
        // unity-angle-dead-zone
        boolean dead = switch (version) {
            case V2017 -> false;
            case V2020 -> dot > EQUAL_ABOVE_DOT;
            case CURRENT -> cosine > EQUAL_ABOVE_DOT;
        };
        return dead ? 0 : (float) StrictMath.acos(cosine) * 2 * RAD_2_DEG;
    }

    /** Both {@code normalized} and Normalize. */
    public UnityQuaternion normalized() {
        // unity-normalize-range: the squares can overflow or underflow.
        float length = (float) Math.sqrt(dot(this, this));
        // unity-normalize-zero
        return length < Float.MIN_VALUE
                ? IDENTITY
                : new UnityQuaternion(x / length, y / length, z / length, w / length);
    }

    /** Quaternion.Inverse (native): the conjugate. */
    public static UnityQuaternion inverse(UnityQuaternion q) {
        // unity-inverse-conjugate
        return new UnityQuaternion(-q.x, -q.y, -q.z, q.w);
    }

    /** Quaternion.Euler (native): a turn about z, then x, then y, all about fixed axes. */
    public static UnityQuaternion euler(float x, float y, float z) {
        return UnityNative.fromEulerRadians(x * DEG_2_RAD, y * DEG_2_RAD, z * DEG_2_RAD);
    }

    /** Quaternion.Euler of a vector. */
    public static UnityQuaternion euler(UnityVector3 degrees) {
        return euler(degrees.x(), degrees.y(), degrees.z());
    }

    /** Reads eulerAngles (native). Within about 0.118° of a pole z is 0. That non-unit input is normalised is assumed. */
    public UnityVector3 eulerAngles() {
        UnityVector3 radians = UnityNative.toEulerRadians(this);
        return new UnityVector3(
                makePositive(radians.x() * RAD_2_DEG),
                makePositive(radians.y() * RAD_2_DEG),
                makePositive(radians.z() * RAD_2_DEG));
    }

    static float makePositive(float degrees) {
        // unity-euler-slightly-negative
        if (degrees < NEGATIVE_FLIP) {
            return degrees + 360;
        }
        return degrees > POSITIVE_FLIP ? degrees - 360 : degrees;
    }

    /** Quaternion.AngleAxis (native). The axis is normalised; that a zero axis gives the identity is assumed. */
    public static UnityQuaternion angleAxis(float degrees, UnityVector3 axis) {
        return UnityNative.fromAxisAngle(axis.toCore(), degrees * DEG_2_RAD);
    }

    /** ToAngleAxis (native). The angle runs to 360, and near 0 the axis may not be finite. */
    public UnityAngleAxis toAngleAxis() {
        return UnityNative.toAngleAxis(normalized());
    }

    /** Quaternion.LookRotation with +y as up. */
    public static UnityQuaternion lookRotation(UnityVector3 forward) {
        return lookRotation(forward, UnityVector3.UP);
    }

    /** Quaternion.LookRotation (native). */
    public static UnityQuaternion lookRotation(UnityVector3 forward, UnityVector3 up) {
        return UnityNative.look(forward.toCore(), up.toCore());
    }

    /** Quaternion.FromToRotation (native). For opposite vectors the axis is known only for +y to −y. */
    public static UnityQuaternion fromToRotation(UnityVector3 from, UnityVector3 to) {
        return UnityNative.fromTo(from.toCore(), to.toCore());
    }

    /** Quaternion.Lerp (native): t is clamped to [0, 1] and the result is normalised. */
    public static UnityQuaternion lerp(UnityQuaternion a, UnityQuaternion b, float t) {
        return lerpUnclamped(a, b, clamp01(t));
    }

    /** Quaternion.LerpUnclamped (native). */
    public static UnityQuaternion lerpUnclamped(UnityQuaternion a, UnityQuaternion b, float t) {
        return UnityNative.lerp(a.toCore(), b.toCore(), t);
    }

    /** Quaternion.Slerp (native): t is clamped to [0, 1]. Where it falls back to Lerp is assumed. */
    public static UnityQuaternion slerp(UnityQuaternion a, UnityQuaternion b, float t) {
        return slerpUnclamped(a, b, clamp01(t));
    }

    /** Quaternion.SlerpUnclamped (native). */
    public static UnityQuaternion slerpUnclamped(UnityQuaternion a, UnityQuaternion b, float t) {
        return UnityNative.slerp(a.toCore(), b.toCore(), t);
    }

    private static float clamp01(float t) {
        // unity-clamped-t
        return Math.max(0, Math.min(1, t));
    }

    /** Quaternion.RotateTowards. A negative step turns away from the target. */
    public static UnityQuaternion rotateTowards(UnityQuaternion from, UnityQuaternion to, float maxDegreesDelta) {
        Float fraction = rotateTowardsFraction(from, to, maxDegreesDelta);
        return fraction == null ? to : slerpUnclamped(from, to, fraction);
    }

    /** Returns the t that RotateTowards hands to SlerpUnclamped, or null if it returns the target at once. */
    static @Nullable Float rotateTowardsFraction(UnityQuaternion from, UnityQuaternion to, float maxDegreesDelta) {
        float angle = angle(from, to);
        // unity-rotate-towards-snap
        return angle == 0 ? null : Math.min(1, maxDegreesDelta / angle);
    }

    /** Equals: exact in each component, except that NaN equals NaN and 0 equals −0. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UnityQuaternion b && same(x, b.x) && same(y, b.y) && same(z, b.z) && same(w, b.w);
    }

    private static boolean same(float a, float b) {
        return a == b || (Float.isNaN(a) && Float.isNaN(b));
    }

    /** GetHashCode, with the hash that Mono gives a float. */
    @Override
    public int hashCode() {
        return hash(x) ^ (hash(y) << 2) ^ (hash(z) >> 2) ^ (hash(w) >> 1);
    }

    private static int hash(float value) {
        return Float.hashCode(Float.isNaN(value) ? Float.POSITIVE_INFINITY : value + 0);
    }

    /** ToString in current releases: five decimals. */
    @Override
    public String toString() {
        return toString(UnityVersion.CURRENT);
    }

    /** ToString in the given releases. */
    public String toString(UnityVersion version) {
        // unity-tostring-one-decimal
        return toString(version == UnityVersion.CURRENT ? "F5" : "F1");
    }

    /**
     * ToString with a format, in the invariant culture.
     *
     * @throws IllegalArgumentException unless the format is one of F0 to F9, which are those that were recorded
     */
    public String toString(String format) {
        int decimals = MonoFormat.decimalsOf(format);
        return "(" + MonoFormat.fixed(x, decimals) + ", " + MonoFormat.fixed(y, decimals) + ", "
                + MonoFormat.fixed(z, decimals) + ", " + MonoFormat.fixed(w, decimals) + ")";
    }
}
