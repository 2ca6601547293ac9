package org.quatcompat.cli.table;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.convert.Converter;

/** One value of the current row: reads its cells, converts it, and writes the result. */
final class Field {
    private final Layout layout;
    private final Converter converter;
    private final int[] columns;
    private final double[] given;
    private final NumberCells style;
    private double @Nullable [] result;

    Field(Layout layout, Selection selection) {
        this.layout = layout;
        converter = selection.converter();
        columns = selection.columns().stream().mapToInt(Integer::intValue).toArray();
        given = new double[columns.length];
        style = new NumberCells(converter.to(), layout.cells().decimalMark());
    }

    /** Refuses cells that are neither a value nor all empty, naming the column. */
    void convert(Row row) {
        int empty = -1;
        int filled = 0;
        for (int i = 0; i < columns.length; i++) {
            try {
                given[i] = layout.cells().number(row, columns[i]);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(layout.describe(columns[i]) + ": " + e.getMessage(), e);
            }
            empty = Double.isNaN(given[i]) ? columns[i] : empty;
            filled += Double.isNaN(given[i]) ? 0 : 1;
        }
        if (filled > 0 && empty >= 0) {
            throw new IllegalArgumentException(
                    layout.describe(empty) + ": the cell is empty, but the rest of the value is not");
        }
        try {
            result = filled == 0 ? null : converter.convert(given);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(this + ": " + e.getMessage(), e);
        }
    }

    Optional<String> doubt() {
        return result == null ? Optional.empty() : converter.doubtAbout(given);
    }

    /** Writes these components of the result. */
    void write(int from, int to, RowWriter out) {
        for (int i = from; i < to; i++) {
            out.text(result == null ? "" : style.of(result[i]), false);
        }
    }

    @Override
    public String toString() {
        return Arrays.stream(columns).mapToObj(layout::describe).collect(joining(", "));
    }
}
