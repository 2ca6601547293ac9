package org.quatcompat.godot.files;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Vector3;
import org.quatcompat.placements.internal.DistinctNames;
import org.quatcompat.placements.internal.Scales;
import org.quatcompat.placements.internal.SceneNode;

/** Writes a scene of plain Node3Ds. A matrix can hold any shear, so each node lands exactly where it was in the world. */
final class TscnWriter {
    private TscnWriter() {}

    static void write(List<SceneNode> nodes, Consumer<String> notes, Appendable out) throws IOException {
        out.append("[gd_scene format=3]\n");
        boolean hasOneRoot =
                nodes.stream().filter(node -> node.parent() == null).count() == 1;
        if (!hasOneRoot) {
            out.append("\n[node name=\"Scene\" type=\"Node3D\"]\n");
        }
        Map<SceneNode, String> paths = new HashMap<>();
        Map<String, DistinctNames> siblings = new HashMap<>();
        for (SceneNode node : nodes) {
            SceneNode parent = node.parent();
            boolean isRoot = hasOneRoot && parent == null;
            String above = isRoot ? "" : paths.getOrDefault(parent, ".");
            String name = siblings.computeIfAbsent(above, path -> new DistinctNames("_", ""))
                    .of(legal(node.title()));
            paths.put(node, isRoot ? "." : above.equals(".") ? name : above + "/" + name);
            Transform local =
                    parent == null ? worldOf(node) : worldOf(parent).inverse().then(worldOf(node));
            Matrix3 rows = local.basis().transpose();
            out.append("\n[node name=" + quoted(name) + " type=\"Node3D\"" + (isRoot ? "" : " parent=" + quoted(above))
                            + "]\n")
                    .append(Stream.of(rows.x(), rows.y(), rows.z(), local.origin())
                            .map(TscnWriter::numbers)
                            .collect(joining(", ", "transform = Transform3D(", ")\n")));
        }
        SceneNode.note(
                notes,
                nodes.stream()
                        .filter(node -> Math.abs(Scales.signs(node.scale).dot(Scales.ONE)) < 3)
                        .count(),
                "objects have a negative scale on some axes only, which Godot shows as another rotation and scale with the same effect");
    }

    private static Transform worldOf(SceneNode node) {
        return Transform.of(node.rotation, node.scale, node.position);
    }

    private static String legal(String title) {
        String name = title.replaceAll("[.:@/\"%\\p{Cc}\\u2028\\u2029]", "_").strip();
        return name.isEmpty() ? "Node3D" : name;
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\") + '"';
    }

    private static String numbers(Vector3 v) {
        return DoubleStream.of(v.toArray())
                .mapToObj(n -> NumberText.shortest(Math.abs(n) < 1e-12 * Math.min(1, v.length()) ? 0 : (float) n))
                .collect(joining(", "));
    }
}
