package org.quatcompat.conformance.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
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

    @Test
    void aResultsFileAndItsKnownFailuresOpenWithOrWithoutTheirVectors() throws IOException {
        Source results = Source.of(FORMAT_1.resolve("results.jsonl"));
        KnownFailures known = KnownFailures.read(FORMAT_1.resolve("known-failures.txt"));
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
}
