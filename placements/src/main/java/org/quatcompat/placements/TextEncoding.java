package org.quatcompat.placements;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;

/**
 * How a text file was saved, as far as its first bytes tell.
 *
 * @param charset UTF-16 or UTF-32 in one byte order; UTF-8 also stands for any code page that extends ASCII
 * @param hasMark whether it starts with a byte-order mark
 */
public record TextEncoding(Charset charset, boolean hasMark) {
    private static final int SAMPLE_BYTES = 512;

    /** Tells the encoding from the start of a stream, and leaves the stream just after any byte-order mark. */
    public static TextEncoding detect(BufferedInputStream in) throws IOException {
        in.mark(SAMPLE_BYTES);
        byte[] start = in.readNBytes(SAMPLE_BYTES);
        in.reset();
        String bytes = new String(start, ISO_8859_1);
        if (bytes.startsWith("\u00FF\u00FE\0\0") || bytes.startsWith("\0\0\u00FE\u00FF")) {
            in.skipNBytes(4);
            return new TextEncoding(Charset.forName(start[0] == 0 ? "UTF-32BE" : "UTF-32LE"), true);
        }
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            String mark = new String("\uFEFF".getBytes(charset), ISO_8859_1);
            if (bytes.startsWith(mark)) {
                in.skipNBytes(mark.length());
                return new TextEncoding(charset, true);
            }
        }
        // Without a mark, UTF-16 shows as a zero beside each ASCII character.
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        int more = Math.max(zeros[0], zeros[1]);
        boolean isWide = more > start.length / 8 && more > 4 * Math.min(zeros[0], zeros[1]);
        return new TextEncoding(!isWide ? UTF_8 : zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE, false);
    }

    /** Reads text without its byte-order mark. Bytes that are not valid UTF-8 are taken as Windows-1252. */
    public static Reader decode(InputStream bytes) throws IOException {
        BufferedInputStream in = new BufferedInputStream(bytes);
        Charset charset = detect(in).charset();
        return charset.equals(UTF_8)
                ? new InputStreamReader(in, new LenientUtf8Decoder())
                : new InputStreamReader(in, charset);
    }
}
