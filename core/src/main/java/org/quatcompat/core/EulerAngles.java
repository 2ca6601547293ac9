package org.quatcompat.core;

/**
 * Three angles in radians, about the axes that the order names.
 *
 * @param order the axes
 * @param first the angle of the leftmost factor, which acts last
 * @param second the middle angle
 * @param third the angle of the rightmost factor, which acts first
 */
public record EulerAngles(EulerOrder order, double first, double second, double third) {
    /** Rounding leaves a quaternion that was built at a pole no farther from it than this, in radians. */
    private static final double POLE_ROUNDING = 8e-16;

    /**
     * Returns angles that give the rotation to within 2e-15 rad, at and near the poles too.
     *
     * <p>The first and third lie in [−π, π]. The second lies in [−π/2, π/2], or in [0, π] if the order repeats an axis.
     * At a pole the third is 0.
     */
    public static EulerAngles fromQuaternion(EulerOrder order, Quaternion rotation) {
        return fromQuaternion(order, rotation, POLE_ROUNDING);
    }

    /** As {@link #fromQuaternion(EulerOrder, Quaternion)}, taking whatever lies this near a pole to be on it. */
    public static EulerAngles fromQuaternion(EulerOrder order, Quaternion rotation, double poleRadians) {
        Quaternion q = Arithmetic.isSafeSquare(rotation.lengthSquared()) ? rotation : rotation.rescaled();
        double w = q.w();
        double i = q.component(order.firstAxis);
        double j = q.component(order.secondAxis);
        double k = q.component(order.otherAxis) * order.parity;
        boolean repeats = order.repeatsAxis();

        // Two complex numbers whose arguments are half the sum and half the difference of the outer angles.
        double sumCos = repeats ? w : w + j;
        double sumSin = repeats ? i : i + k;
        double differenceCos = repeats ? j : w - j;
        double differenceSin = repeats ? k : i - k;
        double sumSquare = sumCos * sumCos + sumSin * sumSin;
        double differenceSquare = differenceCos * differenceCos + differenceSin * differenceSin;

        double poleRatio = poleRadians * poleRadians / 4;
        if (differenceSquare <= poleRatio * sumSquare) {
            return new EulerAngles(order, doubledArgument(sumCos, sumSin), repeats ? 0 : Math.PI / 2, 0);
        }
        if (sumSquare <= poleRatio * differenceSquare) {
            return new EulerAngles(
                    order, doubledArgument(differenceCos, differenceSin), repeats ? Math.PI : -Math.PI / 2, 0);
        }
        double cosCos = sumCos * differenceCos;
        double sinSin = sumSin * differenceSin;
        double sinCos = sumSin * differenceCos;
        double cosSin = sumCos * differenceSin;
        double across = Math.sqrt(sumSquare * differenceSquare);
        double second = repeats
                ? Trig.atan2(2 * across, sumSquare - differenceSquare)
                : Trig.atan2(2 * (w * j + i * k), across);
        double third = Trig.atan2(sinCos - cosSin, cosCos + sinSin);
        return new EulerAngles(
                order, Trig.atan2(sinCos + cosSin, cosCos - sinSin), second, repeats ? third : order.parity * third);
    }

    private static double doubledArgument(double cos, double sin) {
        return Trig.atan2(2 * sin * cos, (cos - sin) * (cos + sin));
    }

    /** Returns the product of the three turns, with no sign fix: adding 2π to one angle negates it. */
    public Quaternion toQuaternion() {
        double c1 = Trig.cos(first / 2);
        double s1 = Trig.sin(first / 2);
        double c2 = Trig.cos(second / 2);
        double s2 = Trig.sin(second / 2);
        double c3 = Trig.cos(third / 2);
        double s3 = Trig.sin(third / 2);
        double parity = order.parity;
        double w;
        double i;
        double j;
        double k;
        if (order.repeatsAxis()) {
            w = c2 * (c1 * c3 - s1 * s3);
            i = c2 * (s1 * c3 + c1 * s3);
            j = s2 * (c1 * c3 + s1 * s3);
            k = parity * s2 * (s1 * c3 - c1 * s3);
        } else {
            w = c1 * c3 * c2 - parity * s1 * s3 * s2;
            i = s1 * c3 * c2 + parity * c1 * s3 * s2;
            j = c1 * c3 * s2 - parity * s1 * s3 * c2;
            k = c1 * s3 * c2 + parity * s1 * c3 * s2;
        }
        return new Quaternion(w, along(0, i, j, k), along(1, i, j, k), along(2, i, j, k));
    }

    private double along(int axis, double i, double j, double k) {
        return axis == order.firstAxis ? i : axis == order.secondAxis ? j : k;
    }
}
