package org.quatcompat.unity;

import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.Vector3;

/** The members whose source is not public: the core's answer, rounded, with what is known of the engine added. */
final class UnityNative {
    private static final UnityQuaternion NAN = new UnityQuaternion(Float.NaN, Float.NaN, Float.NaN, Float.NaN);

    /** Assumed: vectors are in line when only rounding to floats tells them apart. */
    private static final double ROUNDING_RADIANS = 1e-6;

    /** Assumed: of the thresholds that open ports use, the one nearest to a true slerp. */
    private static final double LINEAR_FROM_DOT = 0.999999;

    /** The w of a 120° turn, where the trace of its matrix is zero. */
    private static final double ZERO_TRACE_W = 0.5;

    /** From here on, within about 0.118 degrees of a pole, eulerAngles gives all of the turn to y. */
    private static final float POLE_HALF_SINE = 0.499999f;

    private UnityNative() {}

    static UnityQuaternion fromEulerRadians(float x, float y, float z) {
        UnityQuaternion aboutX = new UnityQuaternion(halfSine(x), 0, 0, halfCosine(x));
        UnityQuaternion aboutY = new UnityQuaternion(0, halfSine(y), 0, halfCosine(y));
        UnityQuaternion aboutZ = new UnityQuaternion(0, 0, halfSine(z), halfCosine(z));
        // unity-euler-sign: nothing makes w positive.
        return aboutY.multiply(aboutX).multiply(aboutZ);
    }

    private static float halfSine(float radians) {
        return (float) StrictMath.sin(radians / 2);
    }

    private static float halfCosine(float radians) {
        return (float) StrictMath.cos(radians / 2);
    }

    static UnityVector3 toEulerRadians(UnityQuaternion given) {
        UnityQuaternion q = given.normalized();
        float x = q.x();
        float y = q.y();
        float z = q.z();
        float w = q.w();
        float halfSine = w * x - y * z;
        float aboutX = (float) StrictMath.asin(Math.max(-1, Math.min(1, 2 * halfSine))) + 0;
        // unity-euler-pole
        if (Math.abs(halfSine) >= POLE_HALF_SINE) {
            return new UnityVector3(aboutX, 2 * atan2(y, w), 0);
        }
        return new UnityVector3(
                aboutX,
                atan2(2 * (x * z + y * w), z * z - x * x - y * y + w * w),
                atan2(2 * (x * y + z * w), y * y - z * z - x * x + w * w));
    }

    private static float atan2(float y, float x) {
        return (float) StrictMath.atan2(y, x) + 0;
    }

    static UnityQuaternion fromAxisAngle(Vector3 axis, float radians) {
        if (!axis.isFinite()) {
            return NAN;
        }
        return axis.isZero()
                ? UnityQuaternion.IDENTITY
                : UnityQuaternion.fromCore(Quaternion.fromAxisAngle(axis, radians));
    }

    static UnityAngleAxis toAngleAxis(UnityQuaternion unit) {
        // unity-angle-axis-long, unity-angle-axis-tiny: both the angle and the axis's length come from w alone.
        float degrees = 2 * (float) StrictMath.acos(unit.w()) * UnityQuaternion.RAD_2_DEG;
        Vector3 vector = unit.toCore().vector();
        double sine = Math.sqrt((1.0 - unit.w()) * (1.0 + unit.w()));
        return new UnityAngleAxis(
                degrees, vector.isZero() ? UnityVector3.RIGHT : UnityVector3.fromCore(vector.scale(1 / sine)));
    }

    static UnityQuaternion look(Vector3 forward, Vector3 up) {
        if (!forward.isFinite() || !up.isFinite()) {
            return NAN;
        }
        // unity-look-zero, unity-look-collinear
        if (forward.isZero() || up.isZero() || areInLine(forward, up)) {
            return fromTo(Vector3.Z, forward);
        }
        return withMatrixSign(Rotations.look(forward, up));
    }

    static UnityQuaternion fromTo(Vector3 from, Vector3 to) {
        if (!from.isFinite() || !to.isFinite()) {
            return NAN;
        }
        // unity-from-to-zero
        if (from.isZero() || to.isZero()) {
            return UnityQuaternion.IDENTITY;
        }
        if (from.dot(to) < 0 && areInLine(from, to)) {
            // +y to −y is known to turn about x. Elsewhere the axis is assumed to be as near to x as it can be.
            Vector3 preferred = areInLine(from, Vector3.X) ? Vector3.Y : Vector3.X;
            return withMatrixSign(
                    Quaternion.of(0, from.cross(preferred).cross(from).normalize()));
        }
        return withMatrixSign(Rotations.between(from, to));
    }

    private static boolean areInLine(Vector3 a, Vector3 b) {
        return a.normalize().cross(b.normalize()).length() < ROUNDING_RADIANS;
    }

    /** Takes a rotation with w ≥ 0 and gives it the sign that conversion from a matrix would. */
    private static UnityQuaternion withMatrixSign(Quaternion rotation) {
        UnityQuaternion q = UnityQuaternion.fromCore(rotation);
        float largest = Math.abs(q.y()) > Math.abs(q.x()) ? q.y() : q.x();
        largest = Math.abs(q.z()) > Math.abs(largest) ? q.z() : largest;
        // unity-matrix-sign
        Quaternion signed = q.w() <= ZERO_TRACE_W && largest < 0 ? rotation.negate() : rotation;
        return UnityQuaternion.fromCore(signed.add(Quaternion.of(0, Vector3.ZERO)));
    }

    static UnityQuaternion lerp(Quaternion a, Quaternion b, double t) {
        Quaternion blend = blend(a, 1 - t, b, t);
        return UnityQuaternion.fromCore(blend.divide(blend.length()));
    }

    static UnityQuaternion slerp(Quaternion a, Quaternion b, double t) {
        // The core would normalise a and b first, which the engine does not.
        double cosine = Math.abs(a.dot(b));
        if (cosine > LINEAR_FROM_DOT) {
            return lerp(a, b, t);
        }
        double angle = StrictMath.acos(cosine);
        double sine = StrictMath.sin(angle);
        return UnityQuaternion.fromCore(
                blend(a, StrictMath.sin((1 - t) * angle) / sine, b, StrictMath.sin(t * angle) / sine));
    }

    private static Quaternion blend(Quaternion a, double weightOfA, Quaternion b, double weightOfB) {
        // unity-lerp-flips-b
        return a.scale(weightOfA).add(b.scale(a.dot(b) < 0 ? -weightOfB : weightOfB));
    }
}
