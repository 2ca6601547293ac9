package org.quatcompat.unreal.catalogue;

import static org.quatcompat.conformance.Grade.DOCUMENTED;
import static org.quatcompat.conformance.Grade.OBSERVED;
import static org.quatcompat.conformance.Grade.REPORTED;
import static org.quatcompat.unreal.catalogue.UnrealFamily.fquat;
import static org.quatcompat.unreal.catalogue.UnrealFamily.frotator;
import static org.quatcompat.unreal.catalogue.UnrealFamily.only;

import java.util.List;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Textbook;
import org.quatcompat.conformance.Grade;
import org.quatcompat.unreal.FRotator;
import org.quatcompat.unreal.Unreal;

/** Where FRotator and FQuat depart from the textbook, or from the earlier generations. */
record Ue5Quirks(List<Dialect> dialects) {
    private static final String ALL = "UE4 and UE5";
    private static final String PORT = "CUE4Parse, a reimplementation";
    private static final String PORTS = "CUE4Parse and Tempo, reimplementations";

    List<QuirkSpec> all() {
        return List.of(
                quirk("pole-snap", REPORTED, ALL, PORTS)
                        .says(
                                "Beyond 89.919 degrees the pitch snaps to exactly 90.",
                                "Keep orientations near the vertical as quaternions.")
                        .in(
                                "QuatToRotator QuatToRotatorOlder",
                                a -> Math.abs(fquat(a, 0).rotator().pitch()) == 90
                                        && Math.abs(exactAngles(a)[0]) < 90
                                        && !a.isNonUnit(0),
                                Ue5Quirks::exactAngles)
                        .shownBy("[[0,-0.70679818,0,0.70741525]]", "[[0,-0.70648945,0,0.70772358]]"),
                quirk(
                                "older-pole-rule",
                                REPORTED,
                                "ports labelled 5.4; those labelled 5.7 and 5.8 have the newer rule",
                                PORTS)
                        .says(
                                "At a pole, older releases keep a yaw that may be rounding noise and put the rest into roll. Newer ones make the roll 0.",
                                "Compare quaternions, not rotators.")
                        .in("QuatToRotatorOlder", a -> fquat(a, 0).rotator())
                        .shownBy("[[0.122682268,-0.696074247,0.122893317,0.696654101]]", "[[0,0,0.6,0.8]]"),
                quirk("euler-order", DOCUMENTED, ALL, "Epic's Blueprint reference, Make Rotator")
                        .says(
                                "Euler vectors and the editor's X, Y, Z fields are roll, pitch, yaw, while a rotator is pitch, yaw, roll.",
                                "Name the fields when you copy them.")
                        .in("Euler", a -> fquat(a, 0).rotator())
                        .in("MakeFromEuler", a -> frotator(a, 0).quaternion())
                        .shownBy("[[0,0,0.6,0.8]]", "[[0,0,0,1]]"),
                quirk("half-turn-positive", DOCUMENTED, ALL, "Epic's API reference, NormalizeAxis")
                        .says(
                                "NormalizeAxis gives (-180, 180], so a half turn is positive, where UnrealScript makes it negative.",
                                "Compare the normalised difference of two angles.")
                        .in("NormalizeAxis", a -> FRotator.normalizeAxis(a.number(0)) == 180, a -> -180.0)
                        .shownBy("[-180]", "[-179]"),
                quirk("remainder-360", REPORTED, "current UE5", "Tempo, a reimplementation")
                        .says(
                                "Each angle is reduced by whole turns before it is halved, so 370 degrees gives the quaternion of 10 and not its negative.",
                                "Compare quaternions up to sign.")
                        .in(
                                "RotatorToQuat",
                                a -> Unreal.FROTATOR.toQuaternion(a.vector(0).toArray()))
                        .shownBy("[[0,370,0]]", "[[0,350,0]]"),
                quirk("actor-sign", OBSERVED, "5.4 to 5.7", "actors saved by UE5 in nine public projects")
                        .says(
                                "An actor normalises its angles first, so its quaternion can be the negative of its rotator's.",
                                "Compare quaternions up to sign.")
                        .in("ActorRotationToQuat", a -> frotator(a, 0).quaternion())
                        .shownBy("[[0,-270,0]]", "[[0,90,0]]"),
                quirk("compression", REPORTED, ALL, PORT)
                        .says(
                                "Compressing an angle rounds to the nearest step, where UnrealScript's replication rounds down.",
                                "Expect a difference of one step in ported network code.")
                        .in("CompressAxisToByte", a -> Math.floorMod((long) Math.floor(a.number(0) * 256 / 360), 256))
                        .shownBy("[1]", "[0.5]"),
                quirk("transform-order", DOCUMENTED, ALL, "Epic's API reference, FQuat")
                        .says(
                                "FTransform multiplies the other way round from FQuat: its left factor acts first.",
                                "Swap the operands when you go from one to the other.")
                        .in("MultiplyTransforms", Textbook::product)
                        .shownBy("[[1,0,0,0],[0,1,0,0]]", "[[1,0,0,0],[1,0,0,0]]"),
                quirk(
                                "normalize-tiny",
                                DOCUMENTED,
                                ALL,
                                "Epic's Blueprint reference, Normalize (Quat); the threshold is from " + PORT)
                        .says("A quaternion shorter than 0.0001 normalises to the identity.", "Scale it up first.")
                        .in(
                                "GetNormalized",
                                a -> a.length(0) < 1e-4,
                                a -> a.quaternion(0).divide(a.length(0)))
                        .shownBy("[[0,0,0.00009,0]]", "[[0,0,0.00011,0]]"),
                quirk("is-normalized-loose", REPORTED, ALL, PORT)
                        .says(
                                "IsNormalized accepts a squared length that is 1% off.",
                                "Normalise anyway before you rotate.")
                        .in("IsNormalized", a -> !a.isNonUnit(0))
                        .shownBy("[[0,0,0,1.004]]", "[[0,0,0,1.006]]"),
                quirk("normals-assumed-unit", DOCUMENTED, ALL, "Epic's API reference, FindBetweenNormals")
                        .says(
                                "FindBetweenNormals gives a wrong angle for vectors that are not unit.",
                                "Use FindBetweenVectors.")
                        .in("FindBetweenNormals", Args::eitherIsNonUnit, Textbook::between)
                        .shownBy("[[2,0,0],[0,2,0]]", "[[1,0,0],[0,1,0]]"),
                quirk("find-between-opposite", REPORTED, ALL, PORT)
                        .says(
                                "Vectors within 0.08 degrees of opposite get an exact half turn about an axis chosen from the first alone.",
                                "Choose the axis yourself where it matters.")
                        .in(
                                "FindBetweenVectors FindBetweenNormals",
                                a -> a.cosine() < -1 + 1e-6 && a.sine() > 0,
                                Textbook::between)
                        .shownBy("[[1,0,0],[-1,0,0.001]]", "[[1,0,0],[-1,0,0.002]]"),
                quirk("slerp-linear", REPORTED, ALL, PORT)
                        .says(
                                "Within 1.6 degrees Slerp blends linearly, so its speed is uneven far past the ends.",
                                "Extrapolate with an axis and an angle.")
                        .in("Slerp", a -> !a.eitherIsNonUnit() && Math.abs(a.dot()) >= 0.9999, Textbook::slerp)
                        .shownBy("[[0,0,0,1],[0,0,0.01,0.99995],20]", "[[0,0,0,1],[0,0,0.02,0.9998],20]"),
                quirk("fast-lerp", REPORTED, ALL, PORT)
                        .conventional()
                        .says(
                                "FastLerp does not normalise, and to go the short way it negates the first operand.",
                                "Call GetNormalized on the result.")
                        .in("FastLerp", Textbook::nlerp)
                        .shownBy("[[0,0,0,1],[0,0,0.6,-0.8],0.5]", "[[0,0,0,1],[0,0,0.6,0.8],1]"));
    }

    private static double[] exactAngles(Args a) {
        return Unreal.FROTATOR.fromQuaternion(a.quaternion(0), 1e-14);
    }

    private QuirkSpec quirk(String name, Grade grade, String versions, String source) {
        return new QuirkSpec("ue5-" + name, grade, versions, source, only(dialects, "ue5"));
    }
}
