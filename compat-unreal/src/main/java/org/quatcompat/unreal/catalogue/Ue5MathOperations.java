package org.quatcompat.unreal.catalogue;

import static org.quatcompat.conformance.Grade.ASSUMED;
import static org.quatcompat.conformance.Grade.DOCUMENTED;
import static org.quatcompat.conformance.Grade.REPORTED;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Contracts;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Edge;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Mistake;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.catalogue.internal.Textbook;
import org.quatcompat.core.Vector3;
import org.quatcompat.unreal.Ue5Math;
import org.quatcompat.unreal.Unreal;

/** The operations that rotation code needs beside those of FRotator and FQuat themselves. */
final class Ue5MathOperations {
    private static final String NON_UNIT = "a quaternion that is not unit";

    private Ue5MathOperations() {}

    static void declare(Dialect ue5) {
        aims(
                ue5.op("VectorRotation", DOCUMENTED, "`FVector::Rotation`: [pitch,yaw,roll], with no roll.")
                        .takes(Kind.VECTOR),
                a -> a.vector(0));
        aims(
                ue5.op("FindLookAtRotation", DOCUMENTED, "The rotator at the first place that faces the second.")
                        .takes(Kind.VECTOR, Kind.VECTOR),
                a -> a.vector(1).subtract(a.vector(0)));
        for (String axes : List.of("XZ", "ZX", "XY", "YX", "YZ", "ZY")) {
            ue5.op(
                            "MakeFrom" + axes,
                            DOCUMENTED,
                            "`FRotationMatrix::MakeFrom" + axes + "` as a quaternion: keeps " + axes.charAt(0)
                                    + ", and moves " + axes.charAt(1) + " least.")
                    .takes(Kind.VECTOR, Kind.VECTOR)
                    .gives(Kind.QUATERNION, a -> Ue5Math.makeFrom(axes, a.vector(0), a.vector(1)))
                    .keeps(Contracts.look(
                            List.of(Vector3.X, Vector3.Y, Vector3.Z).get(axes.charAt(0) - 'X')))
                    .edge("zero or nearly collinear vectors", ASSUMED, a -> !(a.sine() > 0.05))
                    .signEdge("any input", ASSUMED, a -> true)
                    .versionOf("make-from");
        }
        Map<String, Vector3> sides = new TreeMap<>(Map.of("Forward", Vector3.X, "Right", Vector3.Y, "Up", Vector3.Z));
        sides.forEach((side, axis) -> ue5.op(
                        "Get" + side + "Vector",
                        DOCUMENTED,
                        "Where a quaternion takes the " + side.toLowerCase(Locale.ROOT) + " axis.")
                .takes(Kind.QUATERNION)
                .gives(Kind.VECTOR, a -> UnrealFamily.fquat(a, 0).rotateVector(axis))
                .edge(NON_UNIT, ASSUMED, a -> a.isNonUnit(0)));
        ue5.op("UnrotateVector", DOCUMENTED, "Rotates a vector by the inverse.")
                .takes(Kind.QUATERNION, Kind.VECTOR)
                .gives(Kind.VECTOR, a -> UnrealFamily.fquat(a, 0).inverse().rotateVector(a.vector(1)))
                .edge(NON_UNIT, ASSUMED, a -> a.isNonUnit(0));
        ue5.op("ComposeRotators", DOCUMENTED, "The rotator that does the first and then the second.")
                .takes(Kind.DEGREE_TRIPLE, Kind.DEGREE_TRIPLE)
                .gives(
                        Kind.DEGREE_TRIPLE,
                        a -> Ue5Math.composeRotators(UnrealFamily.frotator(a, 0), UnrealFamily.frotator(a, 1)))
                .withAngles(Unreal.FROTATOR)
                .judgedBy(Ue5Operations.EITHER_HALF_TURN)
                .edge(
                        "a result within a degree of vertical",
                        REPORTED,
                        a -> Math.abs(Ue5Math.composeRotators(UnrealFamily.frotator(a, 0), UnrealFamily.frotator(a, 1))
                                        .pitch())
                                > 89);
        ue5.op("NormalizedDeltaRotator", DOCUMENTED, "The first less the second, angle by angle, normalised.")
                .takes(Kind.DEGREE_TRIPLE, Kind.DEGREE_TRIPLE)
                .gives(
                        Kind.DEGREE_TRIPLE,
                        a -> Ue5Math.normalizedDeltaRotator(UnrealFamily.frotator(a, 0), UnrealFamily.frotator(a, 1)));
        ue5.op("UnwindDegrees", ASSUMED, "`FMath::UnwindDegrees`: into -180 to 180.")
                .takes(Kind.DEGREES)
                .gives(Kind.DEGREES, a -> Ue5Math.unwindDegrees(a.number(0)))
                .keeps(Contracts.wrapsAroundZero(360));
        ue5.op("FindDeltaAngleDegrees", ASSUMED, "The shortest way from the first angle to the second.")
                .takes(Kind.DEGREES, Kind.DEGREES)
                .gives(Kind.DEGREES, a -> Ue5Math.unwindDegrees(a.number(1) - a.number(0)));
        ue5.op("AngularDistance", DOCUMENTED, "The angle between two rotations.")
                .takes(Kind.QUATERNION, Kind.QUATERNION)
                .gives(Kind.RADIANS, a -> Ue5Math.angularDistance(UnrealFamily.fquat(a, 0), UnrealFamily.fquat(a, 1)))
                .edge(
                        NON_UNIT + ", or nearly equal rotations",
                        ASSUMED,
                        a -> a.eitherIsNonUnit() || Math.abs(a.dot()) > 0.9999)
                .mistake(Mistake.longWay(Textbook::radiansAsGiven));
    }

    private static void aims(Spec operation, Function<Args, Vector3> direction) {
        operation
                .gives(Kind.DEGREE_TRIPLE, a -> Ue5Math.rotation(direction.apply(a)))
                .judgedBy(Ue5Operations.EITHER_HALF_TURN)
                .edge(
                        "a direction that is zero or vertical",
                        ASSUMED,
                        Edge.Latitude.ANY_ANSWER,
                        a -> StrictMath.hypot(
                                        direction.apply(a).x(),
                                        direction.apply(a).y())
                                < 1e-6);
    }
}
