package org.quatcompat.godot.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.godot.Godot;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.placements.Limits;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.internal.Findings;
import org.quatcompat.placements.internal.SceneNode;

/** Godot's text scenes. */
public final class TscnFiles implements FileFormat {
    private static final Pattern FIRST_HEADING = Pattern.compile("(?:\\s|;[^\\r\\n]*+)*+\\[\\s*+gd_scene\\b");

    /** A node with its path, its 3D parent in the world, and any unread file that this parent depends on. */
    private record Visit(Node node, String path, @Nullable Transform above, String unknownAbove) {}

    @Override
    public String title() {
        return "Godot text scenes";
    }

    @Override
    public boolean recognises(Source source) throws IOException {
        return FIRST_HEADING.matcher(source.head()).lookingAt();
    }

    /** Lists every 3D node in the order of the tree. */
    @Override
    public Extraction read(List<Source> sources, ReadOptions options) throws IOException {
        Findings findings = new Findings();
        SceneLoader loader = new SceneLoader(new Project(options.project(), sources), findings);
        Map<Source, Node> roots = new LinkedHashMap<>();
        for (Source source : sources) {
            roots.put(source, loader.load(source));
        }
        for (Source source : sources) {
            if (!options.asScene() || !loader.parts.contains(Project.identityOf(source))) {
                list(requireNonNull(roots.get(source)), options.world(), findings);
            }
        }
        return findings.toExtraction();
    }

    private static void list(Node root, boolean inWorld, Findings findings) throws BadFileException {
        Deque<Visit> waiting = new ArrayDeque<>(List.of(new Visit(root, root.name, null, "")));
        long groups = 0;
        while (!waiting.isEmpty()) {
            Visit visit = waiting.pop();
            Node node = visit.node();
            Transform above = node.place.isTopLevel || !inWorld ? null : visit.above();
            Transform placed = above == null ? node.place.transform() : above.then(node.place.transform());
            placed = inWorld && NodeTypes.dropsScale(node.type) ? placed.withoutScale() : placed;
            // A model's root stands at the origin, but what is inside it may stand anywhere.
            String unknown =
                    node.isSupposed && !node.place.isWhole ? node.unread : above == null ? "" : visit.unknownAbove();
            if (node.isSpatial) {
                findings.add(placement(visit, placed, unknown, above != null || !inWorld, findings));
            }
            groups += node.type.startsWith("MultiMeshInstance") || node.type.equals("GridMap") ? 1 : 0;
            List<Node> children = new ArrayList<>(node.children.values());
            Collections.reverse(children);
            for (Node child : children) {
                // A node that is not 3D breaks the chain.
                waiting.push(
                        new Visit(child, visit.path() + "/" + child.name, node.isSpatial ? placed : null, unknown));
            }
        }
        findings.leftOut(root.file, 1, groups, "sets of cells or copies in GridMap and MultiMesh nodes");
    }

    private static Placement placement(
            Visit visit, Transform placed, String unknown, boolean hasParent, Findings findings) {
        Node node = visit.node();
        boolean isKnown = unknown.isEmpty();
        Quaternion rotation = isKnown ? placed.rotation() : null;
        Vector3 position = isKnown ? Findings.ifValid(placed.origin()) : null;
        String note = !isKnown
                ? "its place depends on " + unknown + ", which is not read"
                : rotation == null
                        ? "its matrix is flat or not finite, so it has no rotation"
                        : position == null
                                ? "its position is not finite"
                                : !node.unread.isEmpty() && !node.place.isWhole
                                        ? "the root of " + node.unread + " is taken to have no transform of its own"
                                        : "";
        return new Placement(
                node.file,
                node.line,
                visit.path(),
                node.name,
                "",
                Godot.ENGINE,
                position,
                rotation,
                null,
                note,
                isKnown ? Findings.ifValid(placed.scale()) : null,
                "",
                findings.idOf(node),
                findings.idOf(hasParent && visit.above() != null ? node.parent : null),
                List.of());
    }

    /** Writes GDScript that places a node. */
    @Override
    public void write(
            List<Placement> placements,
            Function<Quaternion, String> rotationText,
            Function<Vector3, String> positionText,
            Appendable out)
            throws IOException {
        for (Placement placement : placements) {
            out.append('#').append(Findings.comment(placement).substring("//".length()));
            if (placement.position() != null) {
                out.append("position = ")
                        .append(positionText.apply(placement.position()))
                        .append('\n');
            }
            if (placement.rotation() != null) {
                out.append("quaternion = ")
                        .append(rotationText.apply(placement.rotation()))
                        .append('\n');
            }
        }
    }

    @Override
    public void writeScene(List<Placement> placements, Engine engine, Consumer<String> notes, Appendable out)
            throws IOException {
        TscnWriter.write(SceneNode.of(placements, Limits.ANCESTORS - 1, notes), notes, out);
    }
}
