package org.quatcompat.conformance.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.quatcompat.conformance.files.Fixtures.at;
import static org.quatcompat.conformance.files.Fixtures.paths;
import static org.quatcompat.conformance.files.Fixtures.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.placements.Source;

class AnyFileTest {
    private static final List<String> FIXTURES =
            List.of("ships.plist", "ships.xml", "scene.unity", "clip.anim", "ue3.t3d", "ue5.t3d");
    private static final List<FileFormat> FORMATS =
            Notation.fileFormats().values().stream().distinct().toList();

    private static FileFormat formatOf(Source source) throws IOException {
        List<FileFormat> claiming = new ArrayList<>();
        for (FileFormat format : FORMATS) {
            if (format.recognises(source)) {
                claiming.add(format);
            }
        }
        assertEquals(1, claiming.size(), source.name());
        return claiming.get(0);
    }

    private static Extraction readBytes(byte[] bytes) throws IOException {
        Source source = Source.of("f", new ByteArrayInputStream(bytes));
        return formatOf(source).read(List.of(source), ReadOptions.WORLD);
    }

    @Test
    void theWayAFileWasSavedChangesNothing() throws IOException {
        for (String name : FIXTURES) {
            String text = text(name);
            Extraction clean = readBytes(text.getBytes(UTF_8));
            for (byte[] saved : List.of(
                    ("\uFEFF" + text).getBytes(UTF_8),
                    ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
                    text.getBytes(UTF_16BE),
                    text.getBytes(UTF_16LE),
                    ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE")),
                    text.getBytes(Charset.forName("windows-1252")),
                    text.replace('\n', '\r').getBytes(UTF_8))) {
                assertEquals(clean, readBytes(saved), name);
            }
        }
    }

    @Tag("fuzzing")
    @Property(seed = "1", tries = 3000)
    void aMutatedFileGivesAResultOrAClearError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String original = text(FIXTURES.get(random.nextInt(FIXTURES.size())));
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
        FileFormat format = formatOf(Source.of("f", original));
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

    private static Path samples(String engine) {
        String folder = System.getProperty("quatcompat.samples", "");
        assumeFalse(folder.isEmpty(), "-Dquatcompat.samples names no folder of real files");
        return Path.of(folder, engine);
    }

    private static Extraction readFile(Path file, ReadOptions options) throws IOException {
        return formatOf(Source.of(file)).read(List.of(Source.of(file)), options);
    }

    @Test
    void realShipDataEqualsWhatTheEngineMadeOfIt() throws IOException {
        Map<String, Extraction> files = new HashMap<>();
        for (Value line : Files.readAllLines(samples("oolite").resolve("subentities.jsonl")).stream()
                .map(Value::parse)
                .toList()) {
            String name = line.get("file").asText();
            if (!files.containsKey(name)) {
                files.put(name, readFile(samples("oolite").resolve(name), ReadOptions.LOCAL));
            }
            String start = line.get("ship").asText() + "/" + line.get("index") + ":";
            Value expect = line.get("expect");
            if (expect.get("orientation").isNull()) {
                assertTrue(paths(files.get(name)).stream().noneMatch(path -> path.startsWith(start)), line::toString);
            } else {
                Placement placement =
                        at(files.get(name), start + expect.get("subentity_key").asText());
                assertArrayEquals(
                        expect.get("orientation").asFloats(),
                        Value.of(placement.rotation().toArray()).asFloats(),
                        line::toString);
                assertArrayEquals(
                        expect.get("position").asFloats(),
                        Value.of(placement.position().toArray()).asFloats(),
                        line::toString);
                assertEquals(expect.get("is_dock").asBoolean(), placement.role().equals("dock"), line::toString);
            }
        }
        assertFalse(files.isEmpty());
    }

    /** A plain search for the lines that hold a rotation is a second opinion on what the readers find. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"unity;.*\\.(unity|prefab);\\s+m_LocalRotation: .*", "unreal;.*\\.t3d;\\s*(Relative)?Rotation=.*"})
    void everyRotationInARealFileIsListed(String engine, String names, String rotationLine) throws IOException {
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

    @Test
    void realClipsHaveKeys() throws IOException {
        try (Stream<Path> files = Files.list(samples("unity"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".anim")).toList()) {
                List<Placement> keys = readFile(file, ReadOptions.LOCAL).placements();
                assertTrue(
                        !keys.isEmpty()
                                && keys.stream()
                                        .allMatch(key -> key.seconds() != null
                                                && Math.abs(key.rotation().length() - 1) < 1e-3),
                        file::toString);
            }
        }
    }
}
