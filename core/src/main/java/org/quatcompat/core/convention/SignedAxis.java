package org.quatcompat.core.convention;

import org.quatcompat.core.Vector3;

/** One of the six directions along the coordinate axes. */
public enum SignedAxis {
    /** Along +x. */
    PLUS_X('X', 1),
    /** Along −x. */
    MINUS_X('X', -1),
    /** Along +y. */
    PLUS_Y('Y', 1),
    /** Along −y. */
    MINUS_Y('Y', -1),
    /** Along +z. */
    PLUS_Z('Z', 1),
    /** Along −z. */
    MINUS_Z('Z', -1);

    private final char letter;
    private final int sign;

    SignedAxis(char letter, int sign) {
        this.letter = letter;
        this.sign = sign;
    }

    /** Returns X, Y or Z. */
    public char letter() {
        return letter;
    }

    /** Returns 1 or −1. */
    public int sign() {
        return sign;
    }

    /** Returns the unit vector in this direction. */
    public Vector3 vector() {
        return Vector3.of(letter == 'X' ? sign : 0, letter == 'Y' ? sign : 0, letter == 'Z' ? sign : 0);
    }

    double componentOf(Vector3 v) {
        return sign * (letter == 'X' ? v.x() : letter == 'Y' ? v.y() : v.z());
    }
}
