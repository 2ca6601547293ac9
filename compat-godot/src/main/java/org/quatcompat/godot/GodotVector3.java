package org.quatcompat.godot;

import static org.quatcompat.godot.Floats.EPSILON;

import org.quatcompat.core.Vector3;

/**
 * Godot's {@code Vector3}.
 *
 * @param x to the right
 * @param y up
 * @param z backward
 */
public record GodotVector3(float x, float y, float z) {
    /** (0, 0, 0). */
    public static final GodotVector3 ZERO = new GodotVector3(0, 0, 0);

    /** (0, 1, 0). */
    public static final GodotVector3 UP = new GodotVector3(0, 1, 0);

    /** Rounds to floats, and changes no axis. */
    public static GodotVector3 fromCore(Vector3 v) {
        return new GodotVector3((float) v.x(), (float) v.y(), (float) v.z());
    }

    /** The same three numbers. */
    public Vector3 toCore() {
        return Vector3.of(x, y, z);
    }

    /** The angle to another vector, from 0 to π. */
    public float angleTo(GodotVector3 to) {
        return Floats.atan2(cross(to).length(), dot(to));
    }

    /** {@link #angleTo}, negative where the turn is clockwise from the tip of the axis. Nothing is projected. */
    public float signedAngleTo(GodotVector3 to, GodotVector3 axis) {
        return cross(to).dot(axis) < 0 ? -angleTo(to) : angleTo(to);
    }

    /** Turns this vector anticlockwise, seen from the tip of a unit axis. */
    public GodotVector3 rotated(GodotVector3 axis, float angle) {
        // godot-rotated-raw-axis
        float s = Floats.sin(angle);
        float c = Floats.cos(angle);
        float xy = axis.x * axis.y * (1 - c);
        float xz = axis.x * axis.z * (1 - c);
        float yz = axis.y * axis.z * (1 - c);
        return new GodotVector3(
                new GodotVector3(diagonal(axis.x, c), xy - axis.z * s, xz + axis.y * s).dot(this),
                new GodotVector3(xy + axis.z * s, diagonal(axis.y, c), yz - axis.x * s).dot(this),
                new GodotVector3(xz - axis.y * s, yz + axis.x * s, diagonal(axis.z, c)).dot(this));
    }

    private static float diagonal(float component, float cosine) {
        return component * component + cosine * (1 - component * component);
    }

    /** Interpolates the direction along an arc, and the length evenly. The weight is not clamped. */
    public GodotVector3 slerp(GodotVector3 to, float weight) {
        GodotVector3 axis = cross(to);
        if (dot(this) == 0 || to.dot(to) == 0 || axis.dot(axis) == 0) {
            // godot-vector-slerp-opposite
            return new GodotVector3(x + (to.x - x) * weight, y + (to.y - y) * weight, z + (to.z - z) * weight);
        }
        float start = length();
        return rotated(axis.normalized(), angleTo(to) * weight).times((start + (to.length() - start) * weight) / start);
    }

    float dot(GodotVector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    GodotVector3 cross(GodotVector3 other) {
        return new GodotVector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    float length() {
        return Floats.sqrt(dot(this));
    }

    GodotVector3 normalized() {
        float length = length();
        return length == 0 ? ZERO : new GodotVector3(x / length, y / length, z / length);
    }

    GodotVector3 plus(GodotVector3 other) {
        return new GodotVector3(x + other.x, y + other.y, z + other.z);
    }

    GodotVector3 minus(GodotVector3 other) {
        return new GodotVector3(x - other.x, y - other.y, z - other.z);
    }

    GodotVector3 times(float factor) {
        return new GodotVector3(x * factor, y * factor, z * factor);
    }

    float get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    boolean isTiny() {
        return Math.abs(x) < EPSILON && Math.abs(y) < EPSILON && Math.abs(z) < EPSILON;
    }

    GodotVector3 anyPerpendicular() {
        boolean isLeastAlongX = Math.abs(x) <= Math.abs(y) && Math.abs(x) <= Math.abs(z);
        return isTiny()
                ? ZERO
                : cross(isLeastAlongX ? new GodotVector3(1, 0, 0) : UP).normalized();
    }
}
