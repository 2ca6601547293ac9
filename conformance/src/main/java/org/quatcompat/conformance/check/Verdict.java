package org.quatcompat.conformance.check;

import java.util.Locale;

/** What became of one case. */
public enum Verdict {
    /** The answer agrees. */
    PASSED,
    /** It differs in substance, or in a detail that is known. */
    FAILED,
    /** The candidate lacks the operation, or declined this case of it. */
    UNSUPPORTED,
    /** It differs only in a detail that is reported or assumed. */
    UNSPECIFIED,
    /** The candidate replied with an error, or not at all. */
    ERRORED,
    /** The case counts only in an exact check, or is newer than the results. */
    SKIPPED,
    /** It failed or errored, as the known-failure list says. */
    KNOWN;

    /** The name in lower case, as the reports spell it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
