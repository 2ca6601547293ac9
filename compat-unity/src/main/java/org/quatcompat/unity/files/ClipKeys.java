package org.quatcompat.unity.files;

import java.util.ArrayList;
import java.util.List;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.internal.Findings;
import org.quatcompat.unity.Unity;

/** The rotation keys of an animation clip. Slopes, weights and the editor's copies of the curves are no rotations. */
final class ClipKeys {
    /** The factors for each m_RotationOrder. Unity names the axis that acts first, first, so its default ZXY is qY qX qZ. */
    private static final List<EulerOrder> ORDERS =
            List.of(EulerOrder.ZYX, EulerOrder.YZX, EulerOrder.XZY, EulerOrder.ZXY, EulerOrder.YXZ, EulerOrder.XYZ);

    private ClipKeys() {}

    static List<Placement> of(YamlNode clip, Findings findings) throws BadFileException {
        List<Placement> keys = new ArrayList<>();
        for (String kind : List.of("m_RotationCurves", "m_EulerCurves")) {
            for (YamlNode curve : clip.get(kind).items()) {
                String path = curve.get("path").text();
                for (YamlNode key : curve.get("curve").get("m_Curve").items()) {
                    YamlNode value = key.get("value");
                    Quaternion rotation = Findings.ifValid(
                            kind.equals("m_EulerCurves")
                                    ? anglesOf(curve).toQuaternion(value.numbers("value", "xyz"))
                                    : ComponentOrder.XYZW.read(value.numbers("value", "xyzw")));
                    String note = rotation == null ? "the key is zero or not finite" : "";
                    if (rotation == null) {
                        findings.warn(value.file(), value.line(), note, "");
                    }
                    keys.add(new Placement(
                            value.file(),
                            value.line(),
                            path,
                            path.substring(path.lastIndexOf('/') + 1),
                            "",
                            Unity.ENGINE,
                            null,
                            rotation,
                            key.get("time").number("time"),
                            note));
                }
            }
        }
        YamlNode compressed = clip.get("m_CompressedRotationCurves");
        if (!compressed.items().isEmpty()) {
            findings.warn(
                    compressed.file(),
                    compressed.line(),
                    "compressed rotation curves are not read; save the clip without compression",
                    "");
        }
        return keys;
    }

    private static EulerConvention anglesOf(YamlNode curve) throws BadFileException {
        YamlNode order = curve.get("curve").get("m_RotationOrder");
        if (order.exists() && !order.text().matches("[0-5]")) {
            throw new BadFileException(
                    order.file(), order.line(), "m_RotationOrder must be from 0 to 5, not \"" + order.text() + "\"");
        }
        return order.exists()
                ? new EulerConvention(
                        ORDERS.get(Integer.parseInt(order.text())),
                        Unity.EULER.axes(),
                        Unity.EULER.unit(),
                        Unity.EULER.range())
                : Unity.EULER;
    }
}
