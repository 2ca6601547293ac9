package org.quatcompat.conformance.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.junit.ConformanceTests;
import org.quatcompat.placements.Source;

class ReportTest {
    private static final Vectors VECTORS = Vectors.of("ut99").withSeed(-5).withCount(7);

    private static Report offline(List<String> lines) throws IOException {
        Source results = Source.of("r.jsonl", String.join("\n", lines));
        return Check.of(Vectors.of("ut99").answeredBy(results)).run(results);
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
}
