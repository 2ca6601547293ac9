package org.quatcompat.godot;

import static org.quatcompat.godot.Floats.ALMOST_ONE;
import static org.quatcompat.godot.Floats.asin;
import static org.quatcompat.godot.Floats.atan2;

import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Matrix3;

/**
 * Godot's {@code Basis} in a release build, by its columns as in GDScript. A scene file lists it by rows.
 *
 * @param x where the x axis points, with its scale
 * @param y where the y axis points
 * @param z where the z axis points: backward
 */
public record GodotBasis(GodotVector3 x, GodotVector3 y, GodotVector3 z) {
    /** No rotation and no scale. */
    public static final GodotBasis IDENTITY = ofRows(1, 0, 0, 0, 1, 0, 0, 0, 1);

    private static final float QUARTER_TURN = (float) (Math.PI / 2);

    /** Rounds to floats, and changes no axis. */
    public static GodotBasis fromCore(Matrix3 m) {
        return new GodotBasis(GodotVector3.fromCore(m.x()), GodotVector3.fromCore(m.y()), GodotVector3.fromCore(m.z()));
    }

    /** The same three columns. */
    public Matrix3 toCore() {
        return new Matrix3(x.toCore(), y.toCore(), z.toCore());
    }

    private static GodotBasis ofRows(float... m) {
        return new GodotBasis(
                new GodotVector3(m[0], m[3], m[6]),
                new GodotVector3(m[1], m[4], m[7]),
                new GodotVector3(m[2], m[5], m[8]));
    }

    /** {@code Basis(q)}, for a quaternion of any length. */
    public static GodotBasis fromQuaternion(GodotQuaternion q) {
        float s = 2 / q.dot(q);
        GodotVector3 scaled = new GodotVector3(q.x(), q.y(), q.z()).times(s);
        GodotVector3 x = scaled.times(q.x());
        GodotVector3 y = scaled.times(q.y());
        GodotVector3 w = scaled.times(q.w());
        float zz = q.z() * scaled.z();
        return ofRows(
                1 - (y.y() + zz),
                x.y() - w.z(),
                x.z() + w.y(),
                x.y() + w.z(),
                1 - (x.x() + zz),
                y.z() - w.x(),
                x.z() - w.y(),
                y.z() + w.x(),
                1 - (x.x() + y.y()));
    }

    /**
     * The rotation of angles about x, y and z. The order names the factors from the left, so its last letter acts first.
     *
     * @throws IllegalArgumentException if the order repeats an axis
     */
    public static GodotBasis fromEuler(GodotVector3 euler, EulerOrder order) {
        requireThreeAxes(order);
        GodotBasis first = about(order.name().charAt(0), euler);
        GodotBasis second = about(order.name().charAt(1), euler);
        GodotBasis third = about(order.name().charAt(2), euler);
        return order == EulerOrder.XYZ
                ? first.multiply(second.multiply(third))
                : first.multiply(second).multiply(third);
    }

    private static void requireThreeAxes(EulerOrder order) {
        if (order.repeatsAxis()) {
            throw new IllegalArgumentException("Godot has no Euler order " + order + ", which repeats an axis");
        }
    }

    private static GodotBasis about(char axis, GodotVector3 euler) {
        float s = Floats.sin(euler.get(axis - 'X'));
        float c = Floats.cos(euler.get(axis - 'X'));
        return switch (axis) {
            case 'X' -> ofRows(1, 0, 0, 0, c, -s, 0, s, c);
            case 'Y' -> ofRows(c, 0, s, 0, 1, 0, -s, 0, c);
            default -> ofRows(c, -s, 0, s, c, 0, 0, 0, 1);
        };
    }

    /** Points -z along a direction, or +z if {@code useModelFront}, with +y towards {@code up}. */
    public static GodotBasis lookingAt(GodotVector3 target, GodotVector3 up, boolean useModelFront) {
        // godot-two-fronts
        GodotVector3 z = target.normalized().times(useModelFront ? 1 : -1);
        GodotVector3 side = up.cross(z);
        GodotVector3 x = (side.isTiny() ? up.anyPerpendicular() : side).normalized();
        return new GodotBasis(x, z.cross(x), z);
    }

    /** {@code this * other}, in which {@code other} acts first. */
    public GodotBasis multiply(GodotBasis other) {
        return new GodotBasis(xform(other.x), xform(other.y), xform(other.z));
    }

    private GodotVector3 xform(GodotVector3 v) {
        return x.times(v.x()).plus(y.times(v.y())).plus(z.times(v.z()));
    }

    /** Makes the columns unit and perpendicular, starting from x. A mirror stays a mirror. */
    public GodotBasis orthonormalized() {
        GodotVector3 first = x.normalized();
        GodotVector3 second = y.minus(first.times(first.dot(y))).normalized();
        return new GodotBasis(
                first,
                second,
                z.minus(first.times(first.dot(z)))
                        .minus(second.times(second.dot(z)))
                        .normalized());
    }

    /** The lengths of the columns, all three with the sign of the determinant. */
    public GodotVector3 getScale() {
        // godot-negative-scale
        float determinant = determinant();
        return new GodotVector3(x.length(), y.length(), z.length())
                .times(determinant > 0 ? 1 : determinant < 0 ? -1 : 0);
    }

    private float determinant() {
        return x.x() * (y.y() * z.z() - y.z() * z.y())
                - x.y() * (y.x() * z.z() - y.z() * z.x())
                + x.z() * (y.x() * z.y() - y.y() * z.x());
    }

    /** The rotation that is left without the scale of {@link #getScale}. */
    public GodotQuaternion getRotationQuaternion() {
        GodotBasis unit = orthonormalized();
        return (unit.determinant() < 0 ? new GodotBasis(unit.x.times(-1), unit.y.times(-1), unit.z.times(-1)) : unit)
                .toQuaternion();
    }

    private GodotQuaternion toQuaternion() {
        float trace = m(0, 0) + m(1, 1) + m(2, 2);
        if (trace > 0) {
            float s = Floats.sqrt(trace + 1);
            float h = 0.5f / s;
            return new GodotQuaternion(
                    (m(2, 1) - m(1, 2)) * h, (m(0, 2) - m(2, 0)) * h, (m(1, 0) - m(0, 1)) * h, s * 0.5f);
        }
        int i = m(0, 0) < m(1, 1) ? 1 : 0;
        i = m(i, i) < m(2, 2) ? 2 : i;
        int j = (i + 1) % 3;
        int k = (i + 2) % 3;
        float s = Floats.sqrt(m(i, i) - m(j, j) - m(k, k) + 1);
        float h = 0.5f / s;
        float[] parts = new float[3];
        parts[i] = s * 0.5f;
        parts[j] = (m(j, i) + m(i, j)) * h;
        parts[k] = (m(k, i) + m(i, k)) * h;
        return new GodotQuaternion(parts[0], parts[1], parts[2], (m(k, j) - m(j, k)) * h);
    }

    /**
     * The angles about x, y and z that {@link #fromEuler} takes. Scale is not removed first.
     *
     * @throws IllegalArgumentException if the order repeats an axis
     */
    public GodotVector3 getEuler(EulerOrder order) {
        requireThreeAxes(order);
        int i = order.name().charAt(0) - 'X';
        int j = order.name().charAt(1) - 'X';
        int k = 3 - i - j;
        float parity = (i + 1) % 3 == j ? 1 : -1;
        // godot-euler-of-scaled-basis
        float p = m(i, k);
        if (!(Math.abs(p) < ALMOST_ONE)) {
            return eulerAtPole(order, p <= -ALMOST_ONE ? -1 : 1);
        }
        float[] angles = new float[3];
        // godot-euler-shortcut
        if ((order == EulerOrder.YXZ || order == EulerOrder.XYZ) && turnsOnlyAbout(j)) {
            angles[j] = atan2(parity * p, m(i, i));
        } else {
            angles[i] = atan2(-parity * m(j, k), m(k, k));
            angles[j] = asin(parity * p);
            angles[k] = atan2(-parity * m(i, j), m(i, i));
        }
        return new GodotVector3(angles[0], angles[1], angles[2]);
    }

    private boolean turnsOnlyAbout(int axis) {
        int next = (axis + 1) % 3;
        int last = (axis + 2) % 3;
        return m(axis, axis) == 1
                && m(axis, next) == 0
                && m(axis, last) == 0
                && m(next, axis) == 0
                && m(last, axis) == 0;
    }

    /** The orders do not agree on which angle becomes 0. */
    private GodotVector3 eulerAtPole(EulerOrder order, float sign) {
        float middle = sign * QUARTER_TURN;
        return switch (order) {
            case XYZ -> new GodotVector3(atan2(m(2, 1), m(1, 1)), middle, 0);
            case XZY -> new GodotVector3(-atan2(m(1, 2), m(2, 2)), 0, -middle);
            case YXZ -> new GodotVector3(-middle, -sign * atan2(m(0, 1), m(0, 0)), 0);
            case YZX -> new GodotVector3(atan2(m(2, 1), m(2, 2)), 0, middle);
            case ZXY -> new GodotVector3(middle, atan2(m(0, 2), m(0, 0)), 0);
            default -> new GodotVector3(0, -middle, -atan2(m(0, 1), m(1, 1)));
        };
    }

    private float m(int row, int column) {
        return (column == 0 ? x : column == 1 ? y : z).get(row);
    }
}
