package org.quatcompat.catalogue.internal;

import org.quatcompat.conformance.Value;

/** What makes an answer right in substance, however little is known of the engine's details. */
@FunctionalInterface
public interface Contract {
    /** {@code slack} is the case's own tolerance. The answer is finite and has the shape of the expected one. */
    boolean holds(Args args, Value expected, Value actual, double slack);

    default Contract or(Contract other) {
        return (args, expected, actual, slack) ->
                holds(args, expected, actual, slack) || other.holds(args, expected, actual, slack);
    }
}
