package org.quatcompat.cli.table;

import java.util.List;

/**
 * How a table is laid out, as its start shows.
 *
 * @param firstDataLine the line on which the values begin; what stands above is the title and the header
 * @param headerLine 0 if there is no header
 * @param names the header's cells, or empty texts, one for each column
 * @param values what the request is about
 * @param positions what goes with those rotations
 */
record Layout(
        char separator,
        boolean isPadded,
        long headerLine,
        long firstDataLine,
        List<String> names,
        List<Selection> values,
        List<Selection> positions,
        Cells cells) {
    String describe(int column) {
        String name = column < names.size() ? names.get(column) : "";
        return "column " + (column + 1) + (name.isEmpty() ? "" : " (" + name + ")");
    }
}
