package org.quatcompat.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.Convention;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.SignedAxis;

/** An engine's axes and what stands in them, as flat shapes from the back to the front. The script only draws them. */
final class Picture {
    /** From behind, above and to the right, so that forward runs away from the viewer. */
    private static final Quaternion CAMERA = Rotations.look(Vector3.of(-0.5, -0.5, 0.85), Vector3.Y);

    private static final Vector3 LIGHT = Vector3.of(0.35, 0.85, -0.4).normalize();
    private static final double DISTANCE = 7;
    private static final double SIZE = 62;
    private static final double AXIS_LENGTH = 1.45;
    private static final double SHIP_LENGTH = 1.2;

    /** An axis is cut into this many pieces, so that each can pass before or behind the ship. */
    private static final int PIECES = 8;

    private record Shape(double depth, Value json) {}

    private final Convention convention;
    private final List<Shape> shapes = new ArrayList<>();

    Picture(Engine engine) {
        convention = engine.convention();
        for (int i = -2; i <= 2; i++) {
            add(
                    Double.MAX_VALUE,
                    "line",
                    "floor",
                    List.of(Vector3.of(i * 0.55, 0, -1.1), Vector3.of(i * 0.55, 0, 1.1)),
                    "");
            add(
                    Double.MAX_VALUE,
                    "line",
                    "floor",
                    List.of(Vector3.of(-1.1, 0, i * 0.55), Vector3.of(1.1, 0, i * 0.55)),
                    "");
        }
        for (SignedAxis own : List.of(SignedAxis.PLUS_X, SignedAxis.PLUS_Y, SignedAxis.PLUS_Z)) {
            Vector3 axis = convention.axes().toCommon(own.vector());
            String paint = paintOf(own);
            // What runs away from the viewer looks shorter.
            Vector3 tip = axis.scale(AXIS_LENGTH + (axis.z() > 0 ? 0.75 : 0));
            arrow(tip, paint);
            String side = axis.x() != 0
                    ? axis.x() > 0 ? "right" : "left"
                    : axis.y() != 0 ? axis.y() > 0 ? "up" : "down" : axis.z() > 0 ? "forward" : "back";
            Vector3 below = CAMERA.rotate(Vector3.Y).scale(onScreen(axis).y() > 0 ? 0.17 : -0.2);
            add(-Double.MAX_VALUE, "label", paint, List.of(tip.add(below)), own.letter() + " " + side);
        }
    }

    private static String paintOf(SignedAxis axis) {
        return "axis-" + Character.toLowerCase(axis.letter());
    }

    /** The turn in the common frame that follows a drag to the right and downward, and a twist clockwise. */
    static Quaternion turnOnScreen(Vector3 drag) {
        Vector3 axis = CAMERA.rotate(Vector3.of(-drag.y(), -drag.x(), -drag.z()));
        return axis.isZero() ? Quaternion.IDENTITY : Quaternion.fromAxisAngle(axis, axis.length());
    }

    Picture withShip(Quaternion rotation, boolean isGhost) {
        for (Ship.Face face : Ship.FACES) {
            List<Vector3> corners = face.corners().stream()
                    .map(corner -> rotation.rotate(corner.scale(SHIP_LENGTH)))
                    .toList();
            Vector3 normal = corners.get(1)
                    .subtract(corners.get(0))
                    .cross(corners.get(corners.size() - 1).subtract(corners.get(0)))
                    .normalize();
            // Whichever side of a face is seen is the one that is lit.
            double light = normal.dot(LIGHT) * (onScreen(normal).z() < 0 ? 1 : -1);
            add(
                    depthOf(corners),
                    "face",
                    face.paint() + (isGhost ? " ghost" : ""),
                    corners,
                    NumberText.fixed(70 + 30 * light, 0));
        }
        return this;
    }

    /** A vector is drawn at one length, whatever its own. */
    Picture withArrow(Vector3 vector, boolean isGhost) {
        if (!vector.isZero()) {
            arrow(vector.normalize().scale(1.15), isGhost ? "vector ghost" : "vector");
        }
        return this;
    }

    /** How a quaternion with a positive angle turns about each axis. */
    Picture withRings() {
        for (SignedAxis own : List.of(SignedAxis.PLUS_X, SignedAxis.PLUS_Y, SignedAxis.PLUS_Z)) {
            Vector3 axis = convention.axes().toCommon(own.vector());
            Vector3 start = axis.cross(CAMERA.rotate(Vector3.Z)).normalize().scale(0.24);
            List<Vector3> ring = IntStream.rangeClosed(0, 26)
                    .mapToObj(step -> convention
                            .toCommon(Quaternion.fromAxisAngle(own.vector(), step * 0.2))
                            .rotate(start)
                            .add(axis.scale(axis.z() > 0 ? 1.55 : 1.05)))
                    .toList();
            for (int i = 1; i < ring.size(); i++) {
                add(depthOf(ring.subList(i - 1, i + 1)), "line", paintOf(own), ring.subList(i - 1, i + 1), "");
            }
            head(ring.get(ring.size() - 2), ring.get(ring.size() - 1), paintOf(own));
        }
        return this;
    }

    private void arrow(Vector3 tip, String paint) {
        for (int i = 0; i < PIECES; i++) {
            List<Vector3> piece = List.of(tip.scale(0.95 * i / PIECES), tip.scale(0.95 * (i + 1) / PIECES));
            add(depthOf(piece), "line", paint, piece, "");
        }
        head(Vector3.ZERO, tip, paint);
    }

    private void head(Vector3 from, Vector3 tip, String paint) {
        Vector3 seen = onScreen(tip.subtract(from));
        Vector3 along = Vector3.of(seen.x(), seen.y(), 0);
        if (!along.isZero()) {
            Vector3 back = CAMERA.rotate(along.normalize()).scale(-0.15);
            Vector3 across = back.cross(CAMERA.rotate(Vector3.Z)).scale(0.42);
            add(
                    onScreen(tip).z(),
                    "head",
                    paint,
                    List.of(tip, tip.add(back).add(across), tip.add(back).subtract(across)),
                    "");
        }
    }

    private static Vector3 onScreen(Vector3 point) {
        return CAMERA.conjugate().rotate(point);
    }

    private static double depthOf(List<Vector3> points) {
        return onScreen(points.stream().reduce(Vector3.ZERO, Vector3::add)).z() / points.size();
    }

    /** {@code detail} is a label's text, or how bright a face is in per cent. */
    private void add(double depth, String kind, String paint, List<Vector3> points, String detail) {
        List<List<Long>> flat = points.stream()
                .map(Picture::onScreen)
                .map(point -> {
                    double scale = 10 * SIZE * DISTANCE / (DISTANCE + point.z());
                    return List.of(Math.round(point.x() * scale), Math.round(-point.y() * scale));
                })
                .toList();
        shapes.add(new Shape(depth, Value.object("kind", kind, "paint", paint, "points", flat, "detail", detail)));
    }

    Value toJson() {
        return Value.of(shapes.stream()
                .sorted(Comparator.comparingDouble(shape -> -shape.depth()))
                .map(Shape::json)
                .toList());
    }
}
