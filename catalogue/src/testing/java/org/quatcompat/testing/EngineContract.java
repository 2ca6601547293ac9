package org.quatcompat.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.quatcompat.testing.Calls.assertCall;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.quatcompat.catalogue.internal.Evidence;
import org.quatcompat.catalogue.internal.Family;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Operation;
import org.quatcompat.conformance.Outcome;
import org.quatcompat.conformance.Quirk;
import org.quatcompat.conformance.Value;

/** What every engine's declarations must hold to. Each engine's module extends it. */
public abstract class EngineContract {
    /** The C library's float sine is not always correctly rounded. */
    private static final double LAST_DIGIT = 0x1p-23;

    private final Family family;
    private final int evidenceLines;
    private final Set<String> privateSteps;

    /** {@code privateSteps} are recorded functions that are no operations, and have tests of their own. */
    protected EngineContract(String family, int evidenceLines, String... privateSteps) {
        this.family = Registry.FAMILIES.stream()
                .filter(each -> each.name().equals(family))
                .findFirst()
                .orElseThrow();
        this.evidenceLines = evidenceLines;
        this.privateSteps = Set.of(privateSteps);
    }

    public static List<Value> lines(String file) throws IOException {
        return Files.readAllLines(Path.of("src/main/resources/quatcompat-evidence", file)).stream()
                .map(Value::parse)
                .toList();
    }

    /** Read here apart from the checker, so that a fault in the checker cannot hide a line. */
    @TestFactory
    Stream<DynamicTest> everyLineOfEvidence() throws IOException {
        List<Value> all = new ArrayList<>();
        for (Evidence.File file : family.evidence()) {
            all.addAll(lines(file.name()));
        }
        assertEquals(evidenceLines, all.size());
        return all.stream()
                .filter(line -> !privateSteps.contains(line.get("op").asText()))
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
        } else if (operation.parameters().contains(Kind.RADIANS) && !operation.callsTrigonometry()) {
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
    void whatIsGradedAsSeenHasALineOfEvidenceOrASource() {
        Predicate<Grade> isSeen = grade -> grade.compareTo(Grade.OBSERVED) <= 0;
        for (Operation operation : Catalogue.operations()) {
            Spec spec = (Spec) operation;
            assertTrue(
                    !isSeen.test(spec.grade())
                            || Evidence.of(spec).stream()
                                    .anyMatch(line -> line.grade().compareTo(spec.grade()) <= 0),
                    spec.name());
            spec.edges()
                    .forEach(edge -> assertTrue(
                            !isSeen.test(edge.grade()) || !edge.source().isBlank(), spec.name() + ": " + edge.when()));
        }
        Catalogue.quirks().forEach(quirk -> assertFalse(quirk.source().isBlank(), quirk.id()));
    }

    /** Values that were worked out apart from this code: the engine's stated rules, and the pages' examples. */
    @TestFactory
    Stream<DynamicTest> everyKnownValue() throws IOException {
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

    @TestFactory
    Stream<DynamicTest> eachQuirksExampleMeetsItAndTheNearMissDoesNot() {
        return Registry.quirks().stream()
                .map(quirk -> dynamicTest(quirk.id(), () -> {
                    Quirk.Example example = quirk.describe().example();
                    Outcome outcome = Catalogue.operation(example.op())
                            .call(example.args().items());
                    assertTrue(outcome.quirks().contains(quirk.id()), () -> quirk.id() + " " + example);
                    assertEquals(example.result(), outcome.result());
                    assertNotEquals(example.textbook(), outcome.result());
                    assertFalse(
                            quirk.exampleOperation()
                                    .call(quirk.nearMiss())
                                    .quirks()
                                    .contains(quirk.id()),
                            quirk.id());
                }));
    }

    @Test
    void everyIdThatTheAdaptersNameExists() throws IOException {
        Pattern id = Pattern.compile("(?<=// |, |\"|quirk )(" + family.name() + "|"
                + String.join("|", Catalogue.dialects()) + ")(-[a-z0-9]++)++(?![.\\w])");
        Set<String> named = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                id.matcher(Files.readString(file)).results().forEach(found -> named.add(found.group()));
            }
        }
        assertTrue(named.size() > Catalogue.quirks().size() / 2);
        Catalogue.operations().forEach(operation -> named.remove(((Spec) operation).idea()));
        Catalogue.quirks().forEach(quirk -> named.remove(quirk.id()));
        assertEquals(Set.of(), named);
    }
}
