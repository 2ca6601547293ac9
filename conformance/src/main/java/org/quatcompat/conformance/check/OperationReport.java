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
 * @param status the one word for all of it
 * @param isFailing whether it fails the check: it failed, declined cases without leave, or was asked for by name and is unsupported
 */
public record OperationReport(
        String op,
        Map<Verdict, Long> counts,
        @Nullable Diagnosis diagnosis,
        @Nullable Answer firstError,
        Status status,
        boolean isFailing) {
    /** Copies the map. */
    public OperationReport {
        counts = Collections.unmodifiableMap(new EnumMap<>(counts));
    }

    /** A report whose status follows from its counts alone. */
    public OperationReport(
            String op, Map<Verdict, Long> counts, @Nullable Diagnosis diagnosis, @Nullable Answer firstError) {
        this(
                op,
                counts,
                diagnosis,
                firstError,
                Status.of(counts, /* declinedSome= */ false),
                Status.of(counts, /* declinedSome= */ false) == Status.FAILED);
    }

    /** How many cases had this verdict. */
    public long count(Verdict verdict) {
        return counts.getOrDefault(verdict, 0L);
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

    /** Its status and what differs, with the advice and an example of each kind, on a few lines. */
    public String describe() {
        StringJoiner counted = new StringJoiner(
                        ", ", " (", " of " + (judged() + count(Verdict.UNSUPPORTED)) + " cases)")
                .setEmptyValue("");
        for (Verdict verdict :
                List.of(Verdict.FAILED, Verdict.ERRORED, Verdict.UNSPECIFIED, Verdict.KNOWN, Verdict.UNSUPPORTED)) {
            if (count(verdict) > 0 && isSupported()) {
                counted.add(count(verdict) + " " + (verdict == Verdict.UNSUPPORTED ? "declined" : verdict));
            }
        }
        List<String> lines = new ArrayList<>(List.of(op + ": " + status + counted));
        if (isFailing && status != Status.FAILED) {
            lines.add(
                    status == Status.PARTIAL
                            ? "Declined cases are not passed. Answer them, or give --allow-partial."
                            : "It was asked for by name. Is it spelt the same in the candidate?");
        }
        lines.addAll(diagnosis == null ? List.of() : diagnosis.lines());
        return String.join("\n  ", lines);
    }

    Value toJson() {
        Value json = Value.object("op", op, "status", status.toString());
        for (Verdict verdict : Verdict.values()) {
            json = json.with(verdict.toString(), count(verdict));
        }
        json = diagnosis == null ? json : json.with("diagnosis", diagnosis.toJson());
        return firstError == null ? json : json.with("firstError", firstError.toJson());
    }
}
