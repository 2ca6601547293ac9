package org.quatcompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.jspecify.annotations.Nullable;

/** Writes a result to standard output, or to a file that is replaced at once and only when all of it is on disk. */
final class Output {
    @FunctionalInterface
    interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    @FunctionalInterface
    interface Text {
        void writeTo(Writer out) throws IOException;
    }

    private Output() {}

    static void text(@Nullable Path file, Terminal terminal, Text content) throws IOException {
        bytes(file, terminal, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
            content.writeTo(writer);
            writer.flush();
        });
    }

    static void bytes(@Nullable Path file, Terminal terminal, Bytes content) throws IOException {
        if (file == null || file.toString().equals("-") || file.toString().equals("/dev/stdout")) {
            content.writeTo(terminal.bytes());
        } else if (Files.isDirectory(file)) {
            throw new IOException("cannot write " + file + ": it is a folder");
        } else if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A device or a pipe cannot be replaced.
            try (OutputStream out = new Named(file, new FileOutputStream(file.toFile()))) {
                content.writeTo(out);
            }
        } else {
            replace(file, content);
        }
    }

    private static void replace(Path file, Bytes content) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new IOException("cannot write " + file + ": it is read-only");
        }
        Path draft = target.resolveSibling(
                ".quatcompat-" + ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime()) + ".tmp");
        try {
            Files.createFile(draft);
        } catch (FileSystemException e) {
            throw new IOException(
                    "cannot write " + file + ": "
                            + (e instanceof NoSuchFileException
                                    ? "its folder does not exist"
                                    : e.getReason() == null ? "permission denied" : e.getReason()),
                    e);
        }
        draft.toFile().deleteOnExit();
        try {
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                content.writeTo(new Named(file, out));
                out.getFD().sync();
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Refuses to write over a file that is being read. */
    static void requireOther(@Nullable Path output, Path input) throws IOException {
        if (output != null
                && Files.exists(output)
                && Files.exists(input)
                && (Files.isSameFile(output, input)
                        || (Files.isDirectory(input) && output.toRealPath().startsWith(input.toRealPath())))) {
            throw new IllegalArgumentException(output + " is an input, and input files are never changed");
        }
    }

    /** Puts the file's name into the message of a failed write. */
    private static final class Named extends FilterOutputStream {
        private final Path file;

        Named(Path file, OutputStream out) {
            super(out);
            this.file = file;
        }

        @Override
        public void write(byte[] buffer, int start, int length) throws IOException {
            try {
                out.write(buffer, start, length);
            } catch (IOException e) {
                throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
            }
        }
    }
}
