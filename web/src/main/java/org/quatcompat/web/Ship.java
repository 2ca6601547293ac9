package org.quatcompat.web;

import java.util.List;
import java.util.stream.Stream;
import org.quatcompat.core.Vector3;

/** The ship in the pictures, in the common frame. The left wing is red and the right one green, as on an aircraft. */
final class Ship {
    /** {@code paint} names a colour of the style sheet. */
    record Face(String paint, List<Vector3> corners) {}

    private static final Vector3 NOSE = Vector3.of(0, -0.02, 1);
    private static final Vector3 BROW = Vector3.of(0, 0.09, 0.5);
    private static final Vector3 TOP = Vector3.of(0, 0.2, 0.05);
    private static final Vector3 SPINE = Vector3.of(0, 0.15, -0.25);
    private static final Vector3 TAIL_TOP = Vector3.of(0, 0.1, -0.65);
    private static final Vector3 KEEL = Vector3.of(0, -0.13, 0.05);
    private static final Vector3 TAIL_KEEL = Vector3.of(0, -0.09, -0.65);

    static final List<Face> FACES = Stream.of(
                    side(-1, "port"),
                    side(1, "starboard"),
                    List.of(
                            new Face(
                                    "fin",
                                    List.of(SPINE, Vector3.of(0, 0.55, -0.62), Vector3.of(0, 0.55, -0.76), TAIL_TOP)),
                            new Face(
                                    "flame",
                                    List.of(
                                            TAIL_TOP,
                                            Vector3.of(0.13, 0, -0.65),
                                            TAIL_KEEL,
                                            Vector3.of(-0.13, 0, -0.65)))))
            .flatMap(List::stream)
            .toList();

    private Ship() {}

    private static List<Face> side(double sign, String wing) {
        Vector3 cheek = Vector3.of(sign * 0.1, 0, 0.45);
        Vector3 shoulder = Vector3.of(sign * 0.17, 0, 0.05);
        Vector3 hip = Vector3.of(sign * 0.13, 0, -0.65);
        Vector3 window = Vector3.of(sign * 0.1, 0.09, 0.15);
        return List.of(
                new Face("hull", List.of(NOSE, BROW, cheek)),
                new Face("glass", List.of(BROW, TOP, window)),
                new Face("hull", List.of(BROW, window, shoulder, cheek)),
                new Face("hull", List.of(TOP, SPINE, TAIL_TOP, hip, shoulder, window)),
                new Face("hull", List.of(NOSE, cheek, shoulder, KEEL)),
                new Face("hull", List.of(KEEL, shoulder, hip, TAIL_KEEL)),
                new Face(
                        wing,
                        List.of(
                                shoulder,
                                Vector3.of(sign * 0.82, -0.02, -0.48),
                                Vector3.of(sign * 0.82, -0.02, -0.66),
                                Vector3.of(sign * 0.14, 0, -0.55))));
    }
}
