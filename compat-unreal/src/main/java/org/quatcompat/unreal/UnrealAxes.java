package org.quatcompat.unreal;

import org.quatcompat.core.Matrix3;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.AngleUnit;

/**
 * The three results of GetAxes.
 *
 * @param x where forward points
 * @param y where right points
 * @param z where up points
 */
public record UnrealAxes(UnrealVector x, UnrealVector y, UnrealVector z) {
    Matrix3 toCore() {
        return new Matrix3(x.toCore(), y.toCore(), z.toCore());
    }

    /** OrthoRotation: the rotator with these axes, to the nearest unit. What the engine does at a pole is assumed. */
    public Rotator orthoRotation() {
        double yaw = StrictMath.atan2(x.y(), x.x());
        Vector3 levelRight = Vector3.of(-StrictMath.sin(yaw), StrictMath.cos(yaw), 0);
        double roll = StrictMath.atan2(z.toCore().dot(levelRight), y.toCore().dot(levelRight));
        return new Rotator(nearest(x.elevation()), nearest(yaw), nearest(roll));
    }

    private static int nearest(double radians) {
        return (int) Math.round(AngleUnit.SIXTEEN_BIT.fromRadians(radians));
    }
}
