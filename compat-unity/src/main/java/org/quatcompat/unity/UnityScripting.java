package org.quatcompat.unity;

import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.Vector3;

/** What Unity's Vector3, Mathf and Transform do with angles. Their rules were read, not run. Angles are degrees. */
public final class UnityScripting {
    private static final double SHORTEST = 1e-15;

    private UnityScripting() {}

    /** Vector3.Angle: from 0 to 180, and 0 for a zero vector. */
    public static float angle(UnityVector3 from, UnityVector3 to) {
        double lengths = from.toCore().length() * to.toCore().length();
        return lengths < SHORTEST
                ? 0
                : (float) StrictMath.acos(Math.max(-1, Math.min(1, (float)
                                (from.toCore().dot(to.toCore()) / lengths))))
                        * UnityQuaternion.RAD_2_DEG;
    }

    /** Vector3.SignedAngle. The axis gives only the sign: the vectors are not projected. */
    public static float signedAngle(UnityVector3 from, UnityVector3 to, UnityVector3 axis) {
        return axis.toCore().dot(from.toCore().cross(to.toCore())) < 0 ? -angle(from, to) : angle(from, to);
    }

    /** Vector3.Slerp (native): turns the direction, blends the length, and clamps t. Zero and opposite vectors are assumed. */
    public static UnityVector3 slerp(UnityVector3 a, UnityVector3 b, float t) {
        double share = Math.max(0, Math.min(1, t));
        Vector3 from = a.toCore();
        Vector3 to = b.toCore();
        if (from.isZero() || to.isZero() || !from.isFinite() || !to.isFinite()) {
            return UnityVector3.fromCore(from.scale(1 - share).add(to.scale(share)));
        }
        Quaternion turn =
                Rotations.slerp(Quaternion.IDENTITY, Rotations.between(from, to), Double.isNaN(share) ? 0 : share);
        return UnityVector3.fromCore(
                turn.rotate(from.normalize()).scale(from.length() * (1 - share) + to.length() * share));
    }

    /** Mathf.DeltaAngle: the shortest way from one angle to another. That a half turn is positive is assumed. */
    public static float deltaAngle(float current, float target) {
        float difference = target - current;
        float repeated = difference - (float) Math.floor(difference / 360) * 360;
        return repeated > 180 ? repeated - 360 : repeated;
    }

    /** Mathf.LerpAngle: the short way, with t clamped, and not wrapped. */
    public static float lerpAngle(float a, float b, float t) {
        return a + deltaAngle(a, b) * Math.max(0, Math.min(1, t));
    }

    /** What Transform.Rotate leaves of a rotation: the turn comes first in Space.Self, and last in Space.World. */
    public static UnityQuaternion rotate(UnityQuaternion rotation, UnityVector3 eulers, boolean inWorld) {
        return inWorld
                ? UnityQuaternion.euler(eulers).multiply(rotation)
                : rotation.multiply(UnityQuaternion.euler(eulers));
    }

    /** The rotation that Transform.LookAt (native) sets. What it does for a target at its own position is assumed. */
    public static UnityQuaternion lookAt(UnityVector3 position, UnityVector3 target, UnityVector3 up) {
        return UnityQuaternion.lookRotation(
                UnityVector3.fromCore(target.toCore().subtract(position.toCore())), up);
    }
}
