package org.quatcompat.conformance.convert;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.AxisAngle;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.Convention;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.Form;

/** Takes the numbers of one form to the common frame and back. */
final class FormCodec {
    /** Axes printed with two decimals are this far from perpendicular; more is a mistake. */
    private static final double LARGEST_SKEW = 0.05;

    private static final double HALF_UNIT_RADIANS = AngleUnit.SIXTEEN_BIT.toRadians(0.5);

    private final Convention convention;
    private final Form.Kind kind;
    private final @Nullable EulerConvention angles;
    private final boolean isIntegral;

    FormCodec(Notation notation) {
        convention = notation.engine().convention();
        kind = notation.form().kind();
        angles = notation.form().angles();
        isIntegral = notation.isIntegral();
    }

    /** The rotation of the common frame, not always at unit length. */
    Quaternion toRotation(double[] n) {
        if (angles != null) {
            return convention.axes().toCommon(angles.toQuaternion(n));
        }
        if (kind == Form.Kind.AXES) {
            return fromAxes(axis(n, 0), axis(n, 3), axis(n, 6));
        }
        if (kind.isMatrix()) {
            Matrix3 listed = new Matrix3(vector(n, 0), vector(n, 3), vector(n, 6));
            Matrix3 matrix = kind == Form.Kind.MATRIX ? listed.transpose() : listed;
            return convention
                    .axes()
                    .toCommon(fromAxes(
                            matrix.x().normalize(),
                            matrix.y().normalize(),
                            matrix.z().normalize()));
        }
        if (kind == Form.Kind.AXIS_ANGLE && vector(n, 0).isZero()) {
            throw new IllegalArgumentException("the axis is zero, so it has no direction");
        }
        return convention.toCommon(
                kind == Form.Kind.QUATERNION
                        ? convention.componentOrder().read(n)
                        : Quaternion.fromAxisAngle(
                                vector(n, 0), convention.angleUnit().toRadians(n[3])));
    }

    private Vector3 axis(double[] n, int start) {
        return convention.axes().toCommon(vector(n, start)).normalize();
    }

    private static Quaternion fromAxes(Vector3 right, Vector3 up, Vector3 forward) {
        if (Math.max(Math.abs(right.dot(up)), Math.max(Math.abs(up.dot(forward)), Math.abs(forward.dot(right))))
                > LARGEST_SKEW) {
            throw new IllegalArgumentException("the three axes are not perpendicular");
        }
        Matrix3 matrix = new Matrix3(right, up, forward);
        if (matrix.determinant() < 0) {
            throw new IllegalArgumentException("the three axes are mirrored, so they are no rotation");
        }
        return matrix.toQuaternion();
    }

    double[] fromRotation(Quaternion common, double poleRadians) {
        if (angles != null) {
            double[] listed = angles.fromQuaternion(
                    convention.axes().fromCommon(common), isIntegral ? HALF_UNIT_RADIANS : poleRadians);
            for (int i = 0; i < 3; i++) {
                listed[i] = angles.range()
                                .wrap(isIntegral ? Math.rint(listed[i]) : dusted(listed[i], 1e9, 1e-12), angles.unit())
                        + 0.0;
            }
            return listed;
        }
        double[] numbers;
        if (kind == Form.Kind.QUATERNION) {
            numbers = convention
                    .componentOrder()
                    .write(convention.fromCommon(common).normalize());
        } else if (kind.isMatrix()) {
            Matrix3 matrix = convention.axes().fromCommon(common).toMatrix();
            Matrix3 listed = kind == Form.Kind.MATRIX ? matrix.transpose() : matrix;
            numbers = Stream.of(listed.x(), listed.y(), listed.z())
                    .flatMapToDouble(row -> Arrays.stream(row.toArray()))
                    .toArray();
        } else if (kind == Form.Kind.AXES) {
            Matrix3 matrix = common.toMatrix();
            numbers = Stream.of(matrix.x(), matrix.y(), matrix.z())
                    .flatMapToDouble(axis ->
                            Arrays.stream(convention.axes().fromCommon(axis).toArray()))
                    .toArray();
        } else {
            AxisAngle turn = convention.fromCommon(common).toAxisAngle();
            numbers = Arrays.copyOf(turn.axis().toArray(), 4);
            numbers[3] = dusted(convention.angleUnit().fromRadians(turn.radians()), 1e9, 1e-13);
        }
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = dusted(numbers[i], 1e12, 7e-16);
        }
        return numbers;
    }

    /** A direction in the common frame, or a position there in centimetres, which keeps the usual scales exact. */
    Vector3 toVector(double[] n) {
        return convention.axes().toCommon(vector(n, 0)).scale(scale());
    }

    double[] fromVector(Vector3 common) {
        double[] numbers = convention.axes().fromCommon(common).toArray();
        for (int i = 0; i < 3; i++) {
            double scaled = numbers[i] / scale();
            if (!Double.isFinite(scaled)) {
                throw new IllegalArgumentException("the position is too large to convert");
            }
            numbers[i] = dusted(scaled, 1e9, 2 * Math.ulp(common.length() / scale()));
        }
        return numbers;
    }

    private double scale() {
        return kind == Form.Kind.POSITION ? convention.centimetresPerUnit() : 1;
    }

    /** Moves a number onto a short decimal if only rounding keeps it off, and takes the sign from zero. */
    private static double dusted(double value, double stepsPerUnit, double rounding) {
        double nearest = Math.rint(value * stepsPerUnit) / stepsPerUnit;
        return (Math.abs(nearest - value) <= rounding ? nearest : value) + 0.0;
    }

    private static Vector3 vector(double[] n, int start) {
        return Vector3.of(n[start], n[start + 1], n[start + 2]);
    }
}
