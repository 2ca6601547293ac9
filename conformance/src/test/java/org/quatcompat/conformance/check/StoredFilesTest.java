package org.quatcompat.conformance.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.conformance.Value;
import org.quatcompat.placements.Source;

/** Files as users keep them. The samples are never regenerated: a new format version gets a new folder. */
class StoredFilesTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/stored/format-1");

    @Test
    void aVectorFileOpensWholeAndItsIdsKeepTheirCalls() throws IOException {
        Vectors stored = Vectors.read(FORMAT_1.resolve("vectors.jsonl"));
        assertEquals(
                Files.readAllLines(FORMAT_1.resolve("vectors.jsonl")).size() - 1,
                stored.cases().count());
        Set<Value> today = Vectors.of("unity")
                .withSeed(7)
                .withCount(3)
                .cases()
                .map(TestCase::request)
                .collect(Collectors.toSet());
        assertTrue(stored.cases().map(TestCase::request).allMatch(today::contains));
        assertTrue(Check.of(stored)
                .withExact(true)
                .withStrict(true)
                .run(Candidates::reference)
                .isSuccess());
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1", "format-2"})
    void aResultsFileAndItsKnownFailuresOpenWithOrWithoutTheirVectors(String format) throws IOException {
        Source results = Source.of(FORMAT_1.resolve("results.jsonl"));
        KnownFailures known = KnownFailures.read(FORMAT_1.resolveSibling(format).resolve("known-failures.txt"));
        for (Vectors vectors : List.of(
                Vectors.read(FORMAT_1.resolve("vectors.jsonl")),
                Vectors.of("unity").answeredBy(results))) {
            Report report = Check.of(vectors).withKnownFailures(known).run(results);
            assertTrue(report.isSuccess(), report::toString);
            assertEquals(2, report.count(Verdict.KNOWN));
            assertEquals(
                    Files.readAllLines(FORMAT_1.resolve("results.jsonl")).size(),
                    report.operations().stream()
                            .filter(OperationReport::isSupported)
                            .mapToLong(op -> op.judged() + op.count(Verdict.SKIPPED))
                            .sum());
        }
    }

    /** A case that is added without its edition would make every older results file look cut short. */
    @Test
    void theFirstEditionHasExactlyTheReleasedRequests() throws Exception {
        for (String line : Files.readAllLines(FORMAT_1.resolve("requests.sha256"))) {
            String op = line.substring(line.indexOf(' ') + 1);
            Batch batch = new GeneratedBatch(Registry.operation(op), Vectors.DEFAULT_SEED, Vectors.DEFAULT_COUNT);
            String requests = IntStream.range(0, batch.size())
                    .filter(i -> batch.edition(i) == 1)
                    .mapToObj(i -> batch.get(i).request().toString())
                    .sorted()
                    .collect(joining("\n"));
            assertEquals(
                    line,
                    HexFormat.of()
                                    .formatHex(
                                            MessageDigest.getInstance("SHA-256").digest(requests.getBytes(UTF_8)), 0, 8)
                            + " " + op);
        }
    }

    @Test
    void resultsNeedOnlyTheCasesOfTheirOwnAge() throws IOException {
        Vectors vectors = Vectors.of("unity").only("EulerAngles").withCount(2);
        Batch batch = vectors.batches().get(0);
        List<String> replies = Candidates.repliesTo(vectors).lines().toList();
        Function<IntPredicate, Report> checked = kept -> ReportTest.offline(
                vectors,
                IntStream.range(0, batch.size())
                        .filter(kept)
                        .mapToObj(replies::get)
                        .toList());
        Report old = checked.apply(i -> batch.edition(i) == 1);
        assertTrue(old.isSuccess() && old.notes().get(0).contains("older than 272"), old::toString);
        for (int end : List.of(2, 10, 274, 280)) {
            assertFalse(checked.apply(i -> i < end).isSuccess());
        }
        assertFalse(checked.apply(i -> batch.edition(i) == 1 || i == 2).isSuccess());
    }
}
