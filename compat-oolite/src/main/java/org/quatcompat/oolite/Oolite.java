package org.quatcompat.oolite;

import java.util.List;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.AxisLayout;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.Convention;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.Form;
import org.quatcompat.core.convention.Sense;
import org.quatcompat.core.convention.TextForm;

/** Oolite's convention and text forms. */
public final class Oolite {
    /** Unity's axes, but scalar first, and a quaternion stands for the inverse of the textbook rotation. */
    public static final Convention CONVENTION =
            new Convention(AxisLayout.COMMON, ComponentOrder.WXYZ, Sense.INVERSE, AngleUnit.RADIANS, 100);

    /** The engine {@code oolite}, whose text is that of ship data. */
    public static final Engine ENGINE = new Engine(
                    List.of("oolite"),
                    "Oolite",
                    CONVENTION,
                    Engine.withCommonForms(
                            List.of(Form.quaternion(
                                    ComponentOrder.WXYZ, TextForm.ofFloats("<w> <x> <y> <z>", "quaternion"))),
                            TextForm.ofFloats("new Quaternion().rotate([<x>, <y>, <z>], <angle>)", "rotate"),
                            TextForm.ofFloats("<x> <y> <z>", "vector3d")),
                    /* hasFixedUnit= */ true,
                    /* expectsUnitQuaternions= */ false,
                    "")
            .withForm(
                    Form.matrix(
                            Form.Kind.MATRIX_OF_ROWS,
                            TextForm.ofFloats(
                                    "{{<m00>, <m01>, <m02>, 0}, {<m10>, <m11>, <m12>, 0}, {<m20>, <m21>, <m22>, 0}, {0, 0, 0, 1}}")));

    private Oolite() {}
}
