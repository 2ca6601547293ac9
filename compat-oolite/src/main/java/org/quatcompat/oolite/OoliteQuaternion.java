package org.quatcompat.oolite;

import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;

/**
 * Oolite's Quaternion. Methods have the script API's names, and each comment names the engine's function.
 *
 * <p>A point v of the model goes to q* v q, the inverse of the textbook rotation. Nothing normalises unless it says so.
 *
 * @param w the scalar part
 * @param x the coefficient of i
 * @param y the coefficient of j
 * @param z the coefficient of k
 */
public record OoliteQuaternion(float w, float x, float y, float z) {
    /** kIdentityQuaternion. */
    public static final OoliteQuaternion IDENTITY = new OoliteQuaternion(1, 0, 0, 0);
    /** kZeroQuaternion. */
    public static final OoliteQuaternion ZERO = new OoliteQuaternion(0, 0, 0, 0);

    private static final int PRINTED_DIGITS = 6;

    /** Rounds a quaternion to floats, component by component. To keep its meaning use {@link Oolite#CONVENTION}. */
    public static OoliteQuaternion fromCore(Quaternion q) {
        return new OoliteQuaternion((float) q.w(), (float) q.x(), (float) q.y(), (float) q.z());
    }

    /** Returns the same components in double precision. To keep their meaning use {@link Oolite#CONVENTION}. */
    public Quaternion toCore() {
        return Quaternion.of(w, x, y, z);
    }

    /** quaternion_set_rotate_about_axis. */
    public static OoliteQuaternion aboutAxis(OoliteVector axis, float radians) {
        // oolite-axis-not-normalised
        return of(halfCosine(radians), axis.times(halfSine(radians)));
    }

    static OoliteQuaternion of(float scalar, OoliteVector vector) {
        return new OoliteQuaternion(scalar, vector.x(), vector.y(), vector.z());
    }

    static float halfSine(float radians) {
        return (float) StrictMath.sin(0.5f * radians);
    }

    static float halfCosine(float radians) {
        return (float) StrictMath.cos(0.5f * radians);
    }

    /** quaternion_multiply: Hamilton's product this·b, in which, by Oolite's sense of rotation, this acts first. */
    public OoliteQuaternion multiply(OoliteQuaternion b) {
        return new OoliteQuaternion(
                w * b.w - x * b.x - y * b.y - z * b.z,
                w * b.x + x * b.w + y * b.z - z * b.y,
                w * b.y + y * b.w + z * b.x - x * b.z,
                w * b.z + z * b.w + x * b.y - y * b.x);
    }

    /** quaternion_negate. */
    public OoliteQuaternion negate() {
        return new OoliteQuaternion(-w, -x, -y, -z);
    }

    /** quaternion_conjugate. */
    public OoliteQuaternion conjugate() {
        return new OoliteQuaternion(w, -x, -y, -z);
    }

    /** quaternion_dot_product. */
    public float dot(OoliteQuaternion b) {
        return w * b.w + x * b.x + y * b.y + z * b.z;
    }

    /** quaternion_equal: q differs from −q, 0 equals −0, and NaN equals nothing. */
    public boolean isEqual(OoliteQuaternion b) {
        return w == b.w && x == b.x && y == b.y && z == b.z;
    }

    /** quaternion_normalize. */
    public OoliteQuaternion normalize() {
        // oolite-zero-becomes-nan, oolite-normalize-range: there is no guard.
        float k = 1 / (float) Math.sqrt(dot(this));
        return new OoliteQuaternion(w * k, x * k, y * k, z * k);
    }

    /** quaternion_rotate_about_axis: a further turn about a fixed axis, which must have unit length. */
    public OoliteQuaternion rotate(OoliteVector axis, float radians) {
        return multiply(aboutAxis(axis, radians));
    }

    /** quaternion_rotate_about_x. */
    public OoliteQuaternion rotateX(float radians) {
        float s = halfSine(radians);
        float c = halfCosine(radians);
        return new OoliteQuaternion(w * c - x * s, w * s + x * c, y * c + z * s, z * c - y * s);
    }

    /** quaternion_rotate_about_y. */
    public OoliteQuaternion rotateY(float radians) {
        float s = halfSine(radians);
        float c = halfCosine(radians);
        return new OoliteQuaternion(w * c - y * s, x * c - z * s, w * s + y * c, z * c + x * s);
    }

    /** quaternion_rotate_about_z. */
    public OoliteQuaternion rotateZ(float radians) {
        float s = halfSine(radians);
        float c = halfCosine(radians);
        return new OoliteQuaternion(w * c - z * s, x * c + y * s, y * c - x * s, w * s + z * c);
    }

    /** vector_right_from_quaternion. */
    public OoliteVector vectorRight() {
        return basisVectors().right();
    }

    /** vector_up_from_quaternion. */
    public OoliteVector vectorUp() {
        return basisVectors().up();
    }

    /** vector_forward_from_quaternion. Its {@code toCore()} is HPvector_forward_from_quaternion. */
    public OoliteVector vectorForward() {
        return basisVectors().forward();
    }

    /** basis_vectors_from_quaternion: unit vectors, which point the right way only for a unit quaternion. */
    public OoliteBasis basisVectors() {
        // oolite-basis-non-unit: the rows are normalised, the quaternion is not.
        OoliteBasis rows = rows();
        return new OoliteBasis(
                normalOr(rows.right(), Vector3.X), normalOr(rows.up(), Vector3.Y), normalOr(rows.forward(), Vector3.Z));
    }

    private static OoliteVector normalOr(OoliteVector row, Vector3 plainAxis) {
        return row.toCore().isZero() ? OoliteVector.fromCore(plainAxis) : row.normal();
    }

    /** OOMatrixForQuaternionRotation, which normalises first. */
    public OoliteBasis toMatrix() {
        return normalize().rows();
    }

    private OoliteBasis rows() {
        float xx = x * (2 * x);
        float yy = y * (2 * y);
        float zz = z * (2 * z);
        float xy = x * (2 * y);
        float xz = x * (2 * z);
        float yz = y * (2 * z);
        float wx = w * (2 * x);
        float wy = w * (2 * y);
        float wz = w * (2 * z);
        // oolite-inverse-sense: these are the rows of the textbook matrix, where its columns would be expected.
        return new OoliteBasis(
                new OoliteVector(1 - yy - zz, xy - wz, xz + wy),
                new OoliteVector(xy + wz, 1 - xx - zz, yz - wx),
                new OoliteVector(xz - wy, yz + wx, 1 - xx - yy));
    }

    /** quaternion_rotate_vector: q* v q. */
    public OoliteVector rotateVector(OoliteVector v) {
        // oolite-inverse-sense, oolite-rotate-scales
        float t = 0 - x * v.x() - y * v.y() - z * v.z();
        float i = -w * v.x() + y * v.z() - z * v.y();
        float j = -w * v.y() + z * v.x() - x * v.z();
        float k = -w * v.z() + x * v.y() - y * v.x();
        return new OoliteVector(
                -t * x - i * w - j * z + k * y, -t * y - j * w - k * x + i * z, -t * z - k * w - i * y + j * x);
    }

    /** quaternion_rotate_HPvector, and the script's Vector3D.rotateBy: the same steps, rounded as doubles. */
    public Vector3 rotateHpVector(Vector3 v) {
        double t = 0 - x * v.x() - y * v.y() - z * v.z();
        double i = -w * v.x() + y * v.z() - z * v.y();
        double j = -w * v.y() + z * v.x() - x * v.z();
        double k = -w * v.z() + x * v.y() - y * v.x();
        return Vector3.of(
                -t * x - i * w - j * z + k * y, -t * y - j * w - k * x + i * z, -t * z - k * w - i * y + j * x);
    }

    /** The script's toArray: w, x, y, z. */
    public float[] toArray() {
        return new float[] {w, x, y, z};
    }

    /** The script's toSource, such as {@code Quaternion(1, 0, -0.5, 2)}. */
    public String toSource() {
        return "Quaternion(" + printed(w) + ", " + printed(x) + ", " + printed(y) + ", " + printed(z) + ")";
    }

    /** QuaternionDescription, and the script's toString, such as {@code (1 + 0i - 0.5j + 2k)}. */
    @Override
    public String toString() {
        return "(" + printed(w) + term(x) + "i" + term(y) + "j" + term(z) + "k)";
    }

    private static String term(float value) {
        return (value >= 0 ? " + " : " - ") + printed(Math.abs(value));
    }

    private static String printed(float value) {
        return NumberText.significant(value, PRINTED_DIGITS)
                .replace("NaN", "nan")
                .replace("Infinity", "inf");
    }
}
