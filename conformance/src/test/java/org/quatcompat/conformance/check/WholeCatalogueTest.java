package org.quatcompat.conformance.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;

/** Holds for every operation, so also for those that are added later. */
class WholeCatalogueTest {
    /** Some five degrees off, or else plainly another value. */
    private static Object spoiled(Spec op, Value right) {
        Quaternion nudge = Quaternion.fromAxisAngle(Vector3.of(1, 2, 3), 0.09);
        if (op.result() == Kind.QUATERNION && right.isArray()) {
            return op.dialect()
                    .order()
                    .read(right.asDoubles())
                    .multiply(nudge)
                    .add(Quaternion.of(Numbers.largest(right) == 0 ? 1 : 0, Vector3.ZERO));
        }
        if (right.isText()) {
            return right.asText().replace('1', '7');
        }
        double step = op.result().turn() > 0
                ? op.result().turn() / 72
                : op.result() == Kind.INTEGER ? 1000 : 0.1 * Math.max(1, Numbers.largest(right));
        return op.result() == Kind.BOOLEAN ? !right.asBoolean() : Numbers.map(right, n -> n + step);
    }

    @TestFactory
    Stream<DynamicTest> aSpoiledCandidateFails() {
        return Catalogue.operations().stream()
                .map(Spec.class::cast)
                .map(op -> dynamicTest(op.name(), () -> {
                    Map<String, UnaryOperator<Object>> faults = new HashMap<>(Map.of(
                            "banana", right -> "banana",
                            "null", right -> Value.NULL,
                            "another value", right -> spoiled(op, (Value) right),
                            "throws",
                                    right -> {
                                        throw new IllegalStateException();
                                    }));
                    if (op.result() == Kind.BOOLEAN) {
                        faults.putAll(Map.of("always true", right -> true, "always false", right -> false));
                    } else if (op.result() != Kind.TEXT) {
                        faults.put("NaN", right -> Numbers.map((Value) right, n -> Double.NaN));
                    }
                    if (op.result() == Kind.QUATERNION && !op.name().equals("unity.default")) {
                        faults.put("zero", right -> List.of(0, 0, 0, 0));
                    }
                    faults.forEach((name, fault) -> {
                        Report report =
                                Candidates.check(op.name(), a -> fault.apply(Candidates.reference(op, a)), false);
                        assertEquals(Status.FAILED, report.operations().get(0).status(), () -> name + ": " + report);
                        assertFalse(report.isSuccess());
                    });
                }));
    }

    @TestFactory
    Stream<DynamicTest> aFaithfulPortInDoublesPasses(@TempDir Path folder) {
        return Registry.FAMILIES.stream()
                .filter(family ->
                        !family.engines().isEmpty() && !family.dialects().isEmpty())
                .map(family -> dynamicTest(family.name(), () -> {
                    Implementation port = new InDoubles(family, Files.createDirectory(folder.resolve(family.name())));
                    for (Dialect dialect : family.dialects()) {
                        Report report = Check.of(Vectors.of(dialect.name()).withCount(400))
                                .run(port);
                        assertTrue(report.isSuccess(), report::toString);
                        assertEquals(0, report.count(Verdict.UNSUPPORTED));
                        if (dialect.operations().stream().anyMatch(op -> op.grade() == Grade.RECORDED)) {
                            assertFalse(
                                    Check.of(dialect.name())
                                            .withExact(true)
                                            .run(port)
                                            .isSuccess(),
                                    "the port still rounds as floats do");
                        }
                    }
                }));
    }

    @Test
    void oneCallHasOneGrade() {
        for (String dialect : Catalogue.dialects()) {
            Map<String, TestCase> byCall = new HashMap<>();
            Vectors.of(dialect).withCount(0).cases().forEach(each -> {
                TestCase first = byCall.computeIfAbsent(each.op() + each.args(), call -> each);
                assertEquals(first.grade(), each.grade(), first.id() + " and " + each.id());
            });
        }
    }
}
