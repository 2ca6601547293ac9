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
                Idiom.of(IDENTITY, "unity", "Quaternion.identity", "identity"),
                Idiom.of(COMPOSE, "unity", "second * first", (calls, a) -> calls.op("Multiply", a.get(1), a.get(0))),
                Idiom.of(INVERT, "unity", "Quaternion.Inverse(q)", "Inverse"),
                Idiom.of(ROTATE, "unity", "q * v", "RotateVector").exceptNonUnit(),
                Idiom.of(BETWEEN, "unity", "Quaternion.FromToRotation(from, to)", "FromToRotation"),
                Idiom.of(
                        AXIS_ANGLE,
                        "unity",
                        "Quaternion.AngleAxis(degrees, axis)",
                        (calls, a) -> calls.op("AngleAxis", a.get(1), a.get(0))),
                Idiom.of(FROM_EULER, "unity", "Quaternion.Euler(x, y, z) // degrees", "Euler"),
                Idiom.of(TO_EULER, "unity", "q.eulerAngles // degrees, 0 to 360", "EulerAngles"),
                Idiom.of(LOOK, "unity", "Quaternion.LookRotation(forward, up)", "LookRotation"),
                Idiom.of(SLERP, "unity", "Quaternion.Slerp(a, b, t)", "Slerp")
                        .except(CLAMPS, a -> a.extrapolates() || a.eitherIsNonUnit()),
                Idiom.of(LERP, "unity", "Quaternion.Lerp(a, b, t)", "Lerp")
                        .except(CLAMPS, a -> a.extrapolates() || a.eitherIsNonUnit()),
                Idiom.of(ANGLE, "unity", "Quaternion.Angle(a, b) // degrees", "Angle")
                        .except(
                                "angles under 0.17 degrees, which read 0; quaternions that are not unit",
                                a -> a.eitherIsNonUnit() || Textbook.degreesBetween(a) < 0.17),
                Idiom.of(EQUALITY, "unity", "a == b", "IsEqual")
                        .except(
                                "q against -q; rotations under 0.17 degrees apart; quaternions that are not unit",
                                a -> a.eitherIsNonUnit() || Textbook.degreesBetween(a) < 0.17),
                Idiom.of(NORMALISE, "unity", "q.normalized", "Normalize"));
    }
}
