package org.quatcompat.core;

/**
 * An immutable 3×3 matrix that acts on column vectors, given by its columns.
 *
 * @param x the first column: where the x axis goes
 * @param y the second column
 * @param z the third column
 */
public record Matrix3(Vector3 x, Vector3 y, Vector3 z) {
    /** The matrix that changes nothing. */
    public static final Matrix3 IDENTITY = new Matrix3(Vector3.X, Vector3.Y, Vector3.Z);

    /** Returns the matrix with these rows. */
    public static Matrix3 fromRows(Vector3 first, Vector3 second, Vector3 third) {
        return new Matrix3(first, second, third).transpose();
    }

    /** Returns this matrix times a column vector. */
    public Vector3 apply(Vector3 v) {
        return x.scale(v.x()).add(y.scale(v.y())).add(z.scale(v.z()));
    }

    /** Returns this·other, in which {@code other} acts first. */
    public Matrix3 multiply(Matrix3 other) {
        return new Matrix3(apply(other.x), apply(other.y), apply(other.z));
    }

    /** Returns the transpose, which is the inverse of a rotation. */
    public Matrix3 transpose() {
        return new Matrix3(
                Vector3.of(x.x(), y.x(), z.x()), Vector3.of(x.y(), y.y(), z.y()), Vector3.of(x.z(), y.z(), z.z()));
    }

    /** Returns the determinant: 1 for a rotation, −1 for a mirror image. */
    public double determinant() {
        return x.dot(y.cross(z));
    }

    /** Returns the unit quaternion, with w ≥ 0, of this matrix, which must be a rotation up to rounding. */
    public Quaternion toQuaternion() {
        // Each candidate is q times one of its components. The one with the largest is the best conditioned.
        double trace = x.x() + y.y() + z.z();
        Quaternion multiple;
        if (trace >= Math.max(x.x(), Math.max(y.y(), z.z()))) {
            multiple = Quaternion.of(1 + trace, y.z() - z.y(), z.x() - x.z(), x.y() - y.x());
        } else if (x.x() >= Math.max(y.y(), z.z())) {
            multiple = Quaternion.of(y.z() - z.y(), 1 + x.x() - y.y() - z.z(), x.y() + y.x(), z.x() + x.z());
        } else if (y.y() >= z.z()) {
            multiple = Quaternion.of(z.x() - x.z(), x.y() + y.x(), 1 - x.x() + y.y() - z.z(), y.z() + z.y());
        } else {
            multiple = Quaternion.of(x.y() - y.x(), z.x() + x.z(), y.z() + z.y(), 1 - x.x() - y.y() + z.z());
        }
        return (multiple.w() < 0 ? multiple.negate() : multiple).normalize();
    }
}
