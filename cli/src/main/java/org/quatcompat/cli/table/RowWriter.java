package org.quatcompat.cli.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Writes rows cell by cell. A cell that was quoted stays quoted, and so does one that needs it. */
final class RowWriter implements QuoteStrategy {
    private final CsvWriter csv;
    private CsvWriter.@Nullable CsvWriterRecord row;
    private boolean quotesNext;

    RowWriter(Writer out, char separator, LineDelimiter lineEnd) {
        csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(lineEnd)
                .commentCharacter('\0')
                .quoteStrategy(this)
                .build(out);
    }

    void text(String cell, boolean wasQuoted) {
        quotesNext = wasQuoted;
        row = (row == null ? csv.writeRecord() : row).writeField(cell);
    }

    void endRow() {
        (row == null ? csv.writeRecord() : row).endRecord();
        row = null;
    }

    void finish() throws IOException {
        csv.flush();
    }

    @Override
    public boolean quoteEmpty(int line, int column) {
        return quotesNext;
    }

    @Override
    public boolean quoteValue(int line, int column, String value) {
        return quotesNext;
    }
}
