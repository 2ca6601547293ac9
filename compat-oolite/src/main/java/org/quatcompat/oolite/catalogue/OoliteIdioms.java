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
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Idiom;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.Vector3;

/** Each concept in Oolite's JavaScript. Oolite has no Euler angles, so those here are Unity's, in radians. */
final class OoliteIdioms {
    private static final String OPPOSITE = "opposite or nearly opposite vectors";

    private OoliteIdioms() {}

    static List<Idiom> all() {
        return List.of(
                Idiom.of(IDENTITY, "oolite", "new Quaternion()", (calls, a) -> identity(calls)),
                Idiom.of(COMPOSE, "oolite", "first.multiply(second)", "quaternion_multiply"),
                Idiom.of(INVERT, "oolite", "q.conjugate()", "quaternion_conjugate"),
                Idiom.of(ROTATE, "oolite", "v.rotateBy(q)", "quaternion_rotate_HPvector")
                        .exceptNonUnit(),
                Idiom.of(
                                BETWEEN,
                                "oolite",
                                "to.direction().rotationTo(from.direction())",
                                (calls, a) -> between(calls, a.get(1), a.get(0)))
                        .except(OPPOSITE, a -> a.cosine() < -0.99),
                Idiom.of(
                        AXIS_ANGLE,
                        "oolite",
                        "new Quaternion().rotate(axis.direction(), -radians)",
                        (calls, a) -> calls.op(
                                "quaternion_rotate_about_axis",
                                identity(calls),
                                calls.op("vector_normal", a.get(0)),
                                -a.number(1))),
                Idiom.of(
                        FROM_EULER,
                        "oolite",
                        "new Quaternion().rotateZ(-z).rotateX(-x).rotateY(-y) // Unity's angles, in radians",
                        (calls, a) -> {
                            Value rolled = calls.op(
                                    "quaternion_rotate_about_z",
                                    identity(calls),
                                    -a.vector(0).z());
                            return calls.op(
                                    "quaternion_rotate_about_y",
                                    calls.op(
                                            "quaternion_rotate_about_x",
                                            rolled,
                                            -a.vector(0).x()),
                                    -a.vector(0).y());
                        }),
                Idiom.of(TO_EULER, "oolite", """
                    var f = q.vectorForward(); // Unity's angles, in radians
                    [Math.asin(-f.y), Math.atan2(f.x, f.z), Math.atan2(q.vectorRight().y, q.vectorUp().y)]""", (calls, a) -> {
                            Vector3 f = axis(calls, "forward", a.get(0));
                            return Vector3.of(
                                    StrictMath.asin(-f.y()),
                                    StrictMath.atan2(f.x(), f.z()),
                                    StrictMath.atan2(
                                            axis(calls, "right", a.get(0)).y(),
                                            axis(calls, "up", a.get(0)).y()));
                        })
                        .except(
                                "a nose within a degree of vertical; quaternions that are not unit",
                                a -> a.isNonUnit(0) || a.isNearPole(Vector3.Z, Vector3.Y)),
                Idiom.of(LOOK, "oolite", """
                    var aim = forward.direction().rotationTo([0, 0, 1]);
                    new Quaternion().rotateZ(Math.atan2(up.dot(aim.vectorRight()), up.dot(aim.vectorUp()))).multiply(aim)""", (calls, a) -> {
                            Value aim = between(calls, a.get(0), Vector3.Z);
                            double roll = StrictMath.atan2(
                                    a.vector(1).dot(axis(calls, "right", aim)),
                                    a.vector(1).dot(axis(calls, "up", aim)));
                            return calls.op(
                                    "quaternion_multiply",
                                    calls.op("quaternion_rotate_about_z", identity(calls), roll),
                                    aim);
                        })
                        .except(
                                "forward nearly along -z; up along forward",
                                a -> a.vector(0).normalize().z() < -0.99 || a.sine() < 0.01),
                Idiom.of(SLERP, "oolite", """
                    var d = a.dot(b), arc = Math.acos(Math.min(Math.abs(d), 0.9999999));
                    var p = Math.sin((1 - t) * arc), r = Math.sin(t * arc) * (d < 0 ? -1 : 1);
                    new Quaternion(p*a.w + r*b.w, p*a.x + r*b.x, p*a.y + r*b.y, p*a.z + r*b.z).normalize()""", (calls, a) -> {
                            double arc = StrictMath.acos(Math.min(Math.abs(dot(calls, a)), 0.9999999));
                            return blend(
                                    calls,
                                    a,
                                    StrictMath.sin((1 - a.number(2)) * arc),
                                    StrictMath.sin(a.number(2) * arc));
                        })
                        .exceptNonUnit(),
                Idiom.of(LERP, "oolite", """
                    var p = 1 - t, r = a.dot(b) < 0 ? -t : t;
                    new Quaternion(p*a.w + r*b.w, p*a.x + r*b.x, p*a.y + r*b.y, p*a.z + r*b.z).normalize()""", (calls, a) -> blend(calls, a, 1 - a.number(2), a.number(2)))
                        .exceptNonUnit(),
                Idiom.of(
                                ANGLE,
                                "oolite",
                                "2 * Math.acos(Math.min(Math.abs(a.dot(b)), 1)) // radians",
                                (calls, a) -> 2 * StrictMath.acos(Math.min(Math.abs(dot(calls, a)), 1)))
                        .exceptSmallAngles(),
                Idiom.of(
                                EQUALITY,
                                "oolite",
                                "Math.abs(a.dot(b)) > 0.999999",
                                (calls, a) -> Math.abs(dot(calls, a)) > 0.999999)
                        .exceptNearlyEqual(0.17),
                Idiom.of(NORMALISE, "oolite", "q.normalize()", "quaternion_normalize"));
    }

    private static Value identity(Idiom.Calls calls) {
        return calls.op("Quaternion", List.of());
    }

    private static Value between(Idiom.Calls calls, Object a, Object b) {
        return calls.op("quaternion_rotation_between", calls.op("vector_normal", a), calls.op("vector_normal", b));
    }

    private static Vector3 axis(Idiom.Calls calls, String side, Value q) {
        return Args.vectorOf(calls.op("vector_" + side + "_from_quaternion", q));
    }

    private static double dot(Idiom.Calls calls, Args a) {
        return calls.op("quaternion_dot_product", a.get(0), a.get(1)).asDouble();
    }

    private static Value blend(Idiom.Calls calls, Args a, double ofA, double ofB) {
        return calls.op(
                "quaternion_normalize",
                a.quaternion(0).scale(ofA).add(a.quaternion(1).scale(dot(calls, a) < 0 ? -ofB : ofB)));
    }
}
