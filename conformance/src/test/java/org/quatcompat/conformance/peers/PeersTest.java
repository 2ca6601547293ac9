package org.quatcompat.conformance.peers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.CardanEulerSingularityException;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.RotationOrder;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.quatcompat.conformance.check.Check;
import org.quatcompat.conformance.check.Implementation;
import org.quatcompat.conformance.check.OperationReport;
import org.quatcompat.conformance.check.Verdict;
import org.quatcompat.conformance.support.Markdown;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.testing.CommonsMath;

/** Checks real libraries, confirms each finding by a direct call that owes nothing to the checker, and writes the page. */
class PeersTest {
    private static final Vector3 NEARLY_OPPOSITE_X = Vector3.of(-Math.cos(1e-3), 0, Math.sin(1e-3));
    private static final Quaternion THIRTY_DEGREES = CommonsMath.about(Vector3.Z, Math.toRadians(30));

    private record Peer(String name, Implementation implementation, Map<String, Supplier<String>> findings) {}

    private static String radians(double miss) {
        assertTrue(miss > 1e-4, () -> "the finding is not confirmed: " + miss);
        return NumberText.significant(miss, 2) + " rad";
    }

    private static String missAtPole(String order, double pitch, Function<Quaternion, double[]> toAngles) {
        Quaternion q = CommonsMath.euler(order, 0.9, pitch, -2.1);
        double[] angles = toAngles.apply(q);
        return radians(CommonsMath.angle(q, CommonsMath.euler(order, angles[0], angles[1], angles[2])));
    }

    private static String shortBy(double[] q) {
        double length = ComponentOrder.WXYZ.read(q).length();
        assertTrue(Math.abs(length - 1) > 1e-4);
        return NumberText.fixed(length, 4);
    }

    private static List<Peer> peers() {
        return List.of(
                new Peer(
                        "JOML 1.10.9",
                        Peers.joml(),
                        Map.of(
                                "between",
                                        () -> "`rotationTo` between vectors 0.001 rad from opposite misses by "
                                                + radians(new Quaterniond()
                                                        .rotationTo(
                                                                new Vector3d(1, 0, 0),
                                                                new Vector3d(NEARLY_OPPOSITE_X.toArray()))
                                                        .transform(new Vector3d(1, 0, 0))
                                                        .distance(new Vector3d(NEARLY_OPPOSITE_X.toArray()))),
                                "toEuler",
                                        () ->
                                                "`getEulerAnglesZYX` of the angles (0.9, pi/2, -2.1) gives a rotation that is off by "
                                                        + missAtPole("ZYX", Math.PI / 2, q -> {
                                                            Vector3d angles = Peers.joml(q)
                                                                    .getEulerAnglesZYX(new Vector3d());
                                                            return new double[] {angles.z, angles.y, angles.x};
                                                        }))),
                new Peer(
                        "libGDX 1.14.2",
                        Peers.gdx(),
                        Map.of(
                                "between",
                                        () -> "`setFromCross` from +x to -x gives no rotation, which is off by "
                                                + radians(Math.PI
                                                        - Peers.gdx(Quaternion.IDENTITY)
                                                                .setFromCross(1, 0, 0, -1, 0, 0)
                                                                .getAngleRad()),
                                "slerp",
                                        () ->
                                                "`slerp` blends linearly over short arcs and does not normalise: halfway through 30 degrees the length is "
                                                        + shortBy(Peers.out(Peers.gdx(Quaternion.IDENTITY)
                                                                .slerp(Peers.gdx(THIRTY_DEGREES), 0.5f))),
                                "toEuler",
                                        () ->
                                                "`getYawRad`, `getPitchRad` and `getRollRad` of the angles (0.9, pi/2, -2.1) give a rotation that is off by "
                                                        + missAtPole("YXZ", Math.PI / 2, q -> new double[] {
                                                            Peers.gdx(q).getYawRad(),
                                                            Peers.gdx(q).getPitchRad(),
                                                            Peers.gdx(q).getRollRad()
                                                        }))),
                new Peer(
                        "jMonkeyEngine 3.9.0",
                        Peers.jme(),
                        Map.of(
                                "slerp",
                                        () ->
                                                "`slerp` blends linearly over short arcs and does not normalise: halfway through 30 degrees the length is "
                                                        + shortBy(Peers.out(new com.jme3.math.Quaternion()
                                                                .slerp(
                                                                        Peers.jme(Quaternion.IDENTITY),
                                                                        Peers.jme(THIRTY_DEGREES),
                                                                        0.5f))),
                                "toEuler",
                                        () -> "`toAngles` snaps to the pole: 0.05 rad from it, the rotation is off by "
                                                + missAtPole("YZX", Math.PI / 2 - 0.05, q -> {
                                                    float[] angles =
                                                            Peers.jme(q).toAngles(null);
                                                    return new double[] {angles[1], angles[2], angles[0]};
                                                }))),
                new Peer(
                        "Commons Math 3.6.1",
                        Peers.commonsMath(),
                        Map.of(
                                "between",
                                        () ->
                                                "`new Rotation(u, v)` loses unit length for vectors 1e-7 rad from opposite: it is "
                                                        + shortBy(CommonsMath.between(
                                                                        Vector3.X,
                                                                        Vector3.of(-Math.cos(1e-7), Math.sin(1e-7), 0))
                                                                .toArray()),
                                "toEuler",
                                        () -> "at a pole `getAngles` throws `"
                                                + assertThrows(
                                                                CardanEulerSingularityException.class,
                                                                () -> CommonsMath.rotation(CommonsMath.about(
                                                                                Vector3.Y, Math.PI / 2))
                                                                        .getAngles(
                                                                                RotationOrder.ZYX,
                                                                                RotationConvention.VECTOR_OPERATOR))
                                                        .getClass()
                                                        .getSimpleName()
                                                + "`, as its documentation says")));
    }

    private static String cell(OperationReport operation) {
        long wrong = operation.count(Verdict.FAILED) + operation.count(Verdict.ERRORED);
        return !operation.isSupported()
                ? ""
                : wrong == 0 ? "passes" : "**" + wrong + " of " + (wrong + operation.count(Verdict.PASSED)) + " fail**";
    }

    @Test
    void thePage() throws IOException {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        StringBuilder findings = new StringBuilder();
        for (Peer peer : peers()) {
            Set<String> failing = new TreeSet<>();
            for (OperationReport operation :
                    Check.of("core").run(peer.implementation()).operations()) {
                String name = operation.op().substring("core.".length());
                rows.computeIfAbsent(name, key -> new ArrayList<>(List.of("`" + key + "`")))
                        .add(cell(operation));
                if (operation.isFailing()) {
                    failing.add(name);
                }
            }
            assertEquals(peer.findings().keySet(), failing, peer.name());
            failing.forEach(name -> findings.append("- ")
                    .append(peer.name())
                    .append(": ")
                    .append(peer.findings().get(name).get())
                    .append(".\n"));
        }
        String table = Markdown.table(
                Stream.concat(Stream.of("Operation"), peers().stream().map(Peer::name))
                        .toList(),
                rows.values().stream()
                        .filter(row ->
                                row.stream().filter(cell -> !cell.isEmpty()).count() > 1)
                        .toList());
        Markdown.verifyPage("libraries", Map.of("table", table, "findings", findings.toString()));
    }
}
