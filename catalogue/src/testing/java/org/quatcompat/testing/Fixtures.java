package org.quatcompat.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.placements.Source;

/** Small files of our own, in src/test/resources/files. */
public final class Fixtures {
    private Fixtures() {}

    public static String text(String name) {
        try {
            return Files.readString(Path.of("src/test/resources/files", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Extraction read(FileFormat format, ReadOptions options, String... texts) throws IOException {
        List<Source> sources = IntStream.range(0, texts.length)
                .mapToObj(i -> Source.of("file" + i, texts[i]))
                .toList();
        assertTrue(format.recognises(sources.get(0)));
        return format.read(sources, options);
    }

    public static List<String> paths(Extraction extraction) {
        return extraction.placements().stream().map(Placement::path).toList();
    }

    public static Placement at(Extraction extraction, String path) {
        return extraction.placements().stream()
                .filter(placement -> placement.path().equals(path))
                .findFirst()
                .orElseThrow(() -> new AssertionError(path + " is not in " + paths(extraction)));
    }

    public static void assertPlaced(Placement placement, Vector3 position, Quaternion rotation) {
        Near.assertNear(position, placement.position(), 1e-5);
        Near.assertNearUpToSign(rotation.normalize(), placement.rotation(), 1e-6);
    }

    public static void assertBad(FileFormat format, String text, String start, String cause) {
        String message = assertThrows(
                        BadFileException.class, () -> format.read(List.of(Source.of("f", text)), ReadOptions.WORLD))
                .getMessage();
        assertTrue(message.startsWith(start) && message.contains(cause), message);
    }

    public static String written(FileFormat format, Extraction extraction) throws IOException {
        StringBuilder text = new StringBuilder();
        format.write(extraction.placements(), rotation -> "R", position -> "P", text);
        return text.toString();
    }
}
