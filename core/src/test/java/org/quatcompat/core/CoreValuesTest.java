package org.quatcompat.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.quatcompat.core.convention.SignedAxis.MINUS_X;
import static org.quatcompat.core.convention.SignedAxis.PLUS_X;
import static org.quatcompat.core.convention.SignedAxis.PLUS_Y;
import static org.quatcompat.core.convention.SignedAxis.PLUS_Z;
import static org.quatcompat.testing.Near.assertNear;
import static org.quatcompat.testing.Near.assertRefused;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quatcompat.core.convention.AngleRange;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.AxisLayout;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.Convention;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.Sense;
import org.quatcompat.testing.CommonsMath;

class CoreValuesTest {
    private static final Quaternion QUARTER_ABOUT_Z = Quaternion.of(1, 0, 0, 1).normalize();

    @Test
    void refusesWhatIsNoRotation() {
        assertRefused("zero", () -> Quaternion.of(0, 0, 0, 0).normalize());
        assertRefused("not finite", () -> Quaternion.of(Double.NaN, 0, 0, 1).rotate(Vector3.X));
        assertRefused(
                "not finite",
                () -> Quaternion.of(1, 0, Double.POSITIVE_INFINITY, 1).inverse());
        assertRefused("zero", () -> Rotations.between(Vector3.X, Vector3.ZERO));
        assertRefused("not finite", () -> Vector3.of(0, 0, Double.NaN).normalize());
    }

    @Test
    void degenerateInputHasAStatedAnswer() {
        assertEquals(new AxisAngle(Vector3.X, 0), Quaternion.IDENTITY.toAxisAngle());
        assertNear(Quaternion.of(0, 0, 1, 0), Rotations.between(Vector3.X, Vector3.X.negate()), 0);
        assertNear(Quaternion.of(0, 0, -1, 0), Rotations.between(Vector3.Z, Vector3.Z.negate()), 0);
        assertNear(Quaternion.of(1, -1, 0, 0).normalize(), Rotations.look(Vector3.Y, Vector3.Y), 1e-15);
        assertNear(
                Quaternion.of(1, 0, 1, 0).normalize(),
                Rotations.slerp(Quaternion.IDENTITY, Quaternion.of(0, 0, 1, 0), 0.5),
                1e-15);
        assertNear(QUARTER_ABOUT_Z, Rotations.rotateTowards(QUARTER_ABOUT_Z, QUARTER_ABOUT_Z, -1), 0);
        assertNear(
                Quaternion.of(Math.cos(0.25), 0, 0, -Math.sin(0.25)),
                Rotations.rotateTowards(Quaternion.IDENTITY, QUARTER_ABOUT_Z, -0.5),
                1e-15);
        assertEquals(
                Vector3.of(1, 4, 7),
                Matrix3.fromRows(Vector3.of(1, 2, 3), Vector3.of(4, 5, 6), Vector3.of(7, 8, 9))
                        .x());
    }

    @ParameterizedTest
    @EnumSource(EulerOrder.class)
    void atAPoleTheLastAngleIsZero(EulerOrder order) {
        for (double pole : order.repeatsAxis() ? new double[] {0, Math.PI} : new double[] {Math.PI / 2, -Math.PI / 2}) {
            double inward = pole > 0 ? -1 : 1;
            EulerAngles snapped = EulerAngles.fromQuaternion(
                    order, new EulerAngles(order, 0.7, pole + inward * 0.9e-3, 0.2).toQuaternion(), 1e-3);
            assertEquals(List.of(pole, 0.0), List.of(snapped.second(), snapped.third()));
            assertEquals(
                    0.2,
                    EulerAngles.fromQuaternion(
                                    order,
                                    new EulerAngles(order, 0.7, pole + inward * 1.1e-3, 0.2).toQuaternion(),
                                    1e-3)
                            .third(),
                    1e-11);
        }
    }

    @Test
    void hugeAnglesKeepTheirAccuracy() {
        for (double radians : new double[] {199_999, 2e5, 1e9, -1e22}) {
            assertNear(
                    Quaternion.of(StrictMath.cos(radians / 2), StrictMath.sin(radians / 2), 0, 0),
                    Quaternion.fromAxisAngle(Vector3.X, radians),
                    3e-16);
        }
        assertEquals(Math.PI / 2, AngleUnit.DEGREES.toRadians(720e9 + 90));
        assertEquals(3 * Math.PI, AngleUnit.DEGREES.toRadians(540));
    }

    @Test
    void allFortyEightLayoutsKeepThePhysicalRotation() {
        assertEquals(48, Set.copyOf(AxisLayout.all()).size());
        Quaternion common = Quaternion.of(4, 1, -2, 3).normalize();
        Vector3 v = Vector3.of(1, 2, 3);
        for (AxisLayout layout : AxisLayout.all()) {
            assertEquals(
                    layout.right()
                                    .vector()
                                    .cross(layout.up().vector())
                                    .dot(layout.forward().vector())
                            > 0,
                    layout.isLeftHanded());
            assertNear(
                    layout.right()
                            .vector()
                            .add(layout.up().vector().scale(2))
                            .add(layout.forward().vector().scale(3)),
                    layout.fromCommon(v),
                    0);
            for (Sense sense : Sense.values()) {
                Convention convention = new Convention(layout, ComponentOrder.WXYZ, sense, AngleUnit.RADIANS, 2);
                Quaternion stored = convention.fromCommon(common);
                assertNear(
                        layout.fromCommon(CommonsMath.rotate(common, v)),
                        CommonsMath.rotate(sense == Sense.DIRECT ? stored : stored.conjugate(), layout.fromCommon(v)),
                        1e-14);
                assertNear(common, convention.toCommon(stored), 0);
                assertNear(layout.fromCommon(v).scale(50), convention.positionFromCommon(v), 0);
                assertNear(v, convention.positionToCommon(convention.positionFromCommon(v)), 1e-15);
            }
        }
    }

    @Test
    void refusesAnImpossibleConvention() {
        assertRefused("three different axes", () -> new AxisLayout(PLUS_X, MINUS_X, PLUS_Z));
        assertRefused(
                "each of the three",
                () -> new EulerConvention(
                        EulerOrder.XYX, List.of(PLUS_X, PLUS_Y, PLUS_Z), AngleUnit.DEGREES, AngleRange.FROM_ZERO));
        assertRefused(
                "each of the three",
                () -> new EulerConvention(
                        EulerOrder.XYZ, List.of(PLUS_X, MINUS_X, PLUS_Z), AngleUnit.DEGREES, AngleRange.FROM_ZERO));
        assertRefused(
                "positive",
                () -> new Convention(AxisLayout.COMMON, ComponentOrder.XYZW, Sense.DIRECT, AngleUnit.DEGREES, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "FROM_ZERO,-90,270",
        "FROM_ZERO,360,0",
        "FROM_ZERO,0,0",
        "FROM_ZERO,-1e-20,0",
        "HALF_TURN_POSITIVE,-180,180",
        "HALF_TURN_POSITIVE,180,180",
        "HALF_TURN_POSITIVE,190,-170",
        "HALF_TURN_NEGATIVE,180,-180",
        "HALF_TURN_NEGATIVE,-180,-180",
        "HALF_TURN_NEGATIVE,-190,170"
    })
    void rangesLeaveOutOneEnd(AngleRange range, double angle, double wrapped) {
        assertEquals(wrapped, range.wrap(angle, AngleUnit.DEGREES));
    }

    @Test
    void numberText() {
        assertEquals(
                List.of("0.000000007450581", "0.1", "16777216", "0", "NaN"),
                Stream.of(0x1p-27f, 0.1f, 0x1p24f, -0f, Float.NaN)
                        .map(NumberText::shortest)
                        .toList());
        assertEquals(
                List.of("-0.00", "0.12", "0.38", "-Infinity"),
                Stream.of(-0.0, 0.125, 0.375, Double.NEGATIVE_INFINITY)
                        .map(n -> NumberText.fixed(n, 2))
                        .toList());
        assertEquals(
                List.of("0.0001", "1e-05", "123", "1.23e+03", "-1e+10", "1e-09", "0", "NaN"),
                Stream.of(1e-4, 1e-5, 123.4, 1234.0, -1e10, 1e-9, 0.0, Double.NaN)
                        .map(n -> NumberText.significant(n, 3))
                        .toList());
    }
}
