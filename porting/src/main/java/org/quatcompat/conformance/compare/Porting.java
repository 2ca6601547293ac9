package org.quatcompat.conformance.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Concept;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Idiom;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.AngleRange;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.Convention;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.Form;
import org.quatcompat.core.convention.SignedAxis;

/** Runs the idioms: converts the input, makes the engine's calls, and converts the result back. */
final class Porting {
    private static final double AGREEING_DEGREES = 0.05;
    private static final double AGREEING_SHARE = Math.toRadians(AGREEING_DEGREES);

    /** For an engine with no Euler angles of its own. */
    private static final EulerConvention COMMON_ANGLES = new EulerConvention(
            EulerOrder.YXZ,
            List.of(SignedAxis.PLUS_X, SignedAxis.PLUS_Y, SignedAxis.PLUS_Z),
            AngleUnit.RADIANS,
            AngleRange.HALF_TURN_POSITIVE);

    private final Engine engine;
    private final Dialect dialect;
    private final EulerConvention angles;
    private final Set<String> quirks = new LinkedHashSet<>();
    private Grade grade;
    private boolean hasCalled;

    private Porting(Engine engine) {
        this.engine = engine;
        this.dialect = Registry.dialect(engine.name());
        this.angles = engine.form(Form.Kind.ANGLES).map(Form::angles).orElse(COMMON_ANGLES);
        this.grade = engine.quaternionCaveat().isEmpty() ? Grade.RECORDED : Grade.REPORTED;
    }

    /** Inputs in the common convention, as the arguments of the concept's textbook formula. */
    static Args commonArgs(List<?> inputs) {
        Dialect core = Registry.dialect("core");
        return new Args(core, core.toValue(inputs, /* asFloats= */ false).items());
    }

    static Comparison compare(Concept concept, Engine shownIn, List<?> inputs) {
        Object textbook;
        try {
            textbook = concept.textbook().apply(commonArgs(inputs));
        } catch (IllegalArgumentException noAnswer) {
            textbook = null;
        }
        Porting shown = new Porting(shownIn);
        List<Comparison.Row> rows = new ArrayList<>();
        for (Idiom idiom : Registry.idioms(concept)) {
            rows.add(new Porting(Notation.parse(idiom.engine()).engine()).run(idiom, inputs, textbook, shown));
        }
        return new Comparison(concept.label(), shownIn.name(), shown.display(concept.result(), textbook), rows);
    }

    private Comparison.Row run(Idiom idiom, List<?> inputs, @Nullable Object textbook, Porting shown) {
        Concept concept = idiom.concept();
        grade = grade.weaker(idiom.ceiling());
        List<Value> own = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            own.add(dialect.toValue(fromCommon(concept.inputs().get(i), inputs.get(i)), dialect.isFloat()));
        }
        Value result;
        try {
            result = dialect.toValue(idiom.recipe().apply(this::call, new Args(dialect, own)), dialect.isFloat());
        } catch (IllegalArgumentException noValue) {
            result = Value.NULL;
        }
        Object common = result.isNull() ? null : toCommon(concept.result(), result);
        boolean agrees = textbook != null && common != null && agrees(concept, commonArgs(inputs), textbook, common);
        // A recipe of plain arithmetic makes no call that could be graded, and was never run in the engine.
        return new Comparison.Row(
                engine.name(),
                idiom.expression(),
                result,
                shown.display(concept.result(), common),
                agrees,
                hasCalled ? grade : grade.weaker(Grade.DOCUMENTED),
                agrees ? List.of() : List.copyOf(quirks));
    }

    private Value call(String shortName, Object... arguments) {
        Spec operation = Registry.operation(dialect.name() + "." + shortName);
        Args args = operation.read(
                dialect.toValue(List.of(arguments), /* asFloats= */ false).items());
        hasCalled = true;
        grade = grade.weaker(operation.gradeUpToSign(args));
        operation.quirksMet(args).stream()
                .filter(quirk -> !quirk.isConvention())
                .forEach(quirk -> quirks.add(quirk.id()));
        return operation.evaluate(operation.formula(), args);
    }

    private Object fromCommon(Kind kind, Object common) {
        Convention convention = engine.convention();
        if (common instanceof Quaternion q && kind == Kind.DEGREE_TRIPLE) {
            double[] listed = angles.fromQuaternion(convention.axes().fromCommon(q), 1e-14);
            return angles.unit() == AngleUnit.SIXTEEN_BIT
                    ? Arrays.stream(listed).mapToLong(Math::round).toArray()
                    : listed;
        }
        if (common instanceof Double degrees && kind == Kind.DEGREES) {
            return convention.angleUnit().fromRadians(Math.toRadians(degrees));
        }
        return common instanceof Quaternion q
                ? convention.fromCommon(q)
                : common instanceof Vector3 v ? convention.axes().fromCommon(v) : common;
    }

    private Object toCommon(Kind kind, Value own) {
        Convention convention = engine.convention();
        return switch (kind) {
            case QUATERNION -> convention.toCommon(dialect.order().read(own.asDoubles()));
            case DEGREE_TRIPLE -> convention.axes().toCommon(angles.toQuaternion(own.asDoubles()));
            case VECTOR -> convention.axes().toCommon(Args.vectorOf(own));
            case DEGREES -> Math.toDegrees(convention.angleUnit().toRadians(own.asDouble()));
            default -> own.asBoolean();
        };
    }

    private Value display(Kind kind, @Nullable Object common) {
        if (common == null || (common instanceof Quaternion q && kind == Kind.DEGREE_TRIPLE && !q.isRotation())) {
            return Value.NULL;
        }
        Value value = dialect.toValue(kind == Kind.DEGREES ? common : fromCommon(kind, common), /* asFloats= */ false);
        return Numbers.map(value, n -> Math.abs(n) < 1e-12 ? 0f : (float) n);
    }

    private static boolean agrees(Concept concept, Args args, Object textbook, Object common) {
        if (textbook instanceof Quaternion right && common instanceof Quaternion q) {
            Spec judged = switch (concept) {
                case BETWEEN -> Registry.operation("core.between");
                case LOOK -> Registry.operation("core.look");
                case SLERP -> Registry.operation("core.slerp");
                case LERP -> Registry.operation("core.nlerp");
                default -> Registry.operation("core.multiply");
            };
            Quaternion wanted = concept == Concept.TO_EULER ? right.normalize() : right;
            return judged.error(args, Value.of(wanted.toArray()), Value.of(q.toArray()))
                    <= AGREEING_SHARE / 2 * wanted.length();
        }
        if (textbook instanceof Vector3 right && common instanceof Vector3 v) {
            return right.subtract(v).length() <= AGREEING_SHARE * right.length();
        }
        if (textbook instanceof Double right && common instanceof Double degrees) {
            return Math.abs(right - degrees) <= AGREEING_DEGREES;
        }
        return textbook.equals(common);
    }
}
