package org.quatcompat.cli.table;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.convert.Converter;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.convention.Form;
import org.quatcompat.placements.BadFileException;

/**
 * How a table is laid out, as its start shows.
 *
 * @param firstDataLine the line on which the values begin; what stands above is the title and the header
 * @param headerLine 0 if there is no header
 * @param names the header's cells, or empty texts, one for each column
 */
record Layout(
        char separator,
        boolean isPadded,
        long headerLine,
        long firstDataLine,
        List<String> names,
        Selection main,
        @Nullable Selection positions,
        Cells cells) {
    private static final String SEPARATORS = ",;\t|";
    private static final int SEARCHED_ROWS = 200;
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("\"?sep=(.)\"?\\R");

    private record Sampled(long line, List<String> cells) {}

    String describe(int column) {
        String name = column < names.size() ? names.get(column) : "";
        return "column " + (column + 1) + (name.isEmpty() ? "" : " (" + name + ")");
    }

    static Layout of(TableRequest request, String head, boolean isBytes) throws BadFileException {
        if (head.startsWith("PK\3\4")
                || head.substring(0, Math.min(head.length(), 16)).indexOf(0) >= 0) {
            throw new BadFileException(
                    request.name(),
                    0,
                    "this is not a text table" + (head.startsWith("PK") ? "; save the workbook as CSV" : ""));
        }
        Matcher declared = DECLARED_SEPARATOR.matcher(head);
        List<Search> searches = new ArrayList<>();
        for (char separator : (declared.lookingAt() ? declared.group(1) : SEPARATORS).toCharArray()) {
            if (head.indexOf(separator) >= 0 || searches.isEmpty()) {
                searches.add(new Search(request, head, separator, new Cells(isBytes, '.', false)));
            }
        }
        // With decimal commas, a comma splits a row into more pieces than its real separator does, but fewer are
        // numbers.
        searches.sort(Comparator.comparingDouble(search -> -search.score()));
        for (Search search : searches) {
            Layout layout = search.byHeader();
            if (layout != null) {
                return layout;
            }
        }
        return searches.get(0).withoutHeader();
    }

    /** The start of the table under one separator. */
    private static final class Search {
        private final TableRequest request;
        private final char separator;
        private final boolean isPadded;
        private final Cells plain;
        private final List<Sampled> rows = new ArrayList<>();

        Search(TableRequest request, String head, char separator, Cells plain) {
            this.request = request;
            this.separator = separator;
            this.plain = plain;
            isPadded = Stream.of(separator + " \"", "  \"", "\" " + separator, "\"  ", "\" \n", "\" \r")
                    .anyMatch(head::contains);
            try {
                for (Row row : new Row().readFrom(new StringReader(head), separator, isPadded)) {
                    List<String> cells = new ArrayList<>();
                    for (int i = 0; i < row.size(); i++) {
                        cells.add(row.text(i));
                    }
                    if (!String.join("", cells).isBlank()
                            && rows.add(new Sampled(row.line(), cells))
                            && rows.size() == SEARCHED_ROWS) {
                        break;
                    }
                }
            } catch (CsvParseException cutShortOrAnotherSeparator) {
                // The rows so far are the sample. A real fault is reported when the table is read.
            }
        }

        /** The share of cells that are numbers, in the rows that have several. */
        double score() {
            List<Sampled> wide =
                    rows.stream().filter(row -> row.cells().size() >= 3).toList();
            long cells = wide.stream().mapToLong(row -> row.cells().size()).sum();
            return cells == 0
                    ? 0
                    : (1.0
                                    + wide.stream()
                                            .mapToLong(row -> numericIn(row).size())
                                            .sum())
                            / (1 + cells)
                            * wide.size();
        }

        private List<Integer> numericIn(Sampled row) {
            return IntStream.range(0, row.cells().size())
                    .filter(i -> plain.looksNumeric(row.cells().get(i)))
                    .boxed()
                    .toList();
        }

        private boolean isByNumber() {
            return !request.columns().isEmpty()
                    && request.columns().stream().allMatch(name -> name.strip().matches("\\d+"));
        }

        @Nullable
        Layout byHeader() throws BadFileException {
            for (int i = 0; i < rows.size() && !isByNumber(); i++) {
                Sampled row = rows.get(i);
                List<String> names = row.cells().stream().map(plain::meaning).toList();
                ColumnFinder finder = new ColumnFinder(names);
                try {
                    Selection main = request.columns().isEmpty()
                            ? finder.main(request)
                            : selectionOf(finder.chosen(request.columns()), names, false);
                    if (main != null) {
                        return layout(row.line(), i + 1, names, main);
                    }
                } catch (IllegalArgumentException e) {
                    throw new BadFileException(request.name(), row.line(), String.valueOf(e.getMessage()));
                }
                if (numericIn(row).size() >= 3
                        && i > 0
                        && numericIn(rows.get(i - 1)).size() >= 3) {
                    break;
                }
            }
            return null;
        }

        Layout withoutHeader() throws BadFileException {
            int first = IntStream.range(0, rows.size())
                    .filter(i -> numericIn(rows.get(i)).size() >= 3)
                    .findFirst()
                    .orElse(rows.size());
            if (rows.isEmpty()) {
                throw new BadFileException(
                        request.name(), 0, "the table is empty, or a quote in its first row is never closed");
            }
            Sampled above = first == 0 ? null : rows.get(first - 1);
            boolean hasHeader = above != null
                    && above.cells().stream().filter(cell -> !cell.isBlank()).count() >= 3;
            Sampled row = above != null && (hasHeader || first == rows.size()) ? above : rows.get(first);
            List<String> names = row.cells().stream()
                    .map(cell -> hasHeader ? plain.meaning(cell) : "")
                    .toList();
            try {
                if (above != null
                        && above.cells().size() >= 3
                        && !numericIn(above).isEmpty()
                        && !isByNumber()) {
                    throw new IllegalArgumentException(
                            "this row is neither a header nor three numbers; give --columns");
                }
                boolean isHeader = hasHeader && numericIn(row).isEmpty();
                List<Integer> columns = isByNumber()
                        ? new ColumnFinder(names).chosen(request.columns())
                        : hasHeader || !request.columns().isEmpty() ? List.of() : numericIn(row);
                Selection main = selectionOf(columns, names, !isByNumber());
                if (main == null) {
                    String seen =
                            row.cells().stream().limit(20).map(plain::meaning).collect(joining(", "));
                    throw new IllegalArgumentException((request.columns().isEmpty()
                                    ? "no columns are named like " + wanted()
                                    : "the columns " + String.join(",", request.columns()) + " are not all there")
                            + " in: " + seen.substring(0, Math.min(seen.length(), 400))
                            + "; give --columns, by name or by number from 1");
                }
                return layout(isHeader ? row.line() : 0, hasHeader && !isHeader ? first - 1 : first, names, main);
            } catch (IllegalArgumentException e) {
                throw new BadFileException(request.name(), row.line(), String.valueOf(e.getMessage()));
            }
        }

        private String wanted() {
            List<Form> forms = request.from().hasForm()
                    ? List.of(request.from().form())
                    : request.from().engine().forms().stream()
                            .filter(form -> form.kind() == Form.Kind.QUATERNION || form.kind() == Form.Kind.ANGLES)
                            .toList();
            return forms.stream()
                    .map(form -> String.join(",", form.components()))
                    .collect(joining(" or "));
        }

        private @Nullable Selection selectionOf(List<Integer> columns, List<String> names, boolean isGuess) {
            if (columns.isEmpty()) {
                return null;
            }
            Notation from = request.from();
            if (!from.hasForm() && request.to().form().kind().isRotation()) {
                for (Form form : from.engine().forms()) {
                    if (!from.hasForm()
                            && form.kind().isRotation()
                            && form.components().size() == columns.size()) {
                        from = from.withForm(form.name());
                    }
                }
            }
            Converter converter = Converter.of(from, request.to());
            List<String> components = converter.from().form().components();
            if (components.size() != columns.size()) {
                throw new IllegalArgumentException(
                        converter.from() + " needs " + components.size() + " columns (" + String.join(",", components)
                                + "), not " + columns.size() + "; give --columns, by name or by number from 1");
            }
            // Names that spell out the components are labels, and count for more than the order in which they were
            // listed.
            List<String> labels = columns.stream()
                    .map(column -> names.get(column).toLowerCase(Locale.ROOT))
                    .toList();
            return new Selection(
                    labels.containsAll(components) && !isByNumber()
                            ? components.stream()
                                    .map(name -> columns.get(labels.indexOf(name)))
                                    .toList()
                            : columns,
                    converter,
                    isGuess);
        }

        private Layout layout(long headerLine, int firstRow, List<String> names, Selection main) {
            Selection positions = request.withPositions() ? positions(new ColumnFinder(names), main) : null;
            List<Integer> columns = new ArrayList<>(main.columns());
            columns.addAll(positions == null ? List.of() : positions.columns());
            long firstLine = headerLine > 0
                    ? headerLine + 1
                    : firstRow < rows.size() ? rows.get(firstRow).line() : 1;
            return new Layout(
                    separator,
                    isPadded,
                    headerLine,
                    firstLine,
                    names,
                    main,
                    positions,
                    cells(
                            rows.subList(firstRow, rows.size()),
                            columns,
                            main.converter().from().isIntegral()));
        }

        private Selection positions(ColumnFinder finder, Selection main) {
            Converter converter = Converter.of(
                    request.from().withForm("position"), request.to().withForm("position"));
            Selection found = request.positionColumns().isEmpty()
                    ? finder.vector(converter, main.columns(), "--position-columns")
                    : new Selection(finder.chosen(request.positionColumns()), converter, false);
            if (found == null
                    || found.columns().size() != 3
                    || !Collections.disjoint(found.columns(), main.columns())) {
                throw new IllegalArgumentException(
                        "no three further columns hold a position; give --position-columns, by name or by number from 1");
            }
            return found;
        }

        /** Settles the decimal mark by the numbers that leave no doubt: first those to convert, then the others. */
        private Cells cells(List<Sampled> data, List<Integer> columns, boolean isIntegral) {
            if (!request.decimalMark().isEmpty()) {
                return new Cells(plain.isBytes(), request.decimalMark().charAt(0), true);
            }
            List<String> own = data.stream()
                    .flatMap(row -> columns.stream()
                            .filter(i -> i < row.cells().size())
                            .map(i -> plain.digits(row.cells().get(i))))
                    .toList();
            List<String> all = data.stream()
                    .flatMap(row -> row.cells().stream())
                    .map(plain::digits)
                    .toList();
            for (List<String> numbers : List.of(own, all)) {
                for (String number : numbers) {
                    if (number.matches("[+-]?\\d*[.,]\\d+([eE][+-]?\\d+)?") && !Cells.couldBeThousands(number)) {
                        return new Cells(plain.isBytes(), number.contains(",") ? ',' : '.', false);
                    }
                }
            }
            boolean hasCommas = own.stream().anyMatch(number -> number.contains(","));
            // Integers have no decimals, so there the mark that is seen must be asked about.
            boolean isComma = separator == ';'
                    && (isIntegral ? !hasCommas && own.stream().anyMatch(Cells::couldBeThousands) : hasCommas);
            return new Cells(plain.isBytes(), isComma ? ',' : '.', false);
        }
    }
}
