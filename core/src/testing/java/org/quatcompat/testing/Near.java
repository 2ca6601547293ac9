package org.quatcompat.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;

/** Assertions with a tolerance. */
public final class Near {
    private Near() {}

    public static void assertNear(Vector3 expected, Vector3 actual, double tolerance) {
        assertArrayEquals(expected.toArray(), actual.toArray(), tolerance, () -> expected + " but was " + actual);
    }

    public static void assertNear(Quaternion expected, Quaternion actual, double tolerance) {
        assertArrayEquals(expected.toArray(), actual.toArray(), tolerance, () -> expected + " but was " + actual);
    }

    public static void assertNearUpToSign(Quaternion expected, Quaternion actual, double tolerance) {
        assertNear(expected, expected.dot(actual) < 0 ? actual.negate() : actual, tolerance);
    }

    public static void assertRefused(String cause, org.junit.jupiter.api.function.Executable action) {
        String message = assertThrows(IllegalArgumentException.class, action).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
