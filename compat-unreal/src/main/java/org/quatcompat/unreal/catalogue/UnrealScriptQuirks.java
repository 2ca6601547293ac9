package org.quatcompat.unreal.catalogue;

import static org.quatcompat.conformance.Grade.ASSUMED;
import static org.quatcompat.conformance.Grade.DOCUMENTED;
import static org.quatcompat.conformance.Grade.OBSERVED;
import static org.quatcompat.conformance.Grade.REPORTED;
import static org.quatcompat.unreal.catalogue.UnrealFamily.only;
import static org.quatcompat.unreal.catalogue.UnrealFamily.quat;
import static org.quatcompat.unreal.catalogue.UnrealFamily.rot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Textbook;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.unreal.FRotator;
import org.quatcompat.unreal.Quat;
import org.quatcompat.unreal.Rotator;
import org.quatcompat.unreal.Ue3Script;
import org.quatcompat.unreal.WikiScripts;

/** Where UnrealScript's natives and the published scripts depart from the textbook. */
record UnrealScriptQuirks(List<Dialect> dialects) {
    private static final String ROTATOR_PAGE = "Unreal Wiki, Rotator";
    private static final String QUATERNION_PAGE = "Unreal Wiki, Quaternion";
    private static final String SURREAL = "SurrealEngine, a reimplementation";
    private static final String TO_ROTATOR = "QuatToRotator QuatToRotatorCorrected";

    List<QuirkSpec> all() {
        return Stream.of(rotators(), quats(), wiki(), tarquin())
                .flatMap(List::stream)
                .toList();
    }

    private List<QuirkSpec> rotators() {
        return List.of(
                natives("65536-units", DOCUMENTED, ROTATOR_PAGE)
                        .leading()
                        .conventional()
                        .says(
                                "A rotator holds integers with 65536 to the turn, and is stored unwrapped. Normalising gives -32768..32767, so a half turn is negative.",
                                "Multiply by 360/65536 for degrees, and normalise before you compare.")
                        .in("Normalize", a -> rot(a, 0))
                        .shownBy("[[0,32768,81920]]", "[[0,32767,16384]]"),
                new QuirkSpec(
                                "unreal-rotator-signs",
                                OBSERVED,
                                "every generation",
                                "actors saved by UE5; Epic's API reference, TRotator",
                                only(dialects, "ue5", "ue3"))
                        .conventional()
                        .says(
                                "Pitch and roll have the opposite sign to the quaternion's angles about Y and X.",
                                "Negate pitch and roll when you go between rotators and axis angles.")
                        .in(
                                "RotatorToQuat",
                                a -> new FRotator(
                                                -a.vector(0).x(),
                                                a.vector(0).y(),
                                                -a.vector(0).z())
                                        .quaternion())
                        .in(
                                "QuatFromRotator",
                                a -> new Rotator(
                                                -rot(a, 0).pitch(),
                                                rot(a, 0).yaw(),
                                                -rot(a, 0).roll())
                                        .toCore())
                        .shownBy("[[0,0,170]]", "[[0,170,0]]"),
                natives("sine-table", OBSERVED, "matrices saved in UDK maps and in a UT2004 terrain")
                        .says(
                                "Sines come from a table, so each angle is first rounded down to a multiple of 4 units.",
                                "Expect errors of up to 0.0003 against exact trigonometry.")
                        .in("RotatorToVector", a -> rot(a, 0).toCore().rotate(Vector3.X))
                        .in("GetAxes", a -> rot(a, 0).toCore().toMatrix())
                        .in("VectorToWorld", a -> rot(a, 1).toCore().rotate(a.vector(0)))
                        .in("VectorToLocal", a -> rot(a, 1).toCore().conjugate().rotate(a.vector(0)))
                        .shownBy("[[0,3,0]]", "[[0,4,0]]"),
                natives("cast-truncates", REPORTED, SURREAL)
                        .says(
                                "Scaling a rotator, or casting a vector to one, truncates towards zero, so a slow turn can stall.",
                                "Accumulate angles in floats.")
                        .in(
                                "RotatorMultiply",
                                a -> rounded(a.vector(0).scale(a.number(1)).toArray()))
                        .in(
                                "RotatorDivide",
                                a -> rounded(a.vector(0).scale(1 / a.number(1)).toArray()))
                        .in(
                                "VectorToRotator",
                                a -> rounded(
                                        units(StrictMath.atan2(
                                                a.vector(0).z(),
                                                StrictMath.hypot(
                                                        a.vector(0).x(),
                                                        a.vector(0).y()))),
                                        units(StrictMath.atan2(
                                                a.vector(0).y(), a.vector(0).x())),
                                        0))
                        .shownBy("[[0,3,0],0.25]", "[[0,4,0],0.25]"),
                natives("rotator-equality", ASSUMED, "Epic's public UT99 headers, against " + SURREAL)
                        .says(
                                "`==` on rotators probably compares all 32 bits, so a whole turn differs from none. A reimplementation compares only the low 16, and no engine output settles it.",
                                "Normalise both sides, which works either way.")
                        .in(
                                "RotatorEquals",
                                a -> rot(a, 0).normalize().equals(rot(a, 1).normalize()))
                        .shownBy("[[0,65536,0],[0,0,0]]", "[[0,65535,0],[0,0,0]]"),
                natives("rotator-string", REPORTED, SURREAL)
                        .says(
                                "A rotator cast to a string has each angle reduced to 0..65535.",
                                "Print the three fields yourself.")
                        .in(
                                "RotatorToString",
                                a -> rot(a, 0).pitch() + "," + rot(a, 0).yaw() + ","
                                        + rot(a, 0).roll())
                        .shownBy("[[-1,0,0]]", "[[1,0,0]]"),
                natives("rotator-replication", DOCUMENTED, "UDN, Variable Replication Notes; " + ROTATOR_PAGE)
                        .says(
                                "A replicated rotator keeps 8 bits of each angle, rounded down: -1 arrives as 65280.",
                                "Replicate the three integers separately.")
                        .in("ReplicateRotator", a -> rot(a, 0))
                        .shownBy("[[-1,255,0]]", "[[0,256,0]]"));
    }

    private List<QuirkSpec> quats() {
        return List.of(
                natives("find-between-identity", DOCUMENTED, QUATERNION_PAGE + " and Legacy:Quaternion")
                        .leading()
                        .says(
                                "QuatFindBetween gives the identity for opposite vectors, where a half turn is needed.",
                                "When the dot product is near -1, make a half turn about any perpendicular axis.")
                        .in("QuatFindBetween", a -> a.cosine() < 0, Textbook::between)
                        .shownBy("[[-1,0,0],[1,0,0]]", "[[-1,0.1,0],[1,0,0]]"),
                natives("invert-conjugate", DOCUMENTED, QUATERNION_PAGE)
                        .says(
                                "QuatInvert is the conjugate; it does not divide by the squared length.",
                                "Keep quaternions at unit length.")
                        .in("QuatInvert", a -> a.isNonUnit(0), Textbook::inverse)
                        .shownBy("[[0,0,2,0]]", "[[0,0,1,0]]"),
                natives("quat-equality", DOCUMENTED, QUATERNION_PAGE)
                        .says(
                                "`==` compares the components, so q and -q differ.",
                                "Test whether the absolute dot product is near 1.")
                        .in("QuatEquals", a -> !a.eitherIsNonUnit(), Textbook::isSameRotation)
                        .shownBy("[[0,0,0,1],[0,0,0,-1]]", "[[0,0,0,1],[0,0,0,1]]"),
                new QuirkSpec(
                                "unreal-quat-replication",
                                ASSUMED,
                                "UE2 and later",
                                QUATERNION_PAGE,
                                only(dialects, "ue3", "ue2", "ue5"))
                        .says(
                                "Replication drops w and rebuilds it positive. Unless the sender negates such a quaternion, which is unknown, one with a negative w arrives as the inverse rotation.",
                                "Negate the quaternion before sending if w is negative.")
                        .in(
                                "ReplicateQuat",
                                a -> a.quaternion(0).w() < 0,
                                a -> a.quaternion(0).negate())
                        .shownBy("[[0,0,0.6,-0.8]]", "[[0,0,0.6,0.8]]"),
                new QuirkSpec(
                                "ue2-conjugate-quaternion",
                                REPORTED,
                                "UT2004",
                                "Vehicle.uc, ASVehicle_SpaceFighter.uc and KCar.uc of UT2004, and DHCommandMenu_Spotting.uc of Darkest Hour",
                                only(dialects, "ue2"))
                        .conventional()
                        .says(
                                "Shipped UE2 code composes in the opposite order to UE3's. Four shipped scripts work only if its quaternions are the conjugates of UE3's, though no UE2 quaternion has been seen.",
                                "Port rotators rather than quaternions, and swap the operands of QuatProduct.")
                        .in("QuatFromRotator", a -> Ue3Script.quatFromRotator(rot(a, 0)))
                        .in("QuatToRotator", a -> Ue3Script.quatToRotator(quat(a, 0)))
                        .shownBy("[[0,16384,0]]", "[[0,0,0]]"));
    }

    private List<QuirkSpec> wiki() {
        return List.of(
                script("normalize-squared")
                        .says(
                                "QuatNormalize divides by the squared length, so its result is unit only if its argument was.",
                                "Divide by the square root.")
                        .in("QuatNormalize", Textbook::normalize)
                        .shownBy("[[0,0,0,2]]", "[[0,0,0,1]]"),
                script("rot-to-quat-order")
                        .says(
                                "RotToQuat multiplies the three turns in the wrong order, with pitch and roll of the wrong sign for UE3. It matches no engine, and QuatToRotator does not undo it.",
                                "Use the native QuatFromRotator, or qZ(yaw) qY(-pitch) qX(-roll).")
                        .in("RotToQuat", a -> rot(a, 0).toCore())
                        .shownBy("[[4096,8192,12288]]", "[[0,8192,0]]"),
                script("to-rotator-signs")
                        .says(
                                "The scripted QuatToRotator gives pitch and roll the opposite sign to the engine's.",
                                "Negate both.")
                        .in("QuatToRotator", a -> withEngineSigns(WikiScripts.quatToRotator(quat(a, 0))))
                        .in(
                                "QuatToRotatorCorrected",
                                a -> withEngineSigns(WikiScripts.quatToRotatorCorrected(quat(a, 0))))
                        .shownBy("[[-0.441342,-0.358386,0.21194,0.794895]]", "[[0,0,0.6,0.8]]"),
                script("65535")
                        .says(
                                "The scripted QuatToRotator takes a turn for 65535 units and truncates, so a quarter turn reads 16383.",
                                "Use 65536, and round.")
                        .in("QuatToRotator", a -> WikiScripts.quatToRotatorCorrected(quat(a, 0)))
                        .shownBy("[[0,0,1,0]]", "[[0,0,0,1]]"),
                script("pole-no-margin")
                        .restingOnFloats()
                        .says(
                                "The scripted QuatToRotator tests for a pole with no margin. Rounding can miss it, and the result is then up to 180 degrees off.",
                                "Treat a sine beyond 0.999999 as the pole.")
                        .in(
                                TO_ROTATOR,
                                UnrealScriptQuirks::missesPole,
                                a -> WikiScripts.quatToRotatorCorrected(
                                        Quat.fromCore(a.quaternion(0).scale(1.000001))))
                        .shownBy("[[0.70710677,0,-0.70710677,0]]", "[[-0.5,0.5,0.5,0.5]]"),
                script("slerp-clamps")
                        .says(
                                "The scripted QuatSlerp clamps its fraction to 0..1.",
                                "Remove the clamp to go past the ends.")
                        .in(
                                "QuatSlerp",
                                Args::extrapolates,
                                a -> Ue3Script.quatSlerp(quat(a, 0), quat(a, 1), a.single(2)))
                        .shownBy("[[0,0,0,1],[0,0,0.6,0.8],2]", "[[0,0,0,1],[0,0,0.6,0.8],1]"),
                script("slerp-negated-end")
                        .says(
                                "Against its description, the scripted QuatSlerp can give -V at 1, which is the same rotation.",
                                "Do not test for arrival with `==`.")
                        .in("QuatSlerp", a -> a.dot() < 0 && a.number(2) == 1, a -> a.quaternion(1))
                        .shownBy("[[0,0,0,1],[0,0,0.707107,-0.707107],1]", "[[0,0,0,1],[0,0,0.707107,0.707107],1]"));
    }

    private List<QuirkSpec> tarquin() {
        return List.of(
                tarquin("reversed-product")
                        .conventional()
                        .says(
                                "The product subtracts the cross product, so i * j = -k and the left factor acts first.",
                                "Swap the operands when you port it.")
                        .in("Multiply", Textbook::product)
                        .shownBy("[[0,1,0,0],[0,0,1,0]]", "[[0,1,0,0],[0,1,0,0]]"),
                tarquin("zero-axis")
                        .says(
                                "A half turn about a zero axis, such as the cross product of opposite vectors, gives no rotation. Half turns about any other axis are right.",
                                "Choose any perpendicular axis.")
                        .in("RotationToQuat", a -> a.isZero(0), a -> Value.NULL)
                        .shownBy("[[0,0,0],3.1415927]", "[[0,0,1],3.1415927]"));
    }

    private static Rotator withEngineSigns(Rotator scripted) {
        return new Rotator(-scripted.pitch(), scripted.yaw(), -scripted.roll()).normalize();
    }

    private static boolean missesPole(Args a) {
        Quat q = quat(a, 0);
        float sine = Math.abs(2 * (q.w() * q.y() - q.x() * q.z()));
        return sine < 1 && sine > 0.9999995;
    }

    private static double units(double radians) {
        return AngleUnit.SIXTEEN_BIT.fromRadians(radians);
    }

    private static long[] rounded(double... angles) {
        return Arrays.stream(angles).mapToLong(Math::round).toArray();
    }

    private QuirkSpec natives(String name, Grade grade, String source) {
        return new QuirkSpec("unreal-" + name, grade, "UE2 and UE3", source, only(dialects, "ue3", "ue2"));
    }

    private QuirkSpec script(String name) {
        return new QuirkSpec(
                "uewiki-" + name,
                DOCUMENTED,
                "the script as published",
                "Unreal Wiki, Legacy:Quaternion",
                only(dialects, "uewiki"));
    }

    private QuirkSpec tarquin(String name) {
        return new QuirkSpec(
                "ut99-" + name,
                DOCUMENTED,
                "the script as published",
                "Unreal Wiki, Quaternions In Unreal Tournament",
                only(dialects, "ut99"));
    }
}
