package org.quatcompat.unreal;

import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.Vector3;

/** The native quaternion functions that UE2, from UT2003 on, and UE3 have in common. */
public final class UnrealScript {
    /** Assumed: the cross product counts as zero when only rounding to floats could have made it. */
    private static final double VANISHING_SINE = 1e-6;

    private UnrealScript() {}

    /** QuatProduct: Hamilton's product a·b. In UE3, b acts first. For UE2 see {@link Ue2Script}. */
    public static Quat quatProduct(Quat a, Quat b) {
        return Quat.fromCore(a.toCore().multiply(b.toCore()));
    }

    /** QuatInvert: the conjugate. */
    public static Quat quatInvert(Quat a) {
        // unreal-invert-conjugate
        return new Quat(-a.x(), -a.y(), -a.z(), a.w());
    }

    /** QuatRotateVector: q v q*. That a non-unit quaternion scales the vector by its squared length is assumed. */
    public static UnrealVector quatRotateVector(Quat a, UnrealVector b) {
        Quaternion q = a.toCore();
        return UnrealVector.fromCore(
                q.multiply(Quaternion.of(0, b.toCore())).multiply(q.conjugate()).vector());
    }

    /** QuatFindBetween: the shortest rotation from a to b, but the identity for opposite vectors. */
    public static Quat quatFindBetween(UnrealVector a, UnrealVector b) {
        Vector3 from = a.toCore();
        Vector3 to = b.toCore();
        if (!from.isFinite() || !to.isFinite()) {
            return Quat.fromCore(Quaternion.IDENTITY.scale(Double.NaN));
        }
        // unreal-find-between-identity
        boolean crossVanishes = from.cross(to).length() <= VANISHING_SINE * from.length() * to.length();
        return Quat.fromCore(crossVanishes ? Quaternion.IDENTITY : Rotations.between(from, to));
    }

    /** QuatFromAxisAndAngle. The axis is normalised; that a zero axis stays zero is assumed. */
    public static Quat quatFromAxisAndAngle(UnrealVector axis, float radians) {
        return Quat.fromCore(Quaternion.of(
                StrictMath.cos(radians / 2.0), axis.normal().toCore().scale(StrictMath.sin(radians / 2.0))));
    }
}
