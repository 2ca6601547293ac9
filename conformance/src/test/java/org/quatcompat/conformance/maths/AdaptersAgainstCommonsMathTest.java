package org.quatcompat.conformance.maths;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.quatcompat.testing.Near.assertNear;
import static org.quatcompat.testing.Near.assertNearUpToSign;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.domains.Domain;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.EulerAngles;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.testing.CommonsMath;
import org.quatcompat.testing.HardPlaces;

/** Wherever no quirk applies, an adapter gives the textbook's answer to within the rounding of floats. */
@Domain(HardPlaces.class)
class AdaptersAgainstCommonsMathTest {
    private static final double FLOATS = 2e-6;

    private static Value run(String op, Object... arguments) {
        Spec operation = Registry.operation(op);
        return operation
                .call(operation
                        .dialect()
                        .toValue(List.of(arguments), /* asFloats= */ false)
                        .items())
                .result();
    }

    private static Quaternion quaternion(String op, Object... arguments) {
        return Registry.operation(op).dialect().order().read(run(op, arguments).asDoubles());
    }

    private static Vector3 vector(String op, Object... arguments) {
        return Args.vectorOf(run(op, arguments));
    }

    private static void assertAxes(Quaternion rotation, Value rows, double tolerance) {
        List<Vector3> axes = List.of(Vector3.X, Vector3.Y, Vector3.Z);
        for (int i = 0; i < 3; i++) {
            assertNear(CommonsMath.rotate(rotation, axes.get(i)), Args.vectorOf(rows.get(i)), tolerance);
        }
    }

    @Property(seed = "1")
    void algebra(@ForAll Quaternion a, @ForAll Quaternion b, @ForAll double length) {
        for (String op : List.of(
                "unity.Multiply", "oolite.quaternion_multiply", "ue5.Multiply", "ue3.QuatProduct", "ue2.QuatProduct")) {
            assertNear(CommonsMath.product(a.scale(length), b), quaternion(op, a.scale(length), b), FLOATS * length);
        }
        for (String op : List.of("ut99.Multiply", "ue5.MultiplyTransforms")) {
            assertNear(CommonsMath.product(b, a), quaternion(op, a, b), FLOATS);
        }
        for (String op : List.of("unity.Inverse", "oolite.quaternion_conjugate", "ue5.Inverse", "ue3.QuatInvert")) {
            assertNear(CommonsMath.plain(CommonsMath.algebraic(a).getInverse()), quaternion(op, a), FLOATS);
        }
        for (String op : List.of(
                "unity.Normalize", "oolite.quaternion_normalize", "oolite.setOrientation", "ue5.GetNormalized")) {
            assertNear(a, quaternion(op, a.scale(length)), FLOATS);
        }
        for (String op : List.of("unity.Dot", "oolite.quaternion_dot_product", "ue5.Dot", "ue3.QuatDot")) {
            assertEquals(
                    CommonsMath.algebraic(a).dotProduct(CommonsMath.algebraic(b)),
                    run(op, a, b).asDouble(),
                    FLOATS);
        }
        assertNear(a.add(b), quaternion("ue3.QuatAdd", a, b), FLOATS);
        assertNear(a.subtract(b), quaternion("ue3.QuatSubtract", a, b), FLOATS);
    }

    @Property(seed = "2")
    void rotatingAVector(@ForAll Quaternion q, @ForAll Vector3 v) {
        for (String op : List.of("unity.RotateVector", "ue5.RotateVector", "ue3.QuatRotateVector")) {
            assertNear(CommonsMath.rotate(q, v), vector(op, q, v), FLOATS);
        }
        assertNear(CommonsMath.rotate(q, v), vector("ut99.MatrixTimesVector", run("ut99.QuatToMatrix", q), v), FLOATS);
        Vector3 inverted = CommonsMath.rotate(q.conjugate(), v);
        assertNear(inverted, vector("oolite.quaternion_rotate_vector", q, v), FLOATS);
        Value matrix = run("oolite.OOMatrixForQuaternionRotation", q);
        assertNear(inverted, vector("oolite.OOVectorMultiplyMatrix", v, matrix), FLOATS);
        assertNear(
                inverted.add(Vector3.of(1, 2, 3)),
                vector("oolite.absolutePositionForSubentityOffset", v, Vector3.of(1, 2, 3), q),
                FLOATS);
        assertAxes(q.conjugate(), run("oolite.basis_vectors_from_quaternion", q), FLOATS);
        assertAxes(q, run("oolite.OOMatrixGetBasisVectors", matrix), FLOATS);
    }

    @Property(seed = "3")
    void axisAndAngle(@ForAll Vector3 axis, @ForAll double length, @ForAll float fraction) {
        double radians = fraction * 6;
        Quaternion theirs = CommonsMath.about(axis, radians);
        assertNear(theirs, quaternion("unity.AngleAxis", Math.toDegrees(radians), axis.scale(length)), FLOATS);
        assertNear(theirs, quaternion("ue3.QuatFromAxisAndAngle", axis.scale(length), radians), FLOATS);
        assertNear(theirs, quaternion("ut99.RotationToQuat", axis.scale(length), radians), FLOATS);
        assertNear(theirs, quaternion("ue5.FromAxisAngle", axis, radians), 1e-15);
        assertNear(theirs, quaternion("oolite.quaternion_set_rotate_about_axis", axis, radians), FLOATS);
        Assume.that(radians > 0.2);
        assertEquals(
                Math.toDegrees(radians),
                run("unity.ToAngleAxis", theirs).get("angle").asDouble(),
                1e-3);
        assertNear(axis, Args.vectorOf(run("unity.ToAngleAxis", theirs).get("axis")), 1e-4);
    }

    @Property(seed = "4")
    void betweenVectors(@ForAll Vector3 from, @ForAll Vector3 to, @ForAll double length) {
        Assume.that(from.dot(to) > -0.95);
        for (String op : List.of(
                "oolite.quaternion_rotation_between",
                "oolite.quaternion_rotation_betweenHP",
                "ue5.FindBetweenNormals")) {
            assertNearUpToSign(CommonsMath.between(from, to), quaternion(op, from, to), 5 * FLOATS);
        }
        for (String op : List.of("unity.FromToRotation", "ue5.FindBetweenVectors", "ue3.QuatFindBetween")) {
            assertNearUpToSign(CommonsMath.between(from, to), quaternion(op, from.scale(length), to), FLOATS);
        }
        Assume.that(from.dot(to) < 0.95);
        assertNearUpToSign(
                CommonsMath.look(from, to), quaternion("unity.LookRotation", from.scale(length), to), FLOATS);
    }

    @Property(seed = "5")
    void interpolation(@ForAll HardPlaces.Turns turns, @ForAll float t) {
        Quaternion a = turns.a();
        Quaternion b = turns.b();
        Assume.that(Math.abs(a.dot(b)) > 1e-3);
        for (String op : List.of("unity.Slerp", "unity.SlerpUnclamped", "ue5.Slerp", "uewiki.QuatSlerp")) {
            assertNearUpToSign(CommonsMath.slerp(a, b, t), quaternion(op, a, b, t), FLOATS);
        }
        for (String op : List.of("ue3.QuatSlerp", "ue2.QuatSlerp", "ue5.Slerp_NotNormalized")) {
            assertNearUpToSign(
                    CommonsMath.slerp(a, b, t), quaternion(op, a, b, t).normalize(), FLOATS);
        }
        assertNear(CommonsMath.nlerp(a, b, t), quaternion("unity.Lerp", a, b, t), FLOATS);
        assertNearUpToSign(
                CommonsMath.nlerp(a, b, t), quaternion("ue5.FastLerp", a, b, t).normalize(), 1e-15);
        double degrees = Math.toDegrees(CommonsMath.angle(a, b));
        if (degrees > 5) {
            assertEquals(degrees, run("unity.Angle", a, b).asDouble(), 1e-3);
            assertNearUpToSign(
                    CommonsMath.slerp(a, b, Math.min(1, 90 * t / degrees)),
                    quaternion("unity.RotateTowards", a, b, 90 * t),
                    1e-5);
        }
    }

    @Property(seed = "6")
    void eulerAngles(@ForAll EulerAngles drawn) {
        // Multiples of 4 units, so that the sine table changes nothing.
        int[] units = DoubleStream.of(drawn.first(), drawn.second(), drawn.third())
                .mapToInt(radians -> 4 * (int) (radians * 8192 / Math.PI))
                .toArray();
        double[] r =
                IntStream.of(units).mapToDouble(unit -> unit * Math.PI / 32768).toArray();
        double[] degrees = DoubleStream.of(r).map(Math::toDegrees).toArray();
        Quaternion unity = CommonsMath.euler("YXZ", r[1], r[0], r[2]);
        Quaternion unreal = CommonsMath.euler("ZYX", r[1], -r[0], -r[2]);
        assertNear(unity, quaternion("unity.Euler", (Object) degrees), FLOATS);
        // Unity's own rule drops z within 0.118 degrees of a pole, and its float arc sine loses digits on the way
        // there.
        double fromPole = Math.abs(Math.cos(r[0]));
        assertNearUpToSign(
                unity,
                quaternion("unity.Euler", run("unity.EulerAngles", unity)),
                fromPole < Math.toRadians(0.118) ? Math.toRadians(0.118) : Math.max(FLOATS, 2e-7 / fromPole));
        assertNear(unreal, quaternion("ue5.RotatorToQuat", (Object) degrees), 1e-15);
        assertNear(unreal, quaternion("ue5.MakeFromEuler", Vector3.of(degrees[2], degrees[0], degrees[1])), 1e-15);
        assertNear(unreal, quaternion("ue3.QuatFromRotator", (Object) units), FLOATS);
        assertNear(unreal.conjugate(), quaternion("ue2.QuatFromRotator", (Object) units), FLOATS);
        assertNear(CommonsMath.euler("XYZ", r[2], r[0], r[1]), quaternion("uewiki.RotToQuat", (Object) units), FLOATS);
        assertAxes(unreal, run("ue3.GetAxes", (Object) units), FLOATS);
        Vector3 v = Vector3.of(0.3, -0.5, 0.8);
        assertNear(CommonsMath.rotate(unreal, v), vector("ue3.VectorToWorld", v, units), FLOATS);
        assertNear(CommonsMath.rotate(unreal.conjugate(), v), vector("ue3.VectorToLocal", v, units), FLOATS);
        Assume.that(Math.abs(Math.cos(r[0])) > 0.02);
        assertNearUpToSign(unreal, quaternion("ue5.RotatorToQuat", run("ue5.QuatToRotator", unreal)), 1e-13);
        assertNearUpToSign(unreal, quaternion("ue5.MakeFromEuler", run("ue5.Euler", unreal)), 1e-13);
        assertNearUpToSign(unreal, quaternion("ue3.QuatFromRotator", run("ue3.QuatToRotator", unreal)), FLOATS);
        assertNearUpToSign(
                unreal, quaternion("ue3.QuatFromRotator", run("ue2.QuatToRotator", unreal.conjugate())), FLOATS);
        Vector3 scripted = vector("uewiki.QuatToRotatorCorrected", unreal).scale(Math.PI / 32768);
        assertNearUpToSign(unreal, CommonsMath.euler("ZYX", scripted.y(), scripted.x(), scripted.z()), 2e-4);
    }
}
