package org.quatcompat.conformance.check;

import java.util.Locale;

/** What became of one case. */
public enum Verdict {
    /** The answer agrees. */
    PASSED,
    /** It differs where the behaviour is known. */
    FAILED,
    /** The candidate lacks the operation. */
    UNSUPPORTED,
    /** It differs where the behaviour is only reported or assumed. */
    UNSPECIFIED,
    /** The candidate replied with an error, or not at all. */
    ERRORED,
    /** The case counts only in an exact check. */
    SKIPPED,
    /** It failed or errored, as the known-failure list says. */
    KNOWN;

    /** The name in lower case, as the reports spell it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
