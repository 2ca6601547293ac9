package org.quatcompat.porting.internal;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.AxisLayout;
import org.quatcompat.core.convention.Convention;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.Form;
import org.quatcompat.core.convention.Sense;
import org.quatcompat.core.convention.SignedAxis;

/** What each engine's numbers mean, row by row, from its declarations and from running it. */
public final class Conventions {
    public static final String NONE = "none";

    private Conventions() {}

    /** By the title of each row. An open frame has no rows about operations. */
    public static Map<String, String> of(Engine engine) {
        Convention convention = engine.convention();
        AxisLayout axes = convention.axes();
        Form form = engine.form(Form.Kind.ANGLES).orElse(null);
        EulerConvention angles = form == null ? null : form.angles();
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put(
                "Right, up, forward",
                Stream.of(axes.right(), axes.up(), axes.forward())
                        .map(axis -> (axis.sign() > 0 ? "+" : "-") + axis.letter())
                        .collect(joining(" ")));
        rows.put("Handedness", axes.isLeftHanded() ? "left" : "right");
        rows.put(
                "Order of components",
                String.join(" ", convention.componentOrder().names()));
        rows.put(
                "A point v goes to",
                (convention.sense() == Sense.DIRECT ? "`q v q*`" : "`q* v q`")
                        + (engine.quaternionCaveat().isEmpty() ? "" : " (reported)"));
        Dialect dialect = Registry.familyOf(engine)
                        .filter(family -> !family.idioms().isEmpty())
                        .isPresent()
                ? Registry.dialect(engine.name())
                : null;
        if (dialect != null) {
            rows.put("In a times b, first acts", firstFactor(engine, dialect));
        }
        rows.put("Euler angles, as listed", form == null ? NONE : String.join(", ", form.components()));
        rows.put(
                "Euler angles as a product; the rightmost acts first",
                form == null || angles == null ? NONE : product(form, angles));
        rows.put("Unit of Euler angles", angles == null ? NONE : nameOf(angles.unit()));
        rows.put("Range of Euler angles", angles == null ? NONE : range(angles));
        rows.put("Angle with an axis", nameOf(convention.angleUnit()));
        rows.put(
                "Unit of length",
                NumberText.significant(convention.centimetresPerUnit(), 6) + " cm"
                        + (engine.hasFixedUnit() ? "" : ", by game"));
        if (dialect != null) {
            rows.put("Precision", dialect.isFloat() ? "float" : "double");
            rows.put("q and -q compare as", comparison(engine, dialect, Quaternion.IDENTITY.negate()));
            rows.put("Turns 0.1 degrees apart compare as", comparison(engine, dialect, turn(Vector3.Y, 0.1)));
        }
        return rows;
    }

    /** The same three quarter turns in an engine's numbers. */
    public static Map<String, String> quarterTurns(Engine engine) {
        Map<String, String> rows = new LinkedHashMap<>();
        addTurn(rows, engine, "Nose right", turn(Vector3.Y, 90));
        addTurn(rows, engine, "Nose up", turn(Vector3.X, -90));
        addTurn(rows, engine, "Right wing down", turn(Vector3.Z, -90));
        return rows;
    }

    private static void addTurn(Map<String, String> rows, Engine engine, String title, Quaternion turn) {
        rows.put(title + ", quaternion", listed(stored(engine, turn), 2));
        rows.put(
                title + ", angles",
                engine.form(Form.Kind.ANGLES)
                        .map(Form::angles)
                        .map(angles -> listed(
                                angles.fromQuaternion(engine.convention().axes().fromCommon(turn), 1e-9),
                                angles.unit() == AngleUnit.RADIANS ? 3 : 6))
                        .orElse(NONE));
    }

    private static String listed(double[] numbers, int digits) {
        return DoubleStream.of(numbers)
                .mapToObj(n -> NumberText.significant(Math.abs(n) < 1e-9 ? 0 : n, digits))
                .collect(joining(" "));
    }

    private static Quaternion turn(Vector3 axis, double degrees) {
        return Quaternion.fromAxisAngle(axis, Math.toRadians(degrees));
    }

    private static double[] stored(Engine engine, Quaternion common) {
        return engine.convention().componentOrder().write(engine.convention().fromCommon(common));
    }

    /** The first operation of a dialect that takes two quaternions and gives this. */
    private static Optional<Spec> ofTwoRotations(Dialect dialect, Kind result) {
        return dialect.operations().stream()
                .filter(op -> op.result() == result
                        && op.parameters().size() >= 2
                        && op.parameters().subList(0, 2).equals(List.of(Kind.QUATERNION, Kind.QUATERNION)))
                .findFirst();
    }

    private static String firstFactor(Engine engine, Dialect dialect) {
        Spec product = ofTwoRotations(dialect, Kind.QUATERNION).orElseThrow();
        Value result = product.call(
                        stored(engine, Quaternion.of(0, Vector3.X)), stored(engine, Quaternion.of(0, Vector3.Y)))
                .result();
        return (engine.convention()
                                        .toCommon(dialect.order().read(result.asDoubles()))
                                        .z()
                                > 0
                        ? "b"
                        : "a")
                + (product.grade().isBinding() ? "" : " (" + product.grade() + ")");
    }

    /** What the engine's own comparison says, which the porting table does not always recommend. */
    private static String comparison(Engine engine, Dialect dialect, Quaternion other) {
        return ofTwoRotations(dialect, Kind.BOOLEAN)
                .map(equal -> equal.call(stored(engine, Quaternion.IDENTITY), stored(engine, other)))
                .map(answer -> (answer.result().asBoolean() ? "equal" : "different")
                        + (answer.grade().isBinding()
                                        || !engine.quaternionCaveat().isEmpty()
                                ? ""
                                : " (" + answer.grade() + ")"))
                .orElse(NONE);
    }

    private static String product(Form form, EulerConvention angles) {
        StringJoiner factors = new StringJoiner(" ");
        for (int factor = 0; factor < 3; factor++) {
            for (int i = 0; i < 3; i++) {
                SignedAxis axis = angles.axes().get(i);
                if (axis.letter() == angles.order().name().charAt(factor)) {
                    factors.add("q" + axis.letter() + "(" + (axis.sign() < 0 ? "-" : "")
                            + form.components().get(i) + ")");
                }
            }
        }
        return factors.toString();
    }

    private static String range(EulerConvention angles) {
        String half = angles.unit() == AngleUnit.RADIANS
                ? "\u03C0"
                : String.valueOf((int) angles.unit().turn() / 2);
        return switch (angles.range()) {
            case FROM_ZERO -> "[0, " + NumberText.significant(angles.unit().turn(), 6) + ")";
            case HALF_TURN_POSITIVE -> "(-" + half + ", " + half + "]";
            case HALF_TURN_NEGATIVE -> "[-" + half + ", " + half + ")";
        };
    }

    private static String nameOf(AngleUnit unit) {
        return unit == AngleUnit.SIXTEEN_BIT ? "65536 to the turn" : unit.name().toLowerCase(Locale.ROOT);
    }
}
