package org.quatcompat.oolite.catalogue;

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
import org.quatcompat.core.Vector3;

/** Each concept in Oolite's JavaScript. Oolite has no Euler angles, so those here are Unity's, in radians. */
final class OoliteIdioms {
    private static final String ANGLES = "Unity's angles, in radians";

    private OoliteIdioms() {}

    static List<Idiom> all() {
        return List.of(
                Idiom.of(IDENTITY, "oolite"),
                Idiom.of(COMPOSE, "oolite"),
                Idiom.of(INVERT, "oolite"),
                Idiom.of(ROTATE, "oolite").exceptNonUnit(),
                Idiom.of(BETWEEN, "oolite").except("opposite or nearly opposite vectors", a -> a.cosine() < -0.99),
                Idiom.of(AXIS_ANGLE, "oolite"),
                Idiom.of(FROM_EULER, "oolite")
                        .written("new Quaternion().rotateZ(-angles.z).rotateX(-angles.x).rotateY(-angles.y)")
                        .saying(ANGLES),
                Idiom.of(TO_EULER, "oolite")
                        .written("""
                var f = q.vectorForward();
                [Math.asin(-f.y), Math.atan2(f.x, f.z), Math.atan2(q.vectorRight().y, q.vectorUp().y)]""")
                        .saying(ANGLES)
                        .except(
                                "a nose within a degree of vertical; quaternions that are not unit",
                                a -> a.isNonUnit(0) || a.isNearPole(Vector3.Z, Vector3.Y)),
                Idiom.of(LOOK, "oolite").except("up along forward", a -> a.sine() < 0.01),
                Idiom.of(SLERP, "oolite").exceptNonUnit(),
                Idiom.of(LERP, "oolite").exceptNonUnit(),
                Idiom.of(ANGLE, "oolite").saying("radians").exceptSmallAngles(),
                Idiom.of(EQUALITY, "oolite").exceptNearlyEqual(0.17),
                Idiom.of(NORMALISE, "oolite"));
    }
}
