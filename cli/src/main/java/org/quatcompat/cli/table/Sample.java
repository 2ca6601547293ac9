package org.quatcompat.cli.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first rows of a table, split at one separator. */
final class Sample {
    private static final int SEARCHED_ROWS = 200;

    record Line(long number, List<String> cells) {}

    final char separator;
    final boolean isPadded;
    final Cells plain;
    final List<Line> lines = new ArrayList<>();

    Sample(String head, char separator, boolean isBytes) {
        this.separator = separator;
        this.plain = new Cells(isBytes, '.', false);
        isPadded = Stream.of(separator + " \"", "  \"", "\" " + separator, "\"  ", "\" \n", "\" \r")
                .anyMatch(head::contains);
        try {
            for (Row row : new Row().readFrom(new StringReader(head), separator, isPadded)) {
                List<String> cells = new ArrayList<>();
                for (int i = 0; i < row.size(); i++) {
                    cells.add(row.text(i));
                }
                if (!String.join("", cells).isBlank()
                        && lines.add(new Line(row.line(), cells))
                        && lines.size() == SEARCHED_ROWS) {
                    break;
                }
            }
        } catch (CsvParseException cutShortOrAnotherSeparator) {
            // The rows so far are the sample. A real fault is reported when the table is read.
        }
    }

    /** The share of cells that are numbers, in the rows that have several. */
    double score() {
        List<Line> wide =
                lines.stream().filter(line -> line.cells().size() >= 3).toList();
        long cells = wide.stream().mapToLong(line -> line.cells().size()).sum();
        return cells == 0
                ? 0
                : (1.0 + wide.stream().mapToLong(line -> numericIn(line).size()).sum()) / (1 + cells) * wide.size();
    }

    List<Integer> numericIn(Line line) {
        return IntStream.range(0, line.cells().size())
                .filter(i -> plain.looksNumeric(line.cells().get(i)))
                .boxed()
                .toList();
    }

    /** The first cell of a column, from a line on, that holds a digit; or the empty text. */
    String firstValue(int column, int from) {
        return lines.stream()
                .skip(from)
                .filter(line -> column < line.cells().size())
                .map(line -> plain.meaning(line.cells().get(column)))
                .filter(cell -> cell.chars().anyMatch(Character::isDigit))
                .findFirst()
                .orElse("");
    }

    /** Settles the decimal mark by the numbers that leave no doubt: first those to convert, then the others. */
    Cells cells(int from, List<Integer> columns, boolean isIntegral) {
        List<Line> data = lines.subList(from, lines.size());
        List<String> own = data.stream()
                .flatMap(line -> columns.stream()
                        .filter(i -> i < line.cells().size())
                        .map(i -> plain.digits(line.cells().get(i))))
                .toList();
        for (Stream<String> numbers : List.of(
                own.stream(),
                data.stream().flatMap(line -> line.cells().stream()).map(plain::digits))) {
            Optional<String> telling = numbers.filter(number ->
                            number.matches("[+-]?\\d*[.,]\\d+([eE][+-]?\\d+)?") && !Cells.couldBeThousands(number))
                    .findFirst();
            if (telling.isPresent()) {
                return new Cells(plain.isBytes(), telling.get().contains(",") ? ',' : '.', false);
            }
        }
        boolean hasCommas = own.stream().anyMatch(number -> number.contains(","));
        // Integers have no decimals, so there the mark that is seen must be asked about.
        boolean isComma = separator == ';'
                && (isIntegral ? !hasCommas && own.stream().anyMatch(Cells::couldBeThousands) : hasCommas);
        return new Cells(plain.isBytes(), isComma ? ',' : '.', false);
    }
}
