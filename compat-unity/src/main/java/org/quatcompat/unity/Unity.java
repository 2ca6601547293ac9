package org.quatcompat.unity;

import static org.quatcompat.core.convention.SignedAxis.PLUS_X;
import static org.quatcompat.core.convention.SignedAxis.PLUS_Y;
import static org.quatcompat.core.convention.SignedAxis.PLUS_Z;

import java.util.List;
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
import org.quatcompat.core.convention.TextForm;

/** Unity's convention and text forms. */
public final class Unity {
    /** Left-handed with y up, scalar last, degrees and metres. */
    public static final Convention CONVENTION = new Convention(
            new AxisLayout(PLUS_X, PLUS_Y, PLUS_Z), ComponentOrder.XYZW, Sense.DIRECT, AngleUnit.DEGREES, 100);

    /** Angles listed x, y, z, and applied z, then x, then y. */
    public static final EulerConvention EULER = new EulerConvention(
            EulerOrder.YXZ, List.of(PLUS_X, PLUS_Y, PLUS_Z), AngleUnit.DEGREES, AngleRange.FROM_ZERO);

    /** The engine {@code unity}, whose text is C#. */
    public static final Engine ENGINE = new Engine(
                    List.of("unity"),
                    "Unity",
                    CONVENTION,
                    Engine.withCommonForms(
                            List.of(
                                    Form.quaternion(
                                            ComponentOrder.XYZW,
                                            TextForm.ofFloats("new Quaternion(<x>f, <y>f, <z>f, <w>f)", "quaternion")),
                                    Form.ofAngles(
                                            "euler",
                                            List.of("x", "y", "z"),
                                            EULER,
                                            TextForm.ofFloats(
                                                    "Quaternion.Euler(<x>f, <y>f, <z>f)",
                                                    "quaternion.euler",
                                                    "euler"))),
                            TextForm.ofFloats(
                                    "Quaternion.AngleAxis(<angle>f, new Vector3(<x>f, <y>f, <z>f))",
                                    "quaternion.angleaxis",
                                    "angleaxis"),
                            TextForm.ofFloats("new Vector3(<x>f, <y>f, <z>f)", "vector3")),
                    /* hasFixedUnit= */ true,
                    /* expectsUnitQuaternions= */ true,
                    "")
            .withForm(Form.matrix(
                    Form.Kind.MATRIX,
                    TextForm.ofFloats("<m00> <m01> <m02> 0  <m10> <m11> <m12> 0  <m20> <m21> <m22> 0  0 0 0 1")));

    private Unity() {}
}
