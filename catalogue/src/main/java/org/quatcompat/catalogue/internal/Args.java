package org.quatcompat.catalogue.internal;

import java.util.ArrayList;
import java.util.List;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;

/** The checked arguments of one call, readable as the core's types. */
public record Args(Dialect dialect, List<Value> values) {
    /** How far a squared length may be from 1 and still count as unit: a few roundings of seven digits. */
    private static final double UNIT_WITHIN = 1e-5;

    public Value get(int index) {
        return values.get(index);
    }

    public Quaternion quaternion(int index) {
        return dialect.order().read(get(index).asDoubles());
    }

    public Vector3 vector(int index) {
        return vectorOf(get(index));
    }

    public static Vector3 vectorOf(Value value) {
        double[] n = Numbers.exactly(3, value);
        return Vector3.of(n[0], n[1], n[2]);
    }

    /** A matrix argument, whose three vectors become the columns. */
    public Matrix3 columns(int index) {
        return new Matrix3(
                vectorOf(get(index).get(0)),
                vectorOf(get(index).get(1)),
                vectorOf(get(index).get(2)));
    }

    public double number(int index) {
        return get(index).asDouble();
    }

    public float single(int index) {
        return get(index).asFloat();
    }

    public String text(int index) {
        return get(index).asText();
    }

    /** The dot product of the first two arguments, both quaternions. */
    public double dot() {
        return quaternion(0).dot(quaternion(1));
    }

    /** The cosine of the angle between the first two arguments, both vectors. */
    public double cosine() {
        return vector(0).dot(vector(1)) / (vector(0).length() * vector(1).length());
    }

    /** The sine of the same angle. */
    public double sine() {
        return vector(0).cross(vector(1)).length()
                / (vector(0).length() * vector(1).length());
    }

    public double length(int index) {
        return get(index).items().size() == 4
                ? quaternion(index).length()
                : vector(index).length();
    }

    public boolean isZero(int index) {
        return length(index) == 0;
    }

    public boolean isNonUnit(int index) {
        return Math.abs(length(index) * length(index) - 1) > UNIT_WITHIN;
    }

    public boolean eitherIsNonUnit() {
        return isNonUnit(0) || isNonUnit(1);
    }

    public boolean eitherIsZero() {
        return isZero(0) || isZero(1);
    }

    /** Whether the third argument, a fraction, lies outside 0 to 1. */
    public boolean extrapolates() {
        return number(2) < 0 || number(2) > 1;
    }

    /** Whether a matrix argument is no rotation. */
    public boolean isSkewed(int index) {
        Matrix3 m = columns(index);
        Matrix3 square = m.transpose().multiply(m);
        double error = square.x().subtract(Vector3.X).length()
                + square.y().subtract(Vector3.Y).length()
                + square.z().subtract(Vector3.Z).length();
        return !(error < UNIT_WITHIN && m.determinant() > 0);
    }

    /** Whether the first argument, a quaternion, turns the nose to within a degree of the vertical. */
    public boolean isNearPole(Vector3 nose, Vector3 vertical) {
        return Math.abs(quaternion(0).rotate(nose).dot(vertical)) > 0.9998;
    }

    public boolean isFinite() {
        for (Value value : values) {
            if (!Numbers.areFinite(value)) {
                return false;
            }
        }
        return true;
    }

    public Args with(int index, Object replacement) {
        List<Value> changed = new ArrayList<>(values);
        changed.set(index, dialect.toValue(replacement, /* asFloats= */ false));
        return new Args(dialect, changed);
    }
}
