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
import org.quatcompat.core.Vector3;

/** Each concept in UE5's C++ and in UnrealScript. */
final class UnrealIdioms {
    private static final String VERTICAL = "a nose within a degree of vertical; quaternions that are not unit";

    private static final String DOT = "A.X*B.X + A.Y*B.Y + A.Z*B.Z + A.W*B.W";

    private UnrealIdioms() {}

    static List<Idiom> all() {
        return Stream.of(ue5(), script("ue3", "QuatDot(A, B)"), script("ue2", DOT), ut99())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Idiom> ue5() {
        return List.of(
                Idiom.of(IDENTITY, "ue5"),
                Idiom.of(COMPOSE, "ue5"),
                Idiom.of(INVERT, "ue5"),
                Idiom.of(ROTATE, "ue5").exceptNonUnit(),
                Idiom.of(BETWEEN, "ue5")
                        .except("nearly opposite vectors, which get an exact half turn", UnrealIdioms::areOpposite),
                Idiom.of(AXIS_ANGLE, "ue5"),
                Idiom.of(FROM_EULER, "ue5").saying("an FRotator, in degrees: Unity's -x, y, -z"),
                Idiom.of(TO_EULER, "ue5").saying("degrees, -180 to 180").except(VERTICAL, UnrealIdioms::isVertical),
                Idiom.of(LOOK, "ue5").except("up nearly along forward", a -> a.sine() < 0.01),
                Idiom.of(SLERP, "ue5").exceptNonUnit(),
                Idiom.of(LERP, "ue5").exceptNonUnit(),
                Idiom.of(ANGLE, "ue5").saying("radians").exceptNonUnit(),
                Idiom.of(EQUALITY, "ue5").exceptNearlyEqual(0.03),
                Idiom.of(NORMALISE, "ue5").except("a length under 0.0001", a -> a.length(0) < 1e-4));
    }

    private static List<Idiom> script(String ue, String dot) {
        String normalise = "L = Sqrt(Q.X*Q.X + Q.Y*Q.Y + Q.Z*Q.Z + Q.W*Q.W); Q.X /= L; Q.Y /= L; Q.Z /= L; Q.W /= L;";
        String blend =
                "Q.X = (1-T)*A.X + S*B.X; Q.Y = (1-T)*A.Y + S*B.Y; Q.Z = (1-T)*A.Z + S*B.Z; Q.W = (1-T)*A.W + S*B.W;";
        return List.of(
                Idiom.of(IDENTITY, ue),
                Idiom.of(COMPOSE, ue),
                Idiom.of(INVERT, ue),
                Idiom.of(ROTATE, ue).exceptNonUnit(),
                Idiom.of(BETWEEN, ue).except("opposite vectors, which give the identity", UnrealIdioms::areOpposite),
                Idiom.of(AXIS_ANGLE, ue),
                Idiom.of(FROM_EULER, ue).saying("a rotator, 65536 to the turn: Unity's -x, y, -z"),
                Idiom.of(TO_EULER, ue).saying("65536 to the turn").except(VERTICAL, UnrealIdioms::isVertical),
                Idiom.of(LOOK, ue).except("up along forward", a -> a.sine() < 0.01),
                Idiom.of(SLERP, ue).exceptNonUnit(),
                Idiom.of(LERP, ue)
                        .written("Q = A; S = T; if (" + dot + " < 0) S = -T;\n" + blend + "\n" + normalise)
                        .exceptNonUnit(),
                Idiom.of(ANGLE, ue).saying("radians").exceptSmallAngles(),
                Idiom.of(EQUALITY, ue).exceptNearlyEqual(0.17),
                Idiom.of(NORMALISE, ue).written(normalise));
    }

    private static List<Idiom> ut99() {
        return List.of(
                Idiom.of(IDENTITY, "ut99"),
                Idiom.of(COMPOSE, "ut99"),
                Idiom.of(ROTATE, "ut99").exceptNonUnit(),
                Idiom.of(BETWEEN, "ut99")
                        .written("RotationToQuat(From cross To, Acos(FClamp(Normal(From) dot Normal(To), -1, 1)))")
                        .saying("or any other way to the angle between them")
                        .except("opposite vectors, which give no rotation", UnrealIdioms::areOpposite),
                Idiom.of(AXIS_ANGLE, "ut99"));
    }

    private static boolean isVertical(Args a) {
        return a.isNonUnit(0) || a.isNearPole(Vector3.Z, Vector3.Y);
    }

    private static boolean areOpposite(Args a) {
        return a.cosine() < -0.99999;
    }
}
