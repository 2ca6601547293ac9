package org.quatcompat.cli.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.TextEncoding;

/** Streams a table through a conversion. The output keeps the input's separator, quotes, line ends, decimal mark and encoding. */
public final class TableConverter {
    private static final int HEAD_CHARACTERS = 1 << 18;
    private static final int NAMED_BAD_ROWS = 5;

    private final TableRequest request;
    private final Layout layout;
    private final Consumer<String> notes;
    private final Row row = new Row();

    private long badRows;
    private long doubtfulRows;

    private final List<Field> fields = new ArrayList<>();

    /** For each column, the value that it is part of, or null. */
    private final @Nullable Field[] owners;

    /** For each column, the range of the result's components that are written there. */
    private final int[][] written;

    private TableConverter(TableRequest request, Layout layout, Consumer<String> notes) {
        this.request = request;
        this.layout = layout;
        this.notes = notes;
        owners = new Field[layout.names().size()];
        written = new int[owners.length][];
        for (Selection value : Stream.concat(layout.values().stream(), layout.positions().stream())
                .toList()) {
            Field field = new Field(layout, value);
            fields.add(field);
            int size = value.converter().to().form().components().size();
            for (int column : value.columns()) {
                int place = value.columns().indexOf(column);
                owners[column] = field;
                written[column] = layout.positions().contains(value)
                        ? new int[] {place, place + 1}
                        : new int[] {0, column == Collections.min(value.columns()) ? size : 0};
            }
        }
    }

    /** Converts a whole table. {@code progress} hears the number of lines now and then. */
    public static void convert(
            TableRequest request, InputStream bytes, OutputStream out, Consumer<String> notes, LongConsumer progress)
            throws IOException {
        BufferedInputStream in = new BufferedInputStream(bytes, 1 << 16);
        TextEncoding encoding = TextEncoding.detect(in);
        boolean isBytes = encoding.charset().equals(UTF_8);
        Charset carrier = isBytes ? ISO_8859_1 : encoding.charset();
        try {
            BufferedReader text = new BufferedReader(new InputStreamReader(in, carrier.newDecoder()));
            String head = headOf(text);
            Layout layout = LayoutSearch.of(request, head, isBytes);
            if (encoding.hasMark()) {
                out.write("\uFEFF".getBytes(encoding.charset()));
            }
            new TableConverter(request, layout, notes)
                    .stream(
                            text,
                            lineEndOf(head),
                            new OutputStreamWriter(new BufferedOutputStream(out, 1 << 16), carrier),
                            progress);
        } catch (CharacterCodingException | UncheckedIOException e) {
            if (e instanceof CharacterCodingException || e.getCause() instanceof CharacterCodingException) {
                throw new BadFileException(
                        request.name(),
                        0,
                        "the file starts as " + carrier + " but is not valid in it; it may be cut short");
            }
            throw e;
        }
    }

    private static String headOf(BufferedReader text) throws IOException {
        CharBuffer head = CharBuffer.allocate(HEAD_CHARACTERS);
        text.mark(HEAD_CHARACTERS + 1);
        boolean hasMore = true;
        while (hasMore && head.hasRemaining()) {
            hasMore = text.read(head) >= 0;
        }
        text.reset();
        return head.flip().toString();
    }

    private static LineDelimiter lineEndOf(String head) {
        int lineFeed = head.indexOf('\n');
        return lineFeed > 0 && head.charAt(lineFeed - 1) == '\r'
                ? LineDelimiter.CRLF
                : lineFeed < 0 && head.contains("\r") ? LineDelimiter.CR : LineDelimiter.LF;
    }

    private void stream(Reader text, LineDelimiter lineEnd, Writer out, LongConsumer progress) throws IOException {
        fields.stream()
                .flatMap(field -> Stream.concat(
                        field.selection.converter().caveats().stream(), Stream.of(field.selection.note())))
                .filter(note -> !note.isEmpty())
                .distinct()
                .forEach(notes);
        RowWriter rows = new RowWriter(out, layout.separator(), lineEnd);
        try {
            for (Row current : row.readFrom(text, layout.separator(), layout.isPadded())) {
                copyRow(rows);
                if (current.line() % 4096 == 0) {
                    progress.accept(current.line());
                }
            }
            rows.finish();
        } catch (CsvParseException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new BadFileException(
                    request.name(),
                    row.line(),
                    "the row is not valid CSV, or has a cell over 4 MiB; is a quote left open? ("
                            + String.valueOf(cause.getMessage())
                                    .lines()
                                    .findFirst()
                                    .orElse("") + ")");
        }

        for (Field field : fields) {
            if (field.lost() > 0) {
                notes.accept(field.lost() + (field.lost() == 1 ? " row has" : " rows have")
                        + " no value (NaN, NA or a zero quaternion) in " + field + "; it is left empty there");
            }
        }
        if (doubtfulRows > 1) {
            notes.accept("the same holds for " + (doubtfulRows - 1) + " more rows");
        }
        if (request.skipsBadRows()) {
            notes.accept("skipped " + badRows + (badRows == 1 ? " bad row" : " bad rows"));
        }
    }

    private void copyRow(RowWriter out) throws IOException {
        boolean isData = row.line() >= layout.firstDataLine();
        if (isData && !convertRow()) {
            return;
        }
        // A blank line is one empty cell, and stays a blank line.
        boolean replaces = (isData || row.line() == layout.headerLine()) && (row.size() > 1 || owners.length == 1);
        for (int i = 0; i < row.size(); i++) {
            Field field = replaces && i < owners.length ? owners[i] : null;
            if (field == null) {
                out.text(row.text(i), row.wasQuoted(i));
            } else if (!isData) {
                writeHeading(field.selection, i, out);
            } else if (field.selection.isWhole()) {
                field.writeWhole(row.wasQuoted(i), out);
            } else {
                field.write(written[i][0], written[i][1], out);
            }
        }
        out.endRow();
    }

    private void writeHeading(Selection value, int column, RowWriter out) {
        Headings headings = new Headings(layout, notes);
        if (value.isWhole() || layout.positions().contains(value)) {
            String renamed = headings.renamed(value, column);
            out.text(
                    renamed.isEmpty() ? row.text(column) : layout.cells().encoded(renamed, row.text(column)),
                    row.wasQuoted(column));
        } else if (written[column][1] > 0) {
            headings.of(value).forEach(name -> out.text(layout.cells().encoded(name, row.text(column)), false));
        }
    }

    /** Tells whether the row is to be written. */
    private boolean convertRow() throws BadFileException {
        try {
            for (int i = owners.length; i < row.size(); i++) {
                if (!row.text(i).isBlank()) {
                    throw new IllegalArgumentException(layout.describe(i)
                            + ": the row has more cells than the first; is a separator or a decimal comma not quoted?");
                }
            }
            boolean isDoubtful = false;
            for (int i = 0; i < fields.size(); i++) {
                fields.get(i).convert(row);
                Optional<String> doubt =
                        isDoubtful ? Optional.empty() : fields.get(i).doubt();
                isDoubtful |= doubt.isPresent();
                if (doubt.isPresent() && doubtfulRows++ == 0) {
                    notes.accept(request.name() + ":" + row.line() + ": " + doubt.get());
                }
            }
            return true;
        } catch (IllegalArgumentException e) {
            if (!request.skipsBadRows()) {
                throw new BadFileException(
                        request.name(), row.line(), e.getMessage() + " (--skip-bad-rows leaves such rows out)");
            }
            if (badRows++ < NAMED_BAD_ROWS) {
                notes.accept("skipping " + request.name() + ":" + row.line() + ": " + e.getMessage());
            }
            return false;
        }
    }
}
