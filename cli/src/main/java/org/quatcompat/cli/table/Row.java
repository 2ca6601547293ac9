package org.quatcompat.cli.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.util.Arrays;

/** The current record, in one reused buffer, so that a number never becomes a string on its way in. */
final class Row extends AbstractBaseCsvCallbackHandler<Row> {
    private static final int LONGEST_CELL = 4 << 20;
    private static final int LONGEST_ROW = 8 << 20;
    private static final int MOST_CELLS = 100_000;

    private char[] chars = new char[1024];
    private int[] starts = new int[65];
    private boolean[] quoted = new boolean[64];
    private int size;
    private long line;

    /** Records of any length, blank ones too. {@code isPadded} allows spaces around quoted cells, which is slower. */
    CsvReader<Row> readFrom(Reader text, char separator, boolean isPadded) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(isPadded)
                .maxBufferSize(LONGEST_CELL)
                .build(this, text);
    }

    @Override
    protected void handleBegin(long startingLine) {
        line = startingLine;
        size = 0;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean wasQuoted) {
        int end = starts[size] + length;
        if (end > LONGEST_ROW || size == MOST_CELLS) {
            throw new IllegalArgumentException(
                    "the row passes the limit of " + LONGEST_ROW + " characters or " + MOST_CELLS + " cells");
        }
        if (size == quoted.length) {
            quoted = Arrays.copyOf(quoted, 2 * size);
            starts = Arrays.copyOf(starts, 2 * size + 1);
        }
        chars = end > chars.length ? Arrays.copyOf(chars, Math.min(LONGEST_ROW, 2 * end)) : chars;
        System.arraycopy(buffer, offset, chars, starts[size], length);
        quoted[size] = wasQuoted;
        starts[++size] = end;
    }

    @Override
    protected Row buildRecord() {
        return this;
    }

    long line() {
        return line;
    }

    int size() {
        return size;
    }

    char[] chars() {
        return chars;
    }

    int start(int cell) {
        return starts[cell];
    }

    int length(int cell) {
        return cell < size ? starts[cell + 1] - starts[cell] : 0;
    }

    boolean wasQuoted(int cell) {
        return quoted[cell];
    }

    /** A cell's text, which is empty past the end of the row. */
    String text(int cell) {
        return cell < size ? new String(chars, starts[cell], length(cell)) : "";
    }
}
