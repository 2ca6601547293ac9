package org.quatcompat.godot;

/** GDScript's global functions of angles, which alone are in doubles. */
public final class GodotAngles {
    private static final double TURN = 2 * Math.PI;

    private GodotAngles() {}

    /** The shortest turn from one angle to another, from -π to π. */
    public static double angleDifference(double from, double to) {
        double difference = (to - from) % TURN;
        // godot-half-turn-backwards
        return (2 * difference) % TURN - difference;
    }

    /** Interpolates the short way. The weight is not clamped, and the result not wrapped. */
    public static double lerpAngle(double from, double to, double weight) {
        return from + angleDifference(from, to) * weight;
    }

    /** Steps the short way by at most {@code delta}. A negative step moves away, as far as the opposite angle. */
    public static double rotateToward(double from, double to, double delta) {
        double difference = angleDifference(from, to);
        double most = Math.abs(difference);
        double step = delta < most - Math.PI ? most - Math.PI : delta > most ? most : delta;
        return from + step * (difference >= 0 ? 1 : -1);
    }
}
