package org.quatcompat.placements.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.placements.Placement;

/** One object of a scene that is to be written. Its placement is in the world; a writer derives the local one by its engine's rule. */
public final class SceneNode {
    public final Placement placement;
    public final Vector3 position;

    /** The textbook's quaternion, in the engine's axes. */
    public final Quaternion rotation;

    public final Vector3 scale;
    public final List<SceneNode> children = new ArrayList<>();
    private @Nullable SceneNode parent;

    /** A place relative to a parent, and the matrix that results in the world. */
    public record Local(Vector3 position, Quaternion rotation, Vector3 scale, Matrix3 world) {}

    private SceneNode(Placement placement) {
        this.placement = placement;
        position = requireNonNull(placement.position());
        rotation = placement
                .engine()
                .convention()
                .sense()
                .apply(requireNonNull(placement.rotation()))
                .normalize();
        scale = placement.scale() == null ? Scales.ONE : placement.scale();
    }

    /**
     * The objects that can be placed, each after its parent.
     *
     * @param deepest how many levels the file may have; what lies deeper starts again at the top
     */
    public static List<SceneNode> of(List<Placement> placements, int deepest, Consumer<String> notes) {
        List<SceneNode> nodes = placements.stream()
                .filter(each -> each.seconds() == null && each.position() != null && each.rotation() != null)
                .map(SceneNode::new)
                .toList();
        long keys = placements.stream().filter(each -> each.seconds() != null).count();
        note(notes, keys, "keys of animations are left out");
        note(
                notes,
                placements.size() - keys - nodes.size(),
                "objects are left out, because their place in the world is unknown");
        note(
                notes,
                nodes.stream().filter(node -> node.placement.scale() == null).count(),
                "objects get the scale 1, because theirs is unknown");
        Map<Integer, SceneNode> byId = new HashMap<>();
        nodes.forEach(node -> byId.put(node.placement.id(), node));
        byId.remove(0);
        Deque<SceneNode> waiting = new ArrayDeque<>();
        for (SceneNode node : nodes) {
            node.parent = byId.get(node.placement.parentId());
            (node.parent == null ? waiting : node.parent.children).add(node);
        }
        List<SceneNode> ordered = new ArrayList<>();
        Map<SceneNode, Integer> depths = new HashMap<>();
        long freed = 0;
        while (!waiting.isEmpty()) {
            SceneNode node = waiting.pop();
            ordered.add(node);
            depths.put(node, 1 + depths.getOrDefault(node.parent, 0));
            for (int i = node.children.size() - 1; i >= 0; i--) {
                waiting.push(node.children.get(i));
            }
            // No local position undoes a scale of zero.
            if (depths.getOrDefault(node, 0) >= deepest || node.scale.x() * node.scale.y() * node.scale.z() == 0) {
                freed += node.children.size();
                node.children.forEach(child -> child.parent = null);
                node.children.clear();
            }
        }
        note(
                notes,
                freed,
                deepest == 1
                        ? "objects lose their parents and are placed in the world: the target has no hierarchy"
                        : "objects lose their parents, which have a scale of zero or are nested too deeply");
        return ordered;
    }

    public static void note(Consumer<String> notes, long count, String what) {
        if (count > 0) {
            notes.accept(count + " " + what);
        }
    }

    public @Nullable SceneNode parent() {
        return parent;
    }

    /** The name that its author saw. */
    public String title() {
        return placement.label().isEmpty() ? placement.name() : placement.label();
    }

    /** Each node's local place where scales multiply axis by axis, or else where transforms chain as matrices and can skew. */
    public static Map<SceneNode, Local> locals(List<SceneNode> ordered, boolean skews) {
        Map<SceneNode, Local> locals = new HashMap<>();
        for (SceneNode node : ordered) {
            SceneNode parent = node.parent;
            Matrix3 unskewed = Scales.before(node.rotation.toMatrix(), node.scale);
            if (parent == null) {
                locals.put(node, new Local(node.position, node.rotation, node.scale, unskewed));
                continue;
            }
            Matrix3 above = requireNonNull(locals.get(parent)).world();
            Vector3 offset = node.position.subtract(parent.position);
            Vector3 position = Vector3.of(
                            offset.dot(above.y().cross(above.z())),
                            offset.dot(above.z().cross(above.x())),
                            offset.dot(above.x().cross(above.y())))
                    .scale(1 / above.determinant());
            Quaternion rotation = parent.rotation.conjugate().multiply(node.rotation);
            Matrix3 turned = above.multiply(rotation.toMatrix());
            Vector3 scale = Scales.over(
                    node.scale,
                    skews ? Scales.times(Scales.lengths(turned), Scales.signs(parent.scale)) : parent.scale);
            locals.put(node, new Local(position, rotation, scale, skews ? Scales.before(turned, scale) : unskewed));
        }
        return locals;
    }
}
