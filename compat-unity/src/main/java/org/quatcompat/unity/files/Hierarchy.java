package org.quatcompat.unity.files;

import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.internal.Ancestry;
import org.quatcompat.placements.internal.Findings;
import org.quatcompat.unity.Unity;

/** Names each transform by its parents, and composes it with them by Unity's rule: scale, then rotate, then move. */
final class Hierarchy implements Ancestry.Rule<Node, Hierarchy.Frame> {
    private static final Quaternion UNKNOWN = Quaternion.IDENTITY.scale(Double.NaN);
    private static final Frame ORIGIN =
            new Frame("", Vector3.ZERO, Quaternion.IDENTITY, Matrix3.IDENTITY, "", false, false);

    /** A transform in the world. The matrix keeps the skew that uneven scales cause; NaN spreads from what is unknown. */
    record Frame(
            String path,
            Vector3 position,
            Quaternion rotation,
            Matrix3 matrix,
            String gap,
            boolean isMirrored,
            boolean isRemoved) {}

    private final Map<Long, Node> nodes;
    private final boolean world;
    private final Findings findings;

    Hierarchy(Map<Long, Node> nodes, boolean world, Findings findings) {
        this.nodes = nodes;
        this.world = world;
        this.findings = findings;
    }

    void list() throws BadFileException {
        Ancestry<Node, Frame> frames = new Ancestry<>(this);
        for (Node node : nodes.values().stream()
                .distinct()
                .sorted(Comparator.comparingInt(each -> each.start))
                .toList()) {
            Frame frame = frames.of(node);
            if (node.isListed && !frame.isRemoved()) {
                Vector3 position = Findings.ifValid(world ? frame.position() : node.position());
                Quaternion rotation = Findings.ifValid(world ? frame.rotation() : node.rotation());
                Node parent = parentOf(node);
                String note = position == null || rotation == null
                        ? unknown(node, frame, position == null, rotation == null)
                        : world && parent != null && frames.of(parent).isMirrored()
                                ? "a parent has a negative scale; the rotation is the plain product, and Unity's may differ"
                                : anchoring(node);
                if (!note.isEmpty()) {
                    findings.warn(node.file, node.line, frame.path() + ": " + note, "");
                }
                findings.add(new Placement(
                        node.file,
                        node.line,
                        frame.path(),
                        node.name,
                        "",
                        Unity.ENGINE,
                        position,
                        rotation,
                        null,
                        note));
            }
        }
    }

    private String unknown(Node node, Frame frame, boolean lacksPosition, boolean lacksRotation) {
        String what = (world ? "the world " : "the ")
                + (lacksPosition && lacksRotation
                        ? "position and rotation are"
                        : lacksPosition ? "position is" : "rotation is");
        String gap = world ? frame.gap() : gapOf(node);
        String parts = node.knownParts();
        return what + " unknown: " + (gap.isEmpty() ? "a value is missing, zero or not finite" : gap)
                + (parts.isEmpty() || gap.isEmpty() ? "" : "; the file holds only " + parts);
    }

    private static String gapOf(Node node) {
        return node.missingPrefab.isEmpty()
                ? ""
                : "a value lives in the prefab with guid " + node.missingPrefab
                        + ", which was not given with its .meta file";
    }

    private static String anchoring(Node node) {
        Vector3 anchored = node.anchoredPosition();
        boolean differs = anchored.isFinite()
                && (anchored.x() != node.position().x()
                        || anchored.y() != node.position().y());
        return differs
                ? "the position is the stored m_LocalPosition; Unity lays out x and y from the anchors and m_AnchoredPosition ("
                        + NumberText.shortest((float) anchored.x()) + ", " + NumberText.shortest((float) anchored.y())
                        + "), which are not applied"
                : "";
    }

    @Override
    public @Nullable Node parentOf(Node node) {
        return node.parent == 0 ? null : nodes.get(node.parent);
    }

    @Override
    public Frame derive(Node node, @Nullable Frame ofParent) {
        Frame above = ofParent == null ? ORIGIN : ofParent;
        String path = ofParent == null ? node.name : above.path() + "/" + node.name;
        boolean isRemoved = above.isRemoved() || node.isRemoved;
        boolean isOrphan = ofParent == null && node.parent != 0;
        String gap = isOrphan
                ? "the parent " + node.parent + " is not in the file"
                : node.missingPrefab.isEmpty() ? above.gap() : gapOf(node);
        if (!world) {
            return new Frame(path, ORIGIN.position(), ORIGIN.rotation(), ORIGIN.matrix(), gap, false, isRemoved);
        }
        boolean isAdrift = isOrphan || node.isInsideMissingPrefab;
        Vector3 offset =
                node.position().isZero() ? Vector3.ZERO : above.matrix().apply(node.position());
        Quaternion own = node.rotation().isRotation() && !isAdrift ? node.rotation() : UNKNOWN;
        Matrix3 turned =
                own.isRotation() ? own.toMatrix() : new Matrix3(UNKNOWN.vector(), UNKNOWN.vector(), UNKNOWN.vector());
        Vector3 scale = node.scale();
        Matrix3 local = new Matrix3(
                turned.x().scale(scale.x()),
                turned.y().scale(scale.y()),
                turned.z().scale(scale.z()));
        return new Frame(
                path,
                isAdrift ? UNKNOWN.vector() : above.position().add(offset),
                above.rotation().multiply(own),
                above.matrix().multiply(local),
                gap,
                above.isMirrored() || scale.x() < 0 || scale.y() < 0 || scale.z() < 0,
                isRemoved);
    }

    @Override
    public BadFileException fault(Node node, String cause) {
        return new BadFileException(node.file, node.line, "the transform of " + node.name + " " + cause);
    }
}
