package org.quatcompat.conformance.check;

import java.util.List;
import org.quatcompat.conformance.Value;

/**
 * The simplest explanation that fits an operation's differences.
 *
 * @param op the name of the operation
 * @param kind such as {@code component-order} or {@code quirk-missing}, or "unexplained" if nothing fits
 * @param advice what to change
 * @param quirks the ids of the missing quirks, if that is the kind
 * @param explained how many of the sampled differences it accounts for
 * @param sampled how many were sampled
 * @param alsoFits the other kinds that fit as well
 * @param example one small case that differs
 */
public record Diagnosis(
        String op,
        String kind,
        String advice,
        List<String> quirks,
        int explained,
        int sampled,
        List<String> alsoFits,
        Answer example) {
    /** Copies the lists. */
    public Diagnosis {
        quirks = List.copyOf(quirks);
        alsoFits = List.copyOf(alsoFits);
    }

    Value toJson() {
        return Value.object(
                "op",
                op,
                "kind",
                kind,
                "advice",
                advice,
                "quirks",
                quirks,
                "explained",
                explained,
                "sampled",
                sampled,
                "alsoFits",
                alsoFits,
                "example",
                example.toJson());
    }
}
