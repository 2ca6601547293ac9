package org.quatcompat.conformance.convert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.quatcompat.testing.Near.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.quatcompat.catalogue.internal.Importer;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.conformance.Value;

class FramesTest {
    private static void assertGives(String from, String text, String to, Value expected, double tolerance) {
        Value actual = Converter.convert(from, to, text).json();
        double apart = Math.min(
                Numbers.distance(expected, actual),
                to.endsWith("quat") ? Numbers.distance(Numbers.map(expected, n -> -n), actual) : 1);
        assertTrue(apart <= tolerance, () -> from + " " + text + " gave " + actual + ", not " + expected);
    }

    /** src/test/frames/record made the lines. Blender prints some values with four decimals. */
    @TestFactory
    Stream<DynamicTest> whatTheProgramsThemselvesGave() throws IOException {
        List<Value> lines = Files.readAllLines(Path.of("src/test/frames/evidence.jsonl")).stream()
                .map(Value::parse)
                .toList();
        assertEquals(146, lines.size());
        return lines.stream()
                .map(line -> dynamicTest(
                        line.get("source").asText(),
                        () -> assertGives(
                                line.get("from").asText().replace("gltf as imported", Importer.GLTF_UNCHANGED),
                                line.get("text").asText(),
                                line.get("to").asText(),
                                line.get("expect"),
                                line.get("text").asText().startsWith("<") ? 1e-4 : 1e-6)));
    }

    /** Each is a quarter turn to the left. */
    @TestFactory
    Stream<DynamicTest> usualPastes() {
        return """
                godot | (0, 0.707107, 0, 0.707107)
                godot | Quat( 0, 0.707107, 0, 0.707107 )
                godot | [X: (0.0, 0.0, -1.0), Y: (0.0, 1.0, 0.0), Z: (1.0, 0.0, 0.0)]
                godot | [X: (0.0, 0.0, -1.0), Y: (0.0, 1.0, 0.0), Z: (1.0, 0.0, 0.0), O: (1.0, 2.0, 3.0)]
                godot | Basis(0, 0, 1, 0, 1, 0, -1, 0, 0)
                godot:matrix | Basis(0, 0, 1, 0, 1, 0, -1, 0, 0)
                godot:rows | Basis(Vector3(0, 0, -1), Vector3(0, 1, 0), Vector3(1, 0, 0))
                godot | transform = Transform3D(-4.371139e-08, 0, 2, 0, 2, 0, -2, 0, -4.371139e-08, 1, 2, 3)
                godot | Transform( 0, 0, 1, 0, 1, 0, -1, 0, 0, 1, 2, 3 )
                godot | Transform3D(Basis(Vector3(0, 0, -1), Vector3(0, 1, 0), Vector3(1, 0, 0)), Vector3(1, 2, 3))
                godot | Transform3D(Vector3(0, 0, -1), Vector3(0, 1, 0), Vector3(1, 0, 0), Vector3(1, 2, 3))
                godot | new Basis(0f, 0f, 1f, 0f, 1f, 0f, -1f, 0f, 0f)
                godot | ((0, 0, 1), (0, 1, 0), (-1, 0, 0))
                godot | 0, 0, 1, 0, 1, 0, -1, 0, 0 - 1, 2, 3
                godot | Quaternion(Vector3.UP, PI / 2)
                godot | Quaternion(Vector3(0, 0, -1), Vector3(-1, 0, 0))
                godot | Quaternion.from_euler(Vector3(0, deg_to_rad(90), 0))
                godot | Quaternion.FromEuler(new Vector3(0, 1.5707964f, 0))
                godot | Basis.from_euler(Vector3(1.5707964, 1.5707964, -1.5707964), EULER_ORDER_XYZ)
                godot:euler | rotation_degrees = Vector3(0, 90, 0)
                godot:degrees | rotation = Vector3(0, 1.570796, 0)
                ros | x: 0.0\\ny: 0.0\\nz: 0.7071068\\nw: 0.7071068\\n---
                ros | header:\\n  seq: 1\\n  stamp:\\n    secs: 9\\n  frame_id: "map"\\npose:\\n  position:\\n    x: 1\\n    y: 2\\n    z: 0\\n  orientation:\\n    x: 0\\n    y: 0\\n    z: 1\\n    w: 1
                ros | geometry_msgs.msg.Quaternion(x=0.0, y=0.0, z=1.0, w=1.0)
                ros | At time 16.5\\n- Translation: [1, 0, 0]\\n- Rotation: in Quaternion [0, 0, 0.707, 0.707]\\n in RPY (degree) [0, 0, 90]
                ros | <origin xyz="1 2 3" rpy="0 0 1.570796"/>
                blender | Quaternion((0.0, 0.0, 1.0), 1.570796)
                gltf | "rotation": [0, 0.7071, 0, 0.7071],
                gltf | "matrix": [0,0,-1,0, 0,1,0,0, 1,0,0,0, 1,2,3,1]
                airsim | <Quaternionr> {   'w_val': 0.7071,\\n 'x_val': 0.0,\\n 'y_val': 0.0,\\n 'z_val': -0.7071}
                airsim | airsim.Quaternionr(0, 0, -0.7071, 0.7071)
                ned | airsim.to_quaternion(0, 0, -1.570796)
                threejs | _Quaternion {isQuaternion: true, _x: 0, _y: 0.7071, _z: 0, _w: 0.7071}
                webxr | DOMPointReadOnly {x: 0, y: 0.7071, z: 0, w: 0.7071}
                right=x,up=z,forward=y,euler=zyx,angles=degrees:euler | 0 0 90
                RIGHT=-X, UP=+Y, FORWARD=-Z, ORDER=WXYZ | 1 0 -1 0
                """.lines().map(line -> dynamicTest(
                line,
                () -> assertGives(
                        line.split(" \\| ", 2)[0],
                        line.split(" \\| ", 2)[1].replace("\\n", "\n"),
                        "unity:quat",
                        Value.parse("[0,-0.70710678,0,0.70710678]"),
                        1e-6)));
    }

    @Test
    void theHandednessChanges() {
        assertGives("unity", "(0.1, 0.2, 0.3, 0.9274)", "ros:quat", Value.parse("[-0.3,0.1,-0.2,0.9274]"), 1e-4);
        assertGives("unity", "Quaternion.Euler(10, 20, 30)", "godot:degrees", Value.parse("[-10,-20,30]"), 1e-9);
        assertGives("ue5:position", "100 200 300", "ned", Value.parse("[1,2,-3]"), 0);
        assertGives(
                "unity:position", "0 0 2.54", "right=x,up=z,forward=y,unit-cm=2.54", Value.parse("[0,100,0]"), 1e-9);
    }

    private static String notesOn(String from, String to, String text) {
        return String.join("\n", Converter.convert(from, to, text).notes());
    }

    @Test
    void aGuessIsTold() {
        assertTrue(notesOn("godot", "unity", "(0, 90, 0)").contains("read as degrees"));
        assertTrue(notesOn("godot", "unity", "(0, 1.5, 0)").contains("read as radians"));
        assertTrue(notesOn("godot:euler", "unity", "Vector3(0, 90, 0)").contains("read as radians"));
        assertTrue(notesOn("godot", "unity", "0 0 1 0 1 0 -1 0 0").contains("by columns"));
        assertTrue(notesOn("right=x,up=y,forward=z", "unity", "0 0 0 1").contains("no order"));
    }

    @Test
    void theFrameThatANoteOffersMatchesTheImporter() {
        assertTrue(notesOn("godot", "gltf", "0 0 0 1").contains(Importer.GLTF_UNCHANGED));
        assertEquals("", notesOn("gltf", "unity", "0 0 0 1"));
        Value exported =
                Converter.convert("blender", "gltf", "0.5 0.1 -0.5 0.7").json();
        assertGives(Importer.BLENDER_THROUGH_GLTF, "0.5 0.1 -0.5 0.7", "godot:quat", exported, 1e-12);
    }

    @Test
    void whatCannotBeObeyedIsRefused() {
        assertRefused("lacks forward", () -> Notation.parse("right=x,up=z"));
        assertRefused("three different axes", () -> Notation.parse("right=x,up=x,forward=y"));
        assertRefused("did you mean order?", () -> Notation.parse("right=x,up=z,forward=y,oder=wxyz"));
        assertRefused("gives up twice", () -> Notation.parse("right=x,up=z,up=y"));
        assertRefused("form of gltf", () -> Notation.parse("gltf:euler"));
        assertRefused("only a frame", () -> Registry.dialect("airsim"));
        assertRefused("quaternionr", () -> Converter.convert("airsim", "unity", "Quaternionr(0, 0, 0.7, 0.7)"));
        assertRefused("brackets", () -> Converter.convert("unity", "ros", "new Quaternion((0, 0, 1), 1.5)"));
    }
}
