package org.quatcompat.unity.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quatcompat.placements.Limits;
import org.quatcompat.placements.Source;

/** Finds prefabs by their guid. Only the {@code .meta} files of prefabs are opened, and only once one is asked for. */
final class Project {
    private static final Pattern GUID = Pattern.compile("(?m)^guid: (\\w+)");
    private static final Set<String> UNSEARCHED = Set.of("Temp", "Logs", "obj");
    private static final int MOST_FILES = 2_000_000;

    /** Outside a project only a file's surroundings are searched, which may be a whole home folder. */
    private static final int MOST_FILES_NEARBY = 20_000;

    private final Path root;
    private final int mostFiles;
    private @Nullable Map<String, Path> prefabs;

    Project(Path root) {
        this(root, MOST_FILES);
    }

    private Project(Path root, int mostFiles) {
        this.root = root;
        this.mostFiles = mostFiles;
    }

    /** The project that a file lies in, or else its own folder. */
    static Project around(Path file) {
        Path folder = requireNonNull(file.toAbsolutePath().normalize().getParent());
        Path found = null;
        for (Path above = folder; above != null; above = above.getParent()) {
            if (Files.isDirectory(above.resolve("Assets")) && Files.isDirectory(above.resolve("ProjectSettings"))) {
                return new Project(above);
            }
            found = found == null && above.endsWith("Assets") ? above : found;
        }
        return found == null ? new Project(folder, MOST_FILES_NEARBY) : new Project(found);
    }

    Path root() {
        return root;
    }

    static Optional<String> guidOf(Path asset) throws IOException {
        Path meta = asset.resolveSibling(asset.getFileName() + ".meta");
        Matcher guid = GUID.matcher(
                Files.isRegularFile(meta) && Files.isReadable(meta)
                        ? Source.of(meta).head()
                        : "");
        return guid.find() ? Optional.of(guid.group(1)) : Optional.empty();
    }

    Optional<Path> prefab(String guid) throws IOException {
        if (prefabs == null) {
            prefabs = search();
        }
        return Optional.ofNullable(prefabs.get(guid));
    }

    private Map<String, Path> search() throws IOException {
        Map<String, Path> found = new HashMap<>();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Limits.NESTING, new SimpleFileVisitor<>() {
            private int seen;

            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                String name = String.valueOf(folder.getFileName());
                Path inside = root.relativize(folder);
                boolean isCache =
                        inside.startsWith("Library") && inside.getNameCount() == 2 && !name.equals("PackageCache");
                // Unity itself passes over hidden folders, and those that end in a tilde.
                boolean isSkipped =
                        name.startsWith(".") || name.endsWith("~") || isCache || UNSEARCHED.contains(inside.toString());
                return ++seen > mostFiles
                        ? FileVisitResult.TERMINATE
                        : isSkipped && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (attributes.isRegularFile() && file.toString().endsWith(".prefab")) {
                    guidOf(file)
                            .ifPresent(guid ->
                                    found.merge(guid, file, (one, other) -> one.compareTo(other) < 0 ? one : other));
                }
                return ++seen > mostFiles ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                return FileVisitResult.CONTINUE;
            }
        });
        return found;
    }
}
