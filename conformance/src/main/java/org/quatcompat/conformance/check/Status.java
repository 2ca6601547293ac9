package org.quatcompat.conformance.check;

import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** What became of one operation. */
public enum Status {
    /** Every case that counts agrees, known failures aside, and there is at least one. */
    PASSED,
    /** It differs only in details that are not known. */
    UNCERTAIN,
    /** A case failed or errored. */
    FAILED,
    /** Nothing failed, but the candidate declined some cases, or all that it answered are known failures. */
    PARTIAL,
    /** The candidate lacks it. */
    UNSUPPORTED;

    static Status of(Map<Verdict, Long> counts, boolean declinedSome) {
        Predicate<Verdict> has = verdict -> counts.getOrDefault(verdict, 0L) > 0;
        if (has.test(Verdict.FAILED) || has.test(Verdict.ERRORED)) {
            return FAILED;
        }
        if (!has.test(Verdict.PASSED) && !has.test(Verdict.UNSPECIFIED)) {
            return has.test(Verdict.KNOWN) ? PARTIAL : UNSUPPORTED;
        }
        return declinedSome ? PARTIAL : has.test(Verdict.UNSPECIFIED) ? UNCERTAIN : PASSED;
    }

    /** The name in lower case, as the reports spell it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
