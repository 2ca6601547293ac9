package org.quatcompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.quatcompat.core.internal.Texts;
import org.quatcompat.placements.Source;

/** The three standard streams, in UTF-8 whatever the locale. */
final class Terminal {
    private static final long PROGRESS_NANOS = 250_000_000;

    /** Standard output has no reader any more, which is no error. */
    static final class ClosedPipe extends IOException {
        private static final long serialVersionUID = 1;
    }

    private final InputStream in;
    private final OutputStream bytes;
    private final Writer out;
    private final PrintWriter err;
    private final boolean showsProgress;
    private long lastProgress = System.nanoTime();
    private int progressWidth;

    Terminal(InputStream in, OutputStream out, OutputStream err, boolean showsProgress) {
        this.in = in;
        this.bytes = new StandardOutput(out);
        this.out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
        this.err = new PrintWriter(err, true, UTF_8);
        this.showsProgress = showsProgress;
    }

    static Terminal ofProcess() {
        return new Terminal(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                errorIsTerminal());
    }

    @SuppressWarnings("SystemConsoleNull") // The releases in which it is never null are left out.
    private static boolean errorIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            int release = Runtime.version().feature();
            return (release < 22 || release > 24) && System.console() != null;
        }
    }

    InputStream in() {
        return in;
    }

    /** A file, or standard input for a lone minus. */
    Source source(Path file) throws IOException {
        return file.toString().equals("-") ? Source.of("standard input", in) : Source.of(file);
    }

    OutputStream bytes() {
        return bytes;
    }

    Writer out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    void println(Object line) throws IOException {
        out.append(line.toString()).append('\n');
    }

    void flush() throws IOException {
        endProgress();
        out.flush();
    }

    void note(String message) {
        report("note: " + message);
    }

    void report(String line) {
        endProgress();
        err.print(Texts.printable(line) + "\n");
        err.flush();
    }

    int fail(String message) {
        report("quatcompat: " + message);
        return Main.BAD_INPUT;
    }

    /** Shows how far a long run is, on a terminal only. */
    void progress(long done, String what) {
        if (showsProgress && System.nanoTime() - lastProgress > PROGRESS_NANOS) {
            lastProgress = System.nanoTime();
            String line = done + " " + what;
            progressWidth = line.length();
            err.print("\r" + line);
            err.flush();
        }
    }

    void endProgress() {
        if (progressWidth > 0) {
            err.print("\r" + " ".repeat(progressWidth) + "\r");
            err.flush();
            progressWidth = 0;
        }
    }

    private static final class StandardOutput extends OutputStream {
        private static final int FILE_TYPE_BITS = 0xF000;
        private static final int PIPE_TYPE = 0x1000;

        private final OutputStream target;

        StandardOutput(OutputStream target) {
            this.target = target;
        }

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] buffer, int start, int length) throws IOException {
            try {
                target.write(buffer, start, length);
            } catch (IOException e) {
                boolean isPipe = String.valueOf(e.getMessage()).contains("pipe")
                        || (target instanceof FileOutputStream && isPipe());
                throw isPipe
                        ? new ClosedPipe()
                        : new IOException("cannot write to standard output: " + e.getMessage(), e);
            }
        }

        /** The system words its message in the user's language, so the kind of file is asked too. */
        private static boolean isPipe() {
            try {
                return Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") instanceof Integer mode
                        && (mode & FILE_TYPE_BITS) == PIPE_TYPE;
            } catch (IOException | UnsupportedOperationException notUnix) {
                return false;
            }
        }
    }
}
