package org.quatcompat.unreal;

import org.quatcompat.core.Vector3;

/** The helper scripts of the Unreal Wiki's page "Legacy:Quaternion", as they behave, defects included. */
public final class WikiScripts {
    private static final float UNIT_TO_RADIAN = 0.0000958738f;
    private static final float LINEAR_WITHIN = 0.000001f;

    private WikiScripts() {}

    /** QuatIdentity. */
    public static Quat quatIdentity() {
        return new Quat(0, 0, 0, 1);
    }

    /** RotToQuat: qX(roll)·qY(pitch)·qZ(yaw), which is not the rotator's rotation. */
    public static Quat rotToQuat(Rotator rotator) {
        // uewiki-rot-to-quat-order
        Quat rollThenPitch =
                UnrealScript.quatProduct(about(Vector3.X, rotator.roll()), about(Vector3.Y, rotator.pitch()));
        return UnrealScript.quatProduct(rollThenPitch, about(Vector3.Z, rotator.yaw()));
    }

    private static Quat about(Vector3 axis, int units) {
        return UnrealScript.quatFromAxisAndAngle(UnrealVector.fromCore(axis), units * UNIT_TO_RADIAN);
    }

    /** QuatToRotator as published, with 65535 units to the turn. */
    public static Rotator quatToRotator(Quat q) {
        // uewiki-65535
        return toRotator(q, Rotator.TURN - 1);
    }

    /** QuatToRotator with the constants that the page's discussion corrects to 65536. Its other defects remain. */
    public static Rotator quatToRotatorCorrected(Quat q) {
        return toRotator(q, Rotator.TURN);
    }

    private static Rotator toRotator(Quat q, float turn) {
        float perRadian = (float) (turn / (2 * Math.PI));
        float x = q.x();
        float y = q.y();
        float z = q.z();
        float w = q.w();
        // uewiki-to-rotator-signs
        float sine = 2 * (w * y - x * z);
        // uewiki-pole-no-margin
        if (Math.abs(sine) < 1) {
            int pitch = (int) ((float) StrictMath.asin(sine) * perRadian);
            int yaw = (int) (atan(2 * (x * y + w * z), 1 - 2 * (y * y + z * z)) * perRadian);
            int roll = (int) (atan(2 * (y * z + w * x), 1 - 2 * (x * x + y * y)) * perRadian);
            return new Rotator(pitch, yaw, roll).normalize();
        }
        int side = sine < 1 ? -1 : 1;
        int roll = (int) (atan(2 * (x * y - w * z), 1 - 2 * (x * x + z * z)) * perRadian);
        return new Rotator(side * (int) (turn / 4), 0, side * roll).normalize();
    }

    private static float atan(float y, float x) {
        return (float) StrictMath.atan2(y, x);
    }

    /** QuatNormalize, which divides by the squared length. */
    public static Quat quatNormalize(Quat q) {
        // uewiki-normalize-squared
        float square = dot(q, q);
        return new Quat(q.x() / square, q.y() / square, q.z() / square, q.w() / square);
    }

    /** QuatSlerp: clamped, by the short way, and not normalised. */
    public static Quat quatSlerp(Quat u, Quat v, float f) {
        // uewiki-slerp-clamps
        float t = Math.max(Math.min(f, 1), 0);
        float cosine = Math.abs(dot(u, v));
        float ofU = 1 - t;
        float ofV = t;
        if (!(1 - cosine < LINEAR_WITHIN)) {
            float angle = (float) StrictMath.acos(cosine);
            ofU = sin(angle - t * angle) / sin(angle);
            ofV = sin(t * angle) / sin(angle);
        }
        // uewiki-slerp-negated-end
        ofV = dot(u, v) < 0 ? -ofV : ofV;
        return new Quat(
                ofU * u.x() + ofV * v.x(),
                ofU * u.y() + ofV * v.y(),
                ofU * u.z() + ofV * v.z(),
                ofU * u.w() + ofV * v.w());
    }

    private static float sin(float radians) {
        return (float) StrictMath.sin(radians);
    }

    private static float dot(Quat a, Quat b) {
        return a.x() * b.x() + a.y() * b.y() + a.z() * b.z() + a.w() * b.w();
    }
}
