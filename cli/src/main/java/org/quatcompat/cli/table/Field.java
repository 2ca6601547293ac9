package org.quatcompat.cli.table;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.convert.Converter;
import org.quatcompat.core.convention.Form;

/** One value of the current row: reads its cells, converts it, and writes the result. */
final class Field {
    final Selection selection;
    private final Layout layout;
    private final Converter converter;
    private final int[] columns;
    private final double[] factors;
    private final boolean isQuaternion;
    private final boolean statesUnit;
    private final NumberCells style;
    private double[] given;
    private double @Nullable [] result;
    private long lost;

    Field(Layout layout, Selection selection) {
        this.layout = layout;
        this.selection = selection;
        converter = selection.converter();
        columns = selection.columns().stream().mapToInt(Integer::intValue).toArray();
        factors = selection.factors().stream().mapToDouble(Double::doubleValue).toArray();
        isQuaternion = converter.from().form().kind() == Form.Kind.QUATERNION;
        statesUnit = Arrays.stream(factors).anyMatch(factor -> factor != 1);
        given = new double[columns.length];
        style = new NumberCells(
                converter.to(), selection.isWhole() ? '.' : layout.cells().decimalMark());
    }

    /** A cell with its column's name before it, so that one reader obeys the words of both. */
    static String withHeading(String name, String cell) {
        return name.replaceAll("[^\\p{L}]++", " ") + " value: (" + cell + ")";
    }

    /** Refuses cells that are neither a value, nor lost, nor all empty, naming the column. */
    void convert(Row row) {
        boolean hasValue = selection.isWhole() ? readWhole(row) : readParts(row);
        if (hasValue && isQuaternion && given[0] == 0 && given[1] == 0 && given[2] == 0 && given[3] == 0) {
            lost++;
            hasValue = false;
        }
        try {
            result = hasValue ? converter.convert(given) : null;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(this + ": " + e.getMessage(), e);
        }
    }

    private boolean readWhole(Row row) {
        String cell = layout.cells().meaning(row.text(columns[0]));
        if (cell.isEmpty() || Cells.saysLost(cell) || cell.matches("(?is).*\\bnan\\b.*")) {
            lost += cell.isEmpty() ? 0 : 1;
            return false;
        }
        try {
            given = converter
                    .from()
                    .read(withHeading(layout.names().get(columns[0]), cell))
                    .numbers();
            return true;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(this + ": " + e.getMessage(), e);
        }
    }

    private boolean readParts(Row row) {
        int empty = -1;
        int filled = 0;
        boolean isLost = false;
        for (int i = 0; i < columns.length; i++) {
            try {
                given[i] = layout.cells().number(row, columns[i]) * factors[i];
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(layout.describe(columns[i]) + ": " + e.getMessage(), e);
            }
            if (Double.isNaN(given[i])) {
                empty = columns[i];
                isLost |= Cells.saysLost(layout.cells().meaning(row.text(empty)));
            } else {
                filled++;
            }
        }
        if (filled > 0 && empty >= 0 && !isLost) {
            throw new IllegalArgumentException(
                    layout.describe(empty) + ": the cell is empty, but the rest of the value is not");
        }
        lost += isLost ? 1 : 0;
        return empty < 0;
    }

    /** How many rows had NaN, NA or a zero quaternion here, as trackers write when they lose their object. */
    long lost() {
        return lost;
    }

    Optional<String> doubt() {
        return result == null || statesUnit || selection.isWhole() ? Optional.empty() : converter.doubtAbout(given);
    }

    /** Writes these components of the result. */
    void write(int from, int to, RowWriter out) {
        for (int i = from; i < to; i++) {
            out.text(result == null ? "" : style.of(result[i]), false);
        }
    }

    /** Writes the result in one cell: as the engine's own labelled text where it has that, and otherwise as a tuple. */
    void writeWhole(boolean wasQuoted, RowWriter out) {
        String pattern = converter.to().form().text().pattern();
        out.text(
                result == null
                        ? ""
                        : pattern.startsWith("(") && pattern.contains("=")
                                ? converter.to().text(result)
                                : Arrays.stream(result).mapToObj(style::of).collect(joining(", ", "(", ")")),
                wasQuoted && result != null);
    }

    @Override
    public String toString() {
        return Arrays.stream(columns).mapToObj(layout::describe).collect(joining(", "));
    }
}
