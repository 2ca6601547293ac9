package org.quatcompat.catalogue.internal;

import org.quatcompat.conformance.Value;

/** How results compare: the error of an answer, in the result's own units, or infinity if it has the wrong shape. */
@FunctionalInterface
public interface Judge {
    Judge COMPONENTS = (args, expected, actual) -> Numbers.distance(expected, actual);

    Judge UP_TO_SIGN = (args, expected, actual) ->
            Math.min(Numbers.distance(expected, actual), Numbers.distance(Numbers.map(expected, n -> -n), actual));

    double error(Args args, Value expected, Value actual);

    /** Integer angles that are the same a whole turn on, and may have been rounded to either side. */
    static Judge withinOneUnit(double turn) {
        return (args, expected, actual) -> Numbers.distance(expected, actual, (a, b) -> {
            double gap = Numbers.gap(a.asDouble(), b.asDouble());
            return Double.isFinite(gap) ? Math.max(0, Math.abs(Math.IEEEremainder(gap, turn)) - 1) : gap;
        });
    }
}
