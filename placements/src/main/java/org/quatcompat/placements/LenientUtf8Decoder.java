package org.quatcompat.placements;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;

/** Decodes UTF-8, and any stray byte as Windows-1252, so that a file in that code page needs no second pass. */
final class LenientUtf8Decoder extends CharsetDecoder {
    private static final Charset CODE_PAGE = Charset.forName("windows-1252");

    private final CharsetDecoder strict = UTF_8.newDecoder();

    LenientUtf8Decoder() {
        super(UTF_8, 1, 1);
        onMalformedInput(CodingErrorAction.REPLACE);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        CoderResult result = strict.decode(in, out, false);
        while (result.isError()) {
            if (!out.hasRemaining()) {
                return CoderResult.OVERFLOW;
            }
            out.put(new String(new byte[] {in.get()}, CODE_PAGE));
            result = strict.decode(in, out, false);
        }
        return result;
    }
}
