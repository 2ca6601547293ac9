package org.quatcompat.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quatcompat.testing.Near.assertNear;
import static org.quatcompat.testing.Near.assertNearUpToSign;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.domains.Domain;
import org.quatcompat.testing.CommonsMath;
import org.quatcompat.testing.HardPlaces;

@Domain(HardPlaces.class)
class CoreAgainstCommonsMathTest {
    @Property(seed = "1")
    void algebra(@ForAll Quaternion unit, @ForAll Quaternion b, @ForAll double length) {
        Quaternion a = unit.scale(length);
        var theirs = CommonsMath.algebraic(a);
        double tolerance = 1e-15 * (1 + length);
        assertNear(CommonsMath.product(a, b), a.multiply(b), tolerance);
        assertNear(CommonsMath.plain(theirs.add(CommonsMath.algebraic(b))), a.add(b), 0);
        assertNear(CommonsMath.plain(theirs.subtract(CommonsMath.algebraic(b))), a.subtract(b), 0);
        assertNear(CommonsMath.plain(theirs.getConjugate()), a.conjugate(), 0);
        assertNear(CommonsMath.plain(theirs.getInverse()), a.inverse(), 1e-15 / length);
        assertNear(CommonsMath.plain(theirs.normalize()), a.normalize(), 1e-15);
        assertEquals(theirs.getNorm(), a.length(), tolerance);
        assertEquals(theirs.dotProduct(CommonsMath.algebraic(b)), a.dot(b), tolerance);
    }

    @Property(seed = "2")
    void rotationAndMatrix(
            @ForAll Quaternion unit, @ForAll double length, @ForAll Vector3 v, @ForAll Quaternion other) {
        Quaternion q = unit.scale(length);
        Matrix3 matrix = q.toMatrix();
        assertNear(CommonsMath.rotate(q, v), q.rotate(v), 2e-15);
        assertNear(CommonsMath.rotate(q, v), matrix.apply(v), 2e-15);
        assertNear(CommonsMath.rotate(q.conjugate(), v), matrix.transpose().apply(v), 2e-15);
        assertNear(
                CommonsMath.rotate(CommonsMath.product(q, other), v),
                matrix.multiply(other.toMatrix()).apply(v),
                4e-15);
        assertEquals(1, matrix.determinant(), 4e-15);
        assertNearUpToSign(unit, matrix.toQuaternion(), 1e-15);
        assertTrue(matrix.toQuaternion().w() >= 0);
    }

    @Property(seed = "3")
    void axisAngle(@ForAll Vector3 axis, @ForAll double length, @ForAll float fraction) {
        double radians = (fraction - 0.5) * 40;
        Quaternion q = Quaternion.fromAxisAngle(axis.scale(length), radians);
        assertNear(CommonsMath.about(axis, radians), q, 1e-15);
        assertEquals(CommonsMath.rotation(q).getAngle(), q.toAxisAngle().radians(), 1e-14);
        assertNearUpToSign(q, q.scale(length).toAxisAngle().toQuaternion(), 1e-15);
    }

    @Property(seed = "4", tries = 2000)
    void euler(@ForAll EulerAngles angles) {
        Quaternion theirs = CommonsMath.euler(angles.order().name(), angles.first(), angles.second(), angles.third());
        assertNear(theirs, angles.toQuaternion(), 1e-15);
        double second = EulerAngles.fromQuaternion(angles.order(), theirs).second();
        assertEquals(angles.second(), second, 4e-15);
    }

    @Property(seed = "5")
    void betweenAndLook(@ForAll Vector3 from, @ForAll Vector3 to, @ForAll double length) {
        Assume.that(from.cross(to).length() > 0.05);
        assertNearUpToSign(CommonsMath.between(from, to), Rotations.between(from.scale(length), to), 1e-12);
        assertNearUpToSign(CommonsMath.look(from, to), Rotations.look(from.scale(length), to), 1e-13);
    }

    @Property(seed = "6")
    void interpolation(@ForAll HardPlaces.Turns turns, @ForAll float t, @ForAll double length) {
        Quaternion a = turns.a();
        Quaternion b = turns.b();
        double angle = CommonsMath.angle(a, b);
        assertEquals(angle, Rotations.angleBetween(a.scale(length), b), 1e-14);
        Assume.that(Math.abs(a.dot(b)) > 1e-9);
        assertNearUpToSign(CommonsMath.slerp(a, b, 3 * t - 1), Rotations.slerp(a.scale(length), b, 3 * t - 1), 1e-14);
        assertNear(CommonsMath.nlerp(a, b, t), Rotations.nlerp(a, b.scale(length), t), 1e-15);
        assertNearUpToSign(
                CommonsMath.slerp(a, b, angle <= t ? 1 : t / angle), Rotations.rotateTowards(a, b, t), 1e-14);
    }
}
