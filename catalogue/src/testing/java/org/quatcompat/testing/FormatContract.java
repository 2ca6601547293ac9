package org.quatcompat.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.placements.Source;

/** What every reader of files must hold to. Each engine's module extends it. */
public abstract class FormatContract {
    protected final FileFormat format;
    private final List<String> fixtures;

    protected FormatContract(FileFormat format, String... fixtures) {
        this.format = format;
        this.fixtures = List.of(fixtures);
    }

    private Extraction readBytes(byte[] bytes) throws IOException {
        Source source = Source.of("f", new ByteArrayInputStream(bytes));
        assertTrue(format.recognises(source));
        return format.read(List.of(source), ReadOptions.WORLD);
    }

    @Test
    void theWayAFileWasSavedChangesNothing() throws IOException {
        for (String name : fixtures) {
            String text = Fixtures.text(name);
            Extraction clean = readBytes(text.getBytes(UTF_8));
            for (byte[] saved : List.of(
                    ("\uFEFF" + text).getBytes(UTF_8),
                    ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
                    text.getBytes(StandardCharsets.UTF_16BE),
                    text.getBytes(StandardCharsets.UTF_16LE),
                    ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE")),
                    text.getBytes(Charset.forName("windows-1252")),
                    text.replace('\n', '\r').getBytes(UTF_8))) {
                assertEquals(clean, readBytes(saved), name);
            }
        }
    }

    @Tag("fuzzing")
    @Test
    void aMutatedFileGivesAResultOrAClearError() throws IOException {
        for (int seed = Integer.getInteger("quatcompat.fuzz", 1500); seed > 0; seed--) {
            readMutated(seed);
        }
    }

    private void readMutated(long seed) throws IOException {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        String original = Fixtures.text(fixtures.get(random.nextInt(fixtures.size())));
        StringBuilder text = new StringBuilder(original);
        List<String> pieces = List.of(
                "",
                "",
                "{",
                "}",
                "(",
                ")",
                "\"",
                "'",
                "<",
                ">",
                "\n",
                "\\",
                ":",
                "=",
                "-",
                "0",
                "1e999",
                "\0",
                "&a",
                "/*",
                "99999999999999999999");
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int from = random.nextInt(original.length() - 40);
            text.replace(
                    at,
                    at + (random.nextInt(10) == 0 ? random.nextInt(400) : random.nextInt(4)),
                    random.nextBoolean()
                            ? pieces.get(random.nextInt(pieces.size()))
                            : original.substring(from, from + random.nextInt(40)));
        }
        assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
            try {
                for (Placement placement : format.read(List.of(Source.of("f", text.toString())), ReadOptions.WORLD)
                        .placements()) {
                    assertTrue(
                            placement.rotation() == null
                                    ? !placement.note().isEmpty()
                                    : placement.rotation().isRotation(),
                            text::toString);
                }
            } catch (BadFileException e) {
                assertTrue(e.getMessage().matches("(?s)f(:\\d+)?: \\S.*"), e::getMessage);
            }
        });
    }

    protected static Path samples(String engine) {
        String folder = System.getProperty("quatcompat.samples", "");
        assumeFalse(folder.isEmpty(), "-Dquatcompat.samples names no folder of real files");
        return Path.of(folder, engine);
    }

    protected Extraction readFile(Path file, ReadOptions options) throws IOException {
        assertTrue(format.recognises(Source.of(file)));
        return format.read(List.of(Source.of(file)), options);
    }

    /** A plain search for the lines that hold a rotation is a second opinion on what a reader finds. */
    protected void assertEveryRotationIsListed(String engine, String names, String rotationLine) throws IOException {
        int found = 0;
        try (Stream<Path> files = Files.list(samples(engine))) {
            for (Path file :
                    files.filter(each -> each.toString().matches(names)).toList()) {
                Set<Integer> listed = readFile(file, ReadOptions.WORLD).placements().stream()
                        .filter(each -> each.rotation() != null)
                        .map(Placement::line)
                        .collect(Collectors.toSet());
                List<String> lines = Files.readAllLines(file, ISO_8859_1);
                for (int i = 0; i < lines.size(); i++) {
                    if (lines.get(i).matches(rotationLine)) {
                        assertTrue(listed.contains(i + 1), file + ":" + (i + 1));
                        found++;
                    }
                }
            }
        }
        assertTrue(found > 0);
    }
}
