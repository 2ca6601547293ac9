package org.quatcompat.unreal;

import java.util.Arrays;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.AngleUnit;

/**
 * The FQuat of UE5. UE4's is the same in floats, apart from an approximate arc sine. FVector is the core's {@link Vector3}.
 *
 * @param x the coefficient of i
 * @param y the coefficient of j
 * @param z the coefficient of k
 * @param w the scalar part
 */
public record FQuat(double x, double y, double z, double w) {
    /** FQuat::Identity. */
    public static final FQuat IDENTITY = new FQuat(0, 0, 0, 1);

    private static final double POLE_THRESHOLD = 0.4999995;
    private static final double OPPOSITE_THRESHOLD = 1e-6;
    private static final double SMALLEST_SQUARED_LENGTH = 1e-8;
    private static final double NORMALIZED_WITHIN = 0.01;

    /** Takes the components of a quaternion. */
    public static FQuat fromCore(Quaternion q) {
        return new FQuat(q.x(), q.y(), q.z(), q.w());
    }

    /** Returns the same components. */
    public Quaternion toCore() {
        return Quaternion.of(w, x, y, z);
    }

    /** The constructor from a unit axis and an angle. That it does not normalise the axis is assumed. */
    public static FQuat fromAxisAngle(Vector3 axis, double radians) {
        return fromCore(Quaternion.of(StrictMath.cos(radians / 2), axis.scale(StrictMath.sin(radians / 2))));
    }

    /** MakeFromEuler: the vector is roll, pitch, yaw in degrees. */
    public static FQuat makeFromEuler(Vector3 euler) {
        return FRotator.makeFromEuler(euler).quaternion();
    }

    /** Euler: roll, pitch, yaw in degrees, by the newer pole rule. */
    public Vector3 euler() {
        return rotator().euler();
    }

    /** Returns {@code this * b}, in which b acts first. */
    public FQuat multiply(FQuat b) {
        return fromCore(toCore().multiply(b.toCore()));
    }

    /** Returns the rotation of the product {@code a * b} of two FTransforms, in which a acts first. */
    public static FQuat multiplyTransforms(FQuat a, FQuat b) {
        // ue5-transform-order
        return b.multiply(a);
    }

    /** The operator |: the dot product. */
    public double dot(FQuat b) {
        return toCore().dot(b.toCore());
    }

    /** RotateVector. What a non-unit quaternion does is assumed. */
    public Vector3 rotateVector(Vector3 v) {
        Vector3 axis = toCore().vector();
        Vector3 twiceCross = axis.cross(v).scale(2);
        return v.add(twiceCross.scale(w)).add(axis.cross(twiceCross));
    }

    /** Inverse: the conjugate, which expects unit input. */
    public FQuat inverse() {
        return fromCore(toCore().conjugate());
    }

    /** GetNormalized: the identity if the squared length is below 1e-8. */
    public FQuat getNormalized() {
        double square = dot(this);
        // ue5-normalize-tiny
        return square < SMALLEST_SQUARED_LENGTH ? IDENTITY : fromCore(toCore().divide(Math.sqrt(square)));
    }

    /** IsNormalized: the squared length is within 0.01 of 1. */
    public boolean isNormalized() {
        // ue5-is-normalized-loose
        return Math.abs(1 - dot(this)) < NORMALIZED_WITHIN;
    }

    /** Equals: each component within the tolerance of b's, or each within it of −b's. */
    public boolean isNear(FQuat b, double tolerance) {
        return isWithin(toCore().subtract(b.toCore()), tolerance) || isWithin(toCore().add(b.toCore()), tolerance);
    }

    private static boolean isWithin(Quaternion difference, double tolerance) {
        return Arrays.stream(difference.toArray()).allMatch(component -> Math.abs(component) <= tolerance);
    }

    /** Rotator, by the newer pole rule. */
    public FRotator rotator() {
        return rotator(PoleRule.NEWER);
    }

    /** Rotator, by the given pole rule. */
    public FRotator rotator(PoleRule rule) {
        double halfSine = z * x - w * y;
        double yaw = atan2Degrees(2 * (w * z + x * y), 1 - 2 * (y * y + z * z));
        // ue5-pole-snap
        if (Math.abs(halfSine) > POLE_THRESHOLD) {
            double side = Math.signum(halfSine);
            double shared = 2 * atan2Degrees(x, w);
            // ue5-older-pole-rule
            return rule == PoleRule.OLDER
                    ? new FRotator(side * 90, yaw, FRotator.normalizeAxis(side * yaw - shared))
                    : new FRotator(side * 90, FRotator.normalizeAxis(side * shared), 0);
        }
        double pitch = AngleUnit.DEGREES.fromRadians(StrictMath.asin(2 * halfSine));
        return new FRotator(pitch, yaw, atan2Degrees(-2 * (w * x + y * z), 1 - 2 * (x * x + y * y)));
    }

    private static double atan2Degrees(double y, double x) {
        return AngleUnit.DEGREES.fromRadians(StrictMath.atan2(y, x));
    }

    /** FindBetweenNormals, which takes both lengths to be 1. */
    public static FQuat findBetweenNormals(Vector3 a, Vector3 b) {
        // ue5-normals-assumed-unit
        return findBetween(a, b, 1);
    }

    /** FindBetweenVectors, also called FindBetween. */
    public static FQuat findBetweenVectors(Vector3 a, Vector3 b) {
        return findBetween(a, b, Math.sqrt(a.dot(a) * b.dot(b)));
    }

    private static FQuat findBetween(Vector3 a, Vector3 b, double lengths) {
        double scalar = lengths + a.dot(b);
        if (scalar >= OPPOSITE_THRESHOLD * lengths) {
            return fromCore(Quaternion.of(scalar, a.cross(b))).getNormalized();
        }
        // ue5-find-between-opposite
        FQuat halfTurn =
                Math.abs(a.x()) > Math.abs(a.y()) ? new FQuat(-a.z(), 0, a.x(), 0) : new FQuat(0, -a.z(), a.y(), 0);
        return halfTurn.getNormalized();
    }

    /** Slerp: by the short way, not clamped, normalised. */
    public static FQuat slerp(FQuat a, FQuat b, double alpha) {
        return slerpNotNormalized(a, b, alpha).getNormalized();
    }

    /** Slerp_NotNormalized. */
    public static FQuat slerpNotNormalized(FQuat a, FQuat b, double alpha) {
        return fromCore(UnrealMaths.slerp(a.toCore(), b.toCore(), alpha, /* shortestPath= */ true));
    }

    /** SlerpFullPath: with no check for the short way, normalised. Its thresholds are assumed to be Slerp's. */
    public static FQuat slerpFullPath(FQuat a, FQuat b, double alpha) {
        return fromCore(UnrealMaths.slerp(a.toCore(), b.toCore(), alpha, /* shortestPath= */ false))
                .getNormalized();
    }

    /** FastLerp: a linear blend that is not normalised. */
    public static FQuat fastLerp(FQuat a, FQuat b, double alpha) {
        // ue5-fast-lerp: it is the first operand that changes sign.
        double ofA = a.dot(b) < 0 ? alpha - 1 : 1 - alpha;
        return fromCore(a.toCore().scale(ofA).add(b.toCore().scale(alpha)));
    }

    /** Returns what arrives over the network. That the sender does not negate a negative w is assumed. */
    public FQuat replicate() {
        return fromCore(UnrealMaths.withRebuiltW(toCore()));
    }

    /** Returns the text of the clipboard and of exported levels, negative zeros included. */
    public String exportText() {
        return "(" + labelled(6, ",") + ")";
    }

    /** ToString, with nine decimals. */
    @Override
    public String toString() {
        return labelled(9, " ");
    }

    private String labelled(int decimals, String separator) {
        return String.join(
                separator,
                "X=" + NumberText.fixed(x, decimals),
                "Y=" + NumberText.fixed(y, decimals),
                "Z=" + NumberText.fixed(z, decimals),
                "W=" + NumberText.fixed(w, decimals));
    }
}
