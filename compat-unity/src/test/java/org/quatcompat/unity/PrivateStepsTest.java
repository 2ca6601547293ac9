package org.quatcompat.unity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.testing.EngineContract;

/** The recorded steps that no caller can reach on their own. */
class PrivateStepsTest {
    private static UnityQuaternion quaternion(Value value) {
        return UnityQuaternion.fromCore(ComponentOrder.XYZW.read(value.asDoubles()));
    }

    private static Stream<Value> recorded(String op) throws IOException {
        List<Value> lines = EngineContract.lines("unity-recorded.jsonl").stream()
                .filter(line -> line.get("op").asText().equals(op))
                .toList();
        assertFalse(lines.isEmpty());
        return lines.stream();
    }

    @TestFactory
    Stream<DynamicTest> makePositive() throws IOException {
        return recorded("unity.MakePositive")
                .map(line -> dynamicTest(line.get("args").toString(), () -> {
                    for (int i = 0; i < 3; i++) {
                        assertEquals(
                                line.get("expect").get(i).asFloat(),
                                UnityQuaternion.makePositive(
                                        line.get("args").get(0).get(i).asFloat()));
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> rotateTowardsFraction() throws IOException {
        return recorded("unity.RotateTowardsFraction")
                .map(line -> dynamicTest(line.get("args").toString(), () -> {
                    Value args = line.get("args");
                    assertEquals(
                            line.get("expect").isNull()
                                    ? null
                                    : (Object) line.get("expect").asFloat(),
                            UnityQuaternion.rotateTowardsFraction(
                                    quaternion(args.get(0)),
                                    quaternion(args.get(1)),
                                    args.get(2).asFloat()));
                }));
    }
}
