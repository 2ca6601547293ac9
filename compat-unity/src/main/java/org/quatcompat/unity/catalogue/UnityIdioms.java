package org.quatcompat.unity.catalogue;

import static org.quatcompat.catalogue.internal.Concept.ANGLE;
import static org.quatcompat.catalogue.internal.Concept.AXIS_ANGLE;
import static org.quatcompat.catalogue.internal.Concept.BETWEEN;
import static org.quatcompat.catalogue.internal.Concept.COMPOSE;
import static org.quatcompat.catalogue.internal.Concept.EQUALITY;
import static org.quatcompat.catalogue.internal.Concept.FROM_EULER;
import static org.quatcompat.catalogue.internal.Concept.IDENTITY;
import static org.quatcompat.catalogue.internal.Concept.INVERT;
import static org.quatcompat.catalogue.internal.Concept.LERP;
import static org.quatcompat.catalogue.internal.Concept.LOOK;
import static org.quatcompat.catalogue.internal.Concept.NORMALISE;
import static org.quatcompat.catalogue.internal.Concept.ROTATE;
import static org.quatcompat.catalogue.internal.Concept.SLERP;
import static org.quatcompat.catalogue.internal.Concept.TO_EULER;

import java.util.List;
import org.quatcompat.catalogue.internal.Idiom;
import org.quatcompat.catalogue.internal.Textbook;

/** Each concept in Unity's C#. */
final class UnityIdioms {
    private static final String CLAMPS = "t outside 0 to 1, which it clamps; quaternions that are not unit";

    private UnityIdioms() {}

    static List<Idiom> all() {
        return List.of(
                Idiom.of(IDENTITY, "unity"),
                Idiom.of(COMPOSE, "unity"),
                Idiom.of(INVERT, "unity"),
                Idiom.of(ROTATE, "unity").exceptNonUnit(),
                Idiom.of(BETWEEN, "unity"),
                Idiom.of(AXIS_ANGLE, "unity"),
                Idiom.of(FROM_EULER, "unity").saying("degrees"),
                Idiom.of(TO_EULER, "unity").saying("degrees, 0 to 360"),
                Idiom.of(LOOK, "unity"),
                Idiom.of(SLERP, "unity")
                        .written("Quaternion.Slerp(a, b, t)")
                        .except(CLAMPS, a -> a.extrapolates() || a.eitherIsNonUnit()),
                Idiom.of(LERP, "unity")
                        .written("Quaternion.Lerp(a, b, t)")
                        .except(CLAMPS, a -> a.extrapolates() || a.eitherIsNonUnit()),
                Idiom.of(ANGLE, "unity")
                        .saying("degrees")
                        .except(
                                "angles under 0.17 degrees, which read 0; quaternions that are not unit",
                                a -> a.eitherIsNonUnit() || Textbook.degreesBetween(a) < 0.17),
                Idiom.of(EQUALITY, "unity").exceptNearlyEqual(0.18),
                Idiom.of(NORMALISE, "unity"));
    }
}
