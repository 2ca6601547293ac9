package org.quatcompat.cli.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.convert.Converter;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.TextEncoding;

/** Streams a table through a conversion. The output keeps the input's separator, quotes, line ends, decimal mark and encoding. */
public final class TableConverter {
    private static final int HEAD_CHARACTERS = 1 << 18;
    private static final int NAMED_BAD_ROWS = 5;
    private static final int SOURCE = -1;
    private static final int OTHER = -2;

    private final TableRequest request;
    private final Layout layout;
    private final Consumer<String> notes;
    private final Row row = new Row();
    private final Field main;
    private final @Nullable Field positions;

    /** For each column, the index of the position's component that it holds, {@link #SOURCE} or {@link #OTHER}. */
    private final int[] roles;

    private final int firstColumn;
    private final List<String> components;
    private long badRows;
    private long doubtfulRows;

    private TableConverter(TableRequest request, Layout layout, Consumer<String> notes) {
        this.request = request;
        this.layout = layout;
        this.notes = notes;
        main = new Field(layout, layout.main());
        positions = layout.positions() == null ? null : new Field(layout, layout.positions());
        components = layout.main().converter().to().form().components();
        roles = new int[layout.names().size()];
        Arrays.setAll(
                roles,
                i -> layout.main().columns().contains(i)
                        ? SOURCE
                        : layout.positions() != null
                                        && layout.positions().columns().contains(i)
                                ? layout.positions().columns().indexOf(i)
                                : OTHER);
        firstColumn = Collections.min(layout.main().columns());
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
            Layout layout = Layout.of(request, head, isBytes);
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
        announce();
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

        if (doubtfulRows > 1) {
            notes.accept("the same holds for " + (doubtfulRows - 1) + " more rows");
        }
        if (request.skipsBadRows()) {
            notes.accept("skipped " + badRows + (badRows == 1 ? " bad row" : " bad rows"));
        }
    }

    private void announce() {
        Converter converter = layout.main().converter();
        converter.caveats().forEach(notes);
        if (layout.main().isGuess()) {
            notes.accept("read " + main + " as " + converter.from() + " ["
                    + String.join(",", converter.from().form().components()) + "]");
        }
    }

    private void copyRow(RowWriter out) throws IOException {
        boolean isData = row.line() >= layout.firstDataLine();
        if (isData && !convertRow()) {
            return;
        }
        // A blank line is one empty cell, and stays a blank line.
        boolean replaces = (isData || row.line() == layout.headerLine()) && row.size() > 1;
        for (int i = 0; i < row.size(); i++) {
            int role = replaces && i < roles.length ? roles[i] : OTHER;
            if (role == OTHER || (role != SOURCE && !isData)) {
                out.text(row.text(i), row.wasQuoted(i));
            } else if (role != SOURCE) {
                requireNonNull(positions).write(role, role + 1, out);
            } else if (i == firstColumn && isData) {
                main.write(0, components.size(), out);
            } else if (i == firstColumn) {
                writeNames(out);
            }
        }
        out.endRow();
    }

    /** Tells whether the row is to be written. */
    private boolean convertRow() throws BadFileException {
        try {
            for (int i = roles.length; i < row.size(); i++) {
                if (!row.text(i).isBlank()) {
                    throw new IllegalArgumentException(layout.describe(i)
                            + ": the row has more cells than the first; is a separator or a decimal comma not quoted?");
                }
            }
            main.convert(row);
            if (positions != null) {
                positions.convert(row);
            }
            Optional<String> doubt = main.doubt();
            if (doubt.isPresent() && doubtfulRows++ == 0) {
                notes.accept(request.name() + ":" + row.line() + ": " + doubt.get());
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

    private void writeNames(RowWriter out) {
        List<String> kept = IntStream.range(0, roles.length)
                .filter(i -> roles[i] != SOURCE)
                .mapToObj(i -> layout.names().get(i).toLowerCase(Locale.ROOT))
                .toList();
        String prefix = Collections.disjoint(kept, components)
                ? ""
                : layout.main().converter().to().form().name().replace('-', '_') + "_";
        if (!prefix.isEmpty()) {
            notes.accept("the new columns start with " + prefix + ", since their plain names are taken");
        }
        components.forEach(component -> out.text(prefix + component, false));
    }
}
