package org.quatcompat.core.convention;

/** The full turn in which an engine states an angle. */
public enum AngleRange {
    /** From zero up to, but not including, a turn. */
    FROM_ZERO,
    /** Around zero, with a half turn positive. */
    HALF_TURN_POSITIVE,
    /** Around zero, with a half turn negative. */
    HALF_TURN_NEGATIVE;

    /** Moves an angle that is at most one turn outside this range into it. */
    public double wrap(double angle, AngleUnit unit) {
        double turn = unit.turn();
        if (this == HALF_TURN_POSITIVE) {
            return -HALF_TURN_NEGATIVE.wrap(-angle, unit);
        }
        double start = this == FROM_ZERO ? 0 : -turn / 2;
        double raised = angle < start ? angle + turn : angle;
        return raised >= start + turn ? raised - turn : raised;
    }
}
