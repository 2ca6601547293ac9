package org.quatcompat.unity.catalogue;

import static org.quatcompat.conformance.Grade.ASSUMED;
import static org.quatcompat.conformance.Grade.DOCUMENTED;
import static org.quatcompat.unity.catalogue.UnityFamily.v;

import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Edge;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.core.Vector3;
import org.quatcompat.unity.UnityScripting;

/** The operations of Vector3, Mathf and Transform that rotation code needs. */
final class UnityScriptingOperations {
    private UnityScriptingOperations() {}

    static void declare(Dialect unity) {
        unity.op("Vector3Angle", DOCUMENTED, "`Vector3.Angle`: from 0 to 180.")
                .takes(Kind.VECTOR, Kind.VECTOR)
                .gives(Kind.DEGREES, a -> UnityScripting.angle(v(a, 0), v(a, 1)))
                .roundingDecides(a -> a.sine() < 0.02);
        unity.op("Vector3SignedAngle", DOCUMENTED, "`Vector3.SignedAngle`: the axis gives only the sign.")
                .takes(Kind.VECTOR, Kind.VECTOR, Kind.VECTOR)
                .gives(Kind.DEGREES, a -> UnityScripting.signedAngle(v(a, 0), v(a, 1), v(a, 2)))
                .roundingDecides(a -> a.sine() < 0.02
                        || Math.abs(a.vector(2).dot(a.vector(0).cross(a.vector(1))))
                                < 1e-6 * a.length(0) * a.length(1) * a.length(2));
        unity.op(
                        "Vector3Slerp",
                        DOCUMENTED,
                        "`Vector3.Slerp`: turns the direction and blends the length, with t clamped.")
                .takes(Kind.VECTOR, Kind.VECTOR, Kind.FRACTION)
                .gives(Kind.VECTOR, a -> UnityScripting.slerp(v(a, 0), v(a, 1), a.single(2)))
                .edge("zero or nearly opposite vectors", ASSUMED, Edge.Latitude.ANYTHING, a -> !(a.cosine() > -0.999))
                .edge(
                        "nearly parallel vectors, where a straight blend may take over",
                        ASSUMED,
                        a -> a.cosine() > 0.999);
        unity.op("DeltaAngle", DOCUMENTED, "`Mathf.DeltaAngle`: the shortest way from the first angle to the second.")
                .takes(Kind.DEGREES, Kind.DEGREES)
                .gives(Kind.DEGREES, a -> UnityScripting.deltaAngle(a.single(0), a.single(1)))
                .edge("angles a half turn apart", ASSUMED, UnityScriptingOperations::areHalfATurnApart);
        unity.op("LerpAngle", DOCUMENTED, "`Mathf.LerpAngle`: the short way, with t clamped.")
                .takes(Kind.DEGREES, Kind.DEGREES, Kind.FRACTION)
                .gives(Kind.DEGREES, a -> UnityScripting.lerpAngle(a.single(0), a.single(1), a.single(2)))
                .edge(
                        "angles a half turn apart",
                        ASSUMED,
                        Edge.Latitude.ANY_ANSWER,
                        UnityScriptingOperations::areHalfATurnApart);
        unity.op(
                        "TransformRotate",
                        DOCUMENTED,
                        "The rotation after `Transform.Rotate` by Euler angles; true means Space.World.")
                .takes(Kind.QUATERNION, Kind.DEGREE_TRIPLE, Kind.BOOLEAN)
                .lastDefaultsTo(false)
                .gives(
                        Kind.QUATERNION,
                        a -> UnityScripting.rotate(
                                UnityFamily.q(a, 0), v(a, 1), a.get(2).asBoolean()))
                .edge("a quaternion that is not unit", ASSUMED, a -> a.isNonUnit(0))
                .signEdge("any input", ASSUMED, a -> true);
        unity.op(
                        "TransformLookAt",
                        DOCUMENTED,
                        "The rotation after `Transform.LookAt`, from the position, the target and up.")
                .takes(Kind.VECTOR, Kind.VECTOR, Kind.VECTOR)
                .lastDefaultsTo(Vector3.Y)
                .gives(Kind.QUATERNION, a -> UnityScripting.lookAt(v(a, 0), v(a, 1), v(a, 2)))
                .edge(
                        "a target at the position, or nearly along up",
                        ASSUMED,
                        Edge.Latitude.ANYTHING,
                        a -> !(a.vector(1)
                                        .subtract(a.vector(0))
                                        .cross(a.vector(2))
                                        .length()
                                > 0.01 * a.length(2) * Math.max(a.length(0), a.length(1))))
                .signEdge("any input", ASSUMED, a -> true);
    }

    private static boolean areHalfATurnApart(Args a) {
        return Math.abs((a.number(1) - a.number(0)) % 360) == 180;
    }
}
