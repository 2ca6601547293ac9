package org.quatcompat.porting.internal.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;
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

/** Runs a term on one set of inputs. Each spelling that names an operation goes through its engine's adapter. */
final class Machine {
    private static final List<List<String>> COMPONENTS = List.of(
            List.of("right", "up", "forward"), List.of("pitch", "yaw", "roll"), List.of("qx", "qy", "qz", "qw"));

    /** The value of a variable, or of an object's state, by its key and type. */
    @FunctionalInterface
    interface Inputs {
        Object of(String key, Type type, boolean isUnit);
    }

    /** What the code did, and what it handed to the user's functions, by where. */
    final Map<String, List<Object>> effects = new LinkedHashMap<>();

    final Set<QuirkSpec> quirks = new LinkedHashSet<>();
    Grade grade = Grade.RECORDED;

    /** Whether an operation of the catalogue was called. */
    boolean hasCalled;

    private final @Nullable Language language;
    private final Inputs inputs;
    private final Map<String, Object> state = new HashMap<>();

    /** Without a language, everything is computed as the textbook has it. */
    Machine(@Nullable Language language, Inputs inputs) {
        this.language = language;
        this.inputs = inputs;
    }

    static Object constant(Term term) {
        return new Machine(null, (key, type, isUnit) -> {
                    throw new Untranslatable(key + " is no constant");
                })
                .run(term);
    }

    Object run(Term term) {
        return run(term, Map.of());
    }

    private Object run(Term term, Map<String, Object> holes) {
        switch (term.op()) {
            case Term.NUMBER -> {
                return term.detail();
            }
            case Term.HOLE -> {
                return requireNonNull(holes.get(term.detail()));
            }
            case "choose" -> {
                return run(term.arg(Meanings.holds(run(term.arg(0), holes)) ? 1 : 2), holes);
            }
            case "assign" -> {
                return assign(term.arg(0).meaning(), run(term.arg(1), holes));
            }
            default -> {}
        }
        List<Object> args = new ArrayList<>();
        for (Term arg : term.args()) {
            args.add(run(arg, holes));
        }
        if (term.is(Term.OWN)) {
            return own(term, args);
        }
        if (term.detail() instanceof Rule rule) {
            return run(language == null || rule.run() == null ? rule.meaning() : rule.run(), bound(rule.holes(), args));
        }
        Object result = term.op().startsWith("@") ? call(term.op().substring(1), args) : ofWorld(term.op(), args);
        result = result == null ? Meanings.compute(term.op(), args) : result;
        if (result != null) {
            return result;
        }
        Meanings.Rewrite definition = requireNonNull(Meanings.DEFINITIONS.get(term.op()), term.op());
        return run(
                definition.result(),
                bound(
                        definition.pattern().args().stream()
                                .map(hole -> (String) hole.detail())
                                .toList(),
                        args));
    }

    private static Map<String, Object> bound(List<String> names, List<Object> values) {
        Map<String, Object> bound = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            bound.put(names.get(i), values.get(i));
        }
        return bound;
    }

    private Object own(Term term, List<Object> args) {
        Variable variable = term.variable();
        for (int i = 1; i < args.size(); i++) {
            if (term.arg(i).type() != Type.UNKNOWN) {
                did(variable.key + " argument " + i, args.get(i));
            }
        }
        Object value = current(variable.key, term.type().held(), variable.isTakenAsUnit);
        return variable.isInteger && value instanceof Double number ? (Object) Math.ceil(number) : value;
    }

    private Object current(String key, Type type, boolean isUnit) {
        Object value = state.get(key);
        return value == null ? inputs.of(key, type, isUnit) : value;
    }

    private Object set(String key, Object value) {
        state.put(key, value);
        return did(key, value);
    }

    private Object did(String what, Object value) {
        effects.computeIfAbsent(what, key -> new ArrayList<>()).add(value);
        return value;
    }

    private Object assign(Term place, Object value) {
        if (place.is(Term.OWN)) {
            return set(place.variable().key, value);
        }
        if (Algebra.INVERSES.containsKey(place.op())) {
            return assign(
                    place.arg(0),
                    requireNonNull(Meanings.compute(requireNonNull(Algebra.INVERSES.get(place.op())), List.of(value))));
        }
        for (int kind = 0; kind < COMPONENTS.size(); kind++) {
            if (COMPONENTS.get(kind).contains(place.op()) && place.arg(0).is(Term.OWN)) {
                Object whole = run(place.arg(0));
                List<Object> parts = COMPONENTS.get(kind).stream()
                        .map(part -> place.is(part) ? value : requireNonNull(Meanings.compute(part, List.of(whole))))
                        .toList();
                return assign(
                        place.arg(0),
                        requireNonNull(Meanings.compute(
                                List.of("vec", "angles", "quat").get(kind), parts)));
            }
        }
        throw new Untranslatable(
                "only a variable, a component of one, or an object's rotation or position can be assigned to");
    }

    /** Each object has a parent of its own. */
    private @Nullable Object ofWorld(String op, List<Object> a) {
        return switch (op) {
            case "deltaTime", "time" -> inputs.of(op, Type.NUMBER, false);
            case "rotation" -> current(a.get(0) + "'s rotation", Type.QUAT, true);
            case "position" -> current(a.get(0) + "'s position", Type.VECTOR, false);
            case "localRotation" ->
                parentOf(a).conjugate().multiply((Quaternion) requireNonNull(ofWorld("rotation", a)));
            case "localPosition" -> parentOf(a).conjugate().rotate((Vector3) requireNonNull(ofWorld("position", a)));
            case "setRotation" -> set(a.get(0) + "'s rotation", ((Quaternion) a.get(1)).normalize());
            case "setPosition" -> set(a.get(0) + "'s position", a.get(1));
            case "setLocalRotation" ->
                ofWorld("setRotation", List.of(a.get(0), parentOf(a).multiply((Quaternion) a.get(1))));
            case "setLocalPosition" ->
                ofWorld("setPosition", List.of(a.get(0), parentOf(a).rotate((Vector3) a.get(1))));
            case "both" -> a.get(1);
            default -> null;
        };
    }

    private Quaternion parentOf(List<Object> a) {
        return (Quaternion) inputs.of(a.get(0) + Trial.PARENT, Type.QUAT, true);
    }

    private Object call(String name, List<Object> common) {
        Engine engine = requireNonNull(language).engine;
        Spec operation = Registry.operation(engine.name() + "." + name);
        Args args = operation.read(operation
                .dialect()
                .toValue(common.stream().map(value -> inEngine(engine, value)).toList(), /* asFloats= */ false)
                .items());
        hasCalled = true;
        grade = grade.weaker(operation.gradeUpToSign(args));
        operation.quirksMet(args).stream()
                .filter(quirk -> !quirk.isConvention())
                .forEach(quirks::add);
        Value result = operation.evaluate(operation.formula(), args);
        Convention convention = engine.convention();
        Kind kind = operation.result();
        if (kind == Kind.QUATERNION) {
            return convention.toCommon(convention.componentOrder().read(result.asDoubles()));
        }
        if (kind == Kind.MATRIX) {
            return result;
        }
        if (kind.isVector()) {
            return convention.axes().toCommon(Args.vectorOf(result));
        }
        if (!result.isArray()) {
            return kind == Kind.BOOLEAN ? (Object) result.asBoolean() : (Object) result.asDouble();
        }
        return anglesFrom(engine, result);
    }

    static Meanings.Angles anglesFrom(Engine engine, Value own) {
        return Meanings.Angles.of(inTurn(engine, own.asDoubles(), /* toEngine= */ false));
    }

    /** A value in the engine's own axes, order and units. */
    static Object inEngine(Engine engine, Object common) {
        if (common instanceof Meanings.Angles e) {
            double[] listed = inTurn(engine, new double[] {e.pitch(), e.yaw(), e.roll()}, /* toEngine= */ true);
            return anglesOf(engine).unit() == AngleUnit.SIXTEEN_BIT
                    ? Arrays.stream(listed).mapToLong(Math::round).toArray()
                    : listed;
        }
        return common instanceof Quaternion q
                ? engine.convention().fromCommon(q)
                : common instanceof Vector3 v ? engine.convention().axes().fromCommon(v) : common;
    }

    /** An engine with no angles of its own has them about the common axes. */
    private static EulerConvention anglesOf(Engine engine) {
        return engine.form(Form.Kind.ANGLES)
                .map(Form::angles)
                .orElseGet(() -> new EulerConvention(
                        EulerOrder.YXZ,
                        List.of(SignedAxis.PLUS_X, SignedAxis.PLUS_Y, SignedAxis.PLUS_Z),
                        AngleUnit.DEGREES,
                        AngleRange.HALF_TURN_POSITIVE));
    }

    /** Every engine with a language turns in the order yaw, pitch, roll, so its angles differ only in place, sign and unit. */
    private static double[] inTurn(Engine engine, double[] angles, boolean toEngine) {
        EulerConvention own = anglesOf(engine);
        double[] result = new double[3];
        for (int i = 0; i < 3; i++) {
            Vector3 axis = engine.convention()
                    .axes()
                    .toCommon(Quaternion.of(0, own.axes().get(i).vector()))
                    .vector();
            for (int k = 0; k < 3; k++) {
                double sign = axis.dot(Meanings.ANGLES.axes().get(k).vector());
                result[toEngine ? i : k] += sign == 0
                        ? 0
                        : toEngine
                                ? sign * angles[k] * own.unit().turn() / 360
                                : sign * angles[i] * 360 / own.unit().turn();
            }
        }
        return result;
    }
}
