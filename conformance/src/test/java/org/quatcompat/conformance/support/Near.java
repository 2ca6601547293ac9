package org.quatcompat.conformance.support;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.internal.catalogue.Numbers;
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

    /** Runs an operation. In the JSON an apostrophe stands for a double quote. */
    public static Value call(String op, String args) {
        return Catalogue.operation(op).call(json(args).items()).result();
    }

    public static void assertCall(String op, String args, String expected, double tolerance) {
        Value actual = call(op, args);
        assertTrue(
                Numbers.distance(json(expected), actual) <= tolerance,
                () -> op + args + " gave " + actual + ", not " + expected);
    }

    public static Value json(String text) {
        return Value.parse(text.replace('\'', '"'));
    }

    public static void assertRefused(String cause, org.junit.jupiter.api.function.Executable action) {
        String message = assertThrows(IllegalArgumentException.class, action).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
