package org.quatcompat.unreal.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.Sense;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.internal.Ancestry;
import org.quatcompat.placements.internal.Findings;
import org.quatcompat.placements.internal.Scales;
import org.quatcompat.unreal.Unreal;

/** Turns actors and components into placements, composed as FTransform does: scales multiply by axis, and never skew. */
final class T3dPlacer implements Ancestry.Rule<T3dObject, T3dPlacer.Frame> {
    static final String IS_ACTOR = "is an actor";

    /** What a Blueprint adds to the names of its components. */
    static final String TEMPLATE_SUFFIX = "_GEN_VARIABLE";

    private static final Set<String> ANGLES = Set.of("pitch", "yaw", "roll");
    private static final Quaternion UNKNOWN = Quaternion.IDENTITY.scale(Double.NaN);

    /** NaN spreads from what is unknown, and {@code note} says why. */
    record Frame(Vector3 position, Quaternion rotation, Vector3 scale, String note) {}

    private final String file;
    private final List<T3dObject> actors;
    private final Map<String, T3dObject> actorsByName = new HashMap<>();
    private final Engine engine;
    private final Findings findings;

    T3dPlacer(String file, List<T3dObject> actors, Engine engine, Findings findings) {
        this.file = file;
        this.actors = actors;
        this.engine = engine;
        this.findings = findings;
        actors.forEach(actor -> actorsByName.putIfAbsent(actor.name.toLowerCase(Locale.ROOT), actor));
    }

    static boolean isModern(Engine engine) {
        return engine.name().equals(Unreal.UE5.name());
    }

    void list(boolean world) throws BadFileException {
        Ancestry<T3dObject, Frame> frames = new Ancestry<>(this);
        Set<T3dObject> parents = new HashSet<>();
        actors.forEach(actor -> parents.add(parentOf(actor)));
        for (T3dObject actor : actors) {
            List<T3dObject> placed = new ArrayList<>(actor.components.values().stream()
                    .filter(component ->
                            isPlaced(component) || !component.instances.isEmpty() || component.equals(rootOf(actor)))
                    .toList());
            if (isPlaced(actor)
                    || !actor.instances.isEmpty()
                    || parents.contains(actor)
                    || (actor.isSet(IS_ACTOR) && (!isModern(engine) || placed.isEmpty()))) {
                placed.add(0, actor);
            }
            for (T3dObject object : placed) {
                Frame composed = frames.of(object);
                add(object, world ? composed : local(object));
                for (T3dObject.Setting instance : object.instances) {
                    addInstance(object, instance, world ? composed : null);
                }
            }
        }
    }

    private void add(T3dObject object, Frame frame) throws BadFileException {
        Vector3 position = Findings.ifValid(frame.position());
        Quaternion rotation = Findings.ifValid(frame.rotation());
        T3dObject.Setting written =
                object.settings.getOrDefault(rotationKey(object), object.settings.get(positionKey(object)));
        int line = written == null ? object.line : written.line();
        String note = frame.note().isEmpty() && (position == null || rotation == null)
                ? "a value is zero or not finite"
                : frame.note();
        if (!note.isEmpty()) {
            findings.warn(file, line, object.path() + ": " + note, "");
        }
        T3dObject named = object.owner != null && object.equals(rootOf(object.owner)) ? object.owner : object;
        findings.add(new Placement(
                file,
                line,
                object.path(),
                named.name,
                "",
                engine,
                position,
                rotation,
                null,
                note,
                Findings.ifValid(frame.scale()),
                named.label(),
                findings.idOf(object),
                findings.idOf(parentOf(object)),
                List.of()));
    }

    /** One copy of an instanced mesh, whose matrix has its scaled axes and its place as rows. */
    private void addInstance(T3dObject mesh, T3dObject.Setting instance, @Nullable Frame parent)
            throws BadFileException {
        Matrix3 axes = new Matrix3(
                instance.plane("XPlane", Vector3.X),
                instance.plane("YPlane", Vector3.Y),
                instance.plane("ZPlane", Vector3.Z));
        Vector3 scale = Scales.times(Scales.lengths(axes), Vector3.of(axes.determinant() < 0 ? -1 : 1, 1, 1));
        boolean isFlat = !(Math.abs(axes.determinant()) > 1e-100 && Math.abs(axes.determinant()) < 1e100);
        Frame own = new Frame(
                instance.plane("WPlane", Vector3.ZERO),
                isFlat
                        ? UNKNOWN
                        : Scales.before(axes, Scales.over(Scales.ONE, scale)).toQuaternion(),
                scale,
                "");
        Frame frame = parent == null ? own : inside(parent, own);
        String index = "[" + instance.key().replaceAll("\\D", "") + "]";
        String note = frame.note().isEmpty()
                        && !(frame.rotation().isRotation() && frame.position().isFinite())
                ? "a value is zero or not finite"
                : frame.note();
        if (!note.isEmpty()) {
            findings.warn(file, instance.line(), mesh.path() + index + ": " + note, "");
        }
        findings.add(new Placement(
                file,
                instance.line(),
                mesh.path() + index,
                mesh.name + index,
                "",
                engine,
                Findings.ifValid(frame.position()),
                Findings.ifValid(frame.rotation()),
                null,
                note,
                Findings.ifValid(frame.scale()),
                "",
                findings.idOf(instance),
                findings.idOf(mesh),
                List.of()));
    }

    private static boolean isPlaced(T3dObject object) {
        return Stream.of(positionKey(object), rotationKey(object), "attachparent", "relativescale3d")
                .anyMatch(object.settings::containsKey);
    }

    /** An actor of UE1 to UE3 may have Relative keys too, but they only repeat its place as seen from its base. */
    private static boolean usesRelativeKeys(T3dObject object) {
        return !object.isSet(IS_ACTOR)
                && (object.settings.containsKey("relativelocation") || object.settings.containsKey("relativerotation"));
    }

    private static String positionKey(T3dObject object) {
        return usesRelativeKeys(object)
                ? "relativelocation"
                : object.settings.containsKey("translation") && !object.isSet(IS_ACTOR) ? "translation" : "location";
    }

    private static String rotationKey(T3dObject object) {
        return usesRelativeKeys(object) ? "relativerotation" : "rotation";
    }

    private Frame local(T3dObject object) throws BadFileException {
        boolean isOldComponent = !isModern(engine) && object.owner != null;
        Vector3 scale = object.vector(
                        isModern(engine) ? "relativescale3d" : isOldComponent ? "scale3d" : "drawscale3d", 1)
                .scale(object.factor(isOldComponent ? "scale" : "drawscale"));
        // A brush is scaled before and after it is turned, which no one scale can say.
        if ((object.text("mainscale") + object.text("postscale")).contains("Scale=(")) {
            scale = UNKNOWN.vector();
        }
        boolean omitsSome =
                !object.settings.containsKey(positionKey(object)) || !object.settings.containsKey(rotationKey(object));
        String note = omitsSome && object.text("archetype").contains("/Game/")
                ? "what is left out is taken as 0, but its Blueprint may set another default"
                : "";
        return new Frame(
                object.vector(positionKey(object), 0),
                rotationOf(object.settings.get(rotationKey(object))),
                scale,
                note);
    }

    private Quaternion rotationOf(T3dObject.@Nullable Setting setting) throws BadFileException {
        if (setting == null) {
            return Quaternion.IDENTITY;
        }
        if (setting.text().matches("(?i).*\\bW\\s*=.*")) {
            Map<String, Double> q = setting.fields(Set.of("w", "x", "y", "z"));
            return Quaternion.of(
                    q.getOrDefault("w", 0.0),
                    q.getOrDefault("x", 0.0),
                    q.getOrDefault("y", 0.0),
                    q.getOrDefault("z", 0.0));
        }
        Map<String, Double> angles = setting.fields(ANGLES);
        return engine.convention()
                .sense()
                .apply((isModern(engine) ? Unreal.FROTATOR : Unreal.ROTATOR)
                        .toQuaternion(
                                angles.getOrDefault("pitch", 0.0),
                                angles.getOrDefault("yaw", 0.0),
                                angles.getOrDefault("roll", 0.0)));
    }

    @Override
    public @Nullable T3dObject parentOf(T3dObject object) {
        T3dObject actor = object.owner;
        List<String> names = namesIn(object.text("attachparent"));
        if (actor == null) {
            // Components that were copied from a Blueprint stand side by side, with no actor around them.
            String name = names.isEmpty() ? "" : names.get(names.size() - 1);
            return names.isEmpty()
                    ? null
                    : actorsByName.getOrDefault(
                            name, actorsByName.get(name + TEMPLATE_SUFFIX.toLowerCase(Locale.ROOT)));
        }
        T3dObject parentActor = object.equals(rootOf(actor))
                ? actorsByName.get(actor.text("parentactor").toLowerCase(Locale.ROOT))
                : null;
        if (names.isEmpty()) {
            return parentActor != null ? rootOf(parentActor) : isModern(engine) && !isPlaced(actor) ? null : actor;
        }
        T3dObject holder = names.size() > 1
                ? actorsByName.get(names.get(names.size() - 2))
                : parentActor != null ? parentActor : actor;
        return holder == null ? null : holder.components.get(names.get(names.size() - 1));
    }

    private static @Nullable T3dObject rootOf(T3dObject actor) {
        List<String> names = namesIn(actor.text("rootcomponent"));
        return names.isEmpty() ? null : actor.components.get(names.get(names.size() - 1));
    }

    /** The names in a reference such as {@code SceneComponent'"/Game/Map.Map:PersistentLevel.Door.Root"'}. */
    private static List<String> namesIn(String reference) {
        String path = reference.replace("\"", "").toLowerCase(Locale.ROOT);
        path = path.contains("'") ? path.substring(path.indexOf('\'') + 1).replace("'", "") : path;
        return path.isEmpty() || path.equals("none") ? List.of() : List.of(path.split("[.:]", -1));
    }

    @Override
    public Frame derive(T3dObject object, @Nullable Frame parent) throws BadFileException {
        Frame own = local(object);
        boolean isRoot = object.owner != null && object.equals(rootOf(object.owner));
        String wanted = isRoot && object.owner != null && !object.settings.containsKey("attachparent")
                ? object.owner.text("parentactor")
                : object.text("attachparent");
        String socket = isRoot && object.owner != null && !object.settings.containsKey("attachsocketname")
                ? object.owner.text("socketname")
                : object.text("attachsocketname");
        boolean lacksParent = parent == null && !namesIn(wanted).isEmpty();
        if (lacksParent || (parent != null && !namesIn(socket).isEmpty())) {
            String why = lacksParent
                    ? "its parent " + wanted + " is not in the file"
                    : "it hangs from the socket " + socket + ", which lives in a mesh";
            return new Frame(UNKNOWN.vector(), UNKNOWN, UNKNOWN.vector(), "the world placement is unknown: " + why);
        }
        if (parent == null) {
            return own;
        }
        Frame composed = inside(parent, own);
        return new Frame(
                object.isSet("babsolutelocation") || object.isSet("absolutetranslation")
                        ? own.position()
                        : composed.position(),
                object.isSet("babsoluterotation") || object.isSet("absoluterotation")
                        ? own.rotation()
                        : composed.rotation(),
                object.isSet("babsolutescale") ? own.scale() : composed.scale(),
                composed.note());
    }

    private Frame inside(Frame parent, Frame own) {
        // UE2 stores the conjugate, so the product is taken between textbook quaternions.
        Sense sense = engine.convention().sense();
        Quaternion above = sense.apply(parent.rotation());
        Vector3 offset = own.position().isZero()
                ? Vector3.ZERO
                : above.isRotation() ? above.rotate(Scales.times(parent.scale(), own.position())) : UNKNOWN.vector();
        String note = !Scales.signs(parent.scale()).equals(Scales.ONE)
                ? "a parent has a negative scale; the rotation is the plain product, and Unreal's may differ"
                : own.note().isEmpty() ? parent.note() : own.note();
        return new Frame(
                parent.position().add(offset),
                sense.apply(above.multiply(sense.apply(own.rotation()))),
                Scales.times(parent.scale(), own.scale()),
                note);
    }

    @Override
    public BadFileException fault(T3dObject object, String cause) {
        return new BadFileException(file, object.line, object.path() + " " + cause);
    }
}
