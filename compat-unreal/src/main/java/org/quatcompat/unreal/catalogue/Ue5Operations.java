package org.quatcompat.unreal.catalogue;

import static java.util.Objects.requireNonNull;
import static org.quatcompat.catalogue.internal.Kind.BOOLEAN;
import static org.quatcompat.catalogue.internal.Kind.DEGREES;
import static org.quatcompat.catalogue.internal.Kind.DEGREE_TRIPLE;
import static org.quatcompat.catalogue.internal.Kind.FRACTION;
import static org.quatcompat.catalogue.internal.Kind.INTEGER;
import static org.quatcompat.catalogue.internal.Kind.NORMAL;
import static org.quatcompat.catalogue.internal.Kind.NUMBER;
import static org.quatcompat.catalogue.internal.Kind.QUATERNION;
import static org.quatcompat.catalogue.internal.Kind.RADIANS;
import static org.quatcompat.catalogue.internal.Kind.TEXT;
import static org.quatcompat.catalogue.internal.Kind.TOLERANCE;
import static org.quatcompat.catalogue.internal.Kind.VECTOR;
import static org.quatcompat.conformance.Grade.ASSUMED;
import static org.quatcompat.conformance.Grade.DOCUMENTED;
import static org.quatcompat.conformance.Grade.OBSERVED;
import static org.quatcompat.conformance.Grade.REPORTED;
import static org.quatcompat.unreal.catalogue.UnrealFamily.anyAngle;
import static org.quatcompat.unreal.catalogue.UnrealFamily.fquat;
import static org.quatcompat.unreal.catalogue.UnrealFamily.frotator;

import java.util.List;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Contracts;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Edge;
import org.quatcompat.catalogue.internal.Formula;
import org.quatcompat.catalogue.internal.Judge;
import org.quatcompat.catalogue.internal.Mistake;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.catalogue.internal.Textbook;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.unreal.FQuat;
import org.quatcompat.unreal.FRotator;
import org.quatcompat.unreal.PoleRule;
import org.quatcompat.unreal.Unreal;

/** The operations of FRotator and FQuat, in UE5's doubles. */
final class Ue5Operations {
    private static final String NEAR_TOLERANCE = "a difference within a factor of 4 of the tolerance";
    private static final String NON_UNIT = "a quaternion that is not unit";

    /** A half turn may come out as 180 or -180, depending on the sign of a zero. */
    static final Judge EITHER_HALF_TURN = (args, expected, actual) -> Numbers.distance(
            expected,
            actual,
            (a, b) -> Math.min(
                    Numbers.gap(a.asDouble(), b.asDouble()),
                    Numbers.gap(Math.abs(a.asDouble()), 180) + Numbers.gap(Math.abs(b.asDouble()), 180)));

    private static final EulerConvention EULER = requireNonNull(Unreal.UE5.forms().stream()
            .filter(form -> form.name().equals("euler"))
            .findFirst()
            .orElseThrow()
            .angles());

    private Ue5Operations() {}

    static void declare(Dialect ue5) {
        conversions(ue5);
        rotators(ue5);
        quaternions(ue5);
        interpolation(ue5);
        Ue5MathOperations.declare(ue5);
    }

    private static void conversions(Dialect ue5) {
        ue5.op("RotatorToQuat", OBSERVED, "`FRotator::Quaternion`, of [pitch,yaw,roll].")
                .takes(DEGREE_TRIPLE)
                .gives(QUATERNION, a -> frotator(a, 0).quaternion())
                .withAngles(Unreal.FROTATOR)
                .signEdge("an angle of a whole turn or more", REPORTED, a -> anyAngle(a, n -> Math.abs(n) >= 360));
        ue5.op("ActorRotationToQuat", OBSERVED, "The quaternion that an actor saves: each angle is normalised first.")
                .takes(DEGREE_TRIPLE)
                .gives(QUATERNION, a -> frotator(a, 0).actorQuaternion())
                .withAngles(Unreal.FROTATOR);
        toAngles(
                        ue5.op(
                                "QuatToRotator",
                                OBSERVED,
                                "`FQuat::Rotator`, as [pitch,yaw,roll], with the newer pole rule."),
                        a -> fquat(a, 0).rotator())
                .withAngles(Unreal.FROTATOR)
                .versionOf("to-frotator");
        toAngles(
                        ue5.op("QuatToRotatorOlder", REPORTED, "The same with the older pole rule."),
                        a -> fquat(a, 0).rotator(PoleRule.OLDER))
                .withAngles(Unreal.FROTATOR)
                .versionOf("to-frotator");
        toAngles(
                        ue5.op("Euler", DOCUMENTED, "`FQuat::Euler`: [roll,pitch,yaw]."),
                        a -> fquat(a, 0).euler())
                .withAngles(EULER);
        ue5.op("MakeFromEuler", ASSUMED, "`FQuat::MakeFromEuler`, of [roll,pitch,yaw].")
                .takes(DEGREE_TRIPLE)
                .gives(QUATERNION, a -> FQuat.makeFromEuler(a.vector(0)))
                .withAngles(EULER);
        ue5.op("FromAxisAngle", DOCUMENTED, "`FQuat(Axis, Angle)`.")
                .takes(NORMAL, RADIANS)
                .gives(QUATERNION, a -> FQuat.fromAxisAngle(a.vector(0), a.number(1)))
                .edge("an axis that is not unit", ASSUMED, a -> a.isNonUnit(0))
                .signEdge("more than a half turn", ASSUMED, a -> Math.abs(a.number(1)) > Math.PI);
    }

    private static Spec toAngles(Spec operation, Formula formula) {
        return operation
                .takes(QUATERNION)
                .gives(DEGREE_TRIPLE, formula)
                .judgedBy(EITHER_HALF_TURN)
                .edge(NON_UNIT, ASSUMED, a -> a.isNonUnit(0))
                .edge("a nose within a degree of vertical", REPORTED, a -> a.isNearPole(Vector3.X, Vector3.Z));
    }

    private static void rotators(Dialect ue5) {
        ue5.op("ClampAxis", DOCUMENTED, "Wraps an angle into [0, 360).")
                .takes(DEGREES)
                .gives(DEGREES, a -> FRotator.clampAxis(a.number(0)));
        ue5.op("NormalizeAxis", DOCUMENTED, "Wraps an angle into (-180, 180].")
                .takes(DEGREES)
                .gives(DEGREES, a -> FRotator.normalizeAxis(a.number(0)));
        ue5.op("RotatorGetNormalized", REPORTED, "NormalizeAxis on each angle.")
                .takes(DEGREE_TRIPLE)
                .gives(DEGREE_TRIPLE, a -> frotator(a, 0).getNormalized())
                .keeps(Contracts.wrapsAroundZero(360));
        ue5.op(
                        "RotatorEquals",
                        DOCUMENTED,
                        "Whether each angle agrees within a tolerance, 0.0001 by default, whole turns aside.")
                .takes(DEGREE_TRIPLE, DEGREE_TRIPLE, TOLERANCE)
                .lastDefaultsTo(FRotator.KINDA_SMALL_NUMBER)
                .gives(BOOLEAN, a -> frotator(a, 0).isNear(frotator(a, 1), a.number(2)))
                .edge(
                        NEAR_TOLERANCE,
                        REPORTED,
                        Edge.Latitude.ANY_ANSWER,
                        a -> frotator(a, 0).isNear(frotator(a, 1), 4 * a.number(2))
                                != frotator(a, 0).isNear(frotator(a, 1), a.number(2) / 4));
        ue5.op("CompressAxisToByte", REPORTED, "An angle in 256 steps, rounded.")
                .takes(DEGREES)
                .gives(INTEGER, a -> FRotator.compressAxisToByte(a.number(0)))
                .keeps(Contracts.nearestStep(256))
                .edge("a tie", ASSUMED, a -> Math.abs(a.number(0) * 256 / 360 % 1) == 0.5);
        ue5.op("CompressAxisToShort", REPORTED, "An angle in 65536 steps, rounded.")
                .takes(DEGREES)
                .gives(INTEGER, a -> FRotator.compressAxisToShort(a.number(0)))
                .keeps(Contracts.nearestStep(65536))
                .edge("a tie", ASSUMED, a -> Math.abs(a.number(0) * 65536 / 360 % 1) == 0.5);
        ue5.op("DecompressAxisFromByte", REPORTED, "The angle of a byte.")
                .takes(INTEGER)
                .gives(DEGREES, a -> FRotator.decompressAxisFromByte(a.get(0).asInt()))
                .drawnBy(dice -> List.of(dice.below(256)));
        ue5.op("DecompressAxisFromShort", REPORTED, "The angle of a 16-bit number.")
                .takes(INTEGER)
                .gives(DEGREES, a -> FRotator.decompressAxisFromShort(a.get(0).asInt()))
                .drawnBy(dice -> List.of(dice.below(65536)));
        ue5.op("RotatorToString", REPORTED, "Text such as `P=0.000000 Y=90.000000 R=0.000000`.")
                .takes(DEGREE_TRIPLE)
                .gives(TEXT, a -> frotator(a, 0).toString());
        ue5.op("RotatorExportText", REPORTED, "A rotator as the clipboard holds it.")
                .takes(DEGREE_TRIPLE)
                .gives(TEXT, a -> frotator(a, 0).exportText());
    }

    private static void quaternions(Dialect ue5) {
        ue5.op("Identity", DOCUMENTED, "`FQuat::Identity`.").gives(QUATERNION, a -> FQuat.IDENTITY);
        ue5.op("Multiply", DOCUMENTED, "`A * B`: the Hamilton product; B acts first.")
                .takes(QUATERNION, QUATERNION)
                .gives(QUATERNION, a -> fquat(a, 0).multiply(fquat(a, 1)));
        ue5.op("MultiplyTransforms", DOCUMENTED, "The rotation of `FTransform(A) * FTransform(B)`; A acts first.")
                .takes(QUATERNION, QUATERNION)
                .gives(QUATERNION, a -> FQuat.multiplyTransforms(fquat(a, 0), fquat(a, 1)))
                .edge(NON_UNIT, ASSUMED, Args::eitherIsNonUnit);
        ue5.op("Dot", REPORTED, "The dot product of the four components.")
                .takes(QUATERNION, QUATERNION)
                .gives(NUMBER, a -> fquat(a, 0).dot(fquat(a, 1)));
        ue5.op("RotateVector", DOCUMENTED, "Rotates a vector.")
                .takes(QUATERNION, VECTOR)
                .gives(VECTOR, a -> fquat(a, 0).rotateVector(a.vector(1)))
                .edge(NON_UNIT, ASSUMED, a -> a.isNonUnit(0))
                .versionOf("rotate");
        ue5.op("Inverse", DOCUMENTED, "The conjugate.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> fquat(a, 0).inverse())
                .signEdge("any input", REPORTED, a -> true)
                .edge(NON_UNIT, ASSUMED, a -> a.isNonUnit(0));
        ue5.op("GetNormalized", DOCUMENTED, "Divides by the length; a tiny quaternion gives the identity.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> fquat(a, 0).getNormalized())
                .edge("a length near the threshold of 0.0001", REPORTED, a -> a.length(0) > 1e-9 && a.length(0) < 1e-2)
                .mistake(Mistake.notNormalised("the result", a -> a.quaternion(0)))
                .versionOf("normalize");
        ue5.op("IsNormalized", REPORTED, "Whether the squared length is within 0.01 of 1.")
                .takes(QUATERNION)
                .gives(BOOLEAN, a -> fquat(a, 0).isNormalized())
                .forAnyLength()
                .edge(
                        "a length that is off by less than a tenth",
                        REPORTED,
                        Edge.Latitude.ANY_ANSWER,
                        a -> a.isNonUnit(0) && Math.abs(a.length(0) - 1) < 0.1);
        ue5.op("Equals", REPORTED, "Whether each component agrees with q or -q within a tolerance, 0.0001 by default.")
                .takes(QUATERNION, QUATERNION, TOLERANCE)
                .lastDefaultsTo(FRotator.KINDA_SMALL_NUMBER)
                .gives(BOOLEAN, a -> fquat(a, 0).isNear(fquat(a, 1), a.number(2)))
                .edge(
                        NEAR_TOLERANCE,
                        REPORTED,
                        Edge.Latitude.ANY_ANSWER,
                        a -> fquat(a, 0).isNear(fquat(a, 1), 4 * a.number(2))
                                != fquat(a, 0).isNear(fquat(a, 1), a.number(2) / 4));
        shortestArc(ue5.op("FindBetweenNormals", DOCUMENTED, "The shortest rotation between unit vectors.")
                        .takes(NORMAL, NORMAL))
                .gives(QUATERNION, a -> FQuat.findBetweenNormals(a.vector(0), a.vector(1)))
                .edge("vectors that are not unit", REPORTED, Args::eitherIsNonUnit);
        shortestArc(ue5.op("FindBetweenVectors", DOCUMENTED, "The shortest rotation between vectors of any length.")
                        .takes(VECTOR, VECTOR))
                .gives(QUATERNION, a -> FQuat.findBetweenVectors(a.vector(0), a.vector(1)))
                .mistake(Mistake.notNormalised(
                        "both vectors first", a -> FQuat.findBetweenNormals(a.vector(0), a.vector(1))));
        ue5.op("ReplicateQuat", REPORTED, "A quaternion as it arrives over the network, with w rebuilt.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> fquat(a, 0).replicate())
                .keeps(UnrealFamily.REPLICATION)
                .edge(
                        "a negative w, or " + NON_UNIT,
                        ASSUMED,
                        a -> a.quaternion(0).w() < 0 || a.isNonUnit(0));
        ue5.op("QuatToString", REPORTED, "Text with nine decimals.")
                .takes(QUATERNION)
                .gives(TEXT, a -> fquat(a, 0).toString());
        ue5.op("QuatExportText", REPORTED, "A quaternion as the clipboard holds it.")
                .takes(QUATERNION)
                .gives(TEXT, a -> fquat(a, 0).exportText());
    }

    private static Spec shortestArc(Spec operation) {
        return operation
                .keeps(Contracts.between())
                .edge(
                        "a zero vector, or vectors within a degree of opposite or of parallel",
                        REPORTED,
                        a -> !(Math.abs(a.cosine()) < 0.9998))
                .signEdge("any input", REPORTED, a -> true)
                .versionOf("between");
    }

    private static void interpolation(Dialect ue5) {
        Formula fullPath = a -> FQuat.slerpFullPath(fquat(a, 0), fquat(a, 1), a.number(2));
        Formula notNormalised = a -> FQuat.slerpNotNormalized(fquat(a, 0), fquat(a, 1), a.number(2));
        ue5.op("Slerp", DOCUMENTED, "Interpolates the short way, without a clamp, and normalises.")
                .takes(QUATERNION, QUATERNION, FRACTION)
                .gives(QUATERNION, a -> FQuat.slerp(fquat(a, 0), fquat(a, 1), a.number(2)))
                .keeps(Contracts.arc(Contracts::shortWay))
                .edge(
                        NON_UNIT + ", an alpha outside 0 to 1, or rotations a half turn apart",
                        REPORTED,
                        a -> a.eitherIsNonUnit() || a.extrapolates() || a.dot() == 0)
                .edge(
                        "rotations within 52 degrees, where a linear blend may take over",
                        REPORTED,
                        a -> Math.abs(a.dot()) > Contracts.EARLIEST_LINEAR_DOT)
                .signEdge("any input", REPORTED, a -> true)
                .mistake(Mistake.longWay(Textbook::slerpAsGiven))
                .mistake(Mistake.clamps(a -> Textbook.slerp(Textbook.clamped(a))))
                .mistake(Mistake.notNormalised("the result", notNormalised))
                .versionOf("slerp");
        ue5.op("Slerp_NotNormalized", REPORTED, "Slerp without the normalising.")
                .takes(QUATERNION, QUATERNION, FRACTION)
                .gives(QUATERNION, notNormalised)
                .keeps(Contracts.arc(Contracts::shortWay))
                .mistake(Mistake.longWay(Textbook::slerpAsGiven))
                .versionOf("slerp");
        ue5.op("SlerpFullPath", DOCUMENTED, "Slerp with no check for the shorter way.")
                .takes(QUATERNION, QUATERNION, FRACTION)
                .gives(QUATERNION, fullPath)
                .keeps(Contracts.arc(a -> Contracts.clampedOrNot(List.of(a))))
                .edge(
                        "q and nearly -q, where no path is better than another",
                        ASSUMED,
                        Edge.Latitude.ANYTHING,
                        a -> a.dot() < -0.999)
                .edge(
                        NON_UNIT + ", an alpha outside 0 to 1, or a dot product beyond 0.9 either way",
                        ASSUMED,
                        a -> a.eitherIsNonUnit()
                                || a.extrapolates()
                                || Math.abs(a.dot()) > Contracts.EARLIEST_LINEAR_DOT)
                .versionOf("slerp");
        ue5.op("FastLerp", REPORTED, "Blends the components the short way, without normalising.")
                .takes(QUATERNION, QUATERNION, FRACTION)
                .gives(QUATERNION, a -> FQuat.fastLerp(fquat(a, 0), fquat(a, 1), a.number(2)))
                .edge("rotations a half turn apart", REPORTED, Edge.Latitude.ANY_ANSWER, a -> a.dot() == 0)
                .versionOf("lerp");
    }
}
