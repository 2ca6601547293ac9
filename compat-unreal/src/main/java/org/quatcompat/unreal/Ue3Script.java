package org.quatcompat.unreal;

import org.quatcompat.core.Vector3;

/** The quaternion functions that UE3 has beyond {@link UnrealScript}. */
public final class Ue3Script {
    private Ue3Script() {}

    /** QuatFromRotator. The sign of the result, and that no sine table is used, are assumed. */
    public static Quat quatFromRotator(Rotator a) {
        return Quat.fromCore(a.toCore());
    }

    /** QuatToRotator: the three axes are rotated and passed to OrthoRotation. */
    public static Rotator quatToRotator(Quat a) {
        return new UnrealAxes(turned(a, Vector3.X), turned(a, Vector3.Y), turned(a, Vector3.Z)).orthoRotation();
    }

    private static UnrealVector turned(Quat a, Vector3 axis) {
        return UnrealScript.quatRotateVector(a, UnrealVector.fromCore(axis));
    }

    /** QuatSlerp with bShortestPath left out, which is assumed to mean true. */
    public static Quat quatSlerp(Quat a, Quat b, float alpha) {
        return quatSlerp(a, b, alpha, true);
    }

    /** QuatSlerp. That it neither clamps alpha nor normalises, and where it blends linearly, are assumed. */
    public static Quat quatSlerp(Quat a, Quat b, float alpha, boolean shortestPath) {
        return Quat.fromCore(UnrealMaths.slerp(a.toCore(), b.toCore(), alpha, shortestPath));
    }

    /** QuatDot. */
    public static float quatDot(Quat a, Quat b) {
        return (float) a.toCore().dot(b.toCore());
    }

    /** The operator +, assumed to add components. In a script it binds as tightly as multiplication. */
    public static Quat add(Quat a, Quat b) {
        return Quat.fromCore(a.toCore().add(b.toCore()));
    }

    /** The operator −, assumed to subtract components. */
    public static Quat subtract(Quat a, Quat b) {
        return Quat.fromCore(a.toCore().subtract(b.toCore()));
    }
}
