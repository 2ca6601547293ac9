package org.quatcompat.unity.catalogue;

import static org.quatcompat.catalogue.internal.Kind.BOOLEAN;
import static org.quatcompat.catalogue.internal.Kind.DEGREES;
import static org.quatcompat.catalogue.internal.Kind.DEGREE_TRIPLE;
import static org.quatcompat.catalogue.internal.Kind.FRACTION;
import static org.quatcompat.catalogue.internal.Kind.INTEGER;
import static org.quatcompat.catalogue.internal.Kind.NUMBER;
import static org.quatcompat.catalogue.internal.Kind.QUATERNION;
import static org.quatcompat.catalogue.internal.Kind.TEXT;
import static org.quatcompat.catalogue.internal.Kind.VALUE;
import static org.quatcompat.catalogue.internal.Kind.VECTOR;
import static org.quatcompat.conformance.Grade.ASSUMED;
import static org.quatcompat.conformance.Grade.DOCUMENTED;
import static org.quatcompat.conformance.Grade.OBSERVED;
import static org.quatcompat.conformance.Grade.RECORDED;
import static org.quatcompat.conformance.Grade.REPORTED;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Contracts;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Edge;
import org.quatcompat.catalogue.internal.Evidence;
import org.quatcompat.catalogue.internal.Family;
import org.quatcompat.catalogue.internal.Formula;
import org.quatcompat.catalogue.internal.Idiom;
import org.quatcompat.catalogue.internal.Mistake;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.catalogue.internal.Spellings;
import org.quatcompat.catalogue.internal.Textbook;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.unity.Unity;
import org.quatcompat.unity.UnityQuaternion;
import org.quatcompat.unity.UnityVector3;
import org.quatcompat.unity.UnityVersion;
import org.quatcompat.unity.files.UnityFiles;

/** Unity's operations. The managed ones were run; the native ones are known from documentation, scenes and ports. */
public final class UnityFamily implements Family {

    /** Below this length or sine, one of the engine's unknown thresholds may apply. */
    private static final double SMALL = 1e-2;

    @Override
    public String name() {
        return "unity";
    }

    @Override
    public int rank() {
        return 20;
    }

    @Override
    public List<Engine> engines() {
        return List.of(Unity.ENGINE);
    }

    @Override
    public List<QuirkSpec> quirks(List<Dialect> dialects) {
        return new UnityQuirks(dialects).all();
    }

    @Override
    public Spellings spellings(Engine engine) {
        return new Spellings(
                List.of(
                        // The lines of a stack trace, without and with their place.
                        Spellings.Rewrite.of(
                                "(?m)^\\h*+(?:[\\w.<>`/+]++:[\\w.<>`]++ ?\\(.*\\)(?: \\(at .*\\))?|\\(Filename: .*)\\h*+$(?<![\\d.f]\\))",
                                ""),
                        Spellings.Rewrite.of("(?m)\\R\\h*+[\\w.<>`/+]++:[\\w.<>`]++ ?\\(.*\\) \\(at .*\\)\\h*+$", ""),
                        Spellings.Rewrite.of(
                                "\\bquaternion\\.[Ee]uler(?:ZXY)?\\s*+\\(",
                                "euler radians (",
                                "the lower-case quaternion is Unity.Mathematics', which takes radians; for degrees write Quaternion.Euler"),
                        Spellings.Rewrite.of("\\bQuaternion\\.Euler(?:Rotation|Angles)\\s*+\\(", "euler radians ("),
                        Spellings.Rewrite.of("\\b[Qq]uaternion\\.AxisAngle\\s*+\\(", "axis angle radians ("),
                        // The inspector copies a rotation and a position alike.
                        Spellings.Rewrite.of("^\\s*+Vector3\\(", "x y z (")),
                Map.of("pitch", "x", "yaw", "y", "roll", "z"));
    }

    @Override
    public List<Idiom> idioms() {
        return UnityIdioms.all();
    }

    @Override
    public Optional<FileFormat> format() {
        return Optional.of(new UnityFiles());
    }

    @Override
    public List<Evidence.File> evidence() {
        return List.of(
                new Evidence.File("unity-recorded.jsonl", 1),
                new Evidence.File("unity-observed.jsonl", 1),
                new Evidence.File("unity-saves.jsonl", 2));
    }

    @Override
    public List<Dialect> dialects() {
        Dialect unity = new Dialect(
                "unity",
                "Unity",
                ComponentOrder.XYZW,
                /* isFloat= */ true,
                value -> value instanceof UnityQuaternion q
                        ? q.toCore()
                        : value instanceof UnityVector3 v ? v.toCore() : value);
        managed(unity);
        members(unity);
        angles(unity);
        directions(unity);
        interpolation(unity);
        UnityScriptingOperations.declare(unity);
        return List.of(unity);
    }

    private static void managed(Dialect unity) {
        unity.op("Multiply", RECORDED, "`a * b`: the Hamilton product; b acts first.")
                .takes(QUATERNION, QUATERNION)
                .gives(QUATERNION, a -> q(a, 0).multiply(q(a, 1)));
        unity.op("RotateVector", RECORDED, "`q * v`: rotates a vector.")
                .takes(QUATERNION, VECTOR)
                .gives(VECTOR, a -> q(a, 0).multiply(v(a, 1)))
                .versionOf("rotate");
        unity.op("Dot", RECORDED, "The dot product of the four components.")
                .takes(QUATERNION, QUATERNION)
                .gives(NUMBER, a -> UnityQuaternion.dot(q(a, 0), q(a, 1)));
        unity.op("IsEqual", RECORDED, "`a == b`: whether the dot product is above 0.999999.")
                .takes(QUATERNION, QUATERNION)
                .gives(BOOLEAN, a -> UnityQuaternion.isEqual(q(a, 0), q(a, 1)))
                .mistake(signBlind(UnityFamily::isEqualUpToSign))
                .versionOf("equal");
        unity.op("NotEqual", RECORDED, "`a != b`: the opposite of `==`.")
                .takes(QUATERNION, QUATERNION)
                .gives(BOOLEAN, a -> UnityQuaternion.notEqual(q(a, 0), q(a, 1)))
                .mistake(signBlind(a -> !isEqualUpToSign(a)));
        unity.op("Equals", RECORDED, "Compares the components exactly; NaN equals NaN.")
                .takes(QUATERNION, QUATERNION)
                .gives(BOOLEAN, a -> q(a, 0).equals(q(a, 1)))
                .versionOf("equal");
        angle(unity.op("Angle", RECORDED, "The angle between two rotations, from 2021.1 on."), UnityVersion.CURRENT);
        angle(
                unity.op("Angle2020", RECORDED, "Angle in 2018.1 to 2020.3, with no dead zone near -q."),
                UnityVersion.V2020);
        angle(unity.op("Angle2017", RECORDED, "Angle in 2017, with no dead zone."), UnityVersion.V2017);
        unity.op("Normalize", RECORDED, "Divides by the length; zero gives the identity.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> q(a, 0).normalized())
                .mistake(Mistake.notNormalised("the result", a -> a.quaternion(0)))
                .versionOf("normalize");
    }

    private static Mistake signBlind(Formula formula) {
        return new Mistake(
                "quirk-missing",
                "Reproduce the quirk unity-dot-equality: compare the dot product itself, not its absolute value, so that q and -q differ.",
                formula);
    }

    private static boolean isEqualUpToSign(Args a) {
        return Math.abs(a.dot()) > 1 - UnityQuaternion.K_EPSILON;
    }

    private static void angle(Spec operation, UnityVersion version) {
        operation
                .takes(QUATERNION, QUATERNION)
                .gives(DEGREES, a -> UnityQuaternion.angle(q(a, 0), q(a, 1), version))
                .mistake(Mistake.longWay(a -> a.dot() < 0
                        ? Math.toDegrees(Textbook.radiansAsGiven(a))
                        : UnityQuaternion.angle(q(a, 0), q(a, 1), version)))
                .mistake(new Mistake(
                        "no-clamp",
                        "Limit the dot product to 1 before you take its arc cosine.",
                        a -> Math.abs(a.dot()) > 1 ? Float.NaN : UnityQuaternion.angle(q(a, 0), q(a, 1), version)))
                .versionOf("angle");
    }

    private static void members(Dialect unity) {
        unity.op("identity", DOCUMENTED, "`Quaternion.identity`.").gives(QUATERNION, a -> UnityQuaternion.IDENTITY);
        unity.op("default", DOCUMENTED, "`default(Quaternion)`: four zeros.")
                .gives(QUATERNION, a -> UnityQuaternion.DEFAULT);
        unity.op("Index", RECORDED, "`q[i]`. An index outside 0 to 3 gives an object that names the exception.")
                .takes(QUATERNION, INTEGER)
                .gives(VALUE, a -> indexed(a, () -> q(a, 0).get(a.get(1).asInt())));
        unity.op(
                        "SetIndex",
                        DOCUMENTED,
                        "`q[i] = value`: the changed quaternion, or an object that names the exception.")
                .takes(QUATERNION, INTEGER, NUMBER)
                .gives(VALUE, a -> indexed(a, () -> q(a, 0).with(a.get(1).asInt(), a.single(2))));
        unity.op("GetHashCode", DOCUMENTED, "The hash code, on a runtime that hashes a float to its bits.")
                .takes(QUATERNION)
                .gives(INTEGER, a -> q(a, 0).hashCode());
        unity.op("ToString", RECORDED, "The text from 2021.2 on, with five decimals.")
                .takes(QUATERNION)
                .gives(TEXT, a -> q(a, 0).toString())
                .versionOf("unity-text");
        unity.op("ToString2020", RECORDED, "The text up to 2021.1, with one decimal.")
                .takes(QUATERNION)
                .gives(TEXT, a -> q(a, 0).toString(UnityVersion.V2020))
                .versionOf("unity-text");
        unity.op("ToStringFormat", RECORDED, "The text in a format from F0 to F9.")
                .takes(QUATERNION, TEXT)
                .gives(TEXT, a -> q(a, 0).toString(a.text(1)))
                .drawnBy(dice -> List.of(dice.rotation(), "F" + dice.below(10)));
    }

    private static Object indexed(Args a, Supplier<Object> access) {
        int index = a.get(1).asInt();
        return index >= 0 && index < 4 ? access.get() : Value.object("error", "IndexOutOfRangeException");
    }

    private static void angles(Dialect unity) {
        unity.op("Euler", OBSERVED, "The rotation of angles [x,y,z]: z acts first, then x, then y.")
                .takes(DEGREE_TRIPLE)
                .gives(QUATERNION, a -> UnityQuaternion.euler(v(a, 0)))
                .withAngles(Unity.EULER);
        unity.op("EulerAngles", OBSERVED, "`q.eulerAngles`: [x,y,z], each from 0 to 360.")
                .takes(QUATERNION)
                .gives(DEGREE_TRIPLE, a -> q(a, 0).eulerAngles())
                .withAngles(Unity.EULER)
                .judgedBy(UnityFamily::eulerError)
                .roundingDecides(a -> Math.abs(degreesFromPole(a) - 0.1146) < 0.011)
                .edge("a quaternion that is not unit", ASSUMED, a -> a.isNonUnit(0))
                .edge(
                        "0.034 to 0.129 degrees from a pole, where saves after 2018 only bracket the limit of the pole rule",
                        ASSUMED,
                        a -> degreesFromPole(a) > 0.034 && degreesFromPole(a) < 0.129);
        unity.op("AngleAxis", DOCUMENTED, "A turn about an axis of any length.")
                .takes(DEGREES, VECTOR)
                .gives(QUATERNION, a -> UnityQuaternion.angleAxis(a.single(0), v(a, 1)))
                .edge("a zero or very short axis", ASSUMED, a -> a.length(1) < SMALL)
                .signEdge("more than a half turn", REPORTED, a -> Math.abs(a.number(0)) > 180)
                .mistake(Mistake.notNormalised(
                        "the axis", a -> Textbook.aboutRawAxis(a.vector(1), Math.toRadians(a.number(0)))));
        unity.op("ToAngleAxis", DOCUMENTED, "An object with the `angle`, from 0 to 360, and the `axis`.")
                .takes(QUATERNION)
                .gives(
                        VALUE,
                        a -> angleAndAxis(
                                q(a, 0).toAngleAxis().angle(),
                                q(a, 0).toAngleAxis().axis().toCore()))
                .edge("a quaternion that is not unit", ASSUMED, a -> a.isNonUnit(0))
                .keeps((a, expected, actual, slack) -> Contracts.isNear(
                        Textbook.aboutRawAxis(
                                Args.vectorOf(actual.get("axis")),
                                Math.toRadians(actual.get("angle").asDouble())),
                        a,
                        a.get(0),
                        0))
                .edge(
                        "no turn, where the axis may not be finite",
                        ASSUMED,
                        Edge.Latitude.ANYTHING,
                        a -> Math.abs(a.quaternion(0).w()) > 0.9999999)
                .edge(
                        "within a few degrees of no turn",
                        ASSUMED,
                        a -> Math.abs(a.quaternion(0).w()) > 0.999)
                .mistake(new Mistake(
                        "angle-unit",
                        "Give the angle in degrees, not radians.",
                        a -> angleAndAxis(
                                Math.toRadians(q(a, 0).toAngleAxis().angle()),
                                q(a, 0).toAngleAxis().axis().toCore())));
        unity.op("Inverse", DOCUMENTED, "The conjugate.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> UnityQuaternion.inverse(q(a, 0)))
                .edge("zero", ASSUMED, a -> a.isZero(0))
                .edge("a quaternion that is not unit", REPORTED, a -> a.isNonUnit(0));
    }

    static double degreesFromPole(Args a) {
        Vector3 nose = a.quaternion(0).isRotation() ? a.quaternion(0).rotate(Vector3.Z) : Vector3.Z;
        return Math.toDegrees(StrictMath.atan2(StrictMath.hypot(nose.x(), nose.z()), Math.abs(nose.y())));
    }

    /** x comes from an arc sine in floats, which near a pole cannot tell angles with nearly one sine apart. */
    private static double eulerError(Args a, Value expected, Value actual) {
        double[] right = expected.asDoubles();
        double[] given = Numbers.exactly(3, actual);
        double ofX = Numbers.gap(right[0], given[0]);
        double ofSine = Math.abs(StrictMath.sin(Math.toRadians(right[0])) - StrictMath.sin(Math.toRadians(given[0])));
        return Math.max(
                ofX > 0 && ofX < 0.1 ? Math.min(ofX, 500 * ofSine) : ofX,
                Math.max(Numbers.gap(right[1], given[1]), Numbers.gap(right[2], given[2])));
    }

    static Value angleAndAxis(double degrees, Vector3 axis) {
        return Numbers.map(Value.object("angle", degrees, "axis", axis.toArray()), n -> (float) n);
    }

    private static void directions(Dialect unity) {
        unity.op(
                        "LookRotation",
                        DOCUMENTED,
                        "Points +z along the first vector, and +y towards the second, which defaults to +y.")
                .takes(VECTOR, VECTOR)
                .lastDefaultsTo(Vector3.Y)
                .gives(QUATERNION, a -> UnityQuaternion.lookRotation(v(a, 0), v(a, 1)))
                .keeps(Contracts.look(Vector3.Z))
                .observedEdge(
                        "+y with +y as up",
                        "Unity Discussions, topic 854678",
                        a -> a.vector(0).equals(Vector3.Y) && a.vector(1).equals(Vector3.Y))
                .edge("a zero forward", DOCUMENTED, a -> a.isZero(0))
                .edge("very short or nearly collinear vectors", ASSUMED, UnityFamily::isNearThreshold)
                .edge(
                        "forward along -z, with up zero or collinear",
                        ASSUMED,
                        a -> !(a.sine() > 0) && a.vector(0).normalize().z() < -0.9999)
                .signEdge(
                        "any other forward",
                        REPORTED,
                        a -> !a.isZero(0)
                                && !(a.vector(0).equals(Vector3.Y)
                                        && a.vector(1).equals(Vector3.Y)));
        unity.op("FromToRotation", REPORTED, "The shortest rotation from the first direction to the second.")
                .takes(VECTOR, VECTOR)
                .gives(QUATERNION, a -> UnityQuaternion.fromToRotation(v(a, 0), v(a, 1)))
                .keeps(Contracts.between())
                .observedEdge(
                        "from +y to -y",
                        "Unity Discussions, topic 576526",
                        a -> a.vector(0).subtract(Vector3.Y).isZero()
                                && a.vector(1).add(Vector3.Y).isZero())
                .edge("a zero first vector", REPORTED, a -> a.isZero(0))
                .edge(
                        "a zero second vector; other opposite vectors; very short or nearly collinear ones",
                        ASSUMED,
                        a -> a.isZero(1) || a.cosine() < -0.9999 || isNearThreshold(a))
                .signEdge("opposite vectors", ASSUMED, a -> a.cosine() < -0.9999)
                .mistake(Mistake.notNormalised("both vectors first", Textbook::betweenRawVectors))
                .versionOf("between");
    }

    private static boolean isNearThreshold(Args a) {
        return DoubleStream.of(a.length(0), a.length(1), a.sine()).anyMatch(size -> size > 0 && size < SMALL);
    }

    private static void interpolation(Dialect unity) {
        Formula lerp = a -> UnityQuaternion.lerpUnclamped(q(a, 0), q(a, 1), a.single(2));
        Formula slerp = a -> UnityQuaternion.slerpUnclamped(q(a, 0), q(a, 1), a.single(2));
        straight(
                        unity.op(
                                "Lerp",
                                DOCUMENTED,
                                "Blends the components the short way, with t clamped to 0..1, and normalises."),
                        Textbook::clamped)
                .gives(QUATERNION, a -> UnityQuaternion.lerp(q(a, 0), q(a, 1), a.single(2)))
                .mistake(Mistake.noClamp(lerp));
        straight(unity.op("LerpUnclamped", DOCUMENTED, "Lerp without the clamp."), a -> a)
                .gives(QUATERNION, lerp)
                .mistake(Mistake.clamps(a -> lerp.apply(Textbook.clamped(a))))
                .edge("t outside 0 to 1", REPORTED, Args::extrapolates);
        arc(unity.op("Slerp", DOCUMENTED, "Interpolates along the shorter arc, with t clamped to 0..1.")
                        .takes(QUATERNION, QUATERNION, FRACTION))
                .gives(QUATERNION, a -> UnityQuaternion.slerp(q(a, 0), q(a, 1), a.single(2)))
                .keeps(Contracts.arc(a -> Contracts.shortWay(Textbook.clamped(a))))
                .mistake(Mistake.noClamp(slerp))
                .mistake(Mistake.longWay(a -> Textbook.slerpAsGiven(Textbook.clamped(a))))
                .versionOf("slerp");
        arc(unity.op("SlerpUnclamped", DOCUMENTED, "Slerp without the clamp.").takes(QUATERNION, QUATERNION, FRACTION))
                .gives(QUATERNION, slerp)
                .mistake(Mistake.clamps(a -> slerp.apply(Textbook.clamped(a))))
                .keeps(Contracts.arc(Contracts::shortWay))
                .edge("t outside 0 to 1", REPORTED, Args::extrapolates)
                .mistake(Mistake.longWay(Textbook::slerpAsGiven))
                .versionOf("slerp");
        arc(unity.op(
                                "RotateTowards",
                                DOCUMENTED,
                                "Turns the first rotation towards the second by at most an angle; a negative angle turns away.")
                        .takes(QUATERNION, QUATERNION, DEGREES)
                        .edge(
                                "an Angle of 0, where b comes back",
                                DOCUMENTED,
                                a -> UnityQuaternion.angle(q(a, 0), q(a, 1)) == 0))
                .gives(QUATERNION, a -> UnityQuaternion.rotateTowards(q(a, 0), q(a, 1), a.single(2)))
                .keeps(Contracts.arc(a -> Contracts.shortWay(a.with(
                        2, Math.min(1, a.number(2) / Math.max(1e-9, Textbook.degreesBetween(a)))))))
                .edge(
                        "a negative step between such near rotations",
                        ASSUMED,
                        Edge.Latitude.ANY_ANSWER,
                        a -> a.number(2) < 0 && Math.abs(a.dot()) > Contracts.EARLIEST_LINEAR_DOT)
                .mistake(Mistake.noClamp(a ->
                        slerp.apply(a.with(2, a.number(2) / UnityQuaternion.angle(q(a, 0), q(a, 1))))));
    }

    private static Spec straight(Spec operation, UnaryOperator<Args> clamp) {
        return operation
                .takes(QUATERNION, QUATERNION, FRACTION)
                .keeps(Contracts.chord(a -> Contracts.shortWay(clamp.apply(a))))
                .edge("a zero quaternion", ASSUMED, Args::eitherIsZero)
                .edge(
                        "a dot product of 0 or less, or a quaternion that is not unit",
                        REPORTED,
                        a -> a.dot() <= 0 || a.eitherIsNonUnit())
                .mistake(Mistake.longWay(a -> Textbook.nlerpAsGiven(clamp.apply(a))))
                .mistake(Mistake.notNormalised("the blend", a -> Textbook.blend(clamp.apply(a))))
                .versionOf("lerp");
    }

    private static Spec arc(Spec operation) {
        return operation
                .edge("a quaternion that is not unit", ASSUMED, Args::eitherIsNonUnit)
                .edge(
                        "rotations within 52 degrees, where Lerp may take over",
                        ASSUMED,
                        a -> Math.abs(a.dot()) > Contracts.EARLIEST_LINEAR_DOT)
                .edge("a dot product of 0 or less", REPORTED, a -> a.dot() <= 0);
    }

    static UnityQuaternion q(Args a, int index) {
        return UnityQuaternion.fromCore(a.quaternion(index));
    }

    static UnityVector3 v(Args a, int index) {
        return UnityVector3.fromCore(a.vector(index));
    }
}
