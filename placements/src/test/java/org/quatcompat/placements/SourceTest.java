package org.quatcompat.placements;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quatcompat.testing.Near.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.quatcompat.placements.internal.LineReader;

class SourceTest {
    private static String textOf(byte[] bytes) throws IOException {
        return Source.of("f", new ByteArrayInputStream(bytes)).head();
    }

    @Property(seed = "1")
    void textSurvivesEveryUnicodeEncoding(@ForAll long seed) throws IOException {
        String text = new Random(seed)
                .ints(40, 0, 8)
                .mapToObj(i -> List.of("a", "1", " ", "\n", "é", "€", "雪", "\uD83D\uDE80")
                        .get(i))
                .collect(joining());
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            assertEquals(text, textOf(("\uFEFF" + text).getBytes(charset)), charset);
        }
    }

    @Test
    void strayBytesAreTheWesternCodePage() throws IOException {
        assertEquals("Tür 5 €.", textOf("Tür 5 €.".getBytes("windows-1252")));
    }

    @Test
    void anEndlessStreamIsRefused() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 0;
            }

            @Override
            public int read(byte[] buffer, int start, int length) {
                return length;
            }
        };
        assertTrue(assertThrows(BadFileException.class, () -> Source.of("f", endless))
                .getMessage()
                .contains("64 MiB"));
    }

    @Test
    void linesEndInAnyWayAndALongOneIsPassedOver() throws IOException {
        LineReader lines = new LineReader(new StringReader(" a \r\nb\r" + "x".repeat(LineReader.LONGEST + 1) + "\nc"));
        assertEquals(List.of("a", "b"), List.of(lines.next(), lines.next()));
        assertRefused("1 MiB", lines::next);
        assertEquals("c", lines.next());
        assertEquals(4, lines.number());
        assertNull(lines.next());
    }
}
