package org.quatcompat.conformance.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.Value;

/**
 * What became of one operation's cases.
 *
 * @param op the name of the operation
 * @param counts how many cases had each verdict
 * @param diagnosis of its failures, or else of its unspecified differences; null if it has neither
 * @param firstError one small case that got an error reply, or null
 */
public record OperationReport(
        String op,
        Map<Verdict, Long> counts,
        @Nullable Diagnosis diagnosis,
        @Nullable Answer firstError) {
    /** Copies the map. */
    public OperationReport {
        counts = Collections.unmodifiableMap(new EnumMap<>(counts));
    }

    /** How many cases had this verdict. */
    public long count(Verdict verdict) {
        return counts.getOrDefault(verdict, 0L);
    }

    /** Whether any case failed or errored, known failures aside. */
    public boolean isFailing() {
        return count(Verdict.FAILED) + count(Verdict.ERRORED) > 0;
    }

    /** Whether the candidate took on any case. */
    public boolean isSupported() {
        return judged() > 0;
    }

    long judged() {
        return count(Verdict.PASSED)
                + count(Verdict.FAILED)
                + count(Verdict.UNSPECIFIED)
                + count(Verdict.ERRORED)
                + count(Verdict.KNOWN);
    }

    /** What differs, with the advice and an example, on a few lines. */
    public String describe() {
        StringJoiner counted = new StringJoiner(", ", op + ": ", " of " + judged());
        counted.setEmptyValue(op + ": " + (isSupported() ? "passed" : "unsupported"));
        for (Verdict verdict : List.of(Verdict.FAILED, Verdict.ERRORED, Verdict.UNSPECIFIED)) {
            if (count(verdict) > 0) {
                counted.add(count(verdict) + " " + verdict);
            }
        }
        List<String> lines = new ArrayList<>(List.of(counted.toString()));
        if (diagnosis != null && (count(Verdict.FAILED) > 0 || firstError == null)) {
            String fit = diagnosis.explained() == 0
                    ? ""
                    : " (fits " + diagnosis.explained() + " of " + diagnosis.sampled() + " sampled"
                            + (diagnosis.alsoFits().isEmpty()
                                    ? ""
                                    : "; so does " + String.join(", ", diagnosis.alsoFits()))
                            + ")";
            lines.add(diagnosis.kind() + fit + ": " + diagnosis.advice());
            lines.addAll(diagnosis.example().lines());
        } else if (firstError != null) {
            lines.addAll(firstError.lines());
        }
        return String.join("\n  ", lines);
    }

    Value toJson() {
        Value json = Value.object("op", op);
        for (Verdict verdict : Verdict.values()) {
            json = json.with(verdict.toString(), count(verdict));
        }
        json = diagnosis == null ? json : json.with("diagnosis", diagnosis.toJson());
        return firstError == null ? json : json.with("firstError", firstError.toJson());
    }
}
