package org.quatcompat.conformance.check;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Textbook;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.testing.CommonsMath;

/** Ports as people write them: with their own thresholds, and often wrong in two ways. */
class RealPortsTest {
    private static Quaternion slerp(Args a, double linearFrom, boolean flips) {
        Quaternion to = a.quaternion(1).scale(flips && a.dot() < 0 ? -1 : 1);
        double dot = a.quaternion(0).dot(to);
        double t = a.number(2);
        double angle = Math.acos(dot);
        Quaternion blend = dot > linearFrom
                ? a.quaternion(0).scale(1 - t).add(to.scale(t))
                : a.quaternion(0).scale(Math.sin((1 - t) * angle)).add(to.scale(Math.sin(t * angle)));
        return blend.divide(blend.length());
    }

    private static Value right(String op, Args a) {
        return Candidates.reference(op, a.values());
    }

    private static Quaternion xyzw(Value value) {
        return ComponentOrder.XYZW.read(value.asDoubles());
    }

    private static Quaternion flipYz(Quaternion q) {
        return Quaternion.of(q.w(), q.x(), -q.y(), -q.z());
    }

    /** {@code kinds} is a pattern for the main diagnosis and those left over; the texts must stand in the report. */
    private static DynamicTest fails(String op, String kinds, Function<Args, Object> port, String... texts) {
        return dynamicTest(op + " " + kinds, () -> {
            Report report = Candidates.check(op, port, false);
            assertFalse(report.isSuccess(), report::toString);
            Diagnosis main = report.diagnoses().get(0);
            String found = Stream.concat(Stream.of(main), main.leftOver().stream())
                    .map(Diagnosis::kind)
                    .collect(joining(" "));
            assertTrue(
                    found.matches(kinds) && Stream.of(texts).allMatch(report.summary()::contains),
                    () -> (op + ": " + found + " for " + kinds + " " + report).replace('\n', '~'));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 0.95, 0.9995, 0.999999})
    void aSlerpWithItsOwnThresholdPasses(double linearFrom) {
        for (String op : List.of("ue5.Slerp", "ue2.QuatSlerp", "unity.SlerpUnclamped")) {
            Report report = Candidates.check(op, a -> slerp(a, linearFrom, true), false);
            assertTrue(report.isSuccess(), report::toString);
        }
    }

    @Test
    void anyAxisWillDoForOppositeVectorsUntilTheCheckIsStrict() {
        Function<Args, Object> port = a -> a.eitherIsZero()
                ? Quaternion.IDENTITY
                : a.cosine() < -0.999999
                        ? Quaternion.of(
                                0, a.vector(0).cross(Vector3.of(3, 5, 7)).normalize())
                        : Textbook.between(a);
        assertEquals(
                Status.UNCERTAIN,
                Candidates.check("ue5.FindBetweenVectors", port, false)
                        .operations()
                        .get(0)
                        .status());
        assertFalse(Candidates.check("ue5.FindBetweenVectors", port, true).isSuccess());
    }

    @TestFactory
    Stream<DynamicTest> edgesThatAreNotKnownStillHaveAContract() {
        Predicate<Args> opposite = a -> a.cosine() < -0.999999 && a.vector(0).y() != 1;
        return Stream.of(
                fails("ue5.Slerp", "long-way.*", a -> slerp(a, 0.9995, false), "(documented"),
                fails("ue5.Slerp", "wrong-rotation", a -> List.of(9, 9, 9, 9)),
                fails("unity.Lerp", "long-way.*", a -> slerp(Textbook.clamped(a), -2, false), "(reported)"),
                fails(
                        "unity.Lerp",
                        "nan",
                        a -> a.dot() < -0.9999 && a.number(2) == 0.5
                                ? Quaternion.IDENTITY.scale(Double.NaN)
                                : right("unity.Lerp", a)),
                fails(
                        "unity.EulerAngles",
                        "near-pole",
                        a -> Numbers.map(
                                right("unity.EulerAngles", a),
                                n -> Math.abs(n - 90) < 0.03 && a.isNearPole(Vector3.Z, Vector3.Y) ? 270 : n),
                        "another rotation"),
                fails(
                        "unity.FromToRotation",
                        "zero-quaternion",
                        a -> opposite.test(a) ? List.of(0, 0, 0, 0) : right("unity.FromToRotation", a),
                        "opposite"),
                fails(
                        "unity.FromToRotation",
                        "opposite-vectors",
                        a -> opposite.test(a)
                                ? Quaternion.fromAxisAngle(
                                        xyzw(right("unity.FromToRotation", a)).vector(), 2.74)
                                : right("unity.FromToRotation", a)));
    }

    @TestFactory
    Stream<DynamicTest> theMainMistakeIsNamedAndTheRestReported() {
        return Stream.of(
                fails("unity.IsEqual", "quirk-missing.*", a -> Math.abs(a.dot()) > 0.999999, "unity-dot-equality"),
                fails(
                        "unity.Angle",
                        "other-version",
                        a -> Math.toDegrees(2 * Math.acos(Math.min(1, Math.abs(a.dot())))),
                        "matches unity.Angle2017"),
                fails(
                        "unity.Angle",
                        "long-way (other-version|quirk-missing).*",
                        a -> Math.toDegrees(Textbook.radiansAsGiven(a)),
                        "unity-angle-dead-zone"),
                fails(
                        "ue5.RotatorToQuat",
                        "component-signs",
                        a -> flipYz(xyzw(right("ue5.RotatorToQuat", a))),
                        "y and z"),
                fails(
                        "ue5.QuatToRotator",
                        "component-signs|angle-signs.*",
                        a -> right("ue5.QuatToRotator", a.with(0, flipYz(a.quaternion(0))))),
                fails(
                        "unity.LookRotation",
                        "mirrored.*",
                        a -> right("unity.LookRotation", a.with(0, a.vector(0).negate()))),
                fails(
                        "unity.EulerAngles",
                        "angle-range",
                        a -> Numbers.map(right("unity.EulerAngles", a), n -> n > 180 ? n - 360 : n)),
                fails(
                        "unity.Euler",
                        "angle-unit euler-order",
                        a -> CommonsMath.euler(
                                "XYZ",
                                a.vector(0).x(),
                                a.vector(0).y(),
                                a.vector(0).z())),
                fails(
                        "unity.EulerAngles",
                        "angle-unit angle-range.*",
                        a -> Numbers.map(right("unity.EulerAngles", a), n -> Math.toRadians(n > 180 ? n - 360 : n))),
                fails(
                        "unity.Slerp",
                        "long-way (no-clamp|quirk-missing).*",
                        a -> slerp(a, 0.9995, false),
                        "unity-clamped-t"),
                fails(
                        "unity.AngleAxis",
                        "angle-unit not-normalised",
                        a -> Textbook.aboutRawAxis(a.vector(1), a.number(0))),
                fails(
                        "unity.Multiply",
                        "throws sign-only",
                        a -> {
                            if (a.eitherIsZero()) {
                                throw new ArithmeticException("division by zero");
                            }
                            return Textbook.product(a).scale(a.quaternion(0).w() == -1 ? -1 : 1);
                        },
                        "division by zero",
                        "left over: sign-only (1 of"),
                fails(
                        "unity.Multiply",
                        "non-unit-input",
                        a -> a.eitherIsZero()
                                ? Textbook.product(a)
                                : Textbook.product(a).normalize()));
    }
}
