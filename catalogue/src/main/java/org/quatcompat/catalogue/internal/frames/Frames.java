package org.quatcompat.catalogue.internal.frames;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.convention.AngleRange;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.AxisLayout;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.Convention;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.Form;
import org.quatcompat.core.convention.Sense;
import org.quatcompat.core.convention.SignedAxis;
import org.quatcompat.core.convention.TextForm;
import org.quatcompat.core.internal.Decimals;
import org.quatcompat.core.internal.Texts;

/** Makes an engine of a frame that is written out, such as {@code right=+x,up=+z,forward=+y,order=wxyz}. */
public final class Frames {
    private static final List<String> KEYS = List.of("right", "up", "forward", "order", "euler", "angles", "unit-cm");
    private static final List<String> XYZ = List.of("x", "y", "z");
    private static final String PLAIN_MATRIX = "((<m00>, <m01>, <m02>), (<m10>, <m11>, <m12>), (<m20>, <m21>, <m22>))";

    private Frames() {}

    /** How a frame's users write its values. {@code angleNames} are those of the angles about x, y and z. */
    record Style(TextForm quaternion, List<String> angleNames, TextForm angles, TextForm vector, Form matrix) {
        static Style plain(ComponentOrder order) {
            return new Style(
                    TextForm.ofFloats("(<" + String.join(">, <", order.names()) + ">)", "quaternion", "quat"),
                    XYZ,
                    TextForm.ofFloats("(<x>, <y>, <z>)", "euler"),
                    TextForm.ofFloats("(<x>, <y>, <z>)", "vector3", "vector"),
                    matrixByRows());
        }

        static Form matrixByRows() {
            return Form.matrix(Form.Kind.MATRIX, TextForm.ofFloats(PLAIN_MATRIX));
        }
    }

    /** The frame that a user wrote, in lower case. Its name is the same text, tidied. */
    public static Engine written(String text) {
        Map<String, String> settings = settingsOf(text);
        StringJoiner name = new StringJoiner(",");
        for (String key : KEYS) {
            if (settings.containsKey(key)) {
                name.add(key + "=" + settings.get(key));
            }
        }
        return of(List.of(name.toString()), name.toString(), settings, Style.plain(orderOf(settings)));
    }

    static Map<String, String> settingsOf(String text) {
        Map<String, String> settings = new HashMap<>();
        for (String setting : text.split(",", -1)) {
            int equals = setting.indexOf('=');
            String key =
                    setting.substring(0, equals < 0 ? setting.length() : equals).strip();
            String value = setting.substring(equals + 1).strip().replace('\u2212', '-');
            if (equals < 0 || !KEYS.contains(key)) {
                throw equals < 0
                        ? new IllegalArgumentException("a frame is written as KEY=VALUE with commas between, and \""
                                + Texts.excerpt(setting) + "\" is not")
                        : Texts.unknown("setting of a frame", key, KEYS);
            }
            if (settings.put(
                            key,
                            key.equals("euler")
                                    ? value.toUpperCase(Locale.ROOT)
                                    : XYZ.contains(value) ? "+" + value : value)
                    != null) {
                throw new IllegalArgumentException("the frame gives " + key + " twice");
            }
        }
        return settings;
    }

    static Engine of(List<String> names, String title, Map<String, String> settings, Style style) {
        String centimetres = settings.getOrDefault("unit-cm", "100");
        if (!centimetres.equals("100") && !Decimals.isNumber(centimetres)) {
            throw new IllegalArgumentException(
                    "unit-cm of a frame is a number, not \"" + Texts.excerpt(centimetres) + "\"");
        }
        AngleUnit unit = choice(settings, "angles", "radians", "degrees").equals("radians")
                ? AngleUnit.RADIANS
                : AngleUnit.DEGREES;
        ComponentOrder order = orderOf(settings);
        List<Form> forms = new ArrayList<>(List.of(Form.quaternion(order, style.quaternion())));
        if (settings.containsKey("euler")) {
            EulerOrder factors =
                    EulerOrder.valueOf(choice(settings, "euler", "XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX"));
            forms.add(Form.ofAngles(
                    "euler",
                    style.angleNames(),
                    new EulerConvention(
                            factors,
                            List.of(SignedAxis.PLUS_X, SignedAxis.PLUS_Y, SignedAxis.PLUS_Z),
                            unit,
                            AngleRange.HALF_TURN_POSITIVE),
                    style.angles()));
        }
        return new Engine(
                        names,
                        title,
                        new Convention(
                                new AxisLayout(
                                        axis(settings, "right"), axis(settings, "up"), axis(settings, "forward")),
                                order,
                                Sense.DIRECT,
                                unit,
                                Double.parseDouble(centimetres)),
                        Engine.withCommonForms(
                                forms, TextForm.ofFloats("axis=(<x>, <y>, <z>) angle=<angle>"), style.vector()),
                        /* hasFixedUnit= */ true,
                        /* expectsUnitQuaternions= */ true,
                        settings.containsKey("order")
                                ? ""
                                : "the frame gives no order, so its quaternions are taken as x, y, z, w; add order=wxyz if they are not")
                .withForm(style.matrix());
    }

    private static ComponentOrder orderOf(Map<String, String> settings) {
        return choice(settings, "order", "xyzw", "wxyz").equals("xyzw") ? ComponentOrder.XYZW : ComponentOrder.WXYZ;
    }

    private static SignedAxis axis(Map<String, String> settings, String side) {
        if (!settings.containsKey(side)) {
            throw new IllegalArgumentException(
                    "the frame lacks " + side + "; write one as right=+x,up=+z,forward=+y,order=wxyz");
        }
        String axis = choice(settings, side, "+x", "-x", "+y", "-y", "+z", "-z");
        return SignedAxis.valueOf(
                axis.replace("+", "PLUS_").replace("-", "MINUS_").toUpperCase(Locale.ROOT));
    }

    /** A setting's value, which must be one of its choices. The first is the default. */
    private static String choice(Map<String, String> settings, String key, String... choices) {
        String value = settings.getOrDefault(key, choices[0]);
        if (!List.of(choices).contains(value)) {
            throw new IllegalArgumentException(key + " of a frame is one of " + String.join(", ", choices) + ", not \""
                    + Texts.excerpt(value) + "\"");
        }
        return value;
    }
}
