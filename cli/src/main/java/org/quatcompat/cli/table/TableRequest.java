package org.quatcompat.cli.table;

import java.util.List;
import org.quatcompat.conformance.convert.Notation;

/**
 * What to do with a table.
 *
 * @param name what to call it in messages
 * @param columns the source's columns by name or number, or none to find them
 * @param decimalMark a point or a comma, or empty to go by the numbers
 */
public record TableRequest(
        String name,
        Notation from,
        Notation to,
        List<String> columns,
        boolean withPositions,
        List<String> positionColumns,
        String decimalMark,
        boolean skipsBadRows) {}
