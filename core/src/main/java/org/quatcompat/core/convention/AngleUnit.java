package org.quatcompat.core.convention;

/** A unit of angle. */
public enum AngleUnit {
    /** 2π to the turn. */
    RADIANS(2 * Math.PI),
    /** 360 to the turn. */
    DEGREES(360),
    /** 65536 to the turn, in whole numbers. */
    SIXTEEN_BIT(65536);

    private final double turn;

    AngleUnit(double turn) {
        this.turn = turn;
    }

    /** Returns the size of a full turn. */
    public double turn() {
        return turn;
    }

    /** Converts to radians. Pairs of whole turns are dropped first, which is exact and keeps a quaternion's sign. */
    public double toRadians(double angle) {
        if (this == RADIANS) {
            return angle;
        }
        return (Math.abs(angle) < 2 * turn ? angle : angle % (2 * turn)) / turn * (2 * Math.PI);
    }

    /** Converts from radians, without rounding. */
    public double fromRadians(double radians) {
        return this == RADIANS ? radians : radians / (2 * Math.PI) * turn;
    }
}
