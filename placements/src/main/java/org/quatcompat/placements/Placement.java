package org.quatcompat.placements;

import java.util.List;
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
 * @param scale along the object's own axes; in the world, how long its parents make each. Null if the files do not hold it
 * @param label the name that the editor shows, where that is another, or empty
 * @param id tells it from the other placements of its extraction, as paths may not; or 0
 * @param parentId the id of its parent, or 0
 * @param approach for a key of angles, the rotations on the way from the key before, or from no rotation: they show its whole turns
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
        String note,
        @Nullable Vector3 scale,
        String label,
        int id,
        int parentId,
        List<Quaternion> approach) {
    /** Copies the list. */
    public Placement {
        approach = List.copyOf(approach);
    }

    /** A placement of unknown scale, which stands alone. */
    public Placement(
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
        this(file, line, path, name, role, engine, position, rotation, seconds, note, null, "", 0, 0, List.of());
    }

    /** The same numbers, taken as those of an engine with another unit of length. */
    public Placement readAs(Engine rescaled) {
        return new Placement(
                file, line, path, name, role, rescaled, position, rotation, seconds, note, scale, label, id, parentId,
                approach);
    }

    /** The same physical placement in another engine's axes and units. */
    public Placement in(Engine target) {
        Convention from = engine.convention();
        Convention to = target.convention();
        double factor = from.centimetresPerUnit() / to.centimetresPerUnit();
        return new Placement(
                file,
                line,
                path,
                name,
                role,
                target,
                position == null ? null : inAxes(position, from, to).scale(factor),
                rotation == null ? null : to.fromCommon(from.toCommon(rotation)),
                seconds,
                note,
                scale == null ? null : scaleInAxes(scale, from, to),
                label,
                id,
                parentId,
                approach.stream()
                        .map(passed -> to.fromCommon(from.toCommon(passed)))
                        .toList());
    }

    private static Vector3 inAxes(Vector3 v, Convention from, Convention to) {
        return to.axes().fromCommon(from.axes().toCommon(v));
    }

    /** A scale follows its axis, but keeps its sign where the axis is reversed. */
    private static Vector3 scaleInAxes(Vector3 scale, Convention from, Convention to) {
        Vector3 moved = inAxes(scale, from, to);
        Vector3 signs = inAxes(Vector3.of(1, 1, 1), from, to);
        return Vector3.of(moved.x() * signs.x(), moved.y() * signs.y(), moved.z() * signs.z());
    }
}
