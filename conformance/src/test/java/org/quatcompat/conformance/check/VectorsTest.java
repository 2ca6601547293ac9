package org.quatcompat.conformance.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.quatcompat.testing.Near.assertRefused;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.quatcompat.catalogue.internal.Evidence;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Operation;
import org.quatcompat.conformance.Quirk;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.testing.Approved;

class VectorsTest {
    private static String written(Vectors vectors) throws IOException {
        StringWriter out = new StringWriter();
        vectors.write(out);
        return out.toString();
    }

    /** The build also runs this on JDK 25, against the same approved digests. */
    @Test
    void theSameSeedGivesTheSameBytesInAnyLocale() throws Exception {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            StringBuilder digests = new StringBuilder();
            for (String dialect : Catalogue.dialects()) {
                digests.append(HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256")
                                        .digest(written(Vectors.of(dialect)).getBytes(UTF_8))))
                        .append("  ")
                        .append(dialect)
                        .append('\n');
            }
            Approved.verify("conformance/src/test/golden/vector-digests.approved.txt", digests.toString());
        } finally {
            Locale.setDefault(usual);
        }
    }

    @TestFactory
    Stream<DynamicTest> everyOperationHasItsCases() {
        return Catalogue.dialects().stream()
                .map(dialect -> dynamicTest(dialect, () -> {
                    List<TestCase> cases = Vectors.of(dialect).cases().toList();
                    assertEquals(
                            cases.size(),
                            cases.stream().map(TestCase::id).distinct().count());
                    for (Operation operation : Catalogue.operations(dialect)) {
                        List<TestCase> own = cases.stream()
                                .filter(each -> each.op().equals(operation.name()))
                                .toList();
                        assertTrue(own.size() > 100, operation.name());
                        assertEquals(
                                Evidence.of((Spec) operation).size(),
                                own.stream()
                                        .filter(each -> each.id().contains("/evidence/"))
                                        .count());
                    }
                    for (Quirk quirk : Catalogue.quirks(dialect)) {
                        assertTrue(cases.stream().anyMatch(each -> each.quirks().contains(quirk.id())), quirk.id());
                    }
                    assertTrue(Check.of(dialect)
                            .withExact(true)
                            .withStrict(true)
                            .run(Candidates::reference)
                            .isSuccess());
                }));
    }

    @Test
    void anIdMeansTheSameCallWhateverElseIsChosen() {
        List<TestCase> many =
                Vectors.of("unity").withSeed(7).withCount(20).cases().toList();
        assertTrue(many.containsAll(Vectors.of("unity")
                .only("Angle*", "unity.D?t")
                .withSeed(7)
                .withCount(5)
                .cases()
                .toList()));
        assertNotEquals(
                many.get(0).args(),
                Vectors.of("unity")
                        .withSeed(8)
                        .cases()
                        .findFirst()
                        .orElseThrow()
                        .args());
        assertRefused("did you mean unity.Slerp?", () -> Vectors.of("unity").only("slerp"));
    }

    @Test
    void aFileReadsBackWholeOrNotAtAll(@TempDir Path folder) throws IOException {
        String text = written(Vectors.of("oolite").withCount(3));
        Path file = Files.writeString(folder.resolve("v.jsonl"), text.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertEquals(text, written(Vectors.read(file)));
        Files.writeString(file, text.substring(0, text.lastIndexOf('\n', text.length() - 2)));
        assertTrue(assertThrows(BadFileException.class, () -> Vectors.read(file))
                .getMessage()
                .contains("cut short"));
        Files.writeString(file, text.replace("\"version\":1", "\"version\":2"));
        assertTrue(assertThrows(BadFileException.class, () -> Vectors.read(file))
                .getMessage()
                .contains("newer"));
    }
}
