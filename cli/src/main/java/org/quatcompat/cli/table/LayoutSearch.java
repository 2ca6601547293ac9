package org.quatcompat.cli.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.convention.Form;
import org.quatcompat.placements.BadFileException;

/** Finds a table's separator, its header and where its values begin. */
record LayoutSearch(TableRequest request, Sample sample) {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("\"?sep=(.)\"?\\R");

    static Layout of(TableRequest request, String head, boolean isBytes) throws BadFileException {
        if (head.startsWith("PK\3\4")
                || head.substring(0, Math.min(head.length(), 16)).indexOf(0) >= 0) {
            throw new BadFileException(
                    request.name(),
                    0,
                    "this is not a text table" + (head.startsWith("PK") ? "; save the workbook as CSV" : ""));
        }
        Matcher declared = DECLARED_SEPARATOR.matcher(head);
        List<Sample> samples = new ArrayList<>();
        for (char separator : (declared.lookingAt() ? declared.group(1) : SEPARATORS).toCharArray()) {
            if (head.indexOf(separator) >= 0 || samples.isEmpty()) {
                samples.add(new Sample(head, separator, isBytes));
            }
        }
        // With decimal commas, a comma splits a row into more pieces than its real separator does, but fewer are
        // numbers.
        samples.sort(Comparator.comparingDouble(sample -> -sample.score()));
        for (Sample sample : samples) {
            Layout layout = new LayoutSearch(request, sample).byHeader();
            if (layout != null) {
                return layout;
            }
        }
        return new LayoutSearch(request, samples.get(0)).withoutHeader();
    }

    private boolean isByNumber() {
        return !request.columns().isEmpty()
                && request.columns().stream().allMatch(name -> name.strip().matches("\\d+"));
    }

    private ColumnFinder finder(List<String> names, int firstRow) {
        return new ColumnFinder(request, names, column -> sample.firstValue(column, firstRow));
    }

    private @Nullable Layout byHeader() throws BadFileException {
        List<Sample.Line> lines = sample.lines;
        for (int i = 0; i < lines.size() && !isByNumber(); i++) {
            List<String> names =
                    lines.get(i).cells().stream().map(sample.plain::meaning).toList();
            ColumnFinder finder = finder(names, i + 1);
            try {
                List<Selection> values = request.columns().isEmpty()
                        ? finder.values()
                        : finder.listed(finder.chosen(request.columns()), /* mayReorder= */ true);
                if (!values.isEmpty()) {
                    return layout(lines.get(i).number(), i + 1, names, values);
                }
            } catch (IllegalArgumentException e) {
                throw new BadFileException(request.name(), lines.get(i).number(), String.valueOf(e.getMessage()));
            }
            if (i > 0
                    && sample.numericIn(lines.get(i)).size() >= 3
                    && sample.numericIn(lines.get(i - 1)).size() >= 3) {
                break;
            }
        }
        return null;
    }

    private Layout withoutHeader() throws BadFileException {
        List<Sample.Line> lines = sample.lines;
        if (lines.isEmpty()) {
            throw new BadFileException(
                    request.name(), 0, "the table is empty, or a quote in its first row is never closed");
        }
        int first = IntStream.range(0, lines.size())
                .filter(i -> sample.numericIn(lines.get(i)).size() >= 3
                        || lines.get(i).cells().stream().anyMatch(ColumnFinder::holdsSeveralNumbers))
                .findFirst()
                .orElse(lines.size());
        Sample.Line above = first == 0 ? null : lines.get(first - 1);
        boolean hasHeader = above != null
                && above.cells().stream().filter(cell -> !cell.isBlank()).count()
                        >= (request.columns().size() == 1 ? 1 : 3);
        Sample.Line line = above != null && (hasHeader || first == lines.size()) ? above : lines.get(first);
        List<String> names = line.cells().stream()
                .map(cell -> hasHeader ? sample.plain.meaning(cell) : "")
                .toList();
        try {
            if (above != null
                    && above.cells().size() >= 3
                    && !sample.numericIn(above).isEmpty()
                    && !isByNumber()) {
                throw new IllegalArgumentException("this row is neither a header nor three numbers; give --columns");
            }
            boolean isHeader = hasHeader && sample.numericIn(line).isEmpty();
            ColumnFinder finder = finder(names, first);
            List<Integer> columns = isByNumber()
                    ? finder.chosen(request.columns())
                    : hasHeader
                                    || !request.columns().isEmpty()
                                    || sample.numericIn(line).size() < 3
                            ? List.of()
                            : sample.numericIn(line);
            if (columns.isEmpty()) {
                String seen = line.cells().stream()
                        .limit(20)
                        .map(sample.plain::meaning)
                        .collect(joining(", "));
                throw new IllegalArgumentException((request.columns().isEmpty()
                                ? "no columns are named like " + wanted()
                                : "the columns " + String.join(",", request.columns()) + " are not all there")
                        + " in: " + seen.substring(0, Math.min(seen.length(), 400))
                        + "; give --columns, by name or by number from 1");
            }
            return layout(
                    isHeader ? line.number() : 0,
                    hasHeader && !isHeader ? first - 1 : first,
                    names,
                    finder.listed(columns, /* mayReorder= */ false));
        } catch (IllegalArgumentException e) {
            throw new BadFileException(request.name(), line.number(), String.valueOf(e.getMessage()));
        }
    }

    private String wanted() {
        List<Form> forms = request.from().hasForm()
                ? List.of(request.from().form())
                : request.from().engine().forms().stream()
                        .filter(form -> form.kind() == Form.Kind.QUATERNION || form.kind() == Form.Kind.ANGLES)
                        .toList();
        return forms.stream().map(form -> String.join(",", form.components())).collect(joining(" or "));
    }

    private Layout layout(long headerLine, int firstRow, List<String> names, List<Selection> values) {
        List<Selection> positions =
                request.withPositions() ? finder(names, firstRow).positions(values) : List.of();
        List<Integer> columns = Stream.concat(values.stream(), positions.stream())
                .filter(value -> !value.isWhole())
                .flatMap(value -> value.columns().stream())
                .toList();
        long firstLine = headerLine > 0
                ? headerLine + 1
                : firstRow < sample.lines.size() ? sample.lines.get(firstRow).number() : 1;
        Cells cells = request.decimalMark().isEmpty()
                ? sample.cells(
                        firstRow,
                        columns,
                        values.get(0).converter().from().isIntegral()
                                && values.get(0).factors().get(0) == 1)
                : new Cells(sample.plain.isBytes(), request.decimalMark().charAt(0), true);
        return new Layout(sample.separator, sample.isPadded, headerLine, firstLine, names, values, positions, cells);
    }
}
