package org.quatcompat.core.convention;

import java.util.List;
import org.quatcompat.core.Quaternion;

/** Where the scalar stands among a quaternion's four numbers. */
public enum ComponentOrder {
    /** Scalar first. */
    WXYZ,
    /** Scalar last. */
    XYZW;

    /** Returns the quaternion that these four numbers list. */
    public Quaternion read(double... n) {
        return this == WXYZ ? Quaternion.of(n[0], n[1], n[2], n[3]) : Quaternion.of(n[3], n[0], n[1], n[2]);
    }

    /** Lists a quaternion's four numbers. */
    public double[] write(Quaternion q) {
        return this == WXYZ ? q.toArray() : new double[] {q.x(), q.y(), q.z(), q.w()};
    }

    /** Returns the names of the components in this order. */
    public List<String> names() {
        return this == WXYZ ? List.of("w", "x", "y", "z") : List.of("x", "y", "z", "w");
    }
}
