package org.quatcompat.oolite.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Limits;
import org.quatcompat.placements.Source;

/** Finds ship data inside an expansion pack. Nothing is unpacked to disk. */
final class Packs {
    private static final Pattern SHIP_DATA = Pattern.compile("(?i)(?!__MACOSX)(.*[/\\\\])?shipdata\\.plist");
    private static final int DEEPEST_FOLDER = 4;

    private Packs() {}

    static boolean isArchive(Source source) throws IOException {
        try (InputStream in = source.bytes()) {
            return new String(in.readNBytes(4), ISO_8859_1).matches("PK(\3\4|\5\6)");
        }
    }

    static List<Source> shipDataIn(Source source) throws IOException {
        List<Source> found = source.isFolder()
                ? inFolder(source.path().orElseThrow())
                : isArchive(source) ? inArchive(source) : List.of(source);
        if (found.isEmpty()) {
            throw new BadFileException(
                    source.name(),
                    0,
                    "it holds no Config/shipdata.plist; only Oolite packs are read as folders or archives");
        }
        return found;
    }

    private static List<Source> inFolder(Path folder) throws IOException {
        List<Source> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder, DEEPEST_FOLDER, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(path -> SHIP_DATA
                                    .matcher(folder.relativize(path).toString())
                                    .matches()
                            && Files.isRegularFile(path))
                    .sorted()
                    .toList()) {
                found.add(Source.of(file));
            }
        } catch (UncheckedIOException e) {
            throw new BadFileException(folder.toString(), 0, "the folder cannot be listed: " + e.getMessage());
        }
        return found;
    }

    private static List<Source> inArchive(Source source) throws IOException {
        Path path = source.path()
                .orElseThrow(() -> new BadFileException(source.name(), 0, "an archive must be given as a file"));
        List<Source> found = new ArrayList<>();
        // Latin-1 takes any name; names that are marked as UTF-8 are still read as that.
        try (ZipFile archive = new ZipFile(path.toFile(), ISO_8859_1)) {
            int allowance = Limits.IN_MEMORY_BYTES;
            for (ZipEntry entry : archive.stream()
                    .filter(each -> SHIP_DATA.matcher(each.getName()).matches())
                    .toList()) {
                try (InputStream in = archive.getInputStream(entry)) {
                    byte[] bytes = in.readNBytes(allowance + 1);
                    allowance -= bytes.length;
                    if (allowance < 0) {
                        throw new BadFileException(source.name(), 0, "its ship data expands past the limit of 64 MiB");
                    }
                    found.add(Source.of(source.name() + "!/" + entry.getName(), new ByteArrayInputStream(bytes)));
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new BadFileException(source.name(), 0, "the archive is damaged: " + e.getMessage());
        }
        return found;
    }
}
