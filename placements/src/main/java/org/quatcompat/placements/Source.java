package org.quatcompat.placements;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file, a folder, or bytes in memory, with the name to call it by. */
public final class Source {
    private static final int HEAD_CHARACTERS = 1 << 16;

    private final String name;
    private final @Nullable Path path;
    private final byte[] content;

    private Source(String name, @Nullable Path path, byte[] content) {
        this.name = name;
        this.path = path;
        this.content = content;
    }

    /** A file or a folder. A pipe is read at once, since it cannot be opened twice. */
    public static Source of(Path path) throws IOException {
        if (Files.isDirectory(path) || Files.isRegularFile(path)) {
            if (Files.size(path) > Limits.FILE_BYTES) {
                throw new BadFileException(path.toString(), 0, "the file is larger than the limit of 1 GiB");
            }
            return new Source(path.toString(), path, new byte[0]);
        }
        try (InputStream in = Files.newInputStream(path)) {
            return of(path.toString(), in);
        }
    }

    /** The rest of a stream, up to {@link Limits#IN_MEMORY_BYTES}. */
    public static Source of(String name, InputStream in) throws IOException {
        // On JDK 17 a file stream's readNBytes asks for the position, which a pipe does not have.
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] chunk = new byte[1 << 16];
        for (int size = in.read(chunk); size >= 0; size = in.read(chunk)) {
            if (bytes.size() + size > Limits.IN_MEMORY_BYTES) {
                throw new BadFileException(name, 0, "it is larger than the limit of 64 MiB for what is held in memory");
            }
            bytes.write(chunk, 0, size);
        }
        return new Source(name, null, bytes.toByteArray());
    }

    /** Text in memory. */
    public static Source of(String name, String text) {
        return new Source(name, null, text.getBytes(UTF_8));
    }

    /** The name for messages and results. */
    public String name() {
        return name;
    }

    /** Where it is on disk, if it is. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** Whether it is a folder. */
    public boolean isFolder() {
        return path != null && Files.isDirectory(path);
    }

    /** Opens its bytes. */
    public InputStream bytes() throws IOException {
        return path == null ? new ByteArrayInputStream(content) : Files.newInputStream(path);
    }

    /** Opens it as text, as {@link TextEncoding#decode} reads it. */
    public Reader text() throws IOException {
        return TextEncoding.decode(bytes());
    }

    /** The start of its text, or nothing for a folder. */
    public String head() throws IOException {
        if (isFolder()) {
            return "";
        }
        try (Reader in = text()) {
            CharBuffer head = CharBuffer.allocate(HEAD_CHARACTERS);
            boolean hasMore = true;
            while (hasMore && head.hasRemaining()) {
                hasMore = in.read(head) >= 0;
            }
            return head.flip().toString();
        }
    }
}
