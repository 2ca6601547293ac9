package org.quatcompat.unity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.quatcompat.testing.Near.assertRefused;

import org.junit.jupiter.api.Test;
import org.quatcompat.testing.EngineContract;

class UnityTest extends EngineContract {
    UnityTest() {
        super("unity", 765 + 500 + 270, "unity.MakePositive", "unity.RotateTowardsFraction");
    }

    @Test
    void typesBehaveAsValues() {
        assertThrows(IndexOutOfBoundsException.class, () -> UnityQuaternion.IDENTITY.get(4));
        assertThrows(IndexOutOfBoundsException.class, () -> UnityQuaternion.IDENTITY.with(-1, 0));
        assertRefused("F0 to F9", () -> UnityQuaternion.IDENTITY.toString("G3"));
        assertEquals(
                UnityQuaternion.lookRotation(UnityVector3.RIGHT, UnityVector3.UP),
                UnityQuaternion.lookRotation(UnityVector3.RIGHT));
    }
}
