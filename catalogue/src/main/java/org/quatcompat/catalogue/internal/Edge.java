package org.quatcompat.catalogue.internal;

import java.util.function.Predicate;
import org.quatcompat.conformance.Grade;

/**
 * Arguments on which an operation is known better or worse than usual.
 *
 * @param when those arguments, in words
 * @param latitude what a port may do there while the grade is weak
 * @param source where a grade of observed or better comes from, or empty
 */
public record Edge(String when, Grade grade, Latitude latitude, Predicate<Args> applies, String source) {
    /** From the least freedom to the most. */
    public enum Latitude {
        /** Only the choice between q and -q has the edge's grade. */
        SIGN,
        /** Any answer that keeps the operation's {@link Contract}. */
        CONTRACT,
        /** Any finite answer of the right shape. */
        ANY_ANSWER,
        /** The input is not valid, so an error or NaN will do too. */
        ANYTHING
    }

    public boolean signOnly() {
        return latitude == Latitude.SIGN;
    }
}
