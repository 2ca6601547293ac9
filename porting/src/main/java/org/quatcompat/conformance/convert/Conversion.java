package org.quatcompat.conformance.convert;

import java.util.List;
import org.quatcompat.conformance.Value;

/**
 * One converted value.
 *
 * @param from the notation that was read
 * @param to the notation that is written
 * @param text the value to paste into the engine
 * @param json the value as an array, at full precision
 * @param notes what the user should know before trusting it
 */
public record Conversion(Notation from, Notation to, String text, Value json, List<String> notes) {
    /** Copies the list. */
    public Conversion {
        notes = List.copyOf(notes);
    }
}
