package org.quatcompat.unreal.catalogue;

import static org.quatcompat.catalogue.internal.Concept.ANGLE;
import static org.quatcompat.catalogue.internal.Concept.AXIS_ANGLE;
import static org.quatcompat.catalogue.internal.Concept.BETWEEN;
import static org.quatcompat.catalogue.internal.Concept.COMPOSE;
import static org.quatcompat.catalogue.internal.Concept.EQUALITY;
import static org.quatcompat.catalogue.internal.Concept.FROM_EULER;
import static org.quatcompat.catalogue.internal.Concept.IDENTITY;
import static org.quatcompat.catalogue.internal.Concept.INVERT;
import static org.quatcompat.catalogue.internal.Concept.LERP;
import static org.quatcompat.catalogue.internal.Concept.LOOK;
import static org.quatcompat.catalogue.internal.Concept.NORMALISE;
import static org.quatcompat.catalogue.internal.Concept.ROTATE;
import static org.quatcompat.catalogue.internal.Concept.SLERP;
import static org.quatcompat.catalogue.internal.Concept.TO_EULER;

import java.util.List;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Idiom;
import org.quatcompat.catalogue.internal.Textbook;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.Vector3;

/** Each concept in UE5's C++ and in UnrealScript. */
final class UnrealIdioms {
    private static final String VERTICAL = "a nose within a degree of vertical; quaternions that are not unit";

    private static final String DOT = "A.X*B.X + A.Y*B.Y + A.Z*B.Z + A.W*B.W";

    private UnrealIdioms() {}

    static List<Idiom> all() {
        return Stream.of(ue5(), ue3(), bothScripts("ue3", "QuatDot(A, B)"), ue2(), bothScripts("ue2", DOT), ut99())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Idiom> ue5() {
        return List.of(
                Idiom.of(IDENTITY, "ue5", "FQuat::Identity", "Identity"),
                Idiom.of(COMPOSE, "ue5", "Second * First", (calls, a) -> calls.op("Multiply", a.get(1), a.get(0))),
                Idiom.of(INVERT, "ue5", "Q.Inverse()", "Inverse"),
                Idiom.of(ROTATE, "ue5", "Q.RotateVector(V)", "RotateVector").exceptNonUnit(),
                Idiom.of(BETWEEN, "ue5", "FQuat::FindBetweenVectors(From, To)", "FindBetweenVectors")
                        .except("nearly opposite vectors, which get an exact half turn", UnrealIdioms::areOpposite),
                Idiom.of(
                        AXIS_ANGLE,
                        "ue5",
                        "FQuat(Axis.GetSafeNormal(), Radians)",
                        (calls, a) -> calls.op("FromAxisAngle", a.vector(0).normalize(), a.get(1))),
                Idiom.of(
                        FROM_EULER,
                        "ue5",
                        "FRotator(Pitch, Yaw, Roll).Quaternion() // degrees: Unity's -x, y, -z",
                        "RotatorToQuat"),
                Idiom.of(TO_EULER, "ue5", "Q.Rotator() // degrees, -180 to 180", "QuatToRotator")
                        .except(VERTICAL, UnrealIdioms::isVertical),
                Idiom.of(LOOK, "ue5", """
                    FQuat Aim = FQuat::FindBetweenVectors(FVector(1, 0, 0), Forward);
                    FVector Local = Aim.Inverse().RotateVector(Up);
                    Aim * FQuat(FVector(1, 0, 0), FMath::Atan2(-Local.Y, Local.Z))""", (calls, a) -> {
                            Value aim = calls.op("FindBetweenVectors", Vector3.X, a.get(0));
                            Vector3 local = Args.vectorOf(calls.op("RotateVector", calls.op("Inverse", aim), a.get(1)));
                            return calls.op(
                                    "Multiply",
                                    aim,
                                    calls.op("FromAxisAngle", Vector3.X, StrictMath.atan2(-local.y(), local.z())));
                        })
                        .except(
                                "forward nearly along -X; up along forward",
                                a -> a.vector(0).normalize().z() < -0.99999 || a.sine() < 0.01),
                Idiom.of(SLERP, "ue5", "FQuat::Slerp(A, B, T)", "Slerp").exceptNonUnit(),
                Idiom.of(
                                LERP,
                                "ue5",
                                "FQuat::FastLerp(A, B, T).GetNormalized()",
                                (calls, a) -> calls.op(
                                        "GetNormalized",
                                        calls.op("FastLerp", a.values().toArray())))
                        .exceptNonUnit(),
                Idiom.of(
                                ANGLE,
                                "ue5",
                                "2 * FMath::Acos(FMath::Min(FMath::Abs(A | B), 1.0)) // radians",
                                (calls, a) ->
                                        arc(calls.op("Dot", a.get(0), a.get(1)).asDouble()))
                        .exceptNonUnit(),
                Idiom.of(EQUALITY, "ue5", "A.Equals(B)", "Equals").exceptNearlyEqual(0.03),
                Idiom.of(NORMALISE, "ue5", "Q.GetNormalized()", "GetNormalized")
                        .except("a length under 0.0001", a -> a.length(0) < 1e-4));
    }

    private static List<Idiom> ue3() {
        return List.of(
                Idiom.of(
                        COMPOSE,
                        "ue3",
                        "QuatProduct(Second, First)",
                        (calls, a) -> calls.op("QuatProduct", a.get(1), a.get(0))),
                Idiom.of(ROTATE, "ue3", "QuatRotateVector(Q, V)", "QuatRotateVector")
                        .exceptNonUnit(),
                Idiom.of(BETWEEN, "ue3", "QuatFindBetween(From, To)", "QuatFindBetween")
                        .except("opposite vectors, which give the identity", UnrealIdioms::areOpposite),
                Idiom.of(AXIS_ANGLE, "ue3", "QuatFromAxisAndAngle(Axis, Radians)", "QuatFromAxisAndAngle"),
                Idiom.of(SLERP, "ue3", "QuatSlerp(A, B, T, true)", "QuatSlerp").exceptNonUnit());
    }

    private static List<Idiom> ue2() {
        return List.of(
                Idiom.of(COMPOSE, "ue2", "QuatProduct(First, Second)", "QuatProduct"),
                Idiom.of(
                                ROTATE,
                                "ue2",
                                "QuatRotateVector(QuatInvert(Q), V)",
                                (calls, a) -> calls.op("QuatRotateVector", calls.op("QuatInvert", a.get(0)), a.get(1)))
                        .exceptNonUnit(),
                Idiom.of(
                                BETWEEN,
                                "ue2",
                                "QuatFindBetween(Normal(To), Normal(From))",
                                (calls, a) -> calls.op(
                                        "QuatFindBetween",
                                        a.vector(1).normalize(),
                                        a.vector(0).normalize()))
                        .except("opposite vectors, which give the identity", UnrealIdioms::areOpposite),
                Idiom.of(
                        AXIS_ANGLE,
                        "ue2",
                        "QuatFromAxisAndAngle(Axis, -Radians)",
                        (calls, a) -> calls.op("QuatFromAxisAndAngle", a.get(0), -a.number(1))),
                Idiom.of(SLERP, "ue2", "QuatSlerp(A, B, T)", "QuatSlerp").exceptNonUnit());
    }

    private static List<Idiom> bothScripts(String ue, String dot) {
        String normalise = "L = Sqrt(Q.X*Q.X + Q.Y*Q.Y + Q.Z*Q.Z + Q.W*Q.W); Q.X /= L; Q.Y /= L; Q.Z /= L; Q.W /= L;";
        return List.of(
                Idiom.of(
                        IDENTITY,
                        ue,
                        "QuatFromRotator(rot(0,0,0))",
                        (calls, a) -> calls.op("QuatFromRotator", List.of(0, 0, 0))),
                Idiom.of(INVERT, ue, "QuatInvert(Q)", "QuatInvert"),
                Idiom.of(
                        FROM_EULER,
                        ue,
                        "QuatFromRotator(R) // 65536 to the turn: Unity's -x, y, -z",
                        "QuatFromRotator"),
                Idiom.of(TO_EULER, ue, "QuatToRotator(Q) // 65536 to the turn", "QuatToRotator")
                        .except(VERTICAL, UnrealIdioms::isVertical),
                Idiom.of(
                                LOOK,
                                ue,
                                "X = Normal(Forward); Y = Normal(Up cross X);\nQuatFromRotator(OrthoRotation(X, Y, X cross Y))",
                                (calls, a) -> {
                                    Vector3 x = a.vector(0).normalize();
                                    Vector3 y = a.vector(1).cross(x).normalize();
                                    return calls.op(
                                            "QuatFromRotator", calls.op("OrthoRotation", List.of(x, y, x.cross(y))));
                                })
                        .except("up along forward", a -> a.sine() < 0.01),
                Idiom.of(
                                LERP,
                                ue,
                                "S = T; if (" + dot
                                        + " < 0) S = -T;\nQ.X = (1-T)*A.X + S*B.X; // and Y, Z and W alike\n"
                                        + normalise,
                                (calls, a) -> Textbook.blend(a).normalize())
                        .exceptNonUnit(),
                Idiom.of(ANGLE, ue, "2 * Acos(FMin(Abs(" + dot + "), 1)) // radians", (calls, a) -> arc(a.dot()))
                        .exceptSmallAngles(),
                Idiom.of(EQUALITY, ue, "A == B", "QuatEquals")
                        .except(
                                "q against -q; any rounding; quaternions that are not unit",
                                a -> !a.get(0).equals(a.get(1)) && Textbook.isSameRotation(a)),
                Idiom.of(NORMALISE, ue, normalise, (calls, a) -> Textbook.normalize(a)));
    }

    private static List<Idiom> ut99() {
        return List.of(
                Idiom.of(
                        IDENTITY,
                        "ut99",
                        "RotationToQuat(vect(0,0,1), 0)",
                        (calls, a) -> calls.op("RotationToQuat", Vector3.Z, 0)),
                Idiom.of(COMPOSE, "ut99", "First * Second", "Multiply"),
                Idiom.of(
                                ROTATE,
                                "ut99",
                                "QuatToMatrix(Q) * V",
                                (calls, a) ->
                                        calls.op("MatrixTimesVector", calls.op("QuatToMatrix", a.get(0)), a.get(1)))
                        .exceptNonUnit(),
                Idiom.of(
                                BETWEEN,
                                "ut99",
                                "RotationToQuat(From cross To, Theta) // Theta: the angle between them, in radians",
                                (calls, a) -> calls.op(
                                        "RotationToQuat",
                                        a.vector(0).cross(a.vector(1)),
                                        StrictMath.atan2(a.sine(), a.cosine())))
                        .except("opposite vectors, which give no rotation", UnrealIdioms::areOpposite),
                Idiom.of(AXIS_ANGLE, "ut99", "RotationToQuat(Axis, Radians)", "RotationToQuat"));
    }

    private static boolean isVertical(Args a) {
        return a.isNonUnit(0) || a.isNearPole(Vector3.Z, Vector3.Y);
    }

    private static boolean areOpposite(Args a) {
        return a.cosine() < -0.99999;
    }

    private static double arc(double dot) {
        return 2 * StrictMath.acos(Math.min(Math.abs(dot), 1));
    }
}
