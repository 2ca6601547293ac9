package org.quatcompat.conformance;

import java.util.List;

/**
 * What one call gave.
 *
 * @param result the result, in the engine's own order and precision
 * @param grade how well the behaviour is known for these arguments
 * @param quirks the ids of the quirks that the call met
 */
public record Outcome(Value result, Grade grade, List<String> quirks) {
    /** Copies the list. */
    public Outcome {
        quirks = List.copyOf(quirks);
    }
}
