package org.quatcompat.conformance.maths;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quatcompat.testing.Near.assertNear;
import static org.quatcompat.testing.Near.assertNearUpToSign;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.oolite.OoliteQuaternion;
import org.quatcompat.oolite.OoliteValues;
import org.quatcompat.unity.UnityQuaternion;
import org.quatcompat.unity.UnityVector3;
import org.quatcompat.unreal.Quat;
import org.quatcompat.unreal.Rotator;
import org.quatcompat.unreal.Ue3Script;
import org.quatcompat.unreal.UnrealScript;
import org.quatcompat.unreal.UnrealVector;
import org.quatcompat.unreal.Ut99Matrix;
import org.quatcompat.unreal.Ut99Quat;
import org.quatcompat.unreal.WikiScripts;

/** The worked examples of the five pages that are more than one call. The single calls are in known-values.txt. */
class PageExamplesTest {
    private static double degreesAboutZ(String written) {
        OoliteQuaternion q = OoliteValues.scanQuaternion(written).orElseThrow();
        return (Math.toDegrees(2 * Math.atan2(q.z(), q.w())) + 360) % 360;
    }

    @ParameterizedTest
    @CsvSource({
        "0.707 0 0 0.707,90",
        "1 0 0 1,90",
        "1 0 0 0,0",
        "0 0 0 1,180",
        "1 0 0 -1,270",
        "0.5\t0\t0\t0.8660254,120",
        "0.5\t0\t0\t-0.8660254,240",
        "0.5556 0 0 0.83110,112.474",
        "-0.5556 0 0 0.83110,247.526"
    })
    void eliteWikiAngles(String written, double degrees) {
        assertEquals(degrees, degreesAboutZ(written), 1e-3);
    }

    @Test
    void eliteWikiTorusHasSixteenEvenSteps() {
        double[] cosines = {1, 0.9808, 0.9239, 0.8315, 0.7071, 0.5556, 0.3827, 0.1951, 0};
        for (int step = 0; step < 16; step++) {
            double w = step <= 8 ? cosines[step] : -cosines[16 - step];
            assertEquals(22.5 * step, degreesAboutZ(w + " 0 0 " + cosines[Math.abs(8 - step)]), 0.01);
        }
    }

    @Test
    void unrealWikiAlgebra() {
        Quaternion i = Quaternion.of(0, Vector3.X);
        Quaternion j = Quaternion.of(0, Vector3.Y);
        Quaternion k = Quaternion.of(0, Vector3.Z);
        for (Quaternion product : List.of(
                i.multiply(i), j.multiply(j), k.multiply(k), i.multiply(j).multiply(k))) {
            assertNear(Quaternion.IDENTITY.negate(), product, 0);
        }
        assertNear(k, i.multiply(j), 0);
        assertNear(k.negate(), j.multiply(i), 0);
        assertNear(i, j.multiply(k), 0);
        assertNear(j, k.multiply(i), 0);
        Quaternion p = Quaternion.of(1, 2, 3, 4);
        Quaternion q = Quaternion.of(-2, 1, 0.5, 3);
        assertNear(
                Quaternion.of(
                        p.w() * q.w() - p.vector().dot(q.vector()),
                        q.vector()
                                .scale(p.w())
                                .add(p.vector().scale(q.w()))
                                .add(p.vector().cross(q.vector()))),
                p.multiply(q),
                0);
        assertNear(q.conjugate().multiply(p.conjugate()), p.multiply(q).conjugate(), 0);
        assertNear(Quaternion.of(30, Vector3.ZERO), p.multiply(p.conjugate()), 0);
        assertNear(Quaternion.IDENTITY, p.multiply(p.inverse()), 1e-15);
        assertEquals(p.length() * q.length(), p.multiply(q).length(), 1e-14);
        assertNear(
                p.multiply(Quaternion.of(0, q.vector())).multiply(p.inverse()).vector(), p.rotate(q.vector()), 1e-14);
    }

    @Test
    void legacyRollWithYawHoldsInOneOrderOnly() {
        Quat roll = Ue3Script.quatFromRotator(new Rotator(0, 0, 16384));
        Quat yaw = Ue3Script.quatFromRotator(new Rotator(0, 16384, 0));
        assertEquals(new Rotator(0, 16384, 16384), Ue3Script.quatToRotator(UnrealScript.quatProduct(yaw, roll)));
        assertNear(
                Quaternion.of(0.5, -0.5, 0.5, 0.5),
                UnrealScript.quatProduct(roll, yaw).toCore(),
                1e-6);
    }

    @Test
    void legacyScriptsDoNotRoundTrip() {
        assertEquals(
                new Rotator(0, 16383, 8191),
                WikiScripts.quatToRotator(WikiScripts.rotToQuat(new Rotator(8192, 16384, 0))));
        assertEquals(
                new Rotator(-6070, 7017, 11825),
                WikiScripts.quatToRotator(WikiScripts.rotToQuat(new Rotator(4096, 8192, 12288))));
        assertEquals(
                new Rotator(8191, 0, 0), WikiScripts.quatToRotator(WikiScripts.rotToQuat(new Rotator(8192, 0, 0))));
    }

    @Test
    void legacyInverseDoesNotFaceTheOtherWay() {
        Quat turn = UnrealScript.quatFromAxisAndAngle(new UnrealVector(0, 0, 1), (float) Math.PI / 6);
        assertNear(
                Vector3.of(0.866, -0.5, 0),
                UnrealScript.quatRotateVector(UnrealScript.quatInvert(turn), new UnrealVector(1, 0, 0))
                        .toCore(),
                1e-3);
    }

    @Test
    void tarquinsHalfTurnsAreRight() {
        Vector3 axis = Vector3.of(0.36, 0.48, 0.8);
        Ut99Matrix matrix = Ut99Quat.rotationToQuat(UnrealVector.fromCore(axis), (float) Math.PI)
                .quatToMatrix();
        assertNear(
                axis.scale(2 * 0.36).subtract(Vector3.X),
                matrix.multiply(new UnrealVector(1, 0, 0)).toCore(),
                3e-7);
    }

    @Test
    void unityTutorialGimbalLock() {
        assertNearUpToSign(
                UnityQuaternion.euler(90, 25, 0).toCore(),
                UnityQuaternion.euler(90, 0, -25).toCore(),
                1e-6);
        assertNearUpToSign(
                UnityQuaternion.euler(-90, 25, 0).toCore(),
                UnityQuaternion.euler(-90, 0, 25).toCore(),
                1e-6);
    }

    @Test
    void unityTutorialLookAndFromToAimAlikeButRollDifferently() {
        UnityVector3 direction = new UnityVector3(0.48f, 0.64f, 0.6f);
        UnityVector3 back = new UnityVector3(0, 0, -1);
        UnityQuaternion look = UnityQuaternion.lookRotation(
                UnityVector3.fromCore(direction.toCore().negate()));
        UnityQuaternion fromTo = UnityQuaternion.fromToRotation(back, direction);
        assertNear(look.multiply(back).toCore(), fromTo.multiply(back).toCore(), 1e-6);
        assertTrue(UnityQuaternion.angle(look, fromTo) > 10);
    }

    @Test
    void unityTutorialLerpMeetsSlerpAtTheEndsAndTheMiddle() {
        UnityQuaternion a = UnityQuaternion.euler(10, 0, 30);
        UnityQuaternion b = UnityQuaternion.euler(0, 140, 0);
        for (float t : new float[] {0, 0.5f, 1}) {
            assertNear(
                    UnityQuaternion.slerp(a, b, t).toCore(),
                    UnityQuaternion.lerp(a, b, t).toCore(),
                    1e-6);
        }
        assertTrue(UnityQuaternion.angle(UnityQuaternion.slerp(a, b, 0.25f), UnityQuaternion.lerp(a, b, 0.25f)) > 1);
    }

    @Test
    void unityTutorialParentChildAndInverse() {
        UnityQuaternion parent = UnityQuaternion.euler(0, 90, 0);
        UnityQuaternion child = UnityQuaternion.euler(90, 0, 0);
        assertNear(
                parent.multiply(child.multiply(UnityVector3.UP)).toCore(),
                parent.multiply(child).multiply(UnityVector3.UP).toCore(),
                1e-6);
        assertTrue(
                UnityQuaternion.isEqual(child, UnityQuaternion.inverse(parent).multiply(parent.multiply(child))));
        UnityQuaternion sandwich =
                parent.multiply(new UnityQuaternion(1, 2, 3, 0)).multiply(UnityQuaternion.inverse(parent));
        assertNear(
                parent.multiply(new UnityVector3(1, 2, 3)).toCore(),
                sandwich.toCore().vector(),
                1e-6);
    }
}
