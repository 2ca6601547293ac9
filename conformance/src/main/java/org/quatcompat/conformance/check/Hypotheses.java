package org.quatcompat.conformance.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Contracts;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Judge;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.EulerConvention;

/** The explanations that could apply to one operation, from its declaration. */
final class Hypotheses {
    private final Spec operation;
    private final ComponentOrder order;
    private final List<Hypothesis> slips = new ArrayList<>();
    private final List<Hypothesis> otherEngines = new ArrayList<>();

    Hypotheses(Spec operation) {
        this.operation = operation;
        this.order = operation.dialect().order();
        conventions();
        operation.angles().ifPresent(this::otherOrders);
        int orderAt = operation.parameters().indexOf(Kind.EULER_ORDER);
        if (orderAt == 0) {
            misreadOrders();
        }
        if (orderAt >= 0) {
            fixedOrders(orderAt);
        }
        operation
                .mistakes()
                .forEach(mistake ->
                        slips.add(Hypothesis.ofFormula(mistake.kind(), mistake.advice(), mistake.formula())));
        otherVersions();
        signsAndMirrors();
        rangesAndPlaces();
    }

    /** Slips of convention and of method, simplest first. */
    List<Hypothesis> slips() {
        return slips;
    }

    /** Another dialect's function for the same idea, on the same components. */
    List<Hypothesis> otherEngines() {
        return otherEngines;
    }

    private void conventions() {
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
    }

    private void otherVersions() {
        for (Dialect dialect : operation.idea().isEmpty() ? List.<Dialect>of() : Registry.dialects()) {
            for (Spec other : dialect.operations()) {
                if (!other.equals(operation) && other.idea().equals(operation.idea())) {
                    boolean isOwn = dialect.equals(operation.dialect());
                    (isOwn ? slips : otherEngines)
                            .add(Hypothesis.ofFormula(
                                    isOwn ? "other-version" : "other-engine",
                                    "This matches " + other.name() + ". " + operation.name() + " is: "
                                            + operation.summary(),
                                    a -> callAs(other, a)));
                }
            }
        }
    }

    private void signsAndMirrors() {
        List<String> some = List.of("x", "y", "z", "xy", "xz", "yz");
        some.forEach(letters -> negating(
                letters,
                "xyz",
                kind -> kind == Kind.QUATERNION,
                "component-signs",
                "Your axes are mirrored. Negate %s of the quaternions in "));
        for (String letters : Stream.concat(some.stream(), Stream.of("xyz")).toList()) {
            negating(
                    letters, "xyz", Kind::isVector, "mirrored", "Your axes are mirrored. Negate %s of the vectors in ");
            negating(letters, "123", Hypotheses::isTriple, "angle-signs", "Negate number %s of the three angles in ");
        }
        for (int i = 0; i < operation.parameters().size(); i++) {
            int index = i;
            if (operation.parameters().get(i).isVector()) {
                slips.add(Hypothesis.ofMisreading(
                        "mirrored",
                        "Argument " + (i + 1) + " points the opposite way. Negate it.",
                        a -> a.with(index, a.vector(index).negate()),
                        answer -> answer));
            }
        }
    }

    private void negating(String letters, String names, Predicate<Kind> affects, String kind, String advice) {
        Vector3 signs = Vector3.of(
                letters.contains("x") ? -1 : 1, letters.contains("y") ? -1 : 1, letters.contains("z") ? -1 : 1);
        String listed = letters.chars()
                .mapToObj(letter -> String.valueOf(names.charAt(letter - 'x')))
                .collect(joining(" and "));
        onEitherSide(affects, kind, advice.replace("%s", listed), (affected, value) -> withSigns(value, signs));
    }

    private Value withSigns(Value value, Vector3 signs) {
        boolean isQuaternion = value.items().size() == 4;
        Vector3 v = isQuaternion ? order.read(value.asDoubles()).vector() : Args.vectorOf(value);
        Vector3 signed = Vector3.of(v.x() * signs.x(), v.y() * signs.y(), v.z() * signs.z());
        return Value.of(
                isQuaternion
                        ? order.write(
                                Quaternion.of(order.read(value.asDoubles()).w(), signed))
                        : signed.toArray());
    }

    private void rangesAndPlaces() {
        double turn = operation.result().turn();
        if (turn > 0) {
            String top = NumberText.significant(turn, 6);
            String half = NumberText.significant(turn / 2, 6);
            slips.add(Hypothesis.ofMisreading(
                    "angle-range",
                    "Your angles lie in another range, such as -" + half + ".." + half + ". Wrap each into 0.." + top
                            + ".",
                    a -> a,
                    answer -> Numbers.map(answer, n -> n < -1e-5 * turn ? n + turn : n)));
            slips.add(Hypothesis.ofMisreading(
                    "angle-range",
                    "Your angles lie in another range, such as 0.." + top + ". Wrap each into -" + half + ".." + half
                            + ".",
                    a -> a,
                    answer -> Numbers.map(answer, n -> Math.IEEEremainder(n, turn))));
        }
        for (String places : List.of("321", "231", "312", "213", "132")) {
            onEitherSide(
                    Hypotheses::isTriple,
                    "component-order",
                    "List the angles as " + operation.name() + " does. Take numbers "
                            + String.join(", ", places.split("", 0)) + " of the three in ",
                    (kind, value) -> Value.of(places.chars()
                            .mapToDouble(place -> Numbers.exactly(3, value)[place - '1'])
                            .toArray()));
        }
        onEitherSide(
                kind -> kind == Kind.MATRIX,
                "transposed",
                "Swap the rows and the columns of ",
                (kind, value) -> transposed(value));
    }

    private Value transposed(Value matrix) {
        List<Vector3> rows = matrix.items().stream().map(Args::vectorOf).toList();
        if (rows.size() != 3) {
            throw new IllegalArgumentException("expected three vectors");
        }
        return operation
                .dialect()
                .toValue(Matrix3.fromRows(rows.get(0), rows.get(1), rows.get(2)), /* asFloats= */ false);
    }

    private static boolean isTriple(Kind kind) {
        return kind == Kind.ROTATOR || kind == Kind.DEGREE_TRIPLE || kind == Kind.RADIAN_TRIPLE;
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
                boolean takesAngles = operation.result() == Kind.QUATERNION;
                slips.add(new Hypothesis(
                        "euler-order",
                        advice,
                        a -> a,
                        answer -> answer,
                        takesAngles
                                ? a -> operation
                                        .sense()
                                        .apply(angles.toQuaternion(a.get(0).asDoubles()))
                                : null,
                        takesAngles
                                ? Judge.UP_TO_SIGN
                                : (a, expected, answer) -> own.unit()
                                        .fromRadians(Contracts.radiansBetween(own, expected, angles, answer))));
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
    }

    private void fixedOrders(int orderAt) {
        for (EulerOrder fixed : EulerOrder.values()) {
            slips.add(Hypothesis.ofMisreading(
                    "euler-order",
                    "You use the order " + fixed + " whatever is asked. Follow the " + (orderAt == 0 ? "first" : "last")
                            + " argument.",
                    a -> a.with(orderAt, fixed.name()),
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
