package org.quatcompat.conformance.maths;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.quatcompat.conformance.support.Near.assertCall;
import static org.quatcompat.conformance.support.Near.assertNear;
import static org.quatcompat.conformance.support.Near.assertNearUpToSign;
import static org.quatcompat.conformance.support.Near.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.quatcompat.core.Vector3;
import org.quatcompat.oolite.OoliteEntities;
import org.quatcompat.oolite.OoliteQuaternion;
import org.quatcompat.unity.UnityQuaternion;
import org.quatcompat.unity.UnityVector3;
import org.quatcompat.unreal.FQuat;
import org.quatcompat.unreal.FRotator;
import org.quatcompat.unreal.PoleRule;

/** Values that were worked out apart from this code: the engines' stated rules, and the pages' examples. */
class KnownValuesTest {
    @TestFactory
    Stream<DynamicTest> everyRow() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/known-values.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> dynamicTest(line, () -> {
                    String[] cells = line.split("\\s+\\|\\s+", -1);
                    assertCall(
                            cells[0],
                            "[" + cells[1].replace("none", "") + "]",
                            cells[2],
                            cells.length > 3 ? Double.parseDouble(cells[3]) : 1e-6);
                }));
    }

    @Test
    void bothPoleRules() {
        FQuat up = new FRotator(89.95, 30, 10).quaternion();
        assertNear(Vector3.of(10.02499, 90, 30), up.rotator(PoleRule.OLDER).euler(), 1e-5);
        assertNear(Vector3.of(0, 90, 19.97501), up.rotator(PoleRule.NEWER).euler(), 1e-5);
        FQuat down = new FRotator(-89.95, 30, 10).quaternion();
        for (PoleRule rule : PoleRule.values()) {
            assertEquals(-90, down.rotator(rule).pitch());
            assertNearUpToSign(down.toCore(), down.rotator(rule).quaternion().toCore(), 1e-3);
        }
        FRotator over = new FRotator(110, 0, 0).quaternion().rotator();
        assertNear(
                Vector3.of(70, 180, 180), Vector3.of(over.pitch(), Math.abs(over.yaw()), Math.abs(over.roll())), 1e-9);
        assertEquals(89.9, new FRotator(89.9, 30, 10).quaternion().rotator().pitch(), 1e-9);
    }

    @Test
    void typesBehaveAsValues() {
        assertThrows(IndexOutOfBoundsException.class, () -> UnityQuaternion.IDENTITY.get(4));
        assertThrows(IndexOutOfBoundsException.class, () -> UnityQuaternion.IDENTITY.with(-1, 0));
        assertRefused("F0 to F9", () -> UnityQuaternion.IDENTITY.toString("G3"));
        assertEquals(
                UnityQuaternion.lookRotation(UnityVector3.RIGHT, UnityVector3.UP),
                UnityQuaternion.lookRotation(UnityVector3.RIGHT));
        assertEquals(OoliteQuaternion.ZERO, OoliteEntities.newQuaternion(List.of(OoliteQuaternion.ZERO)));
    }
}
