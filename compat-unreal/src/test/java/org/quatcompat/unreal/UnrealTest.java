package org.quatcompat.unreal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.quatcompat.testing.Near.assertNear;
import static org.quatcompat.testing.Near.assertNearUpToSign;

import org.junit.jupiter.api.Test;
import org.quatcompat.core.Vector3;
import org.quatcompat.testing.EngineContract;

class UnrealTest extends EngineContract {
    UnrealTest() {
        super("unreal", 61 + 23);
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
}
