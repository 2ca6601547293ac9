package org.quatcompat.core.convention;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One way in which an engine writes a rotation or a vector.
 *
 * @param name its name in a notation, such as {@code quat}
 * @param kind what the numbers mean
 * @param components the lower-case names of the numbers, in order
 * @param angles the meaning of the numbers if they are three angles, and otherwise null
 * @param text how to write it for pasting into the engine
 */
public record Form(
        String name,
        Kind kind,
        List<String> components,
        @Nullable EulerConvention angles,
        TextForm text) {
    private static final List<String> XYZ = List.of("x", "y", "z");

    /** What the numbers of a form mean. */
    public enum Kind {
        /** The four stored numbers. */
        QUATERNION,
        /** Three angles. */
        ANGLES,
        /** Where the object's right, up and forward point. */
        AXES,
        /** The axis and the angle from which the engine makes its quaternion. */
        AXIS_ANGLE,
        /** A vector that is scaled with the unit of length. */
        POSITION,
        /** A vector that is not scaled. */
        DIRECTION,
        /** A matrix, row by row, whose columns are where x, y and z go. A translation stands in a fourth column. */
        MATRIX,
        /** A matrix, row by row, whose rows are where x, y and z go. A translation stands in a fourth row. */
        MATRIX_OF_ROWS;

        /** Tells whether the numbers are a matrix, in either layout. */
        public boolean isMatrix() {
            return this == MATRIX || this == MATRIX_OF_ROWS;
        }

        /** Tells whether the numbers are a rotation rather than a vector. */
        public boolean isRotation() {
            return this != POSITION && this != DIRECTION;
        }
    }

    /** Copies the list. */
    public Form {
        components = List.copyOf(components);
    }

    /** Returns the form {@code quat}. */
    public static Form quaternion(ComponentOrder order, TextForm text) {
        return new Form("quat", Kind.QUATERNION, order.names(), null, text);
    }

    /** Returns a form of three angles. */
    public static Form ofAngles(String name, List<String> components, EulerConvention angles, TextForm text) {
        return new Form(name, Kind.ANGLES, components, angles, text);
    }

    /** Returns the form {@code matrix}, whose components are m00 to m22, by row and then by column. */
    public static Form matrix(Kind layout, TextForm text) {
        return new Form(
                "matrix", layout, List.of("m00", "m01", "m02", "m10", "m11", "m12", "m20", "m21", "m22"), null, text);
    }

    /** Returns the forms that every engine has: {@code axes}, {@code axis-angle}, {@code position}, {@code direction}. */
    static List<Form> common(TextForm axisAngle, TextForm vector) {
        List<String> names = new ArrayList<>();
        StringJoiner pattern = new StringJoiner(" ");
        for (String side : List.of("right", "up", "forward")) {
            names.addAll(List.of(side + "_x", side + "_y", side + "_z"));
            pattern.add(side + "=" + vector.pattern().replace("<", "<" + side + "_"));
        }
        return List.of(
                new Form(
                        "axes", Kind.AXES, names, null, new TextForm(pattern.toString(), vector.decimals(), List.of())),
                new Form("axis-angle", Kind.AXIS_ANGLE, List.of("x", "y", "z", "angle"), null, axisAngle),
                new Form("position", Kind.POSITION, XYZ, null, vector),
                new Form("direction", Kind.DIRECTION, XYZ, null, vector));
    }
}
