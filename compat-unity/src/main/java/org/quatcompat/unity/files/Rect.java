package org.quatcompat.unity.files;

import org.quatcompat.core.Vector3;
import org.quatcompat.placements.internal.Scales;

/**
 * A RectTransform as Unity lays it out from its anchors. Its stored x and y are often stale, and are not used.
 *
 * @param position relative to its parent; NaN where the screen decides
 * @param size its width and height
 */
record Rect(Vector3 position, Vector3 size, Vector3 pivot) {
    private static final Vector3 UNKNOWN = Vector3.ZERO.scale(Double.NaN);

    /** What a plain Transform is to the rectangles below it. */
    static final Rect NONE = new Rect(Vector3.ZERO, Vector3.ZERO, Vector3.ZERO);

    static final Rect SCREEN = new Rect(UNKNOWN, UNKNOWN, Vector3.of(0.5, 0.5, 0));

    /** Inside a prefab that was not found. */
    static final Rect UNSEEN = new Rect(UNKNOWN, UNKNOWN, UNKNOWN);

    Rect layOut(Node child) {
        Vector3 least = child.pair("m_AnchorMin");
        Vector3 span = child.pair("m_AnchorMax").subtract(least);
        Vector3 anchor = least.add(Scales.times(span, child.pair("m_Pivot")));
        Vector3 place = ofSize(anchor.subtract(pivot)).add(child.pair("m_AnchoredPosition"));
        return new Rect(
                Vector3.of(place.x(), place.y(), child.position().z()),
                ofSize(span).add(child.pair("m_SizeDelta")),
                child.pair("m_Pivot"));
    }

    /** No share of an unknown size, and any share of no size, is still 0. */
    private Vector3 ofSize(Vector3 share) {
        return Vector3.of(
                share.x() == 0 || size.x() == 0 ? 0 : share.x() * size.x(),
                share.y() == 0 || size.y() == 0 ? 0 : share.y() * size.y(),
                0);
    }
}
