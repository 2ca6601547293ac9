package org.quatcompat.conformance;

import java.util.Locale;

/** How a behaviour is known, from the strongest evidence to none. */
public enum Grade {
    /** The engine's own code was run. */
    RECORDED,
    /** The engine wrote these values in public. */
    OBSERVED,
    /** The engine's documentation or published source, or the published script itself, says so. */
    DOCUMENTED,
    /** Only other people's ports say so, or shipped scripts work only this way. */
    REPORTED,
    /** Nothing is known; this is our best reading. */
    ASSUMED;

    /** Whether the evidence is strong enough to hold an implementation to every detail, and not only to the substance. */
    public boolean isBinding() {
        return compareTo(REPORTED) < 0;
    }

    /** The weaker of this grade and another. */
    public Grade weaker(Grade other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** The name in lower case, as JSON and the pages spell it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
