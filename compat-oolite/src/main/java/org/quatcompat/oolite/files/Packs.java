package org.quatcompat.oolite.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Limits;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.internal.Findings;

/** Finds ship data inside an expansion pack. Nothing is unpacked to disk. */
final class Packs {
    private static final Pattern SHIP_DATA =
            Pattern.compile("(?i)(?!__MACOSX)(.*/)?(shipdata(-overrides)?|effectdata)\\.plist");

    /** Where the game looks in a pack. */
    private static final Pattern IN_A_PACK = Pattern.compile("(?i)(config/)?[^/]*");

    /** The same, for a folder or an archive that only holds packs. */
    private static final Pattern IN_AN_INNER_PACK = Pattern.compile("(?i).*(/config|\\.oxp)/[^/]*");

    private static final int DEEPEST_FOLDER = 4;

    private Packs() {}

    static boolean isArchive(Source source) throws IOException {
        try (InputStream in = source.bytes()) {
            return new String(in.readNBytes(4), ISO_8859_1).matches("PK(\3\4|\5\6)");
        }
    }

    static boolean holdsOverrides(Source plist) {
        return plist.name().toLowerCase(Locale.ROOT).endsWith("shipdata-overrides.plist");
    }

    /** In the order in which they are merged. */
    static List<Source> shipDataIn(Source source, Findings findings) throws IOException {
        if (!source.isFolder() && !isArchive(source)) {
            return withOverridesBeside(source, findings);
        }
        Map<String, Source> all = source.isFolder() ? inFolder(source.path().orElseThrow()) : inArchive(source);
        Pattern place = all.keySet().stream().anyMatch(IN_A_PACK.asMatchPredicate()) ? IN_A_PACK : IN_AN_INNER_PACK;
        List<Source> found = new ArrayList<>();
        // A pack's Config comes after its root, and so wins.
        for (String name : all.keySet().stream()
                .sorted(Comparator.comparing(each -> each.replaceFirst("(?i)(^|/)config/(?=[^/]*$)", "$1~")))
                .toList()) {
            Source plist = requireNonNull(all.get(name));
            if (place.matcher(name).matches()) {
                found.add(plist);
            } else {
                findings.warn(
                        plist.name(), 1, "Oolite reads only a pack's root and its Config, so this file is ignored", "");
            }
        }
        if (found.isEmpty()) {
            throw new BadFileException(
                    source.name(),
                    0,
                    "it holds no Config/shipdata.plist; only Oolite packs are read as folders or archives");
        }
        return found;
    }

    private static List<Source> withOverridesBeside(Source source, Findings findings) throws IOException {
        Path overrides = source.path()
                .filter(path -> path.endsWith("shipdata.plist"))
                .map(path -> path.resolveSibling("shipdata-overrides.plist"))
                .filter(Files::isRegularFile)
                .orElse(null);
        if (overrides == null) {
            return List.of(source);
        }
        findings.warn(overrides.toString(), 1, "this lies beside shipdata.plist, so it is applied, as in the game", "");
        return List.of(source, Source.of(overrides));
    }

    private static Map<String, Source> inFolder(Path folder) throws IOException {
        Map<String, Source> found = new HashMap<>();
        try (Stream<Path> files = Files.walk(folder, DEEPEST_FOLDER, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(path -> SHIP_DATA
                                    .matcher(slashed(folder.relativize(path).toString()))
                                    .matches()
                            && Files.isRegularFile(path))
                    .toList()) {
                found.put(slashed(folder.relativize(file).toString()), Source.of(file));
            }
        } catch (UncheckedIOException e) {
            throw new BadFileException(folder.toString(), 0, "the folder cannot be listed: " + e.getMessage());
        }
        return found;
    }

    private static String slashed(String name) {
        return name.replace('\\', '/');
    }

    private static Map<String, Source> inArchive(Source source) throws IOException {
        Path path = source.path()
                .orElseThrow(() -> new BadFileException(source.name(), 0, "an archive must be given as a file"));
        Map<String, Source> found = new HashMap<>();
        // Latin-1 takes any name; names that are marked as UTF-8 are still read as that.
        try (ZipFile archive = new ZipFile(path.toFile(), ISO_8859_1)) {
            int allowance = Limits.IN_MEMORY_BYTES;
            for (ZipEntry entry : archive.stream()
                    .filter(each -> SHIP_DATA.matcher(slashed(each.getName())).matches())
                    .toList()) {
                try (InputStream in = archive.getInputStream(entry)) {
                    byte[] bytes = in.readNBytes(allowance + 1);
                    allowance -= bytes.length;
                    if (allowance < 0) {
                        throw new BadFileException(source.name(), 0, "its ship data expands past the limit of 64 MiB");
                    }
                    found.put(
                            slashed(entry.getName()),
                            Source.of(source.name() + "!/" + entry.getName(), new ByteArrayInputStream(bytes)));
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new BadFileException(source.name(), 0, "the archive is damaged: " + e.getMessage());
        }
        return found;
    }
}
