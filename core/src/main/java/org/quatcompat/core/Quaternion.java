package org.quatcompat.core;

/**
 * An immutable quaternion w + xi + yj + zk, with Hamilton's product (ij = k).
 *
 * <p>Nothing normalises it or fixes its sign on construction. As a rotation it takes v to q v q⁻¹, so every non-zero
 * multiple is the same rotation. Methods that read it as one throw {@link IllegalArgumentException} if it is zero or
 * not finite.
 *
 * @param w the scalar part
 * @param x the coefficient of i
 * @param y the coefficient of j
 * @param z the coefficient of k
 */
public record Quaternion(double w, double x, double y, double z) {
    /** No rotation: the number 1. */
    public static final Quaternion IDENTITY = new Quaternion(1, 0, 0, 0);

    /** Returns the quaternion with these components, scalar first. */
    public static Quaternion of(double w, double x, double y, double z) {
        return new Quaternion(w, x, y, z);
    }

    /** Returns the quaternion with this scalar part and vector part. */
    public static Quaternion of(double scalar, Vector3 vector) {
        return new Quaternion(scalar, vector.x(), vector.y(), vector.z());
    }

    /**
     * Returns (cos θ/2, axis sin θ/2) with no sign fix. A positive angle about z takes x towards y.
     *
     * @throws IllegalArgumentException if the axis, which may have any length, is zero or not finite
     */
    public static Quaternion fromAxisAngle(Vector3 axis, double radians) {
        return of(Trig.cos(radians / 2), axis.normalize().scale(Trig.sin(radians / 2)));
    }

    /** Returns the vector (imaginary) part. */
    public Vector3 vector() {
        return new Vector3(x, y, z);
    }

    /** Returns the sum. */
    public Quaternion add(Quaternion other) {
        return new Quaternion(w + other.w, x + other.x, y + other.y, z + other.z);
    }

    /** Returns this quaternion less the other. */
    public Quaternion subtract(Quaternion other) {
        return new Quaternion(w - other.w, x - other.x, y - other.y, z - other.z);
    }

    /** Returns −q, which is the same rotation. */
    public Quaternion negate() {
        return new Quaternion(-w, -x, -y, -z);
    }

    /** Returns this quaternion times a number. */
    public Quaternion scale(double factor) {
        return new Quaternion(w * factor, x * factor, y * factor, z * factor);
    }

    /** Returns this quaternion divided by a number. */
    public Quaternion divide(double divisor) {
        return new Quaternion(w / divisor, x / divisor, y / divisor, z / divisor);
    }

    /** Returns the scalar product of the four components. */
    public double dot(Quaternion other) {
        return w * other.w + x * other.x + y * other.y + z * other.z;
    }

    /** Returns the conjugate, which is the inverse rotation. */
    public Quaternion conjugate() {
        return new Quaternion(w, -x, -y, -z);
    }

    /** Returns Hamilton's product this·other. As a rotation, {@code other} acts first. */
    public Quaternion multiply(Quaternion other) {
        return new Quaternion(
                (w * other.w - x * other.x) - (y * other.y + z * other.z),
                (w * other.x + x * other.w) + (y * other.z - z * other.y),
                (w * other.y + y * other.w) + (z * other.x - x * other.z),
                (w * other.z + z * other.w) + (x * other.y - y * other.x));
    }

    /** Returns the sum of the squares of the components. */
    public double lengthSquared() {
        return dot(this);
    }

    /** Returns the length, without overflow or underflow on the way. */
    public double length() {
        return Arithmetic.length(w, x, y, z);
    }

    /** Tells whether this can be read as a rotation: finite and not zero. */
    public boolean isRotation() {
        return Double.isFinite(w) && vector().isFinite() && !(w == 0 && vector().isZero());
    }

    /** Returns the reciprocal: the conjugate divided by the squared length. */
    public Quaternion inverse() {
        double factor = Arithmetic.rescaling(w, x, y, z);
        Quaternion q = rescaled();
        return q.conjugate().divide(q.lengthSquared()).scale(factor);
    }

    /** Returns the unit quaternion of the same sign, however long or short this one is. */
    public Quaternion normalize() {
        double square = lengthSquared();
        return Arithmetic.isSafeSquare(square)
                ? divide(Math.sqrt(square))
                : rescaled().normalize();
    }

    /** Returns q v q⁻¹: the vector rotated, with its length kept whatever the length of this quaternion. */
    public Vector3 rotate(Vector3 v) {
        double square = lengthSquared();
        double qw = w;
        double qx = x;
        double qy = y;
        double qz = z;
        if (!Arithmetic.isSafeSquare(square)) {
            Quaternion q = rescaled();
            square = q.lengthSquared();
            qw = q.w;
            qx = q.x;
            qy = q.y;
            qz = q.z;
        }
        double k = 2 / square;
        double tx = k * (qy * v.z() - qz * v.y());
        double ty = k * (qz * v.x() - qx * v.z());
        double tz = k * (qx * v.y() - qy * v.x());
        return new Vector3(
                v.x() + qw * tx + (qy * tz - qz * ty),
                v.y() + qw * ty + (qz * tx - qx * tz),
                v.z() + qw * tz + (qx * ty - qy * tx));
    }

    /** Returns the unit axis and an angle in [0, π]. With no rotation the axis is x. */
    public AxisAngle toAxisAngle() {
        Quaternion q = w < 0 ? rescaled().negate() : rescaled();
        Vector3 v = q.vector();
        return v.isZero() ? new AxisAngle(Vector3.X, 0) : new AxisAngle(v.normalize(), 2 * Trig.atan2(v.length(), q.w));
    }

    /** Returns the matrix that rotates column vectors as this quaternion does. */
    public Matrix3 toMatrix() {
        return new Matrix3(rotate(Vector3.X), rotate(Vector3.Y), rotate(Vector3.Z));
    }

    /** Returns the components as w, x, y, z. */
    public double[] toArray() {
        return new double[] {w, x, y, z};
    }

    /** Returns exactly this rotation, with a length that is safe to square. */
    Quaternion rescaled() {
        if (!isRotation()) {
            throw new IllegalArgumentException(
                    "the quaternion is " + (length() == 0 ? "zero" : "not finite") + ", so it is no rotation");
        }
        return scale(Arithmetic.rescaling(w, x, y, z));
    }

    double component(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }
}
