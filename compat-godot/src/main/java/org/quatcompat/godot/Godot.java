package org.quatcompat.godot;

import static org.quatcompat.core.convention.SignedAxis.MINUS_Z;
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

/** Godot's convention and text forms. */
public final class Godot {
    /** Right-handed with y up and -z forward, scalar last, radians and metres. */
    public static final Convention CONVENTION = new Convention(
            new AxisLayout(PLUS_X, PLUS_Y, MINUS_Z), ComponentOrder.XYZW, Sense.DIRECT, AngleUnit.RADIANS, 100);

    /** A node's {@code rotation}: radians listed x, y, z, and applied z, then x, then y. */
    public static final EulerConvention EULER = angles(AngleUnit.RADIANS);

    private static final List<String> XYZ = List.of("x", "y", "z");

    /** Its three vectors are the basis's columns, as {@code print} shows them. */
    private static final Form MATRIX = Form.matrix(
            Form.Kind.MATRIX_OF_ROWS,
            TextForm.ofFloats(
                    "Basis(Vector3(<m00>, <m01>, <m02>), Vector3(<m10>, <m11>, <m12>), Vector3(<m20>, <m21>, <m22>))",
                    "basis(vector3"));

    /** The engine {@code godot}. Its text is GDScript, except that {@code rows} is a basis as a scene file has it. */
    public static final Engine ENGINE = new Engine(
                    List.of("godot"),
                    "Godot",
                    CONVENTION,
                    Engine.withCommonForms(
                            List.of(
                                    Form.quaternion(
                                            ComponentOrder.XYZW,
                                            TextForm.ofFloats("Quaternion(<x>, <y>, <z>, <w>)", "quaternion", "quat")),
                                    Form.ofAngles(
                                            "euler",
                                            XYZ,
                                            EULER,
                                            TextForm.ofFloats(
                                                    "Quaternion.from_euler(Vector3(<x>, <y>, <z>))",
                                                    "quaternion.from_euler",
                                                    "quaternion.fromeuler",
                                                    "basis.from_euler",
                                                    "basis.fromeuler")),
                                    Form.ofAngles(
                                            "degrees",
                                            XYZ,
                                            angles(AngleUnit.DEGREES),
                                            TextForm.ofFloats("rotation_degrees = Vector3(<x>, <y>, <z>)"))),
                            TextForm.ofFloats("Quaternion(Vector3(<x>, <y>, <z>), <angle>)", "quaternion(vector3"),
                            TextForm.ofFloats("Vector3(<x>, <y>, <z>)", "vector3")),
                    /* hasFixedUnit= */ true,
                    /* expectsUnitQuaternions= */ true,
                    "")
            .withForm(MATRIX)
            .withForm(new Form(
                    "rows",
                    Form.Kind.MATRIX,
                    MATRIX.components(),
                    null,
                    TextForm.ofFloats(
                            "Basis(<m00>, <m01>, <m02>, <m10>, <m11>, <m12>, <m20>, <m21>, <m22>)", "basis")));

    private Godot() {}

    private static EulerConvention angles(AngleUnit unit) {
        return new EulerConvention(
                EulerOrder.YXZ, List.of(PLUS_X, PLUS_Y, PLUS_Z), unit, AngleRange.HALF_TURN_POSITIVE);
    }
}
