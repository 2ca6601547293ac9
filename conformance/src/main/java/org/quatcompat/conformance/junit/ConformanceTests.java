package org.quatcompat.conformance.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.quatcompat.conformance.check.Check;
import org.quatcompat.conformance.check.Implementation;
import org.quatcompat.conformance.check.Report;
import org.quatcompat.conformance.check.Status;

/**
 * JUnit 5 tests of an implementation. Return them from a {@code @TestFactory} method:
 *
 * <pre>{@code
 * return ConformanceTests.of("core", Implementation.of(Map.of(
 *         "core.dot", args -> myDot(args.get(0).asDoubles(), args.get(1).asDoubles()))));
 * }</pre>
 */
public final class ConformanceTests {
    private ConformanceTests() {}

    /** One test for each operation of a dialect, under the usual check. */
    public static Stream<DynamicTest> of(String engine, Implementation implementation) {
        return of(Check.of(engine), implementation);
    }

    /**
     * One test for each operation, which is green only if its status is passed and is aborted if it neither passed nor
     * fails the check; and one that fails if the implementation lacks them all or a known failure passes.
     */
    public static Stream<DynamicTest> of(Check check, Implementation implementation) {
        Report report = check.run(implementation);
        Stream<DynamicTest> operations = report.operations().stream()
                .map(operation -> dynamicTest(operation.op(), () -> {
                    assertFalse(operation.isFailing(), operation::describe);
                    assumeTrue(operation.status() == Status.PASSED, operation::describe);
                }));
        return Stream.concat(operations, Stream.of(dynamicTest(report.engine() + " as a whole", () -> {
            assertEquals(List.of(), report.problems());
            assertEquals(List.of(), report.noLongerFailing(), "these known failures pass now");
        })));
    }
}
