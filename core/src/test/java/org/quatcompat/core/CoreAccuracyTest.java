package org.quatcompat.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.quatcompat.testing.Near.assertNear;
import static org.quatcompat.testing.Near.assertNearUpToSign;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.domains.Domain;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.quatcompat.testing.HardPlaces;

/** The hard places, where Commons Math's Rotation gives up, against its numbers of 50 digits. */
@Domain(HardPlaces.class)
class CoreAccuracyTest {
    private static final double PROMISED_RADIANS = 2e-15;
    private static final DfpField FIELD = new DfpField(50);

    private record Exact(Dfp w, Dfp x, Dfp y, Dfp z) {
        static Exact of(Quaternion q) {
            return new Exact(dfp(q.w()), dfp(q.x()), dfp(q.y()), dfp(q.z()));
        }

        static Exact about(char axis, double radians) {
            Dfp sine = dfp(radians / 2).sin();
            return new Exact(
                    dfp(radians / 2).cos(),
                    axis == 'X' ? sine : dfp(0),
                    axis == 'Y' ? sine : dfp(0),
                    axis == 'Z' ? sine : dfp(0));
        }

        static Exact of(EulerAngles angles) {
            String axes = angles.order().name();
            return about(axes.charAt(0), angles.first())
                    .times(about(axes.charAt(1), angles.second()))
                    .times(about(axes.charAt(2), angles.third()));
        }

        Exact times(Exact b) {
            return new Exact(
                    w.multiply(b.w)
                            .subtract(x.multiply(b.x))
                            .subtract(y.multiply(b.y))
                            .subtract(z.multiply(b.z)),
                    w.multiply(b.x).add(x.multiply(b.w)).add(y.multiply(b.z)).subtract(z.multiply(b.y)),
                    w.multiply(b.y).add(y.multiply(b.w)).add(z.multiply(b.x)).subtract(x.multiply(b.z)),
                    w.multiply(b.z).add(z.multiply(b.w)).add(x.multiply(b.y)).subtract(y.multiply(b.x)));
        }

        Exact conjugate() {
            return new Exact(w, x.negate(), y.negate(), z.negate());
        }

        Dfp vectorLength() {
            return x.multiply(x).add(y.multiply(y)).add(z.multiply(z)).sqrt();
        }

        double radiansTo(Exact other) {
            Exact step = conjugate().times(other);
            return 2 * Math.atan2(step.vectorLength().toDouble(), Math.abs(step.w.toDouble()));
        }
    }

    private static Dfp dfp(double value) {
        return value == 0 ? FIELD.getZero() : FIELD.newDfp(value);
    }

    @Property(seed = "1", tries = 1000)
    void eulerAnglesAtAndNearThePoles(@ForAll EulerAngles given, @ForAll double length) {
        assertEquals(0, Exact.of(given).radiansTo(Exact.of(given.toQuaternion())), PROMISED_RADIANS);
        Quaternion q = given.toQuaternion().scale(length);
        assertEquals(
                0, Exact.of(q).radiansTo(Exact.of(EulerAngles.fromQuaternion(given.order(), q))), PROMISED_RADIANS);
    }

    @Property(seed = "2", tries = 1000)
    void oppositeAndNearlyOppositeVectors(@ForAll HardPlaces.Directions pair) {
        Quaternion q = Rotations.between(pair.from(), pair.to());
        Exact from = Exact.of(Quaternion.of(0, pair.from()));
        Exact to = Exact.of(Quaternion.of(0, pair.to()));
        // For vectors, a* b holds their dot product and, negated, their cross product.
        Exact miss = Exact.of(q)
                .times(from)
                .times(Exact.of(q).conjugate())
                .conjugate()
                .times(to);
        assertEquals(0, Math.atan2(miss.vectorLength().toDouble(), miss.w.toDouble()), PROMISED_RADIANS);
        assertEquals(1, q.length(), 1e-15);
        Exact product = from.conjugate().times(to);
        if (!product.vectorLength().isZero()) {
            Exact shortest = new Exact(
                    product.w.add(from.vectorLength().multiply(to.vectorLength())),
                    product.x.negate(),
                    product.y.negate(),
                    product.z.negate());
            assertEquals(0, shortest.radiansTo(Exact.of(q)), PROMISED_RADIANS);
        }
    }

    @Property(seed = "3", tries = 1000)
    void nearlyEqualRotations(@ForAll HardPlaces.Turns turns) {
        double exact = Exact.of(turns.a()).radiansTo(Exact.of(turns.b()));
        assertEquals(exact, Rotations.angleBetween(turns.a(), turns.b()), PROMISED_RADIANS);
        assertEquals(
                exact / 2,
                Exact.of(turns.a()).radiansTo(Exact.of(Rotations.slerp(turns.a(), turns.b(), 0.5))),
                PROMISED_RADIANS);
    }

    @Property(seed = "4", tries = 50)
    void extremeLengths(@ForAll Quaternion q, @ForAll Vector3 v, @ForAll Vector3 other) {
        for (double length : new double[] {1e200, 1e-200, 1e300, 1e-290}) {
            assertNear(q, q.scale(length).normalize(), 1e-15);
            assertNear(v, v.scale(length).normalize(), 1e-15);
            assertEquals(1, q.scale(length).length() / length, 1e-15);
            assertEquals(1, v.scale(length).length() / length, 1e-15);
            assertNear(q.rotate(v), q.scale(length).rotate(v), 2e-15);
            assertNear(q.conjugate(), q.scale(length).inverse().scale(length), 1e-15);
            assertNear(other, Rotations.between(v.scale(length), other).rotate(v), 2e-15);
            assertNear(other, Rotations.between(v, other.scale(length)).rotate(v), 2e-15);
            assertNearUpToSign(
                    q,
                    EulerAngles.fromQuaternion(EulerOrder.ZYX, q.scale(length)).toQuaternion(),
                    1e-15);
        }
    }
}
