package org.quatcompat.unreal;

import static org.quatcompat.core.convention.SignedAxis.MINUS_X;
import static org.quatcompat.core.convention.SignedAxis.MINUS_Y;
import static org.quatcompat.core.convention.SignedAxis.PLUS_X;
import static org.quatcompat.core.convention.SignedAxis.PLUS_Y;
import static org.quatcompat.core.convention.SignedAxis.PLUS_Z;

import java.util.List;
import java.util.Locale;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.convention.AngleRange;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.AxisLayout;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.Convention;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.Form;
import org.quatcompat.core.convention.Sense;
import org.quatcompat.core.convention.SignedAxis;
import org.quatcompat.core.convention.TextForm;

/** The conventions and text forms of each generation of Unreal. */
public final class Unreal {
    /** Left-handed: x forward, y right, z up. */
    public static final AxisLayout AXES = new AxisLayout(PLUS_Y, PLUS_Z, PLUS_X);

    // unreal-rotator-signs: pitch and roll turn against the quaternion's y and x.
    private static final List<SignedAxis> PITCH_YAW_ROLL = List.of(MINUS_Y, PLUS_Z, MINUS_X);
    private static final List<String> ROTATOR_NAMES = List.of("pitch", "yaw", "roll");
    private static final String ROTATOR_TEXT = "(Pitch=<pitch>,Yaw=<yaw>,Roll=<roll>)";
    private static final String QUAT_TEXT = "(X=<x>,Y=<y>,Z=<z>,W=<w>)";
    private static final String VECTOR_TEXT = "(X=<x>,Y=<y>,Z=<z>)";

    private static final Form MATRIX = Form.matrix(
            Form.Kind.MATRIX_OF_ROWS,
            TextForm.ofDecimals(9, "[<m00> <m01> <m02> 0] [<m10> <m11> <m12> 0] [<m20> <m21> <m22> 0] [0 0 0 1]"));

    /** Pitch, yaw and roll in 65536ths of a turn. */
    public static final EulerConvention ROTATOR =
            new EulerConvention(EulerOrder.ZYX, PITCH_YAW_ROLL, AngleUnit.SIXTEEN_BIT, AngleRange.HALF_TURN_NEGATIVE);

    /** Pitch, yaw and roll in degrees. */
    public static final EulerConvention FROTATOR =
            new EulerConvention(EulerOrder.ZYX, PITCH_YAW_ROLL, AngleUnit.DEGREES, AngleRange.HALF_TURN_POSITIVE);

    /** The engine {@code ue5}, also called {@code ue4}. */
    public static final Engine UE5 = new Engine(
                    List.of("ue5", "ue4"),
                    "Unreal Engine 4 and 5",
                    new Convention(AXES, ComponentOrder.XYZW, Sense.DIRECT, AngleUnit.RADIANS, 1),
                    Engine.withCommonForms(
                            List.of(
                                    Form.ofAngles(
                                            "rotator",
                                            ROTATOR_NAMES,
                                            FROTATOR,
                                            TextForm.ofDecimals(6, ROTATOR_TEXT, "frotator")),
                                    Form.quaternion(ComponentOrder.XYZW, TextForm.ofDecimals(9, QUAT_TEXT, "fquat")),
                                    Form.ofAngles(
                                            "euler",
                                            List.of("roll", "pitch", "yaw"),
                                            new EulerConvention(
                                                    EulerOrder.ZYX,
                                                    List.of(MINUS_X, MINUS_Y, PLUS_Z),
                                                    AngleUnit.DEGREES,
                                                    AngleRange.HALF_TURN_POSITIVE),
                                            TextForm.ofDecimals(
                                                    6,
                                                    "(X=<roll>,Y=<pitch>,Z=<yaw>)",
                                                    "frotator::makefromeuler",
                                                    "fquat::makefromeuler"))),
                            TextForm.ofDecimals(9, "FQuat(FVector(<x>, <y>, <z>), <angle>)", "fquat(fvector"),
                            TextForm.ofDecimals(6, VECTOR_TEXT, "fvector")),
                    /* hasFixedUnit= */ true,
                    /* expectsUnitQuaternions= */ true,
                    "")
            .withForm(MATRIX);

    /** The engine {@code ue3}. */
    public static final Engine UE3 =
            scripted("ue3", "Unreal Engine 3", ComponentOrder.XYZW, Sense.DIRECT, "QuatFromAxisAndAngle", "");

    /** The engine {@code ue2}, whose sense of rotation is known only from shipped scripts. */
    public static final Engine UE2 = scripted(
            "ue2",
            "Unreal Engine 2",
            ComponentOrder.XYZW,
            Sense.INVERSE,
            "QuatFromAxisAndAngle",
            "the sense of a UE2 quaternion is taken as the conjugate of UE3's, as shipped scripts need; no engine output confirms it (quirk ue2-conjugate-quaternion)");

    /** The engine {@code ut99}: Unreal Engine 1, with the quaternion of Tarquin's script. */
    public static final Engine UT99 =
            scripted("ut99", "Unreal Tournament (1999)", ComponentOrder.WXYZ, Sense.DIRECT, "RotationToQuat", "");

    private Unreal() {}

    private static Engine scripted(
            String name, String title, ComponentOrder order, Sense sense, String axisAngleFunction, String caveat) {
        String quatText = order == ComponentOrder.XYZW ? QUAT_TEXT : "(W=<w>,X=<x>,Y=<y>,Z=<z>)";
        List<Form> forms = Engine.withCommonForms(
                List.of(
                        Form.ofAngles("rotator", ROTATOR_NAMES, ROTATOR, TextForm.ofDecimals(0, ROTATOR_TEXT, "rot")),
                        Form.quaternion(order, TextForm.ofFloats(quatText, "quat"))),
                TextForm.ofFloats(
                        axisAngleFunction + "(vect(<x>,<y>,<z>), <angle>)", axisAngleFunction.toLowerCase(Locale.ROOT)),
                TextForm.ofDecimals(6, VECTOR_TEXT, "vect"));
        return new Engine(
                        List.of(name),
                        title,
                        new Convention(AXES, order, sense, AngleUnit.RADIANS, 2),
                        forms,
                        /* hasFixedUnit= */ false,
                        /* expectsUnitQuaternions= */ true,
                        caveat)
                .withForm(MATRIX);
    }
}
