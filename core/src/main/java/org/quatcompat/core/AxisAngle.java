package org.quatcompat.core;

/**
 * A turn about an axis. A positive angle about z takes x towards y.
 *
 * @param axis the axis, of any length but zero
 * @param radians the angle
 */
public record AxisAngle(Vector3 axis, double radians) {
    /** Returns the unit quaternion of this turn. */
    public Quaternion toQuaternion() {
        return Quaternion.fromAxisAngle(axis, radians);
    }
}
