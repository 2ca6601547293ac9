package org.quatcompat.unreal;

import java.util.List;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.Vector3;

/** What FVector, FRotationMatrix, FMath and Kismet do with rotations. Epic's pages give their meaning, but no formula. */
public final class Ue5Math {
    private Ue5Math() {}

    /** FVector::Rotation: pitch and yaw, with no roll. FindLookAtRotation is this of the way to the target. */
    public static FRotator rotation(Vector3 v) {
        return new FRotator(
                Math.toDegrees(StrictMath.atan2(v.z(), StrictMath.hypot(v.x(), v.y()))),
                Math.toDegrees(StrictMath.atan2(v.y(), v.x())),
                0);
    }

    /**
     * MakeFromXZ and its kin, as a quaternion: the first axis is kept, and the second moves least.
     *
     * @param axes two different letters of X, Y and Z
     */
    public static FQuat makeFrom(String axes, Vector3 first, Vector3 second) {
        if (!axes.matches("([XYZ])(?!\\1)[XYZ]")) {
            throw new IllegalArgumentException("expected two of X, Y and Z, not " + axes);
        }
        if (first.isZero() || !first.isFinite() || !second.isFinite()) {
            return FQuat.IDENTITY;
        }
        List<Vector3> own = List.of(Vector3.X, Vector3.Y, Vector3.Z);
        Quaternion fromOwn = Rotations.look(own.get(axes.charAt(0) - 'X'), own.get(axes.charAt(1) - 'X'))
                .conjugate();
        return FQuat.fromCore(
                Rotations.look(first, second.isZero() ? first : second).multiply(fromOwn));
    }

    /** ComposeRotators, in which a acts first. */
    public static FRotator composeRotators(FRotator a, FRotator b) {
        return b.quaternion().multiply(a.quaternion()).rotator();
    }

    /** NormalizedDeltaRotator: a less b, angle by angle. */
    public static FRotator normalizedDeltaRotator(FRotator a, FRotator b) {
        return new FRotator(a.pitch() - b.pitch(), a.yaw() - b.yaw(), a.roll() - b.roll()).getNormalized();
    }

    /** UnwindDegrees: into -180 to 180. That a half turn keeps its sign is assumed. */
    public static double unwindDegrees(double degrees) {
        return degrees < 0 ? -FRotator.normalizeAxis(-degrees) : FRotator.normalizeAxis(degrees);
    }

    /** AngularDistance, in radians. */
    public static double angularDistance(FQuat a, FQuat b) {
        return 2 * StrictMath.acos(Math.min(1, Math.abs(a.dot(b))));
    }
}
