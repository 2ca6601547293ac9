package org.quatcompat.core.convention;

import org.quatcompat.core.Quaternion;

/** What a stored quaternion does to a point of the object. */
public enum Sense {
    /** The point v goes to q v q*, as in a textbook. */
    DIRECT,
    /** The point v goes to q* v q: the inverse rotation. */
    INVERSE;

    /** Turns a stored quaternion into the textbook one, or back. */
    public Quaternion apply(Quaternion q) {
        return this == DIRECT ? q : q.conjugate();
    }
}
