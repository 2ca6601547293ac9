package org.quatcompat.catalogue.internal;

import static org.quatcompat.catalogue.internal.Kind.BOOLEAN;
import static org.quatcompat.catalogue.internal.Kind.DEGREES;
import static org.quatcompat.catalogue.internal.Kind.DEGREE_TRIPLE;
import static org.quatcompat.catalogue.internal.Kind.FRACTION;
import static org.quatcompat.catalogue.internal.Kind.QUATERNION;
import static org.quatcompat.catalogue.internal.Kind.VECTOR;

import java.util.List;
import java.util.Locale;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;

/** Something that people do with rotations in every engine, with its textbook answer in the common convention. */
public enum Concept {
    IDENTITY("No rotation.", List.of(), QUATERNION, a -> Quaternion.IDENTITY),
    COMPOSE(
            "The rotation that does `first` and then `second`, both about fixed axes.",
            List.of(QUATERNION, QUATERNION),
            QUATERNION,
            a -> a.quaternion(1).multiply(a.quaternion(0))),
    INVERT(
            "The rotation that undoes `q`.",
            List.of(QUATERNION),
            QUATERNION,
            a -> a.quaternion(0).conjugate()),
    ROTATE(
            "Where `q` takes the vector `v`.",
            List.of(QUATERNION, VECTOR),
            VECTOR,
            a -> a.quaternion(0).rotate(a.vector(1))),
    BETWEEN(
            "The shortest rotation that takes the direction `from` to the direction `to`.",
            List.of(VECTOR, VECTOR),
            QUATERNION,
            Textbook::between),
    AXIS_ANGLE(
            "A turn about `axis`, clockwise when the axis points at you.",
            List.of(VECTOR, DEGREES),
            QUATERNION,
            a -> Quaternion.fromAxisAngle(a.vector(0), Math.toRadians(a.number(1)))),
    FROM_EULER("The rotation that has these Euler angles.", List.of(DEGREE_TRIPLE), QUATERNION, a -> a.quaternion(0)),
    TO_EULER("The Euler angles of `q`.", List.of(QUATERNION), DEGREE_TRIPLE, a -> a.quaternion(0)),
    LOOK(
            "The orientation whose nose points along `forward`, with its top towards `up`.",
            List.of(VECTOR, VECTOR),
            QUATERNION,
            a -> Rotations.look(a.vector(0), a.vector(1))),
    SLERP(
            "The fraction `t` of the short way from `a` to `b`, at even speed.",
            List.of(QUATERNION, QUATERNION, FRACTION),
            QUATERNION,
            Textbook::slerp),
    LERP(
            "The normalised straight blend from `a` to `b`, the short way.",
            List.of(QUATERNION, QUATERNION, FRACTION),
            QUATERNION,
            Textbook::nlerp),
    ANGLE(
            "The angle between the orientations `a` and `b`.",
            List.of(QUATERNION, QUATERNION),
            DEGREES,
            Textbook::degreesBetween),
    EQUALITY(
            "Whether `a` and `b` are the same orientation.",
            List.of(QUATERNION, QUATERNION),
            BOOLEAN,
            Textbook::isSameRotation),
    NORMALISE(
            "`q` at unit length.",
            List.of(QUATERNION),
            QUATERNION,
            a -> a.quaternion(0).normalize());

    private final String meaning;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Kind> inputs;

    private final Kind result;

    @SuppressWarnings("ImmutableEnumChecker") // The formulas hold no state.
    private final Formula textbook;

    Concept(String meaning, List<Kind> inputs, Kind result, Formula textbook) {
        this.meaning = meaning;
        this.inputs = inputs;
        this.result = result;
        this.textbook = textbook;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String meaning() {
        return meaning;
    }

    /** In the common convention a triple of angles is held as its quaternion, and an angle is in degrees. */
    public List<Kind> inputs() {
        return inputs;
    }

    public Kind result() {
        return result;
    }

    public Formula textbook() {
        return textbook;
    }
}
