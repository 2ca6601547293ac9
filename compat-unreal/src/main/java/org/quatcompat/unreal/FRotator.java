package org.quatcompat.unreal;

import org.quatcompat.core.NumberText;
import org.quatcompat.core.Vector3;

/**
 * The FRotator of UE5, in degrees. UE4's is the same in floats.
 *
 * @param pitch lifts the nose
 * @param yaw turns the nose to the right
 * @param roll tips the top to the right
 */
public record FRotator(double pitch, double yaw, double roll) {
    /** The default tolerance of Equals, for rotators and quaternions alike. */
    public static final double KINDA_SMALL_NUMBER = 1e-4;

    private static final int BYTE_STEPS = 256;
    private static final int SHORT_STEPS = 65536;

    /** MakeFromEuler: the vector is roll, pitch, yaw, as in the editor's X, Y and Z fields. */
    public static FRotator makeFromEuler(Vector3 euler) {
        // ue5-euler-order
        return new FRotator(euler.y(), euler.z(), euler.x());
    }

    /** Euler: roll, pitch, yaw. */
    public Vector3 euler() {
        return Vector3.of(roll, pitch, yaw);
    }

    /** ClampAxis: into [0, 360). */
    public static double clampAxis(double degrees) {
        double remainder = degrees % 360;
        return remainder < 0 ? remainder + 360 : remainder;
    }

    /** NormalizeAxis: into (−180, 180]. */
    public static double normalizeAxis(double degrees) {
        double clamped = clampAxis(degrees);
        // ue5-half-turn-positive
        return clamped > 180 ? clamped - 360 : clamped;
    }

    /** GetNormalized: NormalizeAxis of each angle. */
    public FRotator getNormalized() {
        return new FRotator(normalizeAxis(pitch), normalizeAxis(yaw), normalizeAxis(roll));
    }

    /** Quaternion. Each angle is first reduced to its remainder by 360, and nothing makes w positive. */
    public FQuat quaternion() {
        // ue5-remainder-360
        return FQuat.fromCore(Unreal.FROTATOR.toQuaternion(pitch % 360, yaw % 360, roll % 360));
    }

    /** Returns the quaternion that an actor with this rotation holds. */
    public FQuat actorQuaternion() {
        // ue5-actor-sign
        return getNormalized().quaternion();
    }

    /** Equals: each angle within the tolerance, whole turns apart or not. */
    public boolean isNear(FRotator b, double tolerance) {
        FRotator difference = new FRotator(pitch - b.pitch, yaw - b.yaw, roll - b.roll).getNormalized();
        return Math.abs(difference.pitch) <= tolerance
                && Math.abs(difference.yaw) <= tolerance
                && Math.abs(difference.roll) <= tolerance;
    }

    /** CompressAxisToByte. That ties round upwards is assumed. */
    public static int compressAxisToByte(double degrees) {
        return compress(degrees, BYTE_STEPS);
    }

    /** CompressAxisToShort. That ties round upwards is assumed. */
    public static int compressAxisToShort(double degrees) {
        return compress(degrees, SHORT_STEPS);
    }

    private static int compress(double degrees, int steps) {
        // ue5-compression
        return Math.floorMod(Math.round(degrees * steps / 360), steps);
    }

    /** DecompressAxisFromByte. */
    public static double decompressAxisFromByte(int compressed) {
        return Math.floorMod(compressed, BYTE_STEPS) * 360.0 / BYTE_STEPS;
    }

    /** DecompressAxisFromShort. */
    public static double decompressAxisFromShort(int compressed) {
        return Math.floorMod(compressed, SHORT_STEPS) * 360.0 / SHORT_STEPS;
    }

    /** Returns the text of the clipboard and of exported levels, negative zeros included. */
    public String exportText() {
        return "(Pitch=" + NumberText.fixed(pitch, 6) + ",Yaw=" + NumberText.fixed(yaw, 6) + ",Roll="
                + NumberText.fixed(roll, 6) + ")";
    }

    /** ToString, in which Y is the yaw. */
    @Override
    public String toString() {
        return "P=" + NumberText.fixed(pitch, 6) + " Y=" + NumberText.fixed(yaw, 6) + " R=" + NumberText.fixed(roll, 6);
    }
}
