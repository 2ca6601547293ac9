package org.quatcompat.unreal;

/**
 * The quaternion functions that UT2004 added to {@link UnrealScript}.
 *
 * <p>UE2's own scripts compose rotators as QuatProduct(local, parent), the reverse of UE3's. As the product is documented
 * to be Hamilton's in both, UE2's quaternion of a rotator is taken as the conjugate of UE3's, which four shipped scripts need.
 */
public final class Ue2Script {
    private Ue2Script() {}

    /** QuatFromRotator. Its sign is assumed. */
    public static Quat quatFromRotator(Rotator a) {
        // ue2-conjugate-quaternion
        return UnrealScript.quatInvert(Ue3Script.quatFromRotator(a));
    }

    /** QuatToRotator. */
    public static Rotator quatToRotator(Quat a) {
        return Ue3Script.quatToRotator(UnrealScript.quatInvert(a));
    }

    /** QuatSlerp, assumed to take the short way. */
    public static Quat quatSlerp(Quat a, Quat b, float alpha) {
        return Ue3Script.quatSlerp(a, b, alpha);
    }
}
