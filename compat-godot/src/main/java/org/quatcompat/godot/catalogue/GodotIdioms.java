package org.quatcompat.godot.catalogue;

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

/** Each concept in GDScript. */
final class GodotIdioms {
    private GodotIdioms() {}

    static List<Idiom> all() {
        return List.of(
                Idiom.of(IDENTITY, "godot"),
                Idiom.of(COMPOSE, "godot"),
                Idiom.of(INVERT, "godot"),
                Idiom.of(ROTATE, "godot").exceptNonUnit(),
                Idiom.of(BETWEEN, "godot")
                        .except("directions within 0.04 degrees of each other or of opposite", a -> a.sine() < 0.001),
                Idiom.of(AXIS_ANGLE, "godot"),
                Idiom.of(FROM_EULER, "godot").saying("radians"),
                Idiom.of(TO_EULER, "godot").saying("radians"),
                Idiom.of(LOOK, "godot"),
                Idiom.of(SLERP, "godot").exceptNonUnit(),
                Idiom.of(LERP, "godot").exceptNonUnit(),
                Idiom.of(ANGLE, "godot").saying("radians").exceptSmallAngles(),
                Idiom.of(EQUALITY, "godot").exceptNearlyEqual(0.18),
                Idiom.of(NORMALISE, "godot"));
    }
}
