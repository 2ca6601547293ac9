package org.quatcompat.cli.table;

import java.util.List;
import org.quatcompat.conformance.convert.Converter;

/**
 * The columns that hold one value, and how to convert it.
 *
 * @param columns indexes from 0, in the order of the source form's components; or the one column whose cells hold it whole
 * @param factors what takes each column's stated unit to the form's own
 * @param owner the words that tell it from the table's other values, such as {@code head}
 * @param note how it was read, where the names leave room for doubt, or empty
 */
record Selection(List<Integer> columns, List<Double> factors, Converter converter, String owner, String note) {
    boolean isWhole() {
        return columns.size() == 1;
    }

    boolean isRotation() {
        return converter.from().form().kind().isRotation();
    }

    Selection ownedBy(String words) {
        return new Selection(columns, factors, converter, words, note);
    }
}
