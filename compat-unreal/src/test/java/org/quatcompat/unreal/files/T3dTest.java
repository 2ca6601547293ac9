package org.quatcompat.unreal.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quatcompat.testing.Fixtures.assertBad;
import static org.quatcompat.testing.Fixtures.assertPlaced;
import static org.quatcompat.testing.Fixtures.at;
import static org.quatcompat.testing.Fixtures.paths;
import static org.quatcompat.testing.Fixtures.read;
import static org.quatcompat.testing.Fixtures.text;
import static org.quatcompat.testing.Fixtures.written;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.placements.Warning;
import org.quatcompat.testing.CommonsMath;
import org.quatcompat.unreal.T3dFormat;
import org.quatcompat.unreal.Unreal;

class T3dTest {
    private static final FileFormat FORMAT = new T3dFormat();

    @Test
    void readsUnitsOmittedFieldsAndNoLookAlikes() throws IOException {
        Extraction local = read(FORMAT, ReadOptions.LOCAL, text("ue3.t3d"));
        assertEquals(List.of("Info", "Lift", "Lift/Mesh", "Land"), paths(local));
        assertPlaced(at(local, "Info"), Vector3.ZERO, Quaternion.IDENTITY);
        assertPlaced(at(local, "Lift"), Vector3.of(100, 0, -5), Quaternion.of(1, 0, 0, 1));
        assertEquals(
                List.of("ue3", 16),
                List.of(at(local, "Lift").engine().name(), at(local, "Lift").line()));
        assertTrue(at(local, "Land").position() == null
                && local.warnings().get(0).message().contains("not finite"));
        assertPlaced(
                at(read(FORMAT, ReadOptions.WORLD, text("ue3.t3d")), "Lift/Mesh"),
                Vector3.of(100, 6, -5),
                Quaternion.of(1, 1, -1, 1));
        assertPlaced(
                at(read(FORMAT, new ReadOptions(true, Unreal.UE2), text("ue3.t3d")), "Lift/Mesh"),
                Vector3.of(100, 6, -5),
                Quaternion.of(1, -1, 1, -1));
        assertPlaced(
                at(read(FORMAT, new ReadOptions(false, Unreal.UE5), text("ue3.t3d")), "Lift"),
                Vector3.of(100, 0, -5),
                CommonsMath.about(Vector3.Z, Math.toRadians(-49152)));
    }

    @Test
    void composesComponentsAndAttachedActors() throws IOException {
        Extraction world = read(FORMAT, ReadOptions.WORLD, text("ue5.t3d"));
        assertEquals(List.of("Big Door/Root", "Big Door/Leaf", "Knob/Mesh"), paths(world));
        assertPlaced(at(world, "Big Door/Leaf"), Vector3.of(100, 20, 0), Quaternion.of(0, 0, 0, 1));
        // Scales multiply by axis, so the knob's X takes the root's X scale although the leaf is turned.
        assertPlaced(at(world, "Knob/Mesh"), Vector3.of(98, 20, 0), Quaternion.of(0, 0, 0, 1));
        assertEquals(
                "// Knob/Mesh\nRelativeLocation=P\nRelativeRotation=R\n",
                written(FORMAT, new Extraction(List.of(at(world, "Knob/Mesh")), List.of())));
        String absolute = text("ue5.t3d")
                .replace(
                        "AttachParent=\"Root\"",
                        "AttachParent=Root\nbAbsoluteLocation=True\nbAbsoluteRotation=True\nbAbsoluteScale=True");
        assertPlaced(
                at(read(FORMAT, ReadOptions.WORLD, absolute), "Knob/Mesh"),
                Vector3.of(10, 1, 0),
                Quaternion.of(1, 0, 0, 1));
        String byHeader = text("ue5.t3d")
                .replaceFirst("AttachParent=Scene.*", "")
                .replace("Name=Knob", "Name=Knob ParentActor=\"Big Door\" SocketName=None");
        assertPlaced(
                at(read(FORMAT, ReadOptions.WORLD, byHeader), "Knob/Mesh"),
                Vector3.of(100, 2, 0),
                Quaternion.of(1, 0, 0, 1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Big Door.Leaf|Gone.Leaf|not in the file",
                "Name=Knob|Name=Knob SocketName=Hand|socket",
                "X=2.000000,Y=3|X=-2.000000,Y=3|negative scale",
                "Name=\"Mesh\"|Name=\"Mesh\" Archetype=/Game/Knob|Blueprint"
            })
    void saysWhereTheWorldIsInDoubt(String from, String to, String words) throws IOException {
        assertTrue(at(read(FORMAT, ReadOptions.WORLD, text("ue5.t3d").replace(from, to)), "Knob/Mesh")
                .note()
                .contains(words));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Rotation=(Yaw=90.0)|ue5",
                "Rotation=(Yaw=16384)|ue3",
                "Rotation=(X=0,Y=0,Z=0.70710678,W=0.70710678)|ue3"
            })
    void tellsUnitsFromDegrees(String line, String engine) throws IOException {
        Placement placement = at(read(FORMAT, ReadOptions.LOCAL, "begin actor name=A\n" + line + "\nend actor"), "A");
        assertEquals(engine, placement.engine().name());
        assertPlaced(placement, Vector3.ZERO, Quaternion.of(1, 0, 0, 1));
    }

    @Test
    void warnsOfAPieceCutFromALongerText() throws IOException {
        Extraction piece = read(FORMAT, ReadOptions.LOCAL, "End Actor\nBegin Map\nBegin Actor Name=A\nEnd Actor");
        assertEquals(List.of(1, 2), piece.warnings().stream().map(Warning::line).toList());
        assertEquals("", at(piece, "A").note());
    }

    @Test
    void refusesWithThePlace() {
        assertBad(FORMAT, "Begin Actor Name=A\nRotation=(Yaw=fast)\nEnd Actor", "f:2:", "not a number");
        assertBad(FORMAT, "Begin Actor Name=A\nRotation=(Yaw=1,Yaw=2)\nEnd Actor", "f:2:", "repeated");
        assertBad(FORMAT, "Begin Actor Name=A\nLocation=(X=1\nEnd Actor", "f:2:", "brackets");
        assertBad(FORMAT, "Begin Map\nBegin Actor Name=A\n", "f:2:", "cut short");
        assertBad(FORMAT, "Begin Map\nBegin Actor Name=A\nEnd Map", "f:2:", "never ended");
        assertBad(FORMAT, "Begin Actor Name=A\nBegin Actor Name=B\nEnd Actor", "f:1:", "before the next");
        assertBad(
                FORMAT,
                "Begin Actor\nRotation=(Yaw=16384)\nEnd Actor\nBegin Actor\nRotation=(Yaw=1.5)\nEnd Actor",
                "f:5:",
                "--from");
        assertBad(FORMAT, "Begin Map\n".repeat(5000), "f:201:", "nested");
        assertBad(
                FORMAT,
                text("ue5.t3d").replace("RelativeScale3D", "AttachParent=Leaf\nRelativeScale3D"),
                "f:",
                "cycle");
    }

    @Test
    void listsEachInstanceOfAMesh() throws IOException {
        Extraction fence = read(new T3dFormat(), ReadOptions.WORLD, text("instances.t3d"));
        assertPlaced(at(fence, "Fence/Posts[0]"), Vector3.of(10, 0, 0), Quaternion.IDENTITY);
        assertPlaced(at(fence, "Fence/Posts[1]"), Vector3.of(210, 0, 0), Quaternion.of(1, 0, 0, 1));
    }

    @Test
    void aBlueprintsComponentsHangTogetherAndKeepTheirLabels() throws IOException {
        Placement arm =
                at(read(new T3dFormat(), ReadOptions.WORLD, text("blueprint-components.t3d")), "Arm_GEN_VARIABLE");
        assertPlaced(arm, Vector3.of(100, 10, 0), Quaternion.of(1, 0, 0, 1));
        assertEquals("Arm", arm.label());
        assertEquals(
                "Front door",
                read(new T3dFormat(), ReadOptions.WORLD, text("actor-label.t3d"))
                        .placements()
                        .get(0)
                        .label());
    }
}
