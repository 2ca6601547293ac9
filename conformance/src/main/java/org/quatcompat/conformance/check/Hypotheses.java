package org.quatcompat.conformance.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Judge;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.EulerConvention;

/** The explanations that could apply to one operation, from its declaration. */
final class Hypotheses {
    private final Spec operation;
    private final ComponentOrder order;
    private final List<Hypothesis> slips = new ArrayList<>();

    Hypotheses(Spec operation) {
        this.operation = operation;
        this.order = operation.dialect().order();
    }

    /** Slips of convention and of method, simplest first. */
    List<Hypothesis> slips() {
        List<Kind> kinds = operation.parameters();
        if (kinds.size() > 1 && kinds.get(0) == kinds.get(1)) {
            slips.add(Hypothesis.ofMisreading(
                    "operands-swapped",
                    "Swap the first two arguments.",
                    a -> a.with(0, a.get(1)).with(1, a.get(0)),
                    answer -> answer));
        }
        if (operation.result().isReal() || operation.result() == Kind.ROTATOR) {
            slips.add(Hypothesis.ofMisreading(
                    "negated",
                    "Every number has the opposite sign. Negate the result.",
                    a -> a,
                    answer -> Numbers.map(answer, n -> -n)));
        }
        ComponentOrder other = order == ComponentOrder.WXYZ ? ComponentOrder.XYZW : ComponentOrder.WXYZ;
        onEitherSide(
                kind -> kind == Kind.QUATERNION,
                "component-order",
                "Use the order " + String.join(",", order.names()) + ", not " + String.join(",", other.names())
                        + ", in ",
                (kind, value) -> Value.of(order.write(other.read(Numbers.exactly(4, value)))));
        onEitherSide(
                kind -> kind == Kind.QUATERNION,
                "conjugated",
                "You turn the opposite way. Negate x, y and z of ",
                (kind, value) -> conjugate(value));
        for (AngleUnit unit : AngleUnit.values()) {
            onEitherSide(
                    kind -> kind.turn() > 0 && kind.turn() != unit.turn(),
                    "angle-unit",
                    "You use " + nameOf(unit.turn()) + ". Use " + nameOf(ownTurn()) + " in ",
                    (kind, value) -> rescaled(kind, value, unit));
        }
        operation.angles().ifPresent(this::otherOrders);
        if (kinds.contains(Kind.EULER_ORDER)) {
            misreadOrders();
        }
        operation
                .mistakes()
                .forEach(mistake ->
                        slips.add(Hypothesis.ofFormula(mistake.kind(), mistake.advice(), mistake.formula())));
        return slips;
    }

    /** Another dialect's function for the same idea, on the same components. */
    List<Hypothesis> otherEngines() {
        List<Hypothesis> others = new ArrayList<>();
        for (Dialect dialect : Registry.dialects()) {
            for (Spec other : dialect.operations()) {
                if (!other.equals(operation)
                        && !other.idea().isEmpty()
                        && other.idea().equals(operation.idea())) {
                    others.add(Hypothesis.ofFormula(
                            "other-engine",
                            "This behaves as " + other.name() + " does. " + operation.name() + " is: "
                                    + operation.summary(),
                            a -> callAs(other, a)));
                }
            }
        }
        return others;
    }

    private Object callAs(Spec other, Args a) {
        List<Value> arguments = new ArrayList<>();
        for (int i = 0; i < Math.min(a.values().size(), other.parameters().size()); i++) {
            arguments.add(
                    operation.parameters().get(i) == Kind.QUATERNION
                            ? Value.of(other.dialect().order().write(a.quaternion(i)))
                            : a.get(i));
        }
        Value result = other.evaluate(other.formula(), other.read(arguments));
        return operation.result() == Kind.QUATERNION ? other.dialect().order().read(result.asDoubles()) : result;
    }

    private void onEitherSide(
            Predicate<Kind> affects, String kind, String advice, BiFunction<Kind, Value, Value> translate) {
        UnaryOperator<Args> misreadAll = a -> {
            Args seen = a;
            for (int i = 0; i < a.values().size(); i++) {
                Kind parameter = operation.parameters().get(i);
                seen = affects.test(parameter) ? seen.with(i, translate.apply(parameter, a.get(i))) : seen;
            }
            return seen;
        };
        UnaryOperator<Value> mendResult = answer -> translate.apply(operation.result(), answer);
        boolean inArguments = operation.parameters().stream().anyMatch(affects);
        boolean inResult = affects.test(operation.result());
        if (inResult) {
            slips.add(Hypothesis.ofMisreading(kind, advice + "the result.", a -> a, mendResult));
        }
        if (inArguments) {
            slips.add(Hypothesis.ofMisreading(kind, advice + "the arguments.", misreadAll, answer -> answer));
        }
        if (inArguments && inResult) {
            slips.add(Hypothesis.ofMisreading(kind, advice + "the arguments and the result.", misreadAll, mendResult));
        }
    }

    private void otherOrders(EulerConvention own) {
        for (EulerOrder other : EulerOrder.values()) {
            if (other != own.order() && !other.repeatsAxis()) {
                EulerConvention angles = new EulerConvention(other, own.axes(), own.unit(), own.range());
                String advice = "Your Euler order is " + other + " (" + product(other) + "). Use " + own.order() + " ("
                        + product(own.order()) + "); the rightmost factor acts first.";
                slips.add(
                        operation.result() == Kind.QUATERNION
                                ? new Hypothesis(
                                        "euler-order",
                                        advice,
                                        (op, a, answer) -> Judge.UP_TO_SIGN.error(
                                                a,
                                                Value.of(order.write(op.sense()
                                                        .apply(angles.toQuaternion(
                                                                a.get(0).asDoubles())))),
                                                answer))
                                : new Hypothesis(
                                        "euler-order",
                                        advice,
                                        (op, a, answer) -> own.unit()
                                                .fromRadians(Rotations.angleBetween(
                                                        angles.toQuaternion(Numbers.exactly(3, answer)),
                                                        op.sense().apply(a.quaternion(0))))));
            }
        }
    }

    private void misreadOrders() {
        UnaryOperator<Args> backwards =
                a -> a.with(0, new StringBuilder(a.text(0)).reverse().toString());
        boolean takesAngles = operation.result() == Kind.QUATERNION;
        slips.add(Hypothesis.ofMisreading(
                "euler-order",
                "You multiply in reverse, about fixed axes. \"ZYX\" with [a,b,c] means qZ(a) qY(b) qX(c), not qX(c) qY(b) qZ(a).",
                a -> takesAngles ? backwards.apply(a).with(1, reversed(a.get(1))) : backwards.apply(a),
                answer -> takesAngles ? answer : reversed(answer)));
        slips.add(Hypothesis.ofMisreading(
                "euler-order",
                "You read the order backwards. \"ZYX\" with [a,b,c] means qZ(a) qY(b) qX(c), not qX(a) qY(b) qZ(c).",
                backwards,
                answer -> answer));
        for (EulerOrder fixed : EulerOrder.values()) {
            slips.add(Hypothesis.ofMisreading(
                    "euler-order",
                    "You use the order " + fixed + " whatever is asked. Follow the first argument.",
                    a -> a.with(0, fixed.name()),
                    answer -> answer));
        }
    }

    private static String product(EulerOrder order) {
        return order.name().replaceAll("[XYZ]", " q$0").strip();
    }

    private static Value reversed(Value triple) {
        double[] n = Numbers.exactly(3, triple);
        return Value.of(new double[] {n[2], n[1], n[0]});
    }

    private Value conjugate(Value value) {
        return Value.of(order.write(order.read(Numbers.exactly(4, value)).conjugate()));
    }

    private static Value rescaled(Kind kind, Value value, AngleUnit used) {
        return Numbers.map(
                value,
                n -> kind == Kind.ROTATOR ? Math.rint(n * kind.turn() / used.turn()) : n * kind.turn() / used.turn());
    }

    private double ownTurn() {
        return Math.max(
                operation.result().turn(),
                operation.parameters().stream().mapToDouble(Kind::turn).max().orElse(0));
    }

    private static String nameOf(double turn) {
        return turn == AngleUnit.DEGREES.turn()
                ? "degrees"
                : turn == AngleUnit.RADIANS.turn() ? "radians" : "65536 units to the turn";
    }
}
