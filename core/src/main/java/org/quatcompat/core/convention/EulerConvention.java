package org.quatcompat.core.convention;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quatcompat.core.EulerAngles;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Quaternion;

/**
 * How an engine lists three angles, in its own coordinates.
 *
 * @param order the order of the factors, about three different axes
 * @param axes for each listed angle, the axis about which a positive value turns positively
 * @param unit the unit of the angles
 * @param range the range in which they are written
 */
public record EulerConvention(EulerOrder order, List<SignedAxis> axes, AngleUnit unit, AngleRange range) {
    /** Refuses anything but one angle about each axis. */
    public EulerConvention {
        axes = List.copyOf(axes);
        Set<Character> letters = new HashSet<>();
        for (SignedAxis axis : axes) {
            letters.add(axis.letter());
        }
        if (order.repeatsAxis() || axes.size() != 3 || letters.size() != 3) {
            throw new IllegalArgumentException("there must be one angle about each of the three axes");
        }
    }

    /** Returns the textbook quaternion, in the engine's coordinates, of three listed angles of any size. */
    public Quaternion toQuaternion(double... listed) {
        double[] radians = new double[3];
        for (int i = 0; i < 3; i++) {
            radians[factorOf(i)] = axes.get(i).sign() * unit.toRadians(listed[i]);
        }
        return new EulerAngles(order, radians[0], radians[1], radians[2]).toQuaternion();
    }

    /**
     * Lists the angles of a rotation, in range but not rounded.
     *
     * <p>Within {@code poleRadians} of a pole, the angle that acts first is 0.
     */
    public double[] fromQuaternion(Quaternion rotation, double poleRadians) {
        EulerAngles angles = EulerAngles.fromQuaternion(order, rotation, poleRadians);
        double[] listed = new double[3];
        for (int i = 0; i < 3; i++) {
            int factor = factorOf(i);
            double radians = factor == 0 ? angles.first() : factor == 1 ? angles.second() : angles.third();
            listed[i] = range.wrap(unit.fromRadians(axes.get(i).sign() * radians), unit);
        }
        return listed;
    }

    private int factorOf(int listedIndex) {
        return order.name().indexOf(axes.get(listedIndex).letter());
    }
}
