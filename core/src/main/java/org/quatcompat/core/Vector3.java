package org.quatcompat.core;

/**
 * An immutable vector in three dimensions.
 *
 * @param x the first component
 * @param y the second component
 * @param z the third component
 */
public record Vector3(double x, double y, double z) {
    /** The zero vector. */
    public static final Vector3 ZERO = new Vector3(0, 0, 0);
    /** The unit vector along x. */
    public static final Vector3 X = new Vector3(1, 0, 0);
    /** The unit vector along y. */
    public static final Vector3 Y = new Vector3(0, 1, 0);
    /** The unit vector along z. */
    public static final Vector3 Z = new Vector3(0, 0, 1);

    /** Returns the vector with these components. */
    public static Vector3 of(double x, double y, double z) {
        return new Vector3(x, y, z);
    }

    /** Returns the sum. */
    public Vector3 add(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    /** Returns this vector less the other. */
    public Vector3 subtract(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    /** Returns the opposite vector. */
    public Vector3 negate() {
        return new Vector3(-x, -y, -z);
    }

    /** Returns this vector times a number. */
    public Vector3 scale(double factor) {
        return new Vector3(x * factor, y * factor, z * factor);
    }

    /** Returns the dot product. */
    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Returns this × other. Each component keeps its precision even when the vectors are nearly parallel. */
    public Vector3 cross(Vector3 other) {
        return new Vector3(
                Arithmetic.differenceOfProducts(y, other.z, z, other.y),
                Arithmetic.differenceOfProducts(z, other.x, x, other.z),
                Arithmetic.differenceOfProducts(x, other.y, y, other.x));
    }

    /** Returns the length, without overflow or underflow on the way. */
    public double length() {
        return Arithmetic.length(x, y, z, 0);
    }

    /** Tells whether every component is zero. */
    public boolean isZero() {
        return x == 0 && y == 0 && z == 0;
    }

    /** Tells whether every component is finite. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }

    /**
     * Returns the unit vector in this direction, however long or short this one is.
     *
     * @throws IllegalArgumentException if this vector is zero or not finite
     */
    public Vector3 normalize() {
        Vector3 v = rescaled();
        double length = Math.sqrt(v.dot(v));
        return new Vector3(v.x / length, v.y / length, v.z / length);
    }

    /** Returns the components as x, y, z. */
    public double[] toArray() {
        return new double[] {x, y, z};
    }

    /** Returns exactly this direction, with a length that is safe to square. */
    Vector3 rescaled() {
        if (isZero() || !isFinite()) {
            throw new IllegalArgumentException(
                    "the vector is " + (isZero() ? "zero" : "not finite") + ", so it has no direction");
        }
        return scale(Arithmetic.rescaling(x, y, z, 0));
    }
}
