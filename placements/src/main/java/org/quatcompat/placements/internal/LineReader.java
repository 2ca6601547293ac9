package org.quatcompat.placements.internal;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Reads lines of bounded length, so that an endless line cannot fill the memory. */
public final class LineReader {
    public static final int LONGEST = 1 << 20;

    private final Reader in;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int limit;
    private long number;
    private boolean insideRefusedLine;
    private boolean afterReturn;

    public LineReader(Reader in) {
        this.in = in;
    }

    /** The number of the line last read, from 1. */
    public long number() {
        return number;
    }

    /** Whether a whole line can be read without waiting for the source. */
    public boolean hasBufferedLine() {
        return endOfLine() < limit;
    }

    private int endOfLine() {
        int end = position;
        while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
            end++;
        }
        return end;
    }

    /**
     * The next line without the space around it, or null at the end.
     *
     * @throws IllegalArgumentException as soon as a line passes 1 MiB; the next call goes on after that line
     */
    public @Nullable String next() throws IOException {
        line.setLength(0);
        long bytes = 0;
        while (fill()) {
            int end = endOfLine();
            boolean ends = end < limit;
            boolean skipped = insideRefusedLine;
            for (int i = position; i < end && !skipped; i++) {
                bytes += buffer[i] < 0x80 ? 1 : buffer[i] < 0x800 || Character.isSurrogate(buffer[i]) ? 2 : 3;
            }
            line.append(buffer, position, skipped ? 0 : end - position);
            position = ends ? end + 1 : end;
            afterReturn = ends && buffer[end] == '\r';
            skipFeedAfterReturn();
            insideRefusedLine = !ends && (skipped || bytes > LONGEST);
            if (bytes > LONGEST) {
                number++;
                throw new IllegalArgumentException("the line is longer than 1 MiB");
            }
            if (ends && !skipped) {
                return finished();
            }
        }
        return line.isEmpty() ? null : finished();
    }

    private String finished() {
        number++;
        return line.substring(!line.isEmpty() && line.charAt(0) == '\uFEFF' ? 1 : 0)
                .strip();
    }

    /** CR LF is one line end, even when it arrives in two pieces. */
    private void skipFeedAfterReturn() {
        if (afterReturn && position < limit) {
            position += buffer[position] == '\n' ? 1 : 0;
            afterReturn = false;
        }
    }

    private boolean fill() throws IOException {
        while (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
            if (limit == 0) {
                return false;
            }
            skipFeedAfterReturn();
        }
        return true;
    }
}
