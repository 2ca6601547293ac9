package org.quatcompat.godot.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quatcompat.testing.Fixtures.assertBad;
import static org.quatcompat.testing.Fixtures.assertPlaced;
import static org.quatcompat.testing.Fixtures.at;
import static org.quatcompat.testing.Fixtures.paths;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.godot.Godot;
import org.quatcompat.godot.TscnFormat;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.placements.Source;
import org.quatcompat.testing.Fixtures;
import org.quatcompat.testing.Near;

/** src/test/engine/prove.py loads level.tscn and yard.tscn in the engine too. */
class TscnTest {
    private static final FileFormat FORMAT = new TscnFormat();
    private static final Quaternion LEFT = Quaternion.of(1, 0, 1, 0);
    private static final String ROOT = "[gd_scene format=3]\n[node name=\"R\" type=\"Node3D\"]\n";
    private static final Path PROJECT = Path.of("src/test/resources/files/project");

    private static Extraction read(String text) throws IOException {
        return Fixtures.read(FORMAT, ReadOptions.WORLD, text);
    }

    private static Extraction read(Path file) throws IOException {
        return FORMAT.read(List.of(Source.of(file)), ReadOptions.WORLD);
    }

    @Test
    void onlyNodesOfThreeDimensionsAreListed() throws IOException {
        assertEquals(
                List.of(
                        "Level",
                        "Level/Arm",
                        "Level/Arm/Hand",
                        "Level/Arm/Sign é",
                        "Level/Arm/Free",
                        "Level/Arm/Group/Loose",
                        "Level/Stretched",
                        "Level/Stretched/Turned",
                        "Level/Stretched/Eye",
                        "Level/Stretched/Eye/Lens"),
                paths(read(Fixtures.text("level.tscn"))));
    }

    @Test
    void matricesAreChainedUntilSomethingBreaksTheChain() throws IOException {
        Extraction level = read(Fixtures.text("level.tscn"));
        assertPlaced(at(level, "Level/Arm/Hand"), Vector3.of(0, 2, 3), LEFT);
        assertPlaced(at(level, "Level/Arm/Free"), Vector3.of(5, 0, 0), Quaternion.IDENTITY);
        assertPlaced(at(level, "Level/Arm/Group/Loose"), Vector3.of(0, 7, 0), Quaternion.IDENTITY);
        Near.assertNear(Vector3.of(-2, -1, -1), at(level, "Level/Stretched").scale(), 1e-6);
        Near.assertNear(Vector3.of(0, 0, 2), at(level, "Level/Stretched/Turned").position(), 1e-6);
        Near.assertNear(
                Vector3.of(0, 0, 1), at(level, "Level/Stretched/Eye/Lens").position(), 1e-6);
    }

    @Test
    void anInstanceIsItsScenesRoot() throws IOException {
        Extraction yard = read(PROJECT.resolve("yard.tscn"));
        assertEquals(List.of(), yard.warnings());
        assertPlaced(at(yard, "Yard/Kept/Knob"), Vector3.of(0, 1, -2), LEFT);
        assertPlaced(at(yard, "Yard/Replaced/Knob/Key"), Vector3.of(11, 0, 1), Quaternion.IDENTITY);
        assertPlaced(at(yard, "Yard/Moved/Knob"), Vector3.of(20, 0, -6), LEFT);
    }

    private static String instancing(String resource) {
        return "[gd_scene format=3]\n[ext_resource type=\"PackedScene\" " + resource
                + " id=\"1\"]\n[node name=\"R\" type=\"Node3D\"]\n[node name=\"D\" parent=\".\" instance=ExtResource(\"1\")]\n";
    }

    @Test
    void aUidWinsOverAStalePath() throws IOException {
        String scene = instancing("uid=\"uid://bdoor1234567\" path=\"res://old/door.tscn\"");
        assertEquals(
                List.of("R", "R/D", "R/D/Knob"),
                paths(Fixtures.read(FORMAT, new ReadOptions(true, null, PROJECT, false), scene)));
        assertTrue(read(scene).warnings().get(0).message().contains("old/door.tscn, which was not found"));
    }

    @Test
    void godot3AndAModelThatIsNotRead() throws IOException {
        Extraction old = read(Fixtures.text("godot3.tscn"));
        assertEquals(List.of("Root", "Root/Body", "Root/Ship", "Root/Ship/Hull", "Root/Ship/Hull/Lamp"), paths(old));
        assertPlaced(at(old, "Root/Body"), Vector3.of(2, 2, 3), LEFT);
        assertPlaced(at(old, "Root/Ship"), Vector3.of(1, 5, 0), Quaternion.IDENTITY);
        assertNull(at(old, "Root/Ship/Hull/Lamp").position());
        assertTrue(old.warnings().get(0).message().contains("ship.glb"));
        assertPlaced(at(read(ROOT + "translation = Vector3(1, 0, 0)"), "R"), Vector3.ZERO, Quaternion.IDENTITY);
    }

    @Test
    void aFlatMatrixHasNoRotation() throws IOException {
        Placement flat = at(read(ROOT + "scale = Vector3(1, 0, 1)"), "R");
        assertNull(flat.rotation());
        assertEquals(Vector3.ZERO, flat.position());
    }

    @Test
    void badFilesNameTheLineAndTheCause() {
        assertBad(FORMAT, ROOT + "transform = Transform3D(1, 0, 0)", "f:3:", "needs 12 numbers");
        assertBad(FORMAT, ROOT + "position = Vector3(1f, 0, 0)", "f:3:", "\"1f\" in position is not a number");
        assertBad(FORMAT, ROOT + "text = \"open\n\n", "f:3:", "no closing quote");
        assertBad(FORMAT, ROOT + "position = Vector3(1, 0", "f:3:", "not closed");
        assertBad(FORMAT, ROOT + "[node name=\"S\" type=\"Node3D\"]", "f:3:", "only the first node");
        assertBad(FORMAT, ROOT + "<<<<<<< HEAD\n", "f:3:", "expected a heading");
        assertBad(
                FORMAT, ROOT + "[node name=\"S\" parent=\".\" instance=ExtResource(\"9\")]", "f:3:", "no ext_resource");
    }

    @Test
    void cyclesAndExplosionsAreRefused(@TempDir Path folder) throws IOException {
        Path loop = Files.writeString(folder.resolve("loop.tscn"), instancing("path=\"loop.tscn\""));
        assertTrue(assertThrows(BadFileException.class, () -> read(loop))
                .getMessage()
                .contains("cycle"));
        Files.writeString(folder.resolve("0.tscn"), ROOT);
        for (int i = 1; i < 40; i++) {
            Files.writeString(
                    folder.resolve(i + ".tscn"),
                    instancing("path=\"" + (i - 1) + ".tscn\"")
                            + "[node name=\"E\" parent=\".\" instance=ExtResource(\"1\")]");
        }
        assertTrue(assertThrows(BadFileException.class, () -> read(folder.resolve("39.tscn")))
                .getMessage()
                .contains("limit"));
    }

    @Test
    void namesBecomeLegalAndDistinct() throws IOException {
        List<Placement> scene = Stream.of("a.b", "a:b", "\"]\n[node", "back\\", "")
                .map(name -> new Placement("f", 1, "p", name, "", Godot.ENGINE, Vector3.X, LEFT, null, ""))
                .toList();
        StringBuilder text = new StringBuilder();
        FORMAT.writeScene(scene, Godot.ENGINE, note -> {}, text);
        assertEquals(
                List.of("Scene", "Scene/a_b", "Scene/a_b_1", "Scene/_]_[node", "Scene/back\\", "Scene/Node3D"),
                paths(read(text.toString())));
        assertEquals("# R\nposition = P\nquaternion = R\n", Fixtures.written(FORMAT, read(ROOT)));
    }
}
