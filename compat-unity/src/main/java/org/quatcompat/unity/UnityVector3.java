package org.quatcompat.unity;

import org.quatcompat.core.Vector3;

/**
 * Unity's Vector3, as far as rotations need it.
 *
 * @param x right
 * @param y up
 * @param z forward
 */
public record UnityVector3(float x, float y, float z) {
    /** Vector3.right. */
    public static final UnityVector3 RIGHT = new UnityVector3(1, 0, 0);
    /** Vector3.up. */
    public static final UnityVector3 UP = new UnityVector3(0, 1, 0);
    /** Vector3.forward. */
    public static final UnityVector3 FORWARD = new UnityVector3(0, 0, 1);

    /** Rounds a vector to floats. */
    public static UnityVector3 fromCore(Vector3 v) {
        return new UnityVector3((float) v.x(), (float) v.y(), (float) v.z());
    }

    /** Returns the same components in double precision. */
    public Vector3 toCore() {
        return Vector3.of(x, y, z);
    }
}
