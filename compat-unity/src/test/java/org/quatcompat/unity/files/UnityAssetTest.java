package org.quatcompat.unity.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quatcompat.testing.Fixtures.assertBad;
import static org.quatcompat.testing.Fixtures.assertPlaced;
import static org.quatcompat.testing.Fixtures.at;
import static org.quatcompat.testing.Fixtures.paths;
import static org.quatcompat.testing.Fixtures.read;
import static org.quatcompat.testing.Fixtures.text;
import static org.quatcompat.testing.Fixtures.written;
import static org.quatcompat.testing.Near.assertNear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.Warning;
import org.quatcompat.testing.CommonsMath;
import org.quatcompat.unity.UnityAssetFormat;

class UnityAssetTest {
    private static final FileFormat FORMAT = new UnityAssetFormat();
    private static final String ARM = "007/=null: é";

    @Test
    void readsTransformsAndComposesThemWithScale() throws IOException {
        Extraction local = read(FORMAT, ReadOptions.LOCAL, text("scene.unity"));
        assertEquals(List.of("007", ARM, ARM + "/Label", "007/Door", "007/Door/#41", "007/Door/#41/Tag"), paths(local));
        assertEquals(
                1
                        + text("scene.unity")
                                .lines()
                                .takeWhile(line -> !line.contains("m_LocalRotation"))
                                .count(),
                at(local, "007").line());
        assertPlaced(at(local, ARM), Vector3.of(1, 0, 1), Quaternion.of(1, 0, 0, 1));
        Extraction world = read(FORMAT, ReadOptions.WORLD, text("scene.unity"));
        assertPlaced(at(world, ARM), Vector3.of(14, 0, -2), Quaternion.of(1, 1, 1, 1));
        // The label is anchored at (5, 6). Its x runs along the root's y, with a scale of 3, and its y takes the scale
        // of 2.
        assertPlaced(at(world, ARM + "/Label"), Vector3.of(14, 15, 10), Quaternion.of(1, 1, 1, 1));
    }

    @Test
    void inventsNothingForAPrefabThatWasNotGiven() throws IOException {
        Extraction local = read(FORMAT, ReadOptions.LOCAL, text("scene.unity"));
        assertPlaced(at(local, "007/Door"), Vector3.of(0, 1, 0), Quaternion.IDENTITY);
        Placement hinge = at(local, "007/Door/#41");
        assertTrue(
                hinge.position() == null
                        && hinge.rotation() == null
                        && hinge.note().matches(".*guid d00d.*only m_LocalRotation.y = 0.6, m_LocalRotation.w = 0.8"),
                hinge::toString);
        Placement tag = at(read(FORMAT, ReadOptions.WORLD, text("scene.unity")), "007/Door/#41/Tag");
        assertTrue(
                tag.position() == null && tag.rotation() == null && tag.note().contains("d00d"), tag::toString);
    }

    private static Extraction withPrefab(Path folder, String prefab) throws IOException {
        Source meta =
                Source.of(Files.writeString(folder.resolve("door.prefab.meta"), "fileFormatVersion: 2\nguid: d00d\n"));
        assertTrue(FORMAT.recognises(meta));
        return FORMAT.read(
                List.of(
                        Source.of("scene", text("scene.unity")),
                        meta,
                        Source.of(Files.writeString(folder.resolve("door.prefab"), prefab))),
                ReadOptions.WORLD);
    }

    @Test
    void fillsAnInstanceInFromItsPrefab(@TempDir Path folder) throws IOException {
        Extraction world = withPrefab(folder, text("door.prefab"));
        assertEquals(
                List.of("007/Door", "007/Door/Hinge", "007/Door/Hinge/Tag", "Frame", "Frame/Hinge"),
                paths(world).stream()
                        .filter(path -> !path.contains("null") && !path.equals("007"))
                        .toList());
        assertPlaced(at(world, "007/Door/Hinge"), Vector3.of(10, 3, -4), Quaternion.of(0.2, 0, 1.4, 0));
        assertTrue(assertThrows(BadFileException.class, () -> withPrefab(folder, text("scene.unity")))
                .getMessage()
                .contains("cycle"));
    }

    private static String instance(long id, String guid, String modification) {
        return "--- !u!1001 &" + id + "\nPrefabInstance:\n  m_Modification:\n    m_TransformParent: {fileID: 0}\n"
                + modification + "  m_SourcePrefab: {guid: " + guid + "}\n";
    }

    private static String change(long target, String property, String value) {
        return "    - {target: {fileID: " + target + "}, propertyPath: " + property + ", value: " + value + "}\n";
    }

    private static Source prefab(Path folder, String guid, String text) throws IOException {
        Files.writeString(folder.resolve(guid + ".prefab.meta"), "guid: " + guid);
        return Source.of(Files.writeString(folder.resolve(guid + ".prefab"), text));
    }

    @Test
    void overridesReachIntoNestedPrefabs(@TempDir Path folder) throws IOException {
        // In the prefab around it, the hinge's object 40 and transform 41 have those ids xor the instance's.
        String scene = instance(
                        7,
                        "wall",
                        "    m_Modifications:\n" + change(1000 ^ 41, "m_LocalPosition.y", "5")
                                + change(1000 ^ 40, "m_Name", "Rusty"))
                + instance(8, "wall", "    m_RemovedGameObjects:\n    - {fileID: " + (1000 ^ 40) + "}\n");
        Extraction world = FORMAT.read(
                List.of(
                        Source.of("scene", scene),
                        prefab(folder, "wall", instance(1000, "door", "")),
                        prefab(folder, "door", text("door.prefab"))),
                ReadOptions.WORLD);
        assertEquals(
                List.of("Frame", "Frame/Rusty", "Frame"),
                world.placements().stream()
                        .filter(each -> each.file().equals("scene"))
                        .map(Placement::path)
                        .toList());
        assertPlaced(at(world, "Frame/Rusty"), Vector3.of(11, 19, 9), Quaternion.IDENTITY);
        assertEquals(List.of(), world.warnings());
    }

    @Test
    void prefabsThatMultiplyAreRefusedBeforeTheyAreExpanded(@TempDir Path folder) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (int level = 0; level < 30; level++) {
            sources.add(prefab(
                    folder, "p" + level, instance(1, "p" + (level + 1), "") + instance(2, "p" + (level + 1), "")));
        }
        assertTrue(assertThrows(BadFileException.class, () -> FORMAT.read(sources, ReadOptions.LOCAL))
                .getMessage()
                .contains("2000000 placements"));
    }

    @Test
    void oldFilesListEachObjectOnce() throws IOException {
        String describesItself =
                "--- !u!1001 &100100000\nPrefab:\n  m_Modification:\n    m_Modifications: []\n  m_ParentPrefab: {fileID: 0}\n";
        assertEquals(
                List.of("Frame", "Frame/Hinge"),
                paths(read(FORMAT, ReadOptions.LOCAL, text("door.prefab") + describesItself)));
        String writtenOut = text("door.prefab")
                .replace(
                        "  m_Father",
                        "  m_PrefabParentObject: {fileID: 400000}\n  m_PrefabInternal: {fileID: 9}\n  m_Father");
        assertEquals(
                List.of("Frame", "Frame/Hinge"),
                paths(read(FORMAT, ReadOptions.LOCAL, writtenOut + instance(9, "door", ""))));
        Extraction bare = read(FORMAT, ReadOptions.LOCAL, instance(9, "door", ""));
        assertEquals(
                List.of(
                        "file0:1: warning: #9: the position and rotation are unknown: a value lives in the prefab with guid door, which is not in the project as a text prefab",
                        "file0:1: warning: not listed: 1 instances' other objects, which are in models or in prefabs that were not found; see --project"),
                bare.warnings().stream().map(Warning::toString).toList());
    }

    @Test
    void readsKeysWithTheirTimesAndOrders() throws IOException {
        Extraction clip = read(FORMAT, ReadOptions.LOCAL, text("clip.anim"));
        assertEquals(
                List.of("Arm/Hand 0.0", "Arm/Hand 0.5", " 2.0"),
                clip.placements().stream()
                        .map(key -> key.path() + " " + key.seconds())
                        .toList());
        assertNear(Quaternion.of(0.8, 0, 0.6, 0), clip.placements().get(1).rotation(), 0);
        List<String> firstToLast = List.of("XYZ", "XZY", "YZX", "YXZ", "ZXY", "ZYX");
        for (int order = 0; order < 6; order++) {
            Quaternion expected = Quaternion.IDENTITY;
            for (char axis : firstToLast.get(order).toCharArray()) {
                expected = CommonsMath.about(
                                List.of(Vector3.X, Vector3.Y, Vector3.Z).get(axis - 'X'),
                                Math.toRadians(List.of(10, 20, 400).get(axis - 'X')))
                        .multiply(expected);
            }
            assertNear(
                    expected,
                    read(FORMAT, ReadOptions.LOCAL, text("clip.anim").replace("Order: 4", "Order: " + order))
                            .placements()
                            .get(2)
                            .rotation(),
                    1e-14);
        }
        assertTrue(read(FORMAT, ReadOptions.LOCAL, text("clip.anim").replace("Curves: []", "Curves: [{m_Path: a}]"))
                .warnings()
                .get(0)
                .message()
                .contains("compressed"));
        assertEquals(
                "// Arm/Hand at 0 s\ntransform.localRotation = R;\n",
                written(FORMAT, new Extraction(clip.placements().subList(0, 1), List.of())));
    }

    @Test
    void saysWhereTheWorldIsInDoubt() throws IOException {
        assertTrue(at(read(FORMAT, ReadOptions.WORLD, text("scene.unity").replace("y: 3, z: 4", "y: -3, z: 4")), ARM)
                .note()
                .contains("negative scale"));
        Placement orphan = at(
                read(
                        FORMAT,
                        ReadOptions.WORLD,
                        text("scene.unity").replace("m_Father: {fileID: 0}", "m_Father: {fileID: 99}")),
                ARM);
        assertTrue(orphan.position() == null && orphan.note().contains("parent 99"));
    }

    @Test
    void refusesWithThePlace() throws IOException {
        String scene = text("scene.unity");
        assertBad(FORMAT, scene.replace("m_Father: {fileID: 0}", "m_Father: {fileID: 6}"), "f:9:", "cycle");
        assertBad(FORMAT, scene.replace("{x: 10,", "{x: ten,"), "f:11:", "m_LocalPosition.x is not a number");
        assertBad(FORMAT, scene.replace("{x: 10,", "{x: [10,"), "f:11:", "malformed");
        assertBad(FORMAT, scene.replace("{x: 10,", "[".repeat(5000)), "f:11:", "nested");
        assertBad(FORMAT, scene.replace("{x: 10,", "{x: *a,"), "f:11:", "alias");
        assertBad(FORMAT, scene.replace("--- !u!224 &6", "--- !u!224 &4"), "f:", "used twice");
        assertBad(FORMAT, scene.replace("--- !u!224 &6", "--- !u!224"), "f:", "header");
        assertBad(FORMAT, scene + "<<<<<<< HEAD\n", "f:", "merge conflict");
        String binary = "\0\0\1\2\0\0\0\0\0\0\0\21\0\0\0\0\0\0\0\0" + "2019.4.1f1\0";
        assertTrue(FORMAT.recognises(Source.of("level", binary)));
        assertBad(FORMAT, binary, "f:", "Force Text");
    }

    @Test
    void aRectangleIsLaidOutByItsAnchors() throws IOException {
        String scene = text("rect-child.unity");
        Extraction world = read(FORMAT, ReadOptions.WORLD, scene);
        assertNear(Vector3.of(30, -10, 0), at(world, "Panel/Button/Label").position(), 0);
        assertNear(Vector3.of(31, -10, 0), at(world, "Panel/Button/Gem").position(), 0);
        String cornered = scene.replace(
                "m_AnchorMin: {x: 0.5, y: 0.5}\n  m_AnchorMax: {x: 0.5, y: 0.5}\n  m_AnchoredPosition: {x: 30",
                "m_AnchorMin: {x: 0, y: 1}\n  m_AnchorMax: {x: 0, y: 1}\n  m_AnchoredPosition: {x: 30");
        assertNear(
                Vector3.of(-70, 40, 0),
                at(read(FORMAT, ReadOptions.WORLD, cornered), "Panel/Button").position(),
                0);
        String canvas = "--- !u!223 &12\nCanvas:\n  m_GameObject: {fileID: 10}\n  m_RenderMode: 0\n";
        assertTrue(at(read(FORMAT, ReadOptions.WORLD, scene + canvas), "Panel/Button/Gem")
                .note()
                .contains("screen"));
        assertNear(
                Vector3.of(30, -10, 0),
                at(read(FORMAT, ReadOptions.LOCAL, scene + canvas), "Panel/Button")
                        .position(),
                0);
        assertNull(at(read(FORMAT, ReadOptions.LOCAL, cornered + canvas), "Panel/Button")
                .position());
    }

    @Test
    void prefabsAreFoundInTheProjectAndNotListed() throws IOException {
        Path project = Path.of("src/test/resources/files/project");
        for (Extraction level : List.of(
                FORMAT.read(List.of(Source.of(project.resolve("Level.unity"))), ReadOptions.WORLD),
                FORMAT.read(
                        List.of(Source.of("pasted", text("project/Level.unity"))),
                        new ReadOptions(true, null, project, false)))) {
            assertEquals(List.of("Door", "Door/Part"), paths(level));
            assertPlaced(at(level, "Door/Part"), Vector3.of(5, 1, 0), Quaternion.IDENTITY);
        }
    }

    @Test
    void aModelsRootIsKnownByItsId() throws IOException {
        assertPlaced(
                at(read(FORMAT, ReadOptions.WORLD, text("posed-model.unity")), "Robot"),
                Vector3.of(1, 2, 3),
                Quaternion.IDENTITY);
    }

    @Test
    void readsFloatsByTheirBitsAndEveryEscape() throws IOException {
        Placement panel = read(
                        FORMAT,
                        ReadOptions.LOCAL,
                        text("rect-child.unity")
                                .replace("m_Name: Panel", "m_Name: \"a\\Lb\\\\L\n    \\P\"")
                                .replaceFirst("z: 0, w: 1", "z: 0x3f3504f3(0.707107), w: 1"))
                .placements()
                .get(0);
        assertEquals("a\u2028b\\L \u2029", panel.name());
        assertEquals(0.70710677f, panel.rotation().z());
    }

    @Test
    void curvesThatAreNotReadAreCounted() throws IOException {
        assertEquals(
                List.of(
                        "not listed: 1 position curves",
                        "not listed: 2 curves of single numbers, such as RootQ.y, RootQ.w"),
                read(
                                FORMAT,
                                ReadOptions.LOCAL,
                                text("spin.anim")
                                        + "  m_PositionCurves:\n  - path: a\n  m_FloatCurves:\n  - attribute: RootQ.y\n  - attribute: RootQ.w\n")
                        .warnings()
                        .stream()
                        .map(Warning::message)
                        .toList());
    }
}
