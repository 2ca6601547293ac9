package org.quatcompat.unreal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.convention.AngleUnit;

/**
 * UnrealScript's Rotator: three integers, 65536 to the turn, stored without wrapping.
 *
 * <p>Yaw acts first, then pitch about the new right axis, then roll about the new forward axis.
 *
 * @param pitch lifts the nose
 * @param yaw turns the nose to the right
 * @param roll tips the top to the right
 */
public record Rotator(int pitch, int yaw, int roll) {
    /** The units in a full turn. */
    public static final int TURN = 65536;

    private static final int LOW_16_BITS = TURN - 1;
    private static final int SINE_TABLE_BITS = 0xFFFC;
    private static final int REPLICATED_BITS = 0xFF00;
    private static final Pattern LEADING_INTEGER = Pattern.compile("\\s*([+-]?\\d{1,18})");

    /** The cast from a vector: pitch and yaw truncated towards zero, and no roll. */
    public static Rotator fromVector(UnrealVector v) {
        // unreal-cast-truncates
        return new Rotator(
                (int) AngleUnit.SIXTEEN_BIT.fromRadians(v.elevation()),
                (int) AngleUnit.SIXTEEN_BIT.fromRadians(StrictMath.atan2(v.y(), v.x())),
                0);
    }

    /** The cast from a string: three integers between commas, or zero if there are fewer than two commas. */
    public static Rotator fromString(String text) {
        String[] parts = text.split(",", 3);
        return parts.length < 3
                ? new Rotator(0, 0, 0)
                : new Rotator(leadingInteger(parts[0]), leadingInteger(parts[1]), leadingInteger(parts[2]));
    }

    private static int leadingInteger(String text) {
        Matcher matcher = LEADING_INTEGER.matcher(text);
        return matcher.lookingAt() ? (int) Long.parseLong(matcher.group(1)) : 0;
    }

    /** Normalize: each component in −32768 to 32767. */
    public Rotator normalize() {
        // unreal-65536-units
        return new Rotator((short) pitch, (short) yaw, (short) roll);
    }

    /** The operator +, which adds components and does not compose rotations. */
    public Rotator add(Rotator b) {
        return new Rotator(pitch + b.pitch, yaw + b.yaw, roll + b.roll);
    }

    /** The operator −. */
    public Rotator subtract(Rotator b) {
        return new Rotator(pitch - b.pitch, yaw - b.yaw, roll - b.roll);
    }

    /** The operator *, truncating towards zero. */
    public Rotator multiply(float factor) {
        // unreal-cast-truncates
        return new Rotator((int) (pitch * factor), (int) (yaw * factor), (int) (roll * factor));
    }

    /** The operator /, truncating towards zero. */
    public Rotator divide(float divisor) {
        return new Rotator((int) (pitch / divisor), (int) (yaw / divisor), (int) (roll / divisor));
    }

    /** The operator ==. That it compares all 32 bits, as UT99's published C++ does, is assumed. */
    public boolean isEqual(Rotator b) {
        // unreal-rotator-equality
        return equals(b);
    }

    /** Returns what arrives over the network: bits 8 to 15 of each component. */
    public Rotator replicate() {
        // unreal-rotator-replication
        return masked(REPLICATED_BITS);
    }

    private Rotator masked(int bits) {
        return new Rotator(pitch & bits, yaw & bits, roll & bits);
    }

    /** GetAxes in UE2 and UE3, whose sine table has one entry for every four units. */
    public UnrealAxes getAxes() {
        // unreal-sine-table
        Matrix3 matrix = masked(SINE_TABLE_BITS).toCore().toMatrix();
        return new UnrealAxes(
                UnrealVector.fromCore(matrix.x()),
                UnrealVector.fromCore(matrix.y()),
                UnrealVector.fromCore(matrix.z()));
    }

    /** The cast to a vector: where the nose points. Roll is lost. */
    public UnrealVector toVector() {
        return new Rotator(pitch, yaw, 0).getAxes().x();
    }

    /** The operator {@code v >> this}: from local to world coordinates. */
    public UnrealVector toWorld(UnrealVector v) {
        return UnrealVector.fromCore(getAxes().toCore().apply(v.toCore()));
    }

    /** The operator {@code v << this}: from world to local coordinates. */
    public UnrealVector toLocal(UnrealVector v) {
        return UnrealVector.fromCore(getAxes().toCore().transpose().apply(v.toCore()));
    }

    /** Returns the exact rotation, with no sine table, as a textbook quaternion in Unreal's axes. */
    public Quaternion toCore() {
        return Unreal.ROTATOR.toQuaternion(pitch, yaw, roll);
    }

    /** The cast to a string: {@code pitch,yaw,roll}. That each is reduced to 0..65535 is assumed for UE2 and UE3. */
    @Override
    public String toString() {
        // unreal-rotator-string
        Rotator reduced = masked(LOW_16_BITS);
        return reduced.pitch + "," + reduced.yaw + "," + reduced.roll;
    }
}
