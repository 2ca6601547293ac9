package org.quatcompat.unity.files;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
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

    private static final int STEP_DEGREES = 30;
    private static final int MOST_DEGREES = 360_000;

    private ClipKeys() {}

    static List<Placement> of(YamlNode clip, Findings findings) throws BadFileException {
        List<Placement> keys = new ArrayList<>();
        for (String kind : List.of("m_RotationCurves", "m_EulerCurves")) {
            for (YamlNode curve : clip.get(kind).items()) {
                String path = curve.get("path").text();
                Vector3 before = Vector3.ZERO;
                for (YamlNode key : curve.get("curve").get("m_Curve").items()) {
                    YamlNode value = key.get("value");
                    Quaternion rotation = Findings.ifValid(
                            kind.equals("m_EulerCurves")
                                    ? anglesOf(curve).toQuaternion(value.numbers("value", "xyz"))
                                    : ComponentOrder.XYZW.read(value.numbers("value", "xyzw")));
                    List<Quaternion> approach = List.of();
                    if (rotation != null && kind.equals("m_EulerCurves")) {
                        Vector3 angles = Args.vectorOf(Value.of(value.numbers("value", "xyz")));
                        approach = approach(anglesOf(curve), before, angles, value);
                        before = angles;
                    }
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
                            note,
                            null,
                            "",
                            0,
                            0,
                            approach));
                }
            }
        }
        Map<String, String> unread = new LinkedHashMap<>();
        unread.put("m_CompressedRotationCurves", "compressed rotation curves; save the clip without compression");
        unread.put("m_PositionCurves", "position curves");
        unread.put("m_ScaleCurves", "scale curves");
        unread.forEach((field, what) -> findings.leftOut(
                clip.file(), clip.get(field).line(), clip.get(field).items().size(), what));
        YamlNode floats = clip.get("m_FloatCurves");
        findings.leftOut(
                clip.file(),
                floats.line(),
                floats.items().size(),
                "curves of single numbers, such as "
                        + floats.items().stream()
                                .map(curve -> curve.get("attribute").text())
                                .distinct()
                                .limit(3)
                                .collect(joining(", ")));
        return keys;
    }

    private static List<Quaternion> approach(EulerConvention convention, Vector3 from, Vector3 to, YamlNode place)
            throws BadFileException {
        double degrees = to.subtract(from).length();
        if (degrees > MOST_DEGREES) {
            throw new BadFileException(
                    place.file(),
                    place.line(),
                    "this key is past the limit of " + MOST_DEGREES + " degrees from the one before");
        }
        int steps = (int) Math.ceil(degrees / STEP_DEGREES);
        return IntStream.range(1, steps)
                .mapToObj(i -> convention.toQuaternion(
                        from.add(to.subtract(from).scale((double) i / steps)).toArray()))
                .toList();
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
