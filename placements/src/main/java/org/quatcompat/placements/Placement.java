package org.quatcompat.placements;

import org.jspecify.annotations.Nullable;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.Convention;
import org.quatcompat.core.convention.Engine;

/**
 * Where a file puts one object, in its engine's own axes and units.
 *
 * @param file the name of the file that places it
 * @param line the line, from 1
 * @param path the names that lead to the object
 * @param name the object's own name; for Oolite, the key of its entry
 * @param role {@code ball_turret} or {@code dock} for such an Oolite subentity, and otherwise empty
 * @param engine the convention of the numbers
 * @param position null if the files do not hold it
 * @param rotation the quaternion as that engine would store it, or null if the files hold no valid one
 * @param seconds the time of an animation key, and null for anything else
 * @param note why a value is null or doubtful, or empty
 */
public record Placement(
        String file,
        int line,
        String path,
        String name,
        String role,
        Engine engine,
        @Nullable Vector3 position,
        @Nullable Quaternion rotation,
        @Nullable Double seconds,
        String note) {
    /** The same physical placement in another engine's axes and units. */
    public Placement in(Engine target) {
        Convention from = engine.convention();
        Convention to = target.convention();
        double scale = from.centimetresPerUnit() / to.centimetresPerUnit();
        return new Placement(
                file,
                line,
                path,
                name,
                role,
                target,
                position == null
                        ? null
                        : to.axes().fromCommon(from.axes().toCommon(position)).scale(scale),
                rotation == null ? null : to.fromCommon(from.toCommon(rotation)),
                seconds,
                note);
    }
}
