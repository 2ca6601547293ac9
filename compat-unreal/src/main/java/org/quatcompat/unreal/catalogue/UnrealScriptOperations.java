package org.quatcompat.unreal.catalogue;

import static java.util.stream.Collectors.joining;
import static org.quatcompat.catalogue.internal.Kind.BOOLEAN;
import static org.quatcompat.catalogue.internal.Kind.FRACTION;
import static org.quatcompat.catalogue.internal.Kind.MATRIX;
import static org.quatcompat.catalogue.internal.Kind.NUMBER;
import static org.quatcompat.catalogue.internal.Kind.QUATERNION;
import static org.quatcompat.catalogue.internal.Kind.RADIANS;
import static org.quatcompat.catalogue.internal.Kind.ROTATOR;
import static org.quatcompat.catalogue.internal.Kind.TEXT;
import static org.quatcompat.catalogue.internal.Kind.VECTOR;
import static org.quatcompat.conformance.Grade.ASSUMED;
import static org.quatcompat.conformance.Grade.DOCUMENTED;
import static org.quatcompat.conformance.Grade.OBSERVED;
import static org.quatcompat.conformance.Grade.REPORTED;
import static org.quatcompat.unreal.catalogue.UnrealFamily.anyAngle;
import static org.quatcompat.unreal.catalogue.UnrealFamily.quat;
import static org.quatcompat.unreal.catalogue.UnrealFamily.rot;
import static org.quatcompat.unreal.catalogue.UnrealFamily.vect;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Contracts;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Edge;
import org.quatcompat.catalogue.internal.Formula;
import org.quatcompat.catalogue.internal.Judge;
import org.quatcompat.catalogue.internal.Mistake;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.catalogue.internal.Textbook;
import org.quatcompat.conformance.Grade;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.AngleRange;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.Sense;
import org.quatcompat.core.convention.SignedAxis;
import org.quatcompat.unreal.Rotator;
import org.quatcompat.unreal.Ue2Script;
import org.quatcompat.unreal.Ue3Script;
import org.quatcompat.unreal.Unreal;
import org.quatcompat.unreal.UnrealAxes;
import org.quatcompat.unreal.UnrealScript;
import org.quatcompat.unreal.UnrealVector;
import org.quatcompat.unreal.Ut99Matrix;
import org.quatcompat.unreal.Ut99Quat;
import org.quatcompat.unreal.WikiScripts;

/** The operations of UnrealScript: the natives of UE2 and UE3, and the published scripts. */
final class UnrealScriptOperations {
    private static final String NON_UNIT = "a quaternion that is not unit";
    private static final Judge NEAREST_UNIT = Judge.withinOneUnit(Rotator.TURN);

    /** Below this, one of the engine's unknown thresholds may apply. */
    private static final double SMALL = 1e-2;

    private UnrealScriptOperations() {}

    static void declareUe3(Dialect ue3) {
        rotators(ue3, DOCUMENTED, OBSERVED);
        quats(ue3, DOCUMENTED, OBSERVED);
        ue3.op("QuatFromRotator", REPORTED, "The quaternion of a rotator.")
                .takes(ROTATOR)
                .gives(QUATERNION, a -> Ue3Script.quatFromRotator(rot(a, 0)))
                .withAngles(Unreal.ROTATOR)
                .edge(
                        "an angle that is no multiple of 4, where the sine table may apply",
                        ASSUMED,
                        a -> anyAngle(a, n -> n % 4 != 0))
                .signEdge("any input", ASSUMED, a -> true)
                .versionOf("from-rotator");
        toRotator(
                ue3.op("QuatToRotator", OBSERVED, "The rotator of a quaternion, to the nearest unit."),
                Sense.DIRECT,
                a -> Ue3Script.quatToRotator(quat(a, 0)));
        slerp(
                ue3.op(
                                "QuatSlerp",
                                DOCUMENTED,
                                "Interpolates along an arc. The last argument is bShortestPath; we assume true when it is left out.")
                        .takes(QUATERNION, QUATERNION, FRACTION, BOOLEAN)
                        .lastDefaultsTo(true),
                a -> Ue3Script.quatSlerp(
                        quat(a, 0), quat(a, 1), a.single(2), a.get(3).asBoolean()),
                a -> a.get(3).asBoolean() ? Contracts.shortWay(a) : List.of(a));
        ue3.op("QuatDot", DOCUMENTED, "The dot product of the four components.")
                .takes(QUATERNION, QUATERNION)
                .gives(NUMBER, a -> Ue3Script.quatDot(quat(a, 0), quat(a, 1)));
        ue3.op("QuatAdd", ASSUMED, "`A + B`, by component. It binds as tightly as multiplication.")
                .takes(QUATERNION, QUATERNION)
                .gives(QUATERNION, a -> Ue3Script.add(quat(a, 0), quat(a, 1)));
        ue3.op("QuatSubtract", ASSUMED, "`A - B`, by component. It binds as tightly as multiplication.")
                .takes(QUATERNION, QUATERNION)
                .gives(QUATERNION, a -> Ue3Script.subtract(quat(a, 0), quat(a, 1)));
    }

    static void declareUe2(Dialect ue2) {
        rotators(ue2, REPORTED, DOCUMENTED);
        quats(ue2, REPORTED, DOCUMENTED);
        ue2.op("QuatFromRotator", REPORTED, "The conjugate of UE3's quaternion. From UT2004 on.")
                .takes(ROTATOR)
                .gives(QUATERNION, a -> Ue2Script.quatFromRotator(rot(a, 0)))
                .withAngles(Unreal.ROTATOR, Sense.INVERSE)
                .signEdge("any input", ASSUMED, a -> true)
                .versionOf("from-rotator");
        toRotator(
                ue2.op("QuatToRotator", REPORTED, "UE3's rotator for the conjugate. From UT2004 on."),
                Sense.INVERSE,
                a -> Ue2Script.quatToRotator(quat(a, 0)));
        slerp(
                ue2.op("QuatSlerp", DOCUMENTED, "Interpolates along an arc. From UT2004 on.")
                        .takes(QUATERNION, QUATERNION, FRACTION),
                a -> Ue2Script.quatSlerp(quat(a, 0), quat(a, 1), a.single(2)),
                Contracts::eitherWay);
    }

    private static void rotators(Dialect ue, Grade ofNormalize, Grade ofCastToVector) {
        ue.op("Normalize", ofNormalize, "Wraps each angle into -32768..32767.")
                .takes(ROTATOR)
                .gives(ROTATOR, a -> rot(a, 0).normalize())
                .keeps(Contracts.wrapsAroundZero(Rotator.TURN));
        ue.op("RotatorAdd", REPORTED, "`A + B`, by component, not wrapped.")
                .takes(ROTATOR, ROTATOR)
                .gives(ROTATOR, a -> rot(a, 0).add(rot(a, 1)));
        ue.op("RotatorSubtract", REPORTED, "`A - B`, by component, not wrapped.")
                .takes(ROTATOR, ROTATOR)
                .gives(ROTATOR, a -> rot(a, 0).subtract(rot(a, 1)));
        ue.op("RotatorMultiply", REPORTED, "`R * f`, truncated.")
                .takes(ROTATOR, NUMBER)
                .gives(ROTATOR, a -> rot(a, 0).multiply(a.single(1)))
                .edge(
                        "a product that truncates and rounds differently",
                        ASSUMED,
                        a -> anyAngle(a, n -> Math.abs(n * a.number(1) % 1) >= 0.5))
                .edge(
                        "overflow",
                        ASSUMED,
                        Edge.Latitude.ANYTHING,
                        a -> anyAngle(a, n -> Math.abs(n * a.number(1)) > Integer.MAX_VALUE));
        ue.op("RotatorDivide", REPORTED, "`R / f`, truncated.")
                .takes(ROTATOR, NUMBER)
                .gives(ROTATOR, a -> rot(a, 0).divide(a.single(1)))
                .edge(
                        "overflow, or a zero divisor",
                        ASSUMED,
                        Edge.Latitude.ANYTHING,
                        a -> anyAngle(a, n -> !(Math.abs(n / a.number(1)) <= Integer.MAX_VALUE)));
        ue.op("RotatorEquals", REPORTED, "`A == B`, on all 32 bits.")
                .takes(ROTATOR, ROTATOR)
                .gives(BOOLEAN, a -> rot(a, 0).isEqual(rot(a, 1)))
                .edge(
                        "rotators whole turns apart",
                        ASSUMED,
                        Edge.Latitude.ANY_ANSWER,
                        a -> rot(a, 0).normalize().equals(rot(a, 1).normalize())
                                && !rot(a, 0).equals(rot(a, 1)));
        ue.op("RotatorToVector", ofCastToVector, "`vector(R)`: where the nose points.")
                .takes(ROTATOR)
                .gives(VECTOR, a -> rot(a, 0).toVector());
        ue.op("VectorToRotator", REPORTED, "`rotator(V)`: pitch and yaw, truncated; roll is 0.")
                .takes(VECTOR)
                .gives(ROTATOR, a -> Rotator.fromVector(vect(a, 0)))
                .edge(
                        "a vertical vector, which has no yaw",
                        REPORTED,
                        Edge.Latitude.ANY_ANSWER,
                        a -> a.vector(0).x() == 0 && a.vector(0).y() == 0);
        ue.op("RotatorToString", REPORTED, "`string(R)`: \"pitch,yaw,roll\".")
                .takes(ROTATOR)
                .gives(TEXT, a -> rot(a, 0).toString())
                .edge(
                        "an angle outside 0..65535",
                        ASSUMED,
                        Edge.Latitude.ANY_ANSWER,
                        a -> anyAngle(a, n -> n < 0 || n >= Rotator.TURN));
        ue.op("StringToRotator", REPORTED, "`rotator(S)`: three integers between commas, or else zero.")
                .takes(TEXT)
                .gives(ROTATOR, a -> Rotator.fromString(a.text(0)))
                .edge(
                        "fewer than two commas",
                        REPORTED,
                        Edge.Latitude.ANYTHING,
                        a -> a.text(0).split(",", -1).length < 3)
                .drawnBy(dice -> List.of(Stream.generate(() -> String.valueOf(dice.below(200_000) - 100_000))
                        .limit(dice.oneIn(5) ? 2 : 3)
                        .collect(joining(dice.oneIn(4) ? ", " : ","))));
        ue.op("GetAxes", OBSERVED, "The forward, right and up vectors.")
                .takes(ROTATOR)
                .gives(MATRIX, a -> rot(a, 0).getAxes());
        ue.op("OrthoRotation", DOCUMENTED, "The rotator of a forward, a right and an up vector.")
                .takes(MATRIX)
                .gives(ROTATOR, a -> new UnrealAxes(row(a, 0), row(a, 1), row(a, 2)).orthoRotation())
                .withAngles(Unreal.ROTATOR)
                .judgedBy(NEAREST_UNIT)
                .edge(
                        "axes that are no rotation, or forward within a degree of vertical",
                        ASSUMED,
                        a -> a.isSkewed(0) || Math.abs(row(a, 0).z()) > 0.9998);
        ue.op("VectorToWorld", REPORTED, "`V >> R`.")
                .takes(VECTOR, ROTATOR)
                .gives(VECTOR, a -> rot(a, 1).toWorld(vect(a, 0)));
        ue.op("VectorToLocal", REPORTED, "`V << R`.")
                .takes(VECTOR, ROTATOR)
                .gives(VECTOR, a -> rot(a, 1).toLocal(vect(a, 0)));
        ue.op("ReplicateRotator", DOCUMENTED, "A rotator as it arrives over the network.")
                .takes(ROTATOR)
                .gives(ROTATOR, a -> rot(a, 0).replicate());
    }

    /** Declares what both generations have. */
    private static void quats(Dialect ue, Grade ofProduct, Grade ofRotate) {
        ue.op("QuatProduct", ofProduct, "The Hamilton product.")
                .takes(QUATERNION, QUATERNION)
                .gives(QUATERNION, a -> UnrealScript.quatProduct(quat(a, 0), quat(a, 1)));
        ue.op("QuatInvert", DOCUMENTED, "The conjugate.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> UnrealScript.quatInvert(quat(a, 0)));
        ue.op("QuatRotateVector", ofRotate, "Rotates a vector: q v q*.")
                .takes(QUATERNION, VECTOR)
                .gives(VECTOR, a -> UnrealScript.quatRotateVector(quat(a, 0), vect(a, 1)))
                .edge(NON_UNIT, ASSUMED, a -> a.isNonUnit(0))
                .versionOf("rotate");
        ue.op("QuatFromAxisAndAngle", DOCUMENTED, "A turn about an axis of any length.")
                .takes(VECTOR, RADIANS)
                .gives(QUATERNION, a -> UnrealScript.quatFromAxisAndAngle(vect(a, 0), a.single(1)))
                .edge("a zero or very short axis", ASSUMED, a -> a.length(0) < SMALL)
                .mistake(Mistake.notNormalised("the axis", a -> Textbook.aboutRawAxis(a.vector(0), a.number(1))));
        ue.op("QuatEquals", DOCUMENTED, "`A == B`: compares the components.")
                .takes(QUATERNION, QUATERNION)
                .gives(BOOLEAN, a -> quat(a, 0).isEqual(quat(a, 1)))
                .versionOf("equal");
        ue.op("ReplicateQuat", DOCUMENTED, "A quaternion as it arrives over the network, with w rebuilt.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> quat(a, 0).replicate())
                .keeps(UnrealFamily.REPLICATION)
                .edge(
                        "a negative w, or " + NON_UNIT,
                        ASSUMED,
                        a -> a.quaternion(0).w() < 0 || a.isNonUnit(0));
        ue.op(
                        "QuatFindBetween",
                        DOCUMENTED,
                        "The shortest rotation from A to B, but the identity whenever their cross product vanishes.")
                .takes(VECTOR, VECTOR)
                .gives(QUATERNION, a -> UnrealScript.quatFindBetween(vect(a, 0), vect(a, 1)))
                .keeps(Contracts.between()
                        .or((a, expected, actual, slack) ->
                                a.sine() < SMALL && Contracts.isNear(Quaternion.IDENTITY, a, actual, slack)))
                .edge("vectors that are not unit", ASSUMED, Edge.Latitude.ANYTHING, Args::eitherIsNonUnit)
                .edge(
                        "a cross product that is small but not zero",
                        ASSUMED,
                        a -> a.sine() > 0 && a.sine() * Math.min(1, a.length(0) * a.length(1)) < SMALL)
                .mistake(Mistake.notNormalised("both vectors first", Textbook::betweenRawVectors))
                .versionOf("between");
    }

    private static void toRotator(Spec operation, Sense sense, Formula formula) {
        operation
                .takes(QUATERNION)
                .gives(ROTATOR, formula)
                .judgedBy(NEAREST_UNIT)
                .withAngles(Unreal.ROTATOR, sense)
                .versionOf("to-rotator")
                .edge(
                        NON_UNIT + ", or a nose within a degree of vertical",
                        ASSUMED,
                        a -> a.isNonUnit(0)
                                || a.with(0, sense.apply(a.quaternion(0))).isNearPole(Vector3.X, Vector3.Z));
    }

    private static void slerp(Spec operation, Formula formula, Function<Args, List<Args>> ways) {
        operation
                .gives(QUATERNION, formula)
                .keeps(Contracts.arc(a -> Contracts.clampedOrNot(ways.apply(a))))
                .edge(
                        "q and nearly -q, if the long way may be taken",
                        ASSUMED,
                        Edge.Latitude.ANYTHING,
                        a -> ways.apply(a).stream().anyMatch(call -> call.dot() < -0.999))
                .edge(NON_UNIT + ", or an alpha outside 0 to 1", ASSUMED, a -> a.eitherIsNonUnit() || a.extrapolates())
                .edge(
                        "a dot product of 0 or less, or above 0.9",
                        ASSUMED,
                        a -> a.dot() <= 0 || a.dot() > Contracts.EARLIEST_LINEAR_DOT)
                .mistake(Mistake.longWay(Textbook::slerpAsGiven))
                .versionOf("slerp");
    }

    static void declareTarquin(Dialect ut99) {
        ut99.op("RotationToQuat", DOCUMENTED, "A turn about an axis of any length.")
                .takes(VECTOR, RADIANS)
                .gives(QUATERNION, a -> Ut99Quat.rotationToQuat(vect(a, 0), a.single(1)))
                .edge("a very short axis", ASSUMED, a -> !a.isZero(0) && a.length(0) < SMALL)
                .mistake(Mistake.notNormalised("the axis", a -> Textbook.aboutRawAxis(a.vector(0), a.number(1))));
        ut99.op("Multiply", DOCUMENTED, "`Q1 * Q2`: the Hamilton product in reverse; Q1 acts first.")
                .takes(QUATERNION, QUATERNION)
                .gives(
                        QUATERNION,
                        a -> Ut99Quat.fromCore(a.quaternion(0)).multiply(Ut99Quat.fromCore(a.quaternion(1))));
        ut99.op("QuatToMatrix", DOCUMENTED, "The three rows of the rotation matrix.")
                .takes(QUATERNION)
                .gives(MATRIX, a -> Ut99Quat.fromCore(a.quaternion(0)).quatToMatrix());
        ut99.op("MatrixTimesVector", DOCUMENTED, "`M * V`, for a matrix of three rows.")
                .takes(MATRIX, VECTOR)
                .gives(VECTOR, a -> new Ut99Matrix(row(a, 0), row(a, 1), row(a, 2)).multiply(vect(a, 1)));
    }

    static void declareWiki(Dialect wiki) {
        wiki.op("QuatIdentity", DOCUMENTED, "The identity.").gives(QUATERNION, a -> WikiScripts.quatIdentity());
        wiki.op("RotToQuat", DOCUMENTED, "qX(roll) qY(pitch) qZ(yaw), which is not the engine's rotation.")
                .takes(ROTATOR)
                .gives(QUATERNION, a -> WikiScripts.rotToQuat(rot(a, 0)))
                .versionOf("from-rotator")
                .withAngles(new EulerConvention(
                        EulerOrder.XYZ,
                        List.of(SignedAxis.PLUS_Y, SignedAxis.PLUS_Z, SignedAxis.PLUS_X),
                        AngleUnit.SIXTEEN_BIT,
                        AngleRange.HALF_TURN_NEGATIVE));
        wiki.op(
                        "QuatToRotator",
                        DOCUMENTED,
                        "The angles of qZ(yaw) qY(pitch) qX(roll), at 65535 units to the turn, truncated.")
                .takes(QUATERNION)
                .gives(ROTATOR, a -> WikiScripts.quatToRotator(quat(a, 0)))
                .versionOf("to-rotator");
        wiki.op("QuatToRotatorCorrected", DOCUMENTED, "The same at 65536 units to the turn.")
                .takes(QUATERNION)
                .gives(ROTATOR, a -> WikiScripts.quatToRotatorCorrected(quat(a, 0)))
                .versionOf("to-rotator");
        wiki.op("QuatNormalize", DOCUMENTED, "Divides by the squared length.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> WikiScripts.quatNormalize(quat(a, 0)))
                .versionOf("normalize");
        wiki.op("QuatSlerp", DOCUMENTED, "Interpolates the short way, with the fraction clamped and no normalising.")
                .takes(QUATERNION, QUATERNION, FRACTION)
                .gives(QUATERNION, a -> WikiScripts.quatSlerp(quat(a, 0), quat(a, 1), a.single(2)))
                .mistake(Mistake.noClamp(a -> Ue3Script.quatSlerp(quat(a, 0), quat(a, 1), a.single(2))))
                .mistake(Mistake.longWay(a -> Textbook.slerpAsGiven(Textbook.clamped(a))))
                .versionOf("slerp");
    }

    private static UnrealVector row(Args a, int index) {
        return UnrealVector.fromCore(Args.vectorOf(a.get(0).get(index)));
    }
}
