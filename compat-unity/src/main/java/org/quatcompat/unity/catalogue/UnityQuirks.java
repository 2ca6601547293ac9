package org.quatcompat.unity.catalogue;

import static java.util.stream.Collectors.joining;
import static org.quatcompat.conformance.Grade.DOCUMENTED;
import static org.quatcompat.conformance.Grade.OBSERVED;
import static org.quatcompat.conformance.Grade.RECORDED;
import static org.quatcompat.conformance.Grade.REPORTED;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Textbook;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.AxisAngle;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.unity.Unity;
import org.quatcompat.unity.UnityQuaternion;
import org.quatcompat.unity.UnityVector3;

/** Where Unity departs from the textbook. */
record UnityQuirks(List<Dialect> dialects) {
    private static final String SOURCE = "UnityCsReference, Quaternion.cs, compiled and run";
    private static final String DOCS = "Unity Scripting API, Quaternion";
    private static final String PORTS = "the tests of Decentraland explorer, UnityQuaternion_js and gmath";
    private static final String ALL = "all versions";
    private static final String ANGLES = "Angle Angle2020 Angle2017";

    List<QuirkSpec> all() {
        return Stream.of(managed(), text(), nativeCode()).flatMap(List::stream).toList();
    }

    private List<QuirkSpec> managed() {
        return List.of(
                quirk("xyzw-order", RECORDED, ALL, SOURCE)
                        .leading()
                        .conventional()
                        .says(
                                "The components are listed x, y, z, w, so the numbers 1, 0, 0, 0 that are the identity elsewhere are a half turn about x.",
                                "Move w to the end, and write the identity as (0, 0, 0, 1).")
                        .in(
                                "RotateVector",
                                a -> Arrays.equals(a.get(0).asDoubles(), Quaternion.IDENTITY.toArray()),
                                a -> a.vector(1))
                        .in(
                                "Index",
                                a -> a.get(1).asInt() == 0,
                                a -> a.quaternion(0).w())
                        .shownBy("[[1,0,0,0],[0,0,1]]", "[[0,0,0,1],[0,0,1]]"),
                quirk("dot-equality", RECORDED, ALL, SOURCE)
                        .leading()
                        .says(
                                "`==` asks whether the dot product is above 0.999999. So q and -q differ, rotations 0.16 degrees apart are equal, and a zero or short quaternion differs from itself.",
                                "Use `Quaternion.Angle(a, b) < tolerance` for orientations, and `Equals` for the exact numbers.")
                        .in("IsEqual", UnityQuirks::isSame)
                        .in("NotEqual", a -> !isSame(a))
                        .shownBy("[[0,0,0,1],[0,0,0,-1]]", "[[0,0,0,1],[0,0,0,1]]"),
                quirk("rotate-non-unit", RECORDED, ALL, SOURCE)
                        .says(
                                "`q * v` takes q for unit. Otherwise it gives v + |q|²(v' - v), where v' is the true result; the zero default leaves v alone.",
                                "Rotate by `q.normalized`.")
                        .in("RotateVector", a -> a.isNonUnit(0), Textbook::rotate)
                        .shownBy("[[0,1,0,1],[0,0,1]]", "[[0,0.70710677,0,0.70710677],[0,0,1]]"),
                quirk("angle-dead-zone", RECORDED, "2018.1 and later; near -q only from 2021.1", SOURCE)
                        .says(
                                "Angle is 0 for anything under about 0.16 degrees.",
                                "For small angles, take 2 * atan2(|xyz|, |w|) of `Inverse(a) * b`.")
                        .in("Angle", UnityQuirks::isInDeadZone, Textbook::degreesBetween)
                        .in("Angle2020", a -> a.dot() > 0 && isInDeadZone(a), Textbook::degreesBetween)
                        .shownBy("[[0,0,0,1],[0,0.00087266,0,0.99999964]]", "[[0,0,0,1],[0,0.0017453,0,0.99999845]]"),
                quirk("angle-non-unit", RECORDED, ALL, SOURCE)
                        .says(
                                "Angle does not normalise: long quaternions come out nearer than they are and short ones farther, and two zero defaults are 180 degrees apart.",
                                "Normalise both first.")
                        .in(
                                ANGLES,
                                a -> a.isFinite() && a.eitherIsNonUnit(),
                                a -> a.eitherIsZero() ? Double.NaN : Textbook.degreesBetween(a))
                        .shownBy("[[0,0,0,2],[0,1,0,1]]", "[[0,0,0,1],[0,1,0,0]]"),
                quirk("angle-nan", RECORDED, ALL, SOURCE)
                        .says("The Angle to a quaternion that holds NaN is 0.", "Test for NaN before you measure.")
                        .in(ANGLES, a -> Double.isNaN(a.dot()), a -> Double.NaN)
                        .shownBy("[['NaN',0,0,1],[0,1,0,0]]", "[[0,0,0,1],[0,1,0,0]]"),
                quirk("normalize-zero", RECORDED, "2018.2 and later", SOURCE)
                        .says(
                                "The zero default normalises to the identity, which hides a field that was never set.",
                                "Initialise fields with `Quaternion.identity`.")
                        .in("Normalize", a -> a.isZero(0), a -> a.quaternion(0).divide(0))
                        .shownBy("[[0,0,0,0]]", "[[0,0,0,0.001]]"),
                quirk("normalize-range", RECORDED, "2018.2 and later", SOURCE)
                        .restingOnFloats()
                        .says(
                                "Normalize squares in floats: a huge quaternion becomes zero, and a tiny one becomes the identity or is left short.",
                                "Divide by the largest component first.")
                        .in("Normalize", a -> a.length(0) > 1.8e19 || a.length(0) < 1e-20, Textbook::normalize)
                        .shownBy("[[1e20,0,0,1e20]]", "[[1e18,0,0,1e18]]"),
                quirk("rotate-towards-snap", RECORDED, "2018.1 and later", SOURCE)
                        .says(
                                "Within Angle's dead zone RotateTowards returns the target, even for a step of 0 or less.",
                                "Skip the call when the step is not positive.")
                        .in(
                                "RotateTowards",
                                a -> UnityQuaternion.angle(UnityFamily.q(a, 0), UnityFamily.q(a, 1)) == 0
                                        && !a.eitherIsNonUnit()
                                        && a.number(2) < Textbook.degreesBetween(a),
                                a -> Rotations.rotateTowards(
                                        a.quaternion(0), a.quaternion(1), Math.toRadians(a.number(2))))
                        .shownBy(
                                "[[0,0,0,1],[0,0.00087266,0,0.99999964],0]",
                                "[[0,0,0,1],[0,0.0017453,0,0.99999845],0]"),
                quirk("euler-slightly-negative", RECORDED, ALL, SOURCE)
                        .says(
                                "eulerAngles adds 360 only below -0.0057 degrees, so an angle can be slightly negative.",
                                "Wrap the angles yourself if you need 0 to 360.")
                        .in(
                                "EulerAngles",
                                a -> Arrays.stream(eulerAngles(a)).anyMatch(angle -> angle < -1e-4),
                                a -> Arrays.stream(eulerAngles(a))
                                        .map(angle -> angle < 0 ? angle + 360 : angle)
                                        .toArray())
                        .shownBy("[[0,-0.00002,0,1]]", "[[0,-0.0001,0,1]]"));
    }

    private List<QuirkSpec> text() {
        return List.of(
                quirk("tostring-one-decimal", RECORDED, "up to 2021.1", SOURCE)
                        .says(
                                "ToString prints one decimal, so a logged rotation can be several degrees off.",
                                "Log with `ToString(\"F7\")`.")
                        .in(
                                "ToString2020",
                                a -> Arrays.stream(a.get(0).asDoubles())
                                        .anyMatch(n -> Math.abs(n * 10 - Math.rint(n * 10)) > 1e-4),
                                a -> UnityFamily.q(a, 0).toString())
                        .shownBy("[[0,0.04,0,0.9992]]", "[[0,0.6,0,0.8]]"),
                quirk("tostring-double-rounding", RECORDED, "on the Mono runtime", SOURCE)
                        .restingOnFloats()
                        .says(
                                "Numbers are rounded to seven significant digits and then to the decimals asked for, so further digits are zeros and the last can be one off.",
                                "Log `(double)` components with the \"R\" format.")
                        .in(
                                "ToStringFormat",
                                Args::isFinite,
                                a -> Arrays.stream(a.get(0).asDoubles())
                                        .mapToObj(n -> new BigDecimal(n)
                                                .setScale(a.text(1).charAt(1) - '0', RoundingMode.HALF_UP)
                                                .toPlainString())
                                        .collect(joining(", ", "(", ")")))
                        .shownBy("[[0,0.70710677,0,0.70710677],'F9']", "[[0,0.70710677,0,0.70710677],'F5']"));
    }

    private List<QuirkSpec> nativeCode() {
        return List.of(
                quirk("euler-sign", OBSERVED, ALL, "scenes saved by Unity in 19 public repositories")
                        .conventional()
                        .says(
                                "Euler does not make w positive: 360 degrees more on one angle gives -q, which `==` calls different.",
                                "Compare with Angle.")
                        .in(
                                "Euler",
                                a -> Textbook.positive(UnityQuaternion.euler(UnityVector3.fromCore(a.vector(0)))
                                        .toCore()))
                        .shownBy("[[0,270,0]]", "[[0,-90,0]]"),
                quirk("euler-pole", OBSERVED, "2018 and later", "public saves of the game Stationeers")
                        .since(2)
                        .says(
                                "Within about 0.118 degrees of a pole, eulerAngles makes z 0 and gives the whole turn to y, though x does not snap to 90. So y and z jump there.",
                                "Keep orientations near the vertical as quaternions.")
                        .in(
                                "EulerAngles",
                                a -> UnityFamily.degreesFromPole(a) < 0.118,
                                a -> Unity.EULER.fromQuaternion(a.quaternion(0), 1e-6))
                        .shownBy("[[0.696241,0.1228,-0.122775,0.696489]]", "[[0.695,0.1228,-0.1225,0.697776]]"),
                quirk("inverse-conjugate", REPORTED, ALL, "Tilt Brush, QuaternionExtensions.cs")
                        .says("Inverse is the conjugate; it does not divide by the squared length.", "Normalise first.")
                        .in("Inverse", a -> a.isNonUnit(0), Textbook::inverse)
                        .shownBy("[[0,2,0,0]]", "[[0,1,0,0]]"),
                quirk("clamped-t", DOCUMENTED, ALL, DOCS)
                        .says(
                                "Lerp and Slerp clamp t to 0..1.",
                                "Use LerpUnclamped or SlerpUnclamped to go past the ends.")
                        .in(
                                "Slerp",
                                Args::extrapolates,
                                a -> UnityQuaternion.slerpUnclamped(
                                        UnityFamily.q(a, 0), UnityFamily.q(a, 1), a.single(2)))
                        .in(
                                "Lerp",
                                Args::extrapolates,
                                a -> UnityQuaternion.lerpUnclamped(
                                        UnityFamily.q(a, 0), UnityFamily.q(a, 1), a.single(2)))
                        .shownBy("[[0,0,0,1],[0,0.6,0,0.8],2]", "[[0,0,0,1],[0,0.6,0,0.8],1]"),
                quirk("lerp-flips-b", REPORTED, ALL, PORTS)
                        .conventional()
                        .says(
                                "When the dot product is negative, Lerp and Slerp head for -b, so t = 1 gives a value that is not `==` b.",
                                "Compare with Angle, or assign b when t reaches 1.")
                        .in(
                                "Lerp Slerp LerpUnclamped SlerpUnclamped",
                                a -> a.dot() < 0 && a.number(2) == 1,
                                a -> a.quaternion(1).normalize())
                        .shownBy("[[0,0,0,1],[0,0.6,0,-0.8],1]", "[[0,0,0,1],[0,0.6,0,0.8],1]"),
                quirk("angle-axis-long", OBSERVED, ALL, "Unity Discussions, topic 379737")
                        .says(
                                "ToAngleAxis gives 0 to 360 degrees, so a small turn can read as nearly a whole one.",
                                "Subtract 360 from an angle above 180.")
                        .in("ToAngleAxis", a -> a.quaternion(0).w() < 0, UnityQuirks::shortAngleAxis)
                        .shownBy("[[0,0.6,0,-0.8]]", "[[0,0.6,0,0.8]]"),
                quirk(
                                "angle-axis-tiny",
                                OBSERVED,
                                ALL,
                                "Unity Answers, question 1856202; Mixed Reality Toolkit, ObjectManipulator.cs")
                        .restingOnFloats()
                        .says(
                                "ToAngleAxis reads a turn of 0.02 degrees as 0, and its axis can then be non-finite.",
                                "Ignore the axis when the angle is 0.")
                        .in(
                                "ToAngleAxis",
                                a -> UnityFamily.q(a, 0).toAngleAxis().angle() == 0,
                                UnityQuirks::shortAngleAxis)
                        .shownBy("[[0,0.00017453,0,1]]", "[[0,0.0087265,0,0.9999619]]"),
                quirk("look-zero", DOCUMENTED, ALL, DOCS)
                        .says(
                                "LookRotation of a zero forward logs a message and gives the identity.",
                                "Keep the last rotation while the direction is zero.")
                        .in("LookRotation", a -> a.isZero(0), a -> Value.NULL)
                        .shownBy("[[0,0,0],[0,1,0]]", "[[1,0,0],[0,1,0]]"),
                quirk(
                                "look-collinear",
                                DOCUMENTED,
                                "documented from 2019.4, observed in 2020.3",
                                DOCS + "; Unity Discussions, topic 854678")
                        .says(
                                "With up zero or along forward, LookRotation falls back on FromToRotation(+z, forward), so the roll can jump. The 2018.4 documentation promises the identity.",
                                "Pass an up that is not along forward.")
                        .in("LookRotation", a -> !a.isZero(0) && (a.isZero(1) || a.sine() == 0), a -> Value.NULL)
                        .shownBy("[[0,1,0],[0,1,0]]", "[[0,1,0],[0,0,-1]]"),
                quirk("from-to-zero", REPORTED, ALL, PORTS)
                        .says(
                                "FromToRotation of a zero vector gives the identity, with no error.",
                                "Test the vectors first.")
                        .in("FromToRotation", Args::eitherIsZero, a -> Value.NULL)
                        .shownBy("[[0,0,0],[1,0,0]]", "[[0,0,1],[1,0,0]]"),
                quirk("matrix-sign", REPORTED, ALL, PORTS)
                        .conventional()
                        .says(
                                "For turns of 120 degrees or more, FromToRotation and LookRotation can give a negative w.",
                                "Compare with Angle, not `==`.")
                        .in(
                                "FromToRotation",
                                a -> Textbook.positive(UnityQuaternion.fromToRotation(
                                                UnityVector3.fromCore(a.vector(0)), UnityVector3.fromCore(a.vector(1)))
                                        .toCore()))
                        .in(
                                "LookRotation",
                                a -> Textbook.positive(UnityQuaternion.lookRotation(
                                                UnityVector3.fromCore(a.vector(0)), UnityVector3.fromCore(a.vector(1)))
                                        .toCore()))
                        .shownBy("[[0,0,1],[-0.6,0,-0.8]]", "[[0,0,1],[0.6,0,-0.8]]"));
    }

    private static boolean isInDeadZone(Args a) {
        return !a.eitherIsNonUnit()
                && Textbook.degreesBetween(a) > 0.001
                && UnityQuaternion.angle(UnityFamily.q(a, 0), UnityFamily.q(a, 1)) == 0;
    }

    private static boolean isSame(Args a) {
        return a.eitherIsZero() ? a.isZero(0) && a.isZero(1) : Textbook.isSameRotation(a);
    }

    private static double[] eulerAngles(Args a) {
        return UnityFamily.q(a, 0).eulerAngles().toCore().toArray();
    }

    private static Value shortAngleAxis(Args a) {
        AxisAngle turn = a.quaternion(0).toAxisAngle();
        return UnityFamily.angleAndAxis(Math.toDegrees(turn.radians()), turn.axis());
    }

    private QuirkSpec quirk(String name, Grade grade, String versions, String source) {
        return new QuirkSpec("unity-" + name, grade, versions, source, dialects);
    }
}
