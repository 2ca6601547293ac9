package org.quatcompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.stream.Stream;

/** One run of the command, in this process. */
@SuppressWarnings("ArrayRecordComponent") // Runs are never compared.
record Run(int status, byte[] bytes, String err) {
    static Run of(String... arguments) {
        return fed(new byte[0], arguments);
    }

    static Run fed(byte[] input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Terminal(new ByteArrayInputStream(input), out, err, false), arguments);
        return new Run(status, out.toByteArray(), err.toString(UTF_8));
    }

    String out() {
        assertEquals(0, status, err);
        return new String(bytes, UTF_8);
    }

    void assertRefused(String... parts) {
        assertEquals(2, status, err);
        assertTrue(Stream.of(parts).allMatch(err::contains) && !err.contains("Exception"), err);
    }
}
