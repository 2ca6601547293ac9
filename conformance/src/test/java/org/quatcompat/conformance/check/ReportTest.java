package org.quatcompat.conformance.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.junit.ConformanceTests;
import org.quatcompat.placements.Source;

class ReportTest {
    private static final Vectors VECTORS = Vectors.of("ut99").withSeed(-5).withCount(7);

    static Report offline(Vectors vectors, List<String> lines) {
        Source results = Source.of("r.jsonl", String.join("\n", lines));
        try {
            return Check.of(vectors.isStored() ? vectors : vectors.answeredBy(results))
                    .run(results);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Report offline(List<String> lines) {
        return offline(Vectors.of("ut99"), lines);
    }

    private static Value wrongProduct(String op, List<Value> args) {
        return Candidates.reference(op, op.equals("ut99.Multiply") ? List.of(args.get(1), args.get(0)) : args);
    }

    @Test
    void aResultsFileMayBeInAnyOrderAndLackWholeOperations() throws IOException {
        List<String> lines = new ArrayList<>(
                Candidates.repliesTo(VECTORS.only("Multiply")).lines().toList());
        Collections.reverse(lines);
        Report report = offline(lines);
        assertTrue(report.isSuccess(), report::toString);
        assertEquals(lines.size(), report.count(Verdict.PASSED) + report.count(Verdict.SKIPPED));
        assertTrue(report.notes().get(0).contains("3 of the operations"));
    }

    @Test
    void aResultsFileThatIsCutShortOrSpoiledFails() throws IOException {
        List<String> lines =
                Candidates.repliesTo(VECTORS.only("Multiply")).lines().toList();
        assertTrue(offline(lines.subList(0, 4)).problems().get(0).contains("cut short"));
        assertTrue(offline(List.of()).problems().get(0).contains("answered nothing"));
        Report spoiled =
                offline(Stream.concat(Stream.of("Log: started"), lines.stream()).toList());
        assertTrue(spoiled.problems().get(0).startsWith("r.jsonl:1: "));
        assertEquals(offline(lines).count(Verdict.PASSED), spoiled.count(Verdict.PASSED));
    }

    @Test
    void knownFailuresAreExcusedUntilTheyPass(@TempDir Path folder) throws IOException {
        Report first = Check.of(VECTORS).run(ReportTest::wrongProduct);
        StringWriter list = new StringWriter();
        first.failures().write(list);
        Check excusing = Check.of(VECTORS)
                .withKnownFailures(KnownFailures.read(
                        Files.writeString(folder.resolve("known.txt"), "\uFEFF" + list + "\n# a remark\n")));
        Report second = excusing.run(ReportTest::wrongProduct);
        assertTrue(!first.isSuccess() && second.isSuccess());
        assertEquals(first.count(Verdict.FAILED), second.count(Verdict.KNOWN));
        Report mended = excusing.run(Candidates::reference);
        assertFalse(mended.isSuccess());
        assertEquals(List.copyOf(first.failures().ids()), mended.noLongerFailing());
    }

    @Test
    void aCandidatesTextStaysText() throws Exception {
        String hostile = "</error><x/>]]> &amp; \"\033[2J\0\uD800";
        Report report = Check.of(VECTORS).run((op, args) -> {
            throw new IllegalStateException(hostile);
        });
        var xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(report.toJunitXml().getBytes(UTF_8)));
        assertEquals("4", xml.getDocumentElement().getAttribute("errors"));
        assertTrue(xml.getElementsByTagName("error")
                .item(0)
                .getTextContent()
                .contains("</error><x/>]]> &amp; \"\\u001b[2J\\u0000\\ud800"));
        assertTrue(Value.parse(report.toJson().toString())
                .get("operations")
                .get(0)
                .get("firstError")
                .get("error")
                .asText()
                .endsWith(hostile));
        assertFalse(report.toString().contains("\033"));
    }

    @Test
    void theSummaryFitsAScreenWhenEverythingFails() {
        assertTrue(Check.of(Vectors.of("oolite").withCount(2))
                        .run((op, args) -> 1)
                        .summary()
                        .lines()
                        .count()
                <= 24);
    }

    @Test
    void theJunitKitFailsSkipsAndPasses() throws Throwable {
        Map<String, DynamicTest> tests = ConformanceTests.of(
                        "ut99",
                        Implementation.of(Map.of(
                                "ut99.Multiply",
                                args -> wrongProduct("ut99.Multiply", args),
                                "ut99.QuatToMatrix",
                                args -> Candidates.reference("ut99.QuatToMatrix", args))))
                .collect(Collectors.toMap(DynamicTest::getDisplayName, test -> test));
        assertTrue(assertThrows(
                        AssertionFailedError.class, tests.get("ut99.Multiply").getExecutable())
                .getMessage()
                .contains("operands-swapped"));
        assertThrows(
                TestAbortedException.class, tests.get("ut99.RotationToQuat").getExecutable());
        tests.get("ut99.QuatToMatrix").getExecutable().execute();
        assertThrows(
                AssertionFailedError.class,
                ConformanceTests.of("ut99", Implementation.of(Map.of()))
                        .reduce((first, last) -> last)
                        .orElseThrow()
                        .getExecutable());
    }

    @Test
    void resultsMustAnswerAllOfTheirVectorFile() throws IOException {
        StringWriter file = new StringWriter();
        VECTORS.write(file);
        Vectors stored = Vectors.read(Source.of("v.jsonl", file.toString()));
        List<String> lines = Candidates.repliesTo(VECTORS).lines().toList();
        assertTrue(offline(stored, lines).isSuccess());
        for (String lacking : List.of("ut99.MatrixTimesVector", "/random/")) {
            assertFalse(
                    offline(
                                    stored,
                                    lines.stream()
                                            .filter(line -> !line.contains(lacking))
                                            .toList())
                            .isSuccess(),
                    lacking);
        }
    }

    @Test
    void aKnownFailurePinsItsAnswer() throws IOException {
        Function<Double, Implementation> scaled =
                factor -> (op, args) -> Numbers.map(Candidates.reference(op, args), n -> n * factor);
        StringWriter list = new StringWriter();
        Check.of(VECTORS).run(scaled.apply(1.001)).failures().write(list);
        Check excusing = Check.of(VECTORS).withKnownFailures(KnownFailures.read(Source.of("k", list.toString())));
        assertTrue(excusing.run(scaled.apply(1.001 + 1e-9)).isSuccess());
        Report grown = excusing.run(scaled.apply(1e6));
        assertTrue(!grown.isSuccess() && grown.notes().get(0).contains("changed"));
        assertFalse(excusing.run((op, args) -> {
                    throw new IllegalStateException();
                })
                .isSuccess());
    }

    @Test
    void aPinnedAnswerMayHoldAHash() throws IOException {
        Implementation hashes = (op, args) -> "#1 \n";
        StringWriter list = new StringWriter();
        Check.of(VECTORS).run(hashes).failures().write(list);
        Report report = Check.of(VECTORS)
                .withKnownFailures(KnownFailures.read(Source.of("k", list.toString())))
                .run(hashes);
        assertTrue(report.isSuccess() && !report.summary().contains("Passed"), report::summary);
    }

    @Test
    void anOperationHasOneStatusInEveryReport() throws Throwable {
        Check check = Check.of(Vectors.of("ue5").only("*t*").withCount(5));
        Implementation candidate = (op, args) -> {
            Value right = Candidates.reference(op, args);
            if (!List.of("ue5.Multiply", "ue5.Dot", "ue5.FastLerp", "ue5.RotateVector")
                            .contains(op)
                    || (op.equals("ue5.RotateVector") && right.get(0).asDouble() > 0)) {
                throw new UnsupportedOperationException();
            }
            return op.equals("ue5.Dot") ? "banana" : op.equals("ue5.FastLerp") ? Numbers.map(right, n -> -n) : right;
        };
        Report report = check.run(candidate);
        Map<String, DynamicTest> kit = ConformanceTests.of(check, candidate)
                .collect(Collectors.toMap(DynamicTest::getDisplayName, test -> test));
        for (String row : List.of(
                "Multiply|passed|Passed: Multiply",
                "Dot|failed|Dot: failed",
                "FastLerp|uncertain|not known): FastLerp",
                "RotateVector|partial|RotateVector: partial",
                "RotatorToQuat|unsupported|Unsupported: RotatorToQuat")) {
            String[] cells = row.split("\\|", -1);
            String op = "ue5." + cells[0];
            assertTrue(
                    report.toJson().toString().contains("{\"op\":\"" + op + "\",\"status\":\"" + cells[1] + "\""), row);
            assertTrue(report.toJunitXml().contains("name=\"" + op + "\" time=\"0\" status=\"" + cells[1] + "\""), row);
            assertTrue(report.summary().contains(cells[2]), report::summary);
            if (cells[1].equals("passed")) {
                kit.get(op).getExecutable().execute();
            } else {
                Throwable thrown = assertThrows(Throwable.class, kit.get(op).getExecutable());
                assertEquals(
                        List.of("failed", "partial").contains(cells[1]), thrown instanceof AssertionFailedError, row);
                assertTrue(thrown.getMessage().contains(op + ": " + cells[1]), row);
            }
        }
        assertTrue(
                report.summary()
                        .matches(
                                "(?s).*\nFAIL: 2 of \\d+ operations \\(1 passed, 1 uncertain, 1 failed, 1 partial\\)\n"),
                report::summary);
    }

    @Test
    void missingIsNotPassing() {
        Implementation onlyDot =
                Implementation.of(Map.of("unity.Dot", args -> Candidates.reference("unity.Dot", args)));
        assertFalse(
                Check.of(Vectors.of("unity").only("Dot", "Euler")).run(onlyDot).isSuccess());
        assertTrue(Check.of(Vectors.of("unity").only("*o*"))
                .run(onlyDot)
                .summary()
                .matches("(?s).*\nPASS: 1 of \\d+ operations\n"));
        Function<Predicate<List<Value>>, Implementation> declining = declines -> (op, args) -> {
            if (declines.test(args)) {
                throw new UnsupportedOperationException();
            }
            return Candidates.reference(op, args);
        };
        Check euler = Check.of(Vectors.of("core").only("fromEuler"));
        assertEquals(
                Status.PASSED,
                euler.run(declining.apply(args -> args.get(0).asText().equals("ZXZ")))
                        .operations()
                        .get(0)
                        .status());
        Implementation choosy = declining.apply(args -> args.get(1).get(0).asDouble() < 0);
        assertFalse(euler.run(choosy).isSuccess());
        assertTrue(euler.withAllowPartial(true).run(choosy).isSuccess());
    }
}
