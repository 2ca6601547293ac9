package org.quatcompat.unity.files;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.placements.internal.DistinctNames;
import org.quatcompat.placements.internal.Scales;
import org.quatcompat.placements.internal.SceneNode;

/** Writes a scene as one prefab of empty GameObjects. */
final class PrefabWriter {
    private static final int FIRST_ID = 1000;

    private final Map<SceneNode, Integer> ids = new HashMap<>();
    private final Appendable out;

    private PrefabWriter(Appendable out) {
        this.out = out;
    }

    static void write(List<SceneNode> nodes, Consumer<String> notes, Appendable out) throws IOException {
        PrefabWriter writer = new PrefabWriter(out);
        nodes.forEach(node -> writer.ids.put(node, FIRST_ID + 2 * (1 + writer.ids.size())));
        List<SceneNode> roots =
                nodes.stream().filter(node -> node.parent() == null).toList();
        int top = roots.size() == 1 ? 0 : FIRST_ID;
        out.append("%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n");
        if (top != 0) {
            notes.accept("a prefab has one root, so everything is under an object called Scene");
            writer.object(
                    top,
                    "Scene",
                    new SceneNode.Local(Vector3.ZERO, Quaternion.IDENTITY, Scales.ONE, Matrix3.IDENTITY),
                    0,
                    roots);
        }
        Map<SceneNode, SceneNode.Local> locals = SceneNode.locals(nodes, /* skews= */ true);
        Map<Integer, DistinctNames> siblings = new HashMap<>();
        for (SceneNode node : nodes) {
            int parent = writer.ids.getOrDefault(node.parent(), top);
            writer.object(
                    writer.ids.getOrDefault(node, 0),
                    siblings.computeIfAbsent(parent, id -> new DistinctNames(" (", ")"))
                            .of(node.title()),
                    requireNonNull(locals.get(node)),
                    parent,
                    node.children);
        }
    }

    /** A Transform has the id, and its GameObject the next one. */
    private void object(int id, String name, SceneNode.Local local, int parent, List<SceneNode> children)
            throws IOException {
        String common =
                "  m_ObjectHideFlags: 0\n  m_CorrespondingSourceObject: {fileID: 0}\n  m_PrefabInstance: {fileID: 0}\n  m_PrefabAsset: {fileID: 0}\n";
        out.append("--- !u!1 &" + (id + 1) + "\nGameObject:\n" + common
                        + "  serializedVersion: 6\n  m_Component:\n  - component: {fileID: " + id + "}\n")
                .append("  m_Layer: 0\n  m_Name: " + quoted(name) + "\n  m_TagString: Untagged\n  m_IsActive: 1\n")
                .append("--- !u!4 &" + id + "\nTransform:\n" + common + "  m_GameObject: {fileID: " + (id + 1) + "}\n")
                .append("  m_LocalRotation: " + fields(ComponentOrder.XYZW.write(local.rotation())) + "\n")
                .append("  m_LocalPosition: " + fields(local.position().toArray()) + "\n")
                .append("  m_LocalScale: " + fields(local.scale().toArray()) + "\n")
                .append("  m_Children:"
                        + (children.isEmpty()
                                ? " []"
                                : children.stream()
                                        .map(child -> "\n  - {fileID: " + ids.get(child) + "}")
                                        .collect(joining()))
                        + "\n")
                .append("  m_Father: {fileID: " + parent + "}\n");
    }

    private static String fields(double[] numbers) {
        return IntStream.range(0, numbers.length)
                .mapToObj(i -> "xyzw".charAt(i) + ": "
                        + NumberText.shortest(Math.abs(numbers[i]) < 1e-12 ? 0 : (float) numbers[i]))
                .collect(joining(", ", "{", "}"));
    }

    /** Unity too writes everything beyond ASCII as an escape. */
    private static String quoted(String name) {
        return name.matches("[A-Za-z_][\\w ().-]*(?<! )")
                ? name
                : name.codePoints()
                        .mapToObj(c -> c == '"' || c == '\\'
                                ? "\\" + (char) c
                                : c >= ' ' && c <= '~'
                                        ? Character.toString(c)
                                        : String.format(Locale.ROOT, c > 0xFFFF ? "\\U%08X" : "\\u%04X", c))
                        .collect(joining("", "\"", "\""));
    }
}
