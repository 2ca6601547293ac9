package org.quatcompat.oolite;

import java.util.List;
import org.quatcompat.core.Vector3;

/** What Oolite's entities and scripts do with quaternions. These rules were read in its source, not run. */
public final class OoliteEntities {
    private OoliteEntities() {}

    /** normalOrientation of the player's ship, from what it stores, or the reverse. Other entities need no change. */
    public static OoliteQuaternion flipForPlayer(OoliteQuaternion q) {
        // oolite-player-flipped-w
        return new OoliteQuaternion(-q.w(), q.x(), q.y(), q.z());
    }

    /** Returns what an entity other than the player stores when a script sets its orientation. */
    public static OoliteQuaternion setOrientation(OoliteQuaternion q) {
        return q.normalize();
    }

    /** Returns a subentity's orientation in the world: child·parent. */
    public static OoliteQuaternion subentityOrientation(OoliteQuaternion child, OoliteQuaternion parent) {
        return child.multiply(parent);
    }

    /** Returns a subentity's position in the world. */
    public static Vector3 subentityPosition(OoliteVector offset, Vector3 parentPosition, OoliteQuaternion parent) {
        return parentPosition.add(parent.toMatrix().transform(offset).toCore());
    }

    /** Returns the orientation after one frame of rotational_velocity. */
    public static OoliteQuaternion applyRotationalVelocity(
            OoliteQuaternion orientation, OoliteQuaternion velocity, float seconds) {
        if (velocity.isEqual(OoliteQuaternion.IDENTITY) || velocity.isEqual(OoliteQuaternion.ZERO)) {
            return orientation;
        }
        // oolite-rotational-velocity: the step is a blend of the components, not a fraction of the angle.
        OoliteQuaternion step = new OoliteQuaternion(
                velocity.w() * (1 - seconds), velocity.x() * seconds, velocity.y() * seconds, velocity.z() * seconds);
        return step.multiply(orientation).normalize();
    }

    /**
     * The script's {@code new Quaternion(...)}, which never normalises.
     *
     * <p>It takes no arguments, four numbers other than NaN, one list of four numbers, or one quaternion.
     *
     * @throws IllegalArgumentException where the script gets an error
     */
    public static OoliteQuaternion newQuaternion(List<?> arguments) {
        if (arguments.isEmpty()) {
            return OoliteQuaternion.IDENTITY;
        }
        if (arguments.size() == 1 && arguments.get(0) instanceof OoliteQuaternion q) {
            return q;
        }
        boolean isArray = arguments.size() == 1 && arguments.get(0) instanceof List<?>;
        List<?> numbers = isArray ? (List<?>) arguments.get(0) : arguments;
        if (numbers.size() != 4
                || !numbers.stream()
                        .allMatch(item -> item instanceof Number n && (isArray || !Double.isNaN(n.doubleValue())))) {
            throw new IllegalArgumentException(
                    "a Quaternion takes nothing, four numbers, an array of four, or a quaternion");
        }
        return OoliteValues.quaternionFromObject(numbers, OoliteQuaternion.IDENTITY);
    }
}
