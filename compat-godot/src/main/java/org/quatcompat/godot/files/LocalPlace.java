package org.quatcompat.godot.files;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.internal.Decimals;
import org.quatcompat.core.internal.Texts;
import org.quatcompat.godot.Godot;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.internal.Scales;

/** A node's place relative to its parent, as its properties set it one after another. */
final class LocalPlace {
    /** How many numbers each property takes. {@code translation} is Godot 3's name for the position. */
    private static final Map<String, Integer> SIZES = Map.of(
            "transform",
            12,
            "basis",
            9,
            "quaternion",
            4,
            "position",
            3,
            "translation",
            3,
            "rotation",
            3,
            "rotation_degrees",
            3,
            "scale",
            3);

    private static final List<EulerOrder> ORDERS =
            List.of(EulerOrder.XYZ, EulerOrder.XZY, EulerOrder.YXZ, EulerOrder.YZX, EulerOrder.ZXY, EulerOrder.ZYX);
    private static final Pattern CALL = Pattern.compile("(?s)(\\w++)\\s*+\\((.*)\\)");

    private Transform transform = Transform.IDENTITY;

    /** Kept apart from the matrix, as the engine does, which could not tell which scale was negative. */
    private Quaternion rotation = Quaternion.IDENTITY;

    private Vector3 scale = Scales.ONE;
    private EulerOrder order = EulerOrder.YXZ;
    boolean isTopLevel;

    /** Whether a property gave the whole matrix. */
    boolean isWhole;

    static boolean isSetBy(String key) {
        return SIZES.containsKey(key) || key.equals("rotation_order") || key.equals("top_level");
    }

    /** Whether a property shows its node to be 3D. Controls and 2D nodes have the same names for other values. */
    static boolean isSpatial(Section.Property property) {
        return SIZES.containsKey(property.key())
                && property.value().matches("(?s)(?:Transform(?:3D)?|Vector3|Basis|Quat(?:ernion)?)\\s*+\\(.*");
    }

    Transform transform() {
        return transform;
    }

    void set(Section.Property property, String file) throws BadFileException {
        String key = property.key();
        if (key.equals("top_level")) {
            isTopLevel = !property.value().equals("false") && !property.value().equals("0");
        } else if (key.equals("rotation_order")) {
            if (!property.value().matches("[0-5]")) {
                throw new BadFileException(
                        file,
                        property.line(),
                        "rotation_order is a number from 0 to 5, not " + Texts.excerpt(property.value()));
            }
            order = ORDERS.get(Integer.parseInt(property.value()));
        } else {
            set(key, numbers(property, file));

            isWhole |= key.equals("transform");
        }
    }

    private void set(String key, double[] n) {
        switch (key) {
            case "transform", "basis" -> {
                // godot-rows-in-files
                transform = new Transform(
                        Matrix3.fromRows(vector(n, 0), vector(n, 3), vector(n, 6)),
                        n.length > 9 ? vector(n, 9) : transform.origin());
                rotation = Objects.requireNonNullElse(transform.rotation(), Quaternion.IDENTITY);
                scale = transform.scale();
                return;
            }
            case "position", "translation" -> {
                transform = new Transform(transform.basis(), vector(n, 0));
                return;
            }
            case "scale" -> scale = vector(n, 0);
            case "quaternion" -> rotation = ComponentOrder.XYZW.read(n);
            default ->
                rotation = new EulerConvention(
                                order,
                                Godot.EULER.axes(),
                                key.equals("rotation") ? AngleUnit.RADIANS : AngleUnit.DEGREES,
                                Godot.EULER.range())
                        .toQuaternion(n);
        }
        transform = rotation.isRotation()
                ? Transform.of(rotation, scale, transform.origin())
                : Transform.of(Quaternion.IDENTITY, Scales.ONE.scale(Double.NaN), transform.origin());
    }

    private static Vector3 vector(double[] n, int start) {
        return Vector3.of(n[start], n[start + 1], n[start + 2]);
    }

    private static double[] numbers(Section.Property property, String file) throws BadFileException {
        Matcher call = CALL.matcher(property.value());
        String[] cells = call.matches() ? call.group(2).split(",", -1) : new String[0];
        int size = SIZES.getOrDefault(property.key(), 0);
        if (cells.length != size) {
            throw new BadFileException(
                    file,
                    property.line(),
                    property.key() + " needs " + size + " numbers in a type's brackets, not "
                            + Texts.excerpt(property.value()));
        }
        double[] numbers = new double[size];
        for (int i = 0; i < size; i++) {
            String cell = cells[i].strip();
            if (!Decimals.isNumber(cell) && !cell.matches("nan|-?inf|inf_neg")) {
                throw new BadFileException(
                        file,
                        property.line(),
                        "\"" + Texts.excerpt(cell) + "\" in " + property.key() + " is not a number");
            }
            numbers[i] = Decimals.isNumber(cell) ? Double.parseDouble(cell) : Double.NaN;
        }
        return numbers;
    }
}
