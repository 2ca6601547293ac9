package org.quatcompat.core.convention;

import java.util.ArrayList;
import java.util.List;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;

/**
 * Which coordinate axes point right, up and forward: one of 48 arrangements.
 *
 * @param right the direction of an unrotated object's right side
 * @param up the direction of its top
 * @param forward the direction of its nose
 */
public record AxisLayout(SignedAxis right, SignedAxis up, SignedAxis forward) {
    /** The layout of the common frame: x right, y up, z forward. */
    public static final AxisLayout COMMON = new AxisLayout(SignedAxis.PLUS_X, SignedAxis.PLUS_Y, SignedAxis.PLUS_Z);

    /** Refuses a layout that uses an axis twice. */
    public AxisLayout {
        if (!areDistinct(right, up, forward)) {
            throw new IllegalArgumentException("right, up and forward must lie along three different axes");
        }
    }

    /** Returns all 48 layouts. */
    public static List<AxisLayout> all() {
        List<AxisLayout> layouts = new ArrayList<>();
        for (SignedAxis right : SignedAxis.values()) {
            for (SignedAxis up : SignedAxis.values()) {
                for (SignedAxis forward : SignedAxis.values()) {
                    if (areDistinct(right, up, forward)) {
                        layouts.add(new AxisLayout(right, up, forward));
                    }
                }
            }
        }
        return List.copyOf(layouts);
    }

    private static boolean areDistinct(SignedAxis a, SignedAxis b, SignedAxis c) {
        return a.letter() != b.letter() && b.letter() != c.letter() && a.letter() != c.letter();
    }

    /** Tells whether x, y and z form a left-handed system, as they do in the common frame. */
    public boolean isLeftHanded() {
        boolean cyclic = Math.floorMod(up.letter() - right.letter(), 3) == 1;
        return cyclic == (right.sign() * up.sign() * forward.sign() > 0);
    }

    /** Returns a direction's components in the common frame. */
    public Vector3 toCommon(Vector3 v) {
        return Vector3.of(right.componentOf(v), up.componentOf(v), forward.componentOf(v));
    }

    /** Returns the components in this layout of a direction in the common frame. */
    public Vector3 fromCommon(Vector3 v) {
        return Vector3.of(along('X', v), along('Y', v), along('Z', v));
    }

    private double along(char letter, Vector3 common) {
        if (right.letter() == letter) {
            return right.sign() * common.x();
        }
        return up.letter() == letter ? up.sign() * common.y() : forward.sign() * common.z();
    }

    /** Returns the same physical rotation in the common frame. Its w is unchanged. */
    public Quaternion toCommon(Quaternion q) {
        return Quaternion.of(q.w(), toCommon(q.vector()).scale(mirror()));
    }

    /** Returns a rotation of the common frame in this layout. Its w is unchanged. */
    public Quaternion fromCommon(Quaternion q) {
        return Quaternion.of(q.w(), fromCommon(q.vector()).scale(mirror()));
    }

    /** A mirror reverses the sense of every turn, so a rotation's axis changes sign. */
    private double mirror() {
        return isLeftHanded() ? 1 : -1;
    }
}
