package org.quatcompat.core.convention;

import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;

/**
 * What an engine's quaternions and vectors mean.
 *
 * @param axes which axes point right, up and forward
 * @param componentOrder the order of a quaternion's numbers
 * @param sense what a stored quaternion does to a point
 * @param angleUnit the unit of the angle that goes with an axis
 * @param centimetresPerUnit the length of one unit
 */
public record Convention(
        AxisLayout axes, ComponentOrder componentOrder, Sense sense, AngleUnit angleUnit, double centimetresPerUnit) {
    private static final double CENTIMETRES_PER_METRE = 100;

    /** Refuses a unit of length that is not positive and finite. */
    public Convention {
        if (!(centimetresPerUnit > 0 && Double.isFinite(centimetresPerUnit))) {
            throw new IllegalArgumentException("the length of a unit must be a positive number of centimetres");
        }
    }

    /** Returns this convention with another unit of length. */
    public Convention withCentimetresPerUnit(double centimetres) {
        return new Convention(axes, componentOrder, sense, angleUnit, centimetres);
    }

    /** Returns a stored quaternion as a textbook one in the common frame, with the same length and the same w. */
    public Quaternion toCommon(Quaternion stored) {
        return axes.toCommon(sense.apply(stored));
    }

    /** Returns what the engine stores for a rotation of the common frame, with the same length and the same w. */
    public Quaternion fromCommon(Quaternion common) {
        return sense.apply(axes.fromCommon(common));
    }

    /** Returns a position in the common frame, in metres. */
    public Vector3 positionToCommon(Vector3 position) {
        return axes.toCommon(position).scale(centimetresPerUnit / CENTIMETRES_PER_METRE);
    }

    /** Returns a position of the common frame in the engine's axes and units. */
    public Vector3 positionFromCommon(Vector3 metres) {
        return axes.fromCommon(metres).scale(CENTIMETRES_PER_METRE / centimetresPerUnit);
    }
}
