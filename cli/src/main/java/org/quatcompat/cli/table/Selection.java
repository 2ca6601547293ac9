package org.quatcompat.cli.table;

import java.util.List;
import org.quatcompat.conformance.convert.Converter;

/**
 * The columns that hold one value, and how to convert it.
 *
 * @param columns indexes from 0, in the order of the source form's components
 * @param isGuess whether the names leave room for doubt, so that the user should be told
 */
record Selection(List<Integer> columns, Converter converter, boolean isGuess) {}
