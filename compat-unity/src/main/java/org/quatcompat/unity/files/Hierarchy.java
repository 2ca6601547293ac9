package org.quatcompat.unity.files;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.internal.Ancestry;
import org.quatcompat.placements.internal.Findings;
import org.quatcompat.placements.internal.Scales;
import org.quatcompat.unity.Unity;

/** Names each transform by its parents, and composes it with them by Unity's rule: scale, then rotate, then move. */
final class Hierarchy implements Ancestry.Rule<Node, Hierarchy.Frame> {
    private static final Quaternion UNKNOWN = Quaternion.IDENTITY.scale(Double.NaN);
    private static final Pose ORIGIN = new Pose(Vector3.ZERO, Quaternion.IDENTITY, Scales.ONE, "");
    private static final String SCREEN_DECIDES = "its Canvas fills the screen, whose size decides";

    /** NaN spreads from what is unknown, and {@code gap} says why. */
    record Pose(Vector3 position, Quaternion rotation, Vector3 scale, String gap) {}

    /** {@code matrix} keeps the skew that uneven scales cause in the world. */
    record Frame(
            String path,
            Pose local,
            Pose world,
            Matrix3 matrix,
            Rect rect,
            boolean isOnCanvas,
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
                Pose pose = world ? frame.world() : frame.local();
                Vector3 position = Findings.ifValid(pose.position());
                Quaternion rotation = Findings.ifValid(pose.rotation());
                Node parent = parentOf(node);
                String note = position == null || rotation == null
                        ? unknown(node, pose.gap(), position == null, rotation == null)
                        : world && parent != null && frames.of(parent).isMirrored()
                                ? "a parent has a negative scale; the rotation is the plain product, and Unity's may differ"
                                : "";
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
                        note,
                        Findings.ifValid(pose.scale()),
                        "",
                        findings.idOf(node),
                        findings.idOf(parent),
                        List.of()));
            }
        }
    }

    private String unknown(Node node, String gap, boolean lacksPosition, boolean lacksRotation) {
        String what = (world ? "the world " : "the ")
                + (lacksPosition && lacksRotation
                        ? "position and rotation are"
                        : lacksPosition ? "position is" : "rotation is");
        String parts = node.knownParts();
        return what + " unknown: " + (gap.isEmpty() ? "a value is missing, zero or not finite" : gap)
                + (parts.isEmpty() || gap.isEmpty() ? "" : "; the file holds only " + parts);
    }

    @Override
    public @Nullable Node parentOf(Node node) {
        return node.parent == 0 ? null : nodes.get(node.parent);
    }

    @Override
    public Frame derive(Node node, @Nullable Frame above) {
        boolean isOrphan = above == null && node.parent != 0;
        boolean isAdrift = isOrphan || node.isInsideMissingPrefab;
        boolean isOnCanvas = above != null && above.isOnCanvas();
        boolean fillsScreen = !isOnCanvas && (node.canvasMode == 0 || node.canvasMode == 1);
        Rect around = isAdrift ? Rect.UNSEEN : above == null ? Rect.NONE : above.rect();
        Rect rect = fillsScreen
                ? Rect.SCREEN
                : node.isRect() ? around.layOut(node) : node.missingPrefab.isEmpty() ? Rect.NONE : Rect.UNSEEN;
        String gap = !node.missingPrefab.isEmpty()
                ? "a value lives in the prefab with guid " + node.missingPrefab
                        + ", which is not in the project as a text prefab"
                : isOrphan
                        ? "the parent " + node.parent + " is not in the file"
                        : fillsScreen
                                ? SCREEN_DECIDES
                                : node.isRect() && !rect.position().isFinite() && above != null
                                        ? above.world().gap()
                                        : "";
        Pose local = new Pose(
                node.isRect() || fillsScreen ? rect.position() : node.position(),
                fillsScreen && node.canvasMode == 1 ? UNKNOWN : node.rotation(),
                fillsScreen ? UNKNOWN.vector() : node.scale(),
                gap);
        Pose parent = above == null ? ORIGIN : above.world();
        Matrix3 parentMatrix = above == null ? Matrix3.IDENTITY : above.matrix();
        Quaternion own = local.rotation().isRotation() && !isAdrift ? local.rotation() : UNKNOWN;
        Matrix3 matrix = parentMatrix.multiply(Scales.before(
                own.isRotation() ? own.toMatrix() : Scales.before(Matrix3.IDENTITY, UNKNOWN.vector()), local.scale()));
        Vector3 offset = local.position().isZero() ? Vector3.ZERO : parentMatrix.apply(local.position());
        Pose composed = new Pose(
                isAdrift ? UNKNOWN.vector() : parent.position().add(offset),
                parent.rotation().multiply(own),
                // An even scale needs no matrix, and so keeps its digits.
                Scales.isUniform(parent.scale()) && !isAdrift && isUnskewed(parentMatrix)
                        ? Scales.times(parent.scale(), local.scale())
                        : Scales.times(
                                Scales.lengths(matrix),
                                Scales.times(Scales.signs(parent.scale()), Scales.signs(local.scale()))),
                gap.isEmpty() ? parent.gap() : gap);
        return new Frame(
                above == null ? node.name : above.path() + "/" + node.name,
                local,
                composed,
                matrix,
                rect,
                isOnCanvas || node.canvasMode >= 0,
                (above != null && above.isMirrored())
                        || !Scales.signs(local.scale()).equals(Scales.ONE),
                node.isRemoved || (above != null && above.isRemoved()));
    }

    private static boolean isUnskewed(Matrix3 m) {
        return Math.abs(m.x().dot(m.y())) + Math.abs(m.y().dot(m.z())) + Math.abs(m.z().dot(m.x()))
                <= 1e-9 * m.x().dot(m.x());
    }

    @Override
    public BadFileException fault(Node node, String cause) {
        return new BadFileException(node.file, node.line, "the transform of " + node.name + " " + cause);
    }
}
