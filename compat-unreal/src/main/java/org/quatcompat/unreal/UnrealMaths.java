package org.quatcompat.unreal;

import org.quatcompat.core.Quaternion;

/** Steps that several generations share, in double precision. */
final class UnrealMaths {
    /** From this dot product upwards UE4 and UE5 blend linearly. For UE2 and UE3 it is assumed. */
    private static final double LINEAR_FROM_DOT = 0.9999;

    private UnrealMaths() {}

    static Quaternion withRebuiltW(Quaternion q) {
        // unreal-quat-replication
        return Quaternion.of(Math.sqrt(Math.max(0, 1 - q.vector().dot(q.vector()))), q.vector());
    }

    /** Blends without normalising. The core would normalise a and b first. */
    static Quaternion slerp(Quaternion a, Quaternion b, double t, boolean shortestPath) {
        double dot = a.dot(b);
        double sign = shortestPath && dot < 0 ? -1 : 1;
        // ue5-slerp-linear
        if (Math.abs(dot) >= LINEAR_FROM_DOT) {
            return a.scale(1 - t).add(b.scale(sign * t));
        }
        double angle = StrictMath.acos(sign * dot);
        return a.scale(StrictMath.sin((1 - t) * angle))
                .add(b.scale(sign * StrictMath.sin(t * angle)))
                .divide(StrictMath.sin(angle));
    }
}
