package org.quatcompat.godot.files;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.placements.Source;

/** Finds the scenes that others refer to, and scans each file once. */
final class Project {
    private static final Pattern UID = Pattern.compile("\\[gd_scene[^]]*\\buid=\"([^\"]++)\"");
    private static final int MOST_FILES = 200_000;

    private final @Nullable Path given;
    private final List<Source> named;
    private final Map<Object, List<Section>> scanned = new HashMap<>();
    private final Map<Path, Map<String, Path>> uidsByRoot = new HashMap<>();
    private final Map<Path, Optional<Path>> roots = new HashMap<>();

    /** {@code given} is what {@code res://} means, if the user said so. */
    Project(@Nullable Path given, List<Source> named) {
        this.given = given;
        this.named = named;
    }

    /** The same for every way of naming one file. */
    static Object identityOf(Source source) {
        return source.path()
                .<Object>map(path -> path.toAbsolutePath().normalize())
                .orElse(source);
    }

    List<Section> sectionsOf(Source source) throws IOException {
        List<Section> sections = scanned.get(identityOf(source));
        if (sections == null) {
            sections = TscnScanner.scan(source, LocalPlace::isSetBy);
            scanned.put(identityOf(source), sections);
        }
        return sections;
    }

    /** The text scene that a resource of {@code user} names, if it is there. A uid wins over the path, as in the engine. */
    Optional<Source> sceneOf(Section resource, Source user) throws IOException {
        String written = resource.text("path");
        String relative = written.replaceFirst("^res://", "");
        Path folder = user.path()
                .map(path -> path.toAbsolutePath().normalize().getParent())
                .orElse(null);
        Path root = given != null || folder == null
                ? given
                : roots.computeIfAbsent(folder, Project::rootAbove).orElse(null);
        Path found;
        try {
            found = relative.equals(written)
                    ? existing(folder, relative)
                    : root != null ? existing(root, relative) : nearest(folder, relative);
        } catch (InvalidPathException noFileName) {
            found = null;
        }
        String uid = resource.text("uid");
        if (root != null
                && !uid.isEmpty()
                && written.endsWith(".tscn")
                && (found == null || !uid.equals(uidOf(Source.of(found))))) {
            found = uidsUnder(root).getOrDefault(uid, found);
        }
        if (found != null) {
            return Optional.of(Source.of(shortened(found)))
                    .filter(source -> source.name().matches("(?is).*\\.[te]scn"));
        }
        for (Source source : uid.isEmpty() ? List.<Source>of() : named) {
            if (uid.equals(uidOf(source))) {
                return Optional.of(source);
            }
        }
        return Optional.empty();
    }

    private static Path shortened(Path file) {
        Path here = Path.of("").toAbsolutePath();
        return (file.startsWith(here) ? here.relativize(file) : file).normalize();
    }

    private static Optional<Path> rootAbove(Path folder) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(above -> Files.isRegularFile(above.resolve("project.godot")))
                .findFirst();
    }

    private static @Nullable Path existing(@Nullable Path folder, String relative) {
        return folder != null && Files.isRegularFile(folder.resolve(relative)) ? folder.resolve(relative) : null;
    }

    /** Without a project.godot, the root is the nearest folder from which the path leads to a file. */
    private static @Nullable Path nearest(@Nullable Path folder, String relative) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .map(above -> existing(above, relative))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static String uidOf(Source source) throws IOException {
        Matcher uid = UID.matcher(source.head());
        return uid.find() ? uid.group(1) : "";
    }

    private Map<String, Path> uidsUnder(Path root) throws IOException {
        if (!uidsByRoot.containsKey(root)) {
            Map<String, Path> uids = new HashMap<>();
            Files.walkFileTree(root, new SimpleFileVisitor<>() {
                private int seen;

                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    boolean isHidden = String.valueOf(folder.getFileName()).startsWith(".")
                            || Files.exists(folder.resolve(".gdignore"));
                    return isHidden && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                    if (attributes.isRegularFile() && file.toString().endsWith(".tscn") && Files.isReadable(file)) {
                        uids.merge(
                                uidOf(Source.of(file)), file, (one, other) -> one.compareTo(other) < 0 ? one : other);
                    }
                    return ++seen > MOST_FILES ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                    return FileVisitResult.CONTINUE;
                }
            });
            uidsByRoot.put(root, uids);
        }
        return uidsByRoot.getOrDefault(root, Map.of());
    }
}
