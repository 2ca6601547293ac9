package org.quatcompat.oolite.files;

import static java.util.stream.Collectors.joining;

import com.dd.plist.NSArray;
import com.dd.plist.NSString;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.internal.DistinctNames;
import org.quatcompat.placements.internal.Findings;
import org.quatcompat.placements.internal.Scales;
import org.quatcompat.placements.internal.SceneNode;

/** Writes subentities: one list to paste, or a whole file. */
final class ShipDataWriter {
    /** The path of a subentity that was read from ship data, by its ship and what follows its own index. */
    private static final Pattern SUBENTITY_PATH = Pattern.compile("(?s)(.*?)/\\d++:(.*)");

    private ShipDataWriter() {}

    /** A subentity builds its own subentities, so those are left out, both below it and under its own entry. */
    static void writeList(List<Placement> placements, Appendable out) throws IOException {
        Set<String> keys = placements.stream().map(Placement::name).collect(Collectors.toSet());
        List<String> items = new ArrayList<>();
        for (Placement placement : placements) {
            Matcher path = SUBENTITY_PATH.matcher(placement.path());
            if (!path.matches() || (path.group(2).equals(placement.name()) && !keys.contains(path.group(1)))) {
                items.add("\t" + Findings.comment(placement) + "\t"
                        + item(placement.name(), placement.role(), placement.position(), placement.rotation()));
            }
        }
        out.append("subentities = (\n").append(String.join(",\n", items)).append(items.isEmpty() ? ");\n" : "\n);\n");
    }

    /** Every object is an entry of its own, and the entry {@code scene} holds the topmost. */
    static void writeShip(List<SceneNode> nodes, Consumer<String> notes, Appendable out) throws IOException {
        DistinctNames distinct = new DistinctNames("_", "");
        String ship = distinct.of("scene");
        Map<SceneNode, String> keys = new HashMap<>();
        nodes.forEach(node -> keys.put(node, distinct.of(DistinctNames.identifier(node.title()))));
        Set<SceneNode> scaled = scalable(nodes);
        out.append("{\n");
        entry(
                ship,
                "Scene",
                1,
                nodes.stream()
                        .filter(node -> node.parent() == null)
                        .map(node -> item(
                                keys.getOrDefault(node, ""),
                                node.placement.role(),
                                node.position,
                                node.rotation.conjugate()))
                        .toList(),
                out);
        for (SceneNode node : nodes) {
            double factor = scaled.contains(node) ? node.scale.x() : 1;
            Quaternion undo = node.rotation.conjugate();
            entry(
                    keys.getOrDefault(node, ""),
                    node.title(),
                    factor,
                    node.children.stream()
                            .map(child -> item(
                                    keys.getOrDefault(child, ""),
                                    child.placement.role(),
                                    undo.rotate(child.position.subtract(node.position))
                                            .scale(1 / factor),
                                    undo.multiply(child.rotation).conjugate()))
                            .toList(),
                    out);
        }
        out.append("}\n");
        notes.accept("each entry names a model KEY.dat, which Oolite needs and you must supply");
        SceneNode.note(
                notes,
                nodes.stream()
                        .filter(node -> !scaled.contains(node) && !Scales.areEqual(node.scale, Scales.ONE))
                        .count(),
                "objects lose their scale: Oolite has only an even one, which everything below must share");
    }

    private static Set<SceneNode> scalable(List<SceneNode> nodes) {
        Set<SceneNode> scalable = new HashSet<>();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            SceneNode node = nodes.get(i);
            if (Scales.isUniform(node.scale)
                    && node.scale.x() > 0
                    && node.children.stream()
                            .allMatch(child -> scalable.contains(child) && Scales.areEqual(child.scale, node.scale))) {
                scalable.add(node);
            }
        }
        return scalable;
    }

    private static void entry(String key, String name, double factor, List<String> items, Appendable out)
            throws IOException {
        out.append("\t" + quoted(key) + " = {\n\t\tname = " + quoted(name) + ";\n\t\tmodel = " + quoted(key + ".dat")
                        + ";\n\t\troles = " + quoted(key) + ";\n")
                .append(
                        Math.abs(factor - 1) < 1e-6
                                ? ""
                                : "\t\tmodel_scale_factor = " + NumberText.shortest((float) factor) + ";\n")
                .append(
                        items.isEmpty()
                                ? ""
                                : "\t\tsubentities = (\n\t\t\t" + String.join(",\n\t\t\t", items) + "\n\t\t);\n")
                .append("\t};\n");
    }

    private static String item(String key, String role, @Nullable Vector3 position, @Nullable Quaternion orientation) {
        return "{ subentity_key = " + quoted(key) + ";"
                + (role.equals("dock")
                        ? " is_dock = yes;"
                        : role.equals("ball_turret") ? " type = \"ball_turret\";" : "")
                + (position == null ? "" : " position = " + array(position.toArray()) + ";")
                + (orientation == null
                        ? ""
                        : " orientation = " + array(orientation.normalize().toArray()) + ";") + " }";
    }

    private static String quoted(String text) {
        String inArray = new NSArray(new NSString(text)).toASCIIPropertyList();
        return inArray.substring(inArray.indexOf('"'), inArray.lastIndexOf('"') + 1);
    }

    private static String array(double[] numbers) {
        return Arrays.stream(numbers)
                .mapToObj(n -> NumberText.shortest(Math.abs(n) < 1e-12 ? 0 : (float) n))
                .collect(joining(", ", "(", ")"));
    }
}
