package org.quatcompat.unreal;

import org.quatcompat.core.Quaternion;

/**
 * The Quat struct of UE2 and UE3. Its functions are in {@link UnrealScript}, {@link Ue2Script} and {@link Ue3Script}.
 *
 * @param x the coefficient of i
 * @param y the coefficient of j
 * @param z the coefficient of k
 * @param w the scalar part
 */
public record Quat(float x, float y, float z, float w) {
    /** Rounds a quaternion to floats, component by component. */
    public static Quat fromCore(Quaternion q) {
        return new Quat((float) q.x(), (float) q.y(), (float) q.z(), (float) q.w());
    }

    /** Returns the same components in double precision. */
    public Quaternion toCore() {
        return Quaternion.of(w, x, y, z);
    }

    /** The operator ==, which compares the struct's members. */
    public boolean isEqual(Quat b) {
        // unreal-quat-equality
        return x == b.x && y == b.y && z == b.z && w == b.w;
    }

    /** Returns what arrives over the network. That the sender does not negate a negative w is assumed. */
    public Quat replicate() {
        return fromCore(UnrealMaths.withRebuiltW(toCore()));
    }
}
