package org.quatcompat.conformance.check;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.testing.CommonsMath;
import org.quatcompat.unity.Unity;
import org.quatcompat.unreal.FQuat;

class FairComparisonTest {
    private static Quaternion u(Value v) {
        return ComponentOrder.XYZW.read(v.asDoubles());
    }

    private static Quaternion o(Value v) {
        return ComponentOrder.WXYZ.read(v.asDoubles());
    }

    private static double unityAngle(List<Value> a, boolean hasDeadZone) {
        double cosine = Math.min(Math.abs(u(a.get(0)).dot(u(a.get(1)))), 1);
        return hasDeadZone && cosine > 0.999999 ? 0 : Math.toDegrees(2 * Math.acos(cosine));
    }

    private static double[] ooliteBetween(List<Value> a) {
        Vector3 from = Args.vectorOf(a.get(0));
        Vector3 to = Args.vectorOf(a.get(1));
        double s = Math.sqrt(2 * (1 + from.dot(to)));
        boolean isAlongZ =
                from.subtract(Vector3.Z).isZero() || to.subtract(Vector3.Z).isZero();
        return s > 0
                ? Quaternion.of(s / 2, from.cross(to).scale(1 / s)).toArray()
                : new double[] {isAlongZ ? 0 : 1, isAlongZ ? 1 : 0, 0, 0};
    }

    private static long[] scriptedRotator(List<Value> a) {
        Quaternion q = u(a.get(0));
        double sine = 2 * (q.w() * q.y() - q.x() * q.z());
        double[] radians = Math.abs(sine) >= 1
                ? new double[] {
                    Math.signum(sine) * Math.PI / 2,
                    0,
                    Math.signum(sine)
                            * Math.atan2(2 * (q.x() * q.y() - q.w() * q.z()), 1 - 2 * (q.x() * q.x() + q.z() * q.z()))
                }
                : new double[] {
                    Math.asin(sine),
                    Math.atan2(2 * (q.x() * q.y() + q.w() * q.z()), 1 - 2 * (q.y() * q.y() + q.z() * q.z())),
                    Math.atan2(2 * (q.y() * q.z() + q.w() * q.x()), 1 - 2 * (q.x() * q.x() + q.y() * q.y()))
                };
        return DoubleStream.of(radians)
                .mapToLong(angle -> (long) (angle * 65535 / (2 * Math.PI)))
                .toArray();
    }

    /** Ports in doubles, which read each number from its decimal text as another language would. */
    private static Implementation portInDoubles() {
        Map<String, Function<List<Value>, ?>> port = new HashMap<>();
        port.put("unity.Multiply", a -> ComponentOrder.XYZW.write(CommonsMath.product(u(a.get(0)), u(a.get(1)))));
        port.put("unity.Dot", a -> u(a.get(0)).dot(u(a.get(1))));
        port.put("unity.IsEqual", a -> u(a.get(0)).dot(u(a.get(1))) > 0.999999);
        port.put("unity.Angle", a -> unityAngle(a, true));
        port.put("unity.Angle2017", a -> unityAngle(a, false));
        port.put(
                "unity.RotateVector",
                a -> FQuat.fromCore(u(a.get(0)))
                        .rotateVector(Args.vectorOf(a.get(1)))
                        .toArray());
        port.put(
                "unity.Normalize",
                a -> ComponentOrder.XYZW.write(
                        u(a.get(0)).isRotation() ? u(a.get(0)).normalize() : Quaternion.IDENTITY));
        port.put(
                "unity.Euler",
                a -> ComponentOrder.XYZW.write(Unity.EULER.toQuaternion(a.get(0).asDoubles())));
        port.put(
                "unity.ToString",
                a -> DoubleStream.of(a.get(0).asDoubles())
                        .mapToObj(n -> BigDecimal.valueOf(n)
                                .round(new MathContext(7))
                                .setScale(5, RoundingMode.HALF_UP)
                                .toPlainString())
                        .collect(joining(", ", "(", ")")));
        port.put(
                "oolite.quaternion_normalize",
                a -> o(a.get(0)).divide(o(a.get(0)).length()).toArray());
        port.put("oolite.quaternion_rotation_between", FairComparisonTest::ooliteBetween);
        port.put(
                "oolite.quaternion_rotate_about_x",
                a -> o(a.get(0))
                        .multiply(CommonsMath.about(Vector3.X, a.get(1).asDouble()))
                        .toArray());
        port.put(
                "oolite.quaternion_rotate_vector",
                a -> o(a.get(0))
                        .conjugate()
                        .multiply(Quaternion.of(0, Args.vectorOf(a.get(1))))
                        .multiply(o(a.get(0)))
                        .vector()
                        .toArray());
        port.put("uewiki.QuatToRotator", FairComparisonTest::scriptedRotator);
        port.put("uewiki.RotToQuat", a -> {
            Vector3 r = Args.vectorOf(a.get(0)).scale(0.0000958738);
            return ComponentOrder.XYZW.write(CommonsMath.euler("XYZ", r.z(), r.x(), r.y()));
        });
        return (op, args) -> Implementation.of(port)
                .call(op, Value.parse(Value.of(args).toString()).items());
    }

    @ParameterizedTest
    @CsvSource({
        "unity,Multiply Dot IsEqual Angle Angle2017 RotateVector Normalize Euler ToString",
        "oolite,quaternion_normalize quaternion_rotation_between quaternion_rotate_about_x quaternion_rotate_vector",
        "uewiki,QuatToRotator RotToQuat"
    })
    void aFaithfulPortInDoublesPassesUnlessTheCheckIsExact(String dialect, String operations) {
        Check check = Check.of(Vectors.of(dialect).only(operations.split(" ")).withCount(1500));
        Report report = check.run(portInDoubles());
        assertTrue(report.isSuccess(), report::toString);
        assertEquals(0, report.count(Verdict.UNSUPPORTED));
        assertFalse(Check.of(dialect).withExact(true).run(portInDoubles()).isSuccess());
    }

    @TestFactory
    Stream<DynamicTest> anErrorOfATenthOfAPercentFails() {
        return Catalogue.operations().stream()
                .map(Spec.class::cast)
                .filter(op -> op.result().isReal() && !op.name().equals("unity.default"))
                .map(op -> dynamicTest(op.name(), () -> {
                    Report report = Candidates.check(
                            op.name(),
                            a -> Numbers.map(Candidates.reference(op, a), n -> n * 1.001),
                            !op.grade().isBinding());
                    assertFalse(report.isSuccess(), op.name());
                    // That share of many turns is over a degree, so a stray case may be of a worse kind.
                    Diagnosis first = report.diagnoses().get(0);
                    Diagnosis main = first.leftOver().stream()
                            .reduce(first, (most, other) -> other.explained() > most.explained() ? other : most);
                    assertTrue(
                            main.kind().matches("imprecise|wrong-length")
                                    && first.kind().matches("imprecise|wrong-length|unexplained|zero-input"),
                            report::toString);
                }));
    }

    @Test
    void inTheCoreEveryRightAnswerPasses() {
        Report report = Check.of("core").withStrict(true).run((op, args) -> {
            Value usual = Candidates.reference(op, args);
            Args a = Registry.operation(op).read(args);
            if (op.equals("core.between") && a.sine() == 0 && a.cosine() < 0) {
                return Quaternion.of(0, a.vector(0).cross(Vector3.of(3, 5, 7)).normalize())
                        .toArray();
            }
            if (op.equals("core.toEuler")) {
                double mirror = EulerOrder.valueOf(a.text(0)).repeatsAxis() ? 0 : Math.PI;
                return new double[] {
                    usual.get(0).asDouble() + Math.PI,
                    mirror - usual.get(1).asDouble(),
                    usual.get(2).asDouble() + Math.PI
                };
            }
            return Registry.operation(op).result() == Kind.QUATERNION ? Numbers.map(usual, n -> -n) : usual;
        });
        assertTrue(report.isSuccess(), report::toString);
    }

    @Test
    void anAssumptionAboutInvalidInputFailsOnlyAStrictCheck() {
        Function<Args, Object> refusesAZeroAxis =
                a -> Quaternion.fromAxisAngle(a.vector(1), Math.toRadians(a.number(0)));
        Report usual = Candidates.check("unity.AngleAxis", refusesAZeroAxis, false);
        assertTrue(usual.isSuccess(), usual::toString);
        // The zero axis, and the one whose length underflows to zero in floats.
        assertEquals(2, usual.count(Verdict.UNSPECIFIED));
        assertFalse(Candidates.check("unity.AngleAxis", refusesAZeroAxis, true).isSuccess());
    }
}
