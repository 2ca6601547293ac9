package org.quatcompat.conformance.check;

import java.util.ArrayList;
import java.util.List;
import org.quatcompat.conformance.Value;

/**
 * One thing that is wrong with an operation: a mistake that fits its differences, or else what kind they are.
 *
 * @param op the name of the operation
 * @param kind a mistake such as {@code component-order}, a kind of failure such as {@code nan}, or "unexplained"
 * @param advice what to change, or where to look
 * @param quirks the ids of the quirks that are missing
 * @param explained how many of the sampled differences it accounts for
 * @param sampled how many were sampled
 * @param alsoFits the other kinds that fit as well
 * @param example one small case that differs
 * @param leftOver what is still wrong once this is mended, the worst first
 */
public record Diagnosis(
        String op,
        String kind,
        String advice,
        List<String> quirks,
        int explained,
        int sampled,
        List<String> alsoFits,
        Answer example,
        List<Diagnosis> leftOver) {
    /** Copies the lists. */
    public Diagnosis {
        quirks = List.copyOf(quirks);
        alsoFits = List.copyOf(alsoFits);
        leftOver = List.copyOf(leftOver);
    }

    /** A diagnosis with nothing left over. */
    public Diagnosis(
            String op,
            String kind,
            String advice,
            List<String> quirks,
            int explained,
            int sampled,
            List<String> alsoFits,
            Answer example) {
        this(op, kind, advice, quirks, explained, sampled, alsoFits, example, List.of());
    }

    Diagnosis leaving(List<Diagnosis> rest) {
        return new Diagnosis(op, kind, advice, quirks, explained, sampled, alsoFits, example, rest);
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add(kind + " (" + explained + " of " + sampled + " sampled"
                + (alsoFits.isEmpty() ? "" : "; also fits: " + String.join(", ", alsoFits)) + "): " + advice);
        lines.addAll(example.lines());
        for (Diagnosis rest : leftOver) {
            lines.add("left over: " + rest.lines().get(0));
            lines.addAll(rest.example.lines());
        }
        return lines;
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
                example.toJson(),
                "leftOver",
                leftOver.stream().map(Diagnosis::toJson).toList());
    }
}
