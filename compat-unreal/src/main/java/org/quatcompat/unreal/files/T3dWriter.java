package org.quatcompat.unreal.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.placements.internal.DistinctNames;
import org.quatcompat.placements.internal.Scales;
import org.quatcompat.placements.internal.SceneNode;
import org.quatcompat.unreal.Unreal;

/** Writes a scene as a map of empty actors: attached to each other for UE4 and UE5, and each in the world before that. */
record T3dWriter(Engine engine, Appendable out) {
    void write(List<SceneNode> nodes, Consumer<String> notes) throws IOException {
        DistinctNames distinct = new DistinctNames("_", "");
        // To Unreal this name is no name.
        distinct.of("None");
        Map<SceneNode, String> names = new HashMap<>();
        nodes.forEach(node -> names.put(node, distinct.of(DistinctNames.identifier(node.title()))));
        Map<SceneNode, SceneNode.Local> locals = SceneNode.locals(nodes, /* skews= */ false);
        boolean isUt99 = engine.name().equals(Unreal.UT99.name());
        boolean hasLevel = !isUt99 && !engine.name().equals(Unreal.UE2.name());
        out.append(hasLevel ? "Begin Map\n   Begin Level\n" : "Begin Map\n");
        for (SceneNode node : nodes) {
            SceneNode.Local local = requireNonNull(locals.get(node));
            String name = names.getOrDefault(node, "");
            if (T3dPlacer.isModern(engine)) {
                modernActor(name, names.getOrDefault(node.parent(), ""), node.title(), local);
            } else {
                out.append("      Begin Actor Class=" + (isUt99 ? "Light" : "StaticMeshActor") + " Name=" + name + "\n")
                        .append("         Location=" + vector(local.position()) + "\n         Rotation="
                                + rotator(local.rotation()) + "\n")
                        .append(
                                !isUt99
                                        ? "         DrawScale3D=" + vector(local.scale()) + "\n"
                                        : Scales.isUniform(local.scale())
                                                ? "         DrawScale="
                                                        + number(local.scale().x()) + "\n"
                                                : "")
                        .append(isUt99 ? "         LightType=LT_None\n" : "")
                        .append("      End Actor\n");
            }
        }
        out.append(hasLevel ? "   End Level\nEnd Map\n" : "End Map\n");
        SceneNode.note(
                notes,
                nodes.stream()
                        .filter(node -> isUt99 && !Scales.isUniform(node.scale))
                        .count(),
                "objects lose their scale, which is uneven");
    }

    private void modernActor(String name, String parent, String label, SceneNode.Local local) throws IOException {
        String quoted = label.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("[\\p{Cc}\\u2028\\u2029]", " ");
        out.append("      Begin Actor Class=/Script/Engine.Actor Name=" + name
                        + (parent.isEmpty() ? "" : " ParentActor=" + parent) + "\n")
                .append(
                        "         Begin Object Class=/Script/Engine.SceneComponent Name=\"Root\"\n         End Object\n         Begin Object Name=\"Root\"\n")
                .append("            RelativeLocation=" + vector(local.position()) + "\n")
                .append("            RelativeRotation=" + rotator(local.rotation()) + "\n")
                .append("            RelativeScale3D=" + vector(local.scale()) + "\n")
                .append("            CreationMethod=Instance\n         End Object\n         RootComponent=\"Root\"\n")
                .append("         ActorLabel=\"" + quoted
                        + "\"\n         InstanceComponents(0)=\"Root\"\n      End Actor\n");
    }

    private String rotator(Quaternion rotation) {
        boolean isModern = T3dPlacer.isModern(engine);
        double[] angles = (isModern ? Unreal.FROTATOR : Unreal.ROTATOR).fromQuaternion(rotation, 1e-7);
        List<String> texts = DoubleStream.of(angles)
                .mapToObj(angle -> isModern ? number(angle) : String.valueOf(Math.round(angle)))
                .toList();
        return "(Pitch=" + texts.get(0) + ",Yaw=" + texts.get(1) + ",Roll=" + texts.get(2) + ")";
    }

    private static String vector(Vector3 v) {
        return "(X=" + number(v.x()) + ",Y=" + number(v.y()) + ",Z=" + number(v.z()) + ")";
    }

    /** Unreal's six decimals, and up to three more, which a large parent scale brings to light. */
    private static String number(double value) {
        return NumberText.fixed(Math.abs(value) < 5e-10 ? 0 : value, 9).replaceFirst("0{1,3}$", "");
    }
}
