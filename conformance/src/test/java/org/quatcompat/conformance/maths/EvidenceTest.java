package org.quatcompat.conformance.maths;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Operation;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.internal.cases.Evidence;
import org.quatcompat.conformance.internal.catalogue.Kind;
import org.quatcompat.conformance.internal.catalogue.Numbers;
import org.quatcompat.conformance.internal.catalogue.Registry;
import org.quatcompat.conformance.internal.catalogue.Spec;

/** Every line of evidence, read here apart from the checker, so that a fault in the checker cannot hide one. */
public class EvidenceTest {
    /** The C library's float sine is not always correctly rounded. */
    private static final double LAST_DIGIT = 0x1p-23;

    private static final Set<String> PRIVATE_STEPS = Set.of("unity.MakePositive", "unity.RotateTowardsFraction");

    public static List<Value> lines(String file) throws IOException {
        try (InputStream in = Grade.class.getResourceAsStream("evidence/" + file + ".jsonl")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(Value::parse)
                    .toList();
        }
    }

    @TestFactory
    Stream<DynamicTest> everyLine() throws IOException {
        List<Value> all = new ArrayList<>();
        for (String file : List.of("oolite-recorded", "unity-recorded", "unity-observed", "unreal-observed")) {
            all.addAll(lines(file));
        }
        assertEquals(1273 + 765 + 500 + 61, all.size());
        return all.stream()
                .filter(line -> !PRIVATE_STEPS.contains(line.get("op").asText()))
                .map(line -> dynamicTest(line.get("op").asText(), () -> verify(line)));
    }

    private static void verify(Value line) {
        Spec operation = Registry.operation(line.get("op").asText());
        Value expect = line.get("expect");
        Value actual = operation.call(line.get("args").items()).result();
        Supplier<String> message = () -> line + " gave " + actual;
        if (!line.get("tolerance").isNull()) {
            assertEquals(
                    0, Numbers.distance(expect, actual), line.get("tolerance").asDouble(), message);
        } else if (operation.parameters().contains(Kind.RADIANS)) {
            assertEquals(
                    0, Numbers.distance(expect, actual), LAST_DIGIT * Math.max(1, Numbers.largest(expect)), message);
        } else {
            boolean isDouble = operation.result() == Kind.HP_VECTOR;
            assertEquals(
                    0,
                    Numbers.distance(
                            expect,
                            actual,
                            (a, b) -> Math.abs(
                                    isDouble
                                            ? Double.compare(a.asDouble(), b.asDouble())
                                            : Float.compare(a.asFloat(), b.asFloat()))),
                    message);
            assertEquals(
                    expect.isObject() ? expect.fields().keySet() : null,
                    actual.isObject() ? actual.fields().keySet() : null,
                    message);
        }
    }

    @Test
    void noOperationIsGradedAboveItsEvidence() {
        for (Operation operation : Catalogue.operations()) {
            if (operation.grade() == Grade.RECORDED) {
                assertTrue(
                        Evidence.of((Spec) operation).stream().anyMatch(line -> line.grade() == Grade.RECORDED),
                        operation.name());
            }
        }
    }
}
