package org.quatcompat.conformance.internal.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.quatcompat.catalogue.internal.Dice;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.EulerAngles;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.SignedAxis;

/** The named arguments of an operation: its quirks, and the hard values of each kind. A name keeps its arguments for good. */
public final class EdgeArguments {
    private static final Quaternion FIRST = Quaternion.of(0.8, 0.2, -0.4, 0.4);
    private static final Quaternion SECOND = Quaternion.of(0.5, 0.7, 0.1, 0.5);
    private static final Vector3 SLANTED = Vector3.of(0.36, 0.48, 0.8);

    private final Spec operation;
    private final Map<String, List<?>> named = new LinkedHashMap<>();
    private final Map<String, Integer> editions = new HashMap<>();
    private final List<Object> ordinary = new ArrayList<>();

    private EdgeArguments(Spec operation) {
        this.operation = operation;
    }

    /** One case. Results that were written before its edition need not answer it. */
    public record Named(String name, List<?> arguments, int edition) {}

    public static List<Named> of(Spec operation) {
        EdgeArguments edges = new EdgeArguments(operation);
        for (QuirkSpec.Trigger trigger : operation.triggers()) {
            QuirkSpec quirk = trigger.quirk();
            edges.named.put("quirk/" + quirk.id(), quirk.example());
            edges.named.put("quirk/" + quirk.id() + "/near-miss", quirk.nearMiss());
            edges.editions.put("quirk/" + quirk.id(), quirk.edition());
            edges.editions.put("quirk/" + quirk.id() + "/near-miss", quirk.edition());
        }
        operation
                .namedCases()
                .forEach((name, json) ->
                        edges.named.put("edge/" + name, Value.parse(json).items()));
        if (operation.generator().isPresent()) {
            edges.named.put("edge/ordinary", RandomArguments.draw(operation, new Dice(0, "ordinary", 0)));
        } else {
            edges.fromKinds();
        }
        List<Named> all = new ArrayList<>();
        edges.named.forEach(
                (name, arguments) -> all.add(new Named(name, arguments, edges.editions.getOrDefault(name, 1))));
        return all;
    }

    private void fromKinds() {
        List<Kind> kinds = operation.parameters();
        for (int i = 0; i < kinds.size(); i++) {
            ordinary.add(ordinary(kinds.get(i), i));
        }
        named.put("edge/ordinary", ordinary);
        for (int i = 0; i < kinds.size(); i++) {
            for (Map.Entry<String, Object> hard : hardValues(kinds.get(i)).entrySet()) {
                List<Object> arguments = new ArrayList<>(ordinary);
                arguments.set(i, hard.getValue());
                named.put("edge/arg" + (i + 1) + "-" + hard.getKey(), arguments);
            }
        }
        if (kinds.size() > 1 && kinds.get(0) == kinds.get(1)) {
            pairs(kinds.get(0));
        }
        if (kinds.size() > 2 && kinds.subList(0, 3).equals(List.of(Kind.QUATERNION, Kind.QUATERNION, Kind.FRACTION))) {
            List<Object> halfway = new ArrayList<>(List.of(FIRST, FIRST.negate(), 0.5));
            halfway.addAll(ordinary.subList(3, ordinary.size()));
            named.put("edge/halfway-from-q-to-minus-q", halfway);
            editions.put("edge/halfway-from-q-to-minus-q", 2);
        }
        if (kinds.equals(List.of(Kind.EULER_ORDER, Kind.QUATERNION))) {
            poles();
        }
    }

    private static Object ordinary(Kind kind, int index) {
        return switch (kind) {
            case QUATERNION -> index == 0 ? FIRST : SECOND;
            case VECTOR, HP_VECTOR, NORMAL, HP_NORMAL -> index == 0 ? SLANTED : Vector3.of(-0.6, 0.8, 0);
            case MATRIX -> FIRST.toMatrix();
            case ROTATOR -> List.of(4096, 8192, 12288 + index * 4096);
            case DEGREE_TRIPLE, RADIAN_TRIPLE -> Vector3.of(10, 20, 30 + index).scale(kind.turn() / 360);
            case DEGREES, RADIANS -> kind.turn() / 12;
            case FRACTION, NUMBER -> 0.25;
            case TOLERANCE -> 1e-4;
            case INTEGER -> 1;
            case BOOLEAN -> true;
            case EULER_ORDER, TEXT, VALUE -> "ZYX";
        };
    }

    private static Map<String, Object> hardValues(Kind kind) {
        Map<String, Object> values = new LinkedHashMap<>();
        if (kind == Kind.QUATERNION) {
            quaternions(values);
        } else if (kind.isVector()) {
            for (SignedAxis axis : SignedAxis.values()) {
                values.put(axis.name().toLowerCase(Locale.ROOT).replace('_', '-'), axis.vector());
            }
            lengths()
                    .forEach((name, factor) ->
                            values.put(name, Vector3.of(1, 2, 2).scale(factor)));
        } else if (kind.turn() > 0) {
            for (double degrees : new double[] {0, 0.001, 89.9, 90, -90, 180, -180, 270, 360, -360, 450, 720}) {
                double angle = kind.turn() * degrees / 360;
                boolean isSingle = kind == Kind.DEGREES || kind == Kind.RADIANS;
                for (int place = 0; place < (isSingle ? 1 : 3); place++) {
                    double[] triple = {kind.turn() / 16, kind.turn() / 8, kind.turn() / 32};
                    triple[place] = kind == Kind.ROTATOR ? Math.floor(angle) : angle;
                    values.put(
                            (isSingle ? "" : "angle" + (place + 1) + "-") + "at-" + NumberText.significant(degrees, 4),
                            isSingle ? angle : triple);
                }
            }
        } else if (kind == Kind.FRACTION || kind == Kind.NUMBER) {
            for (double number : new double[] {0, 0.5, 1, -0.5, 1.5, Double.NaN}) {
                values.put("at-" + NumberText.significant(number, 4), number);
            }
        } else if (kind == Kind.MATRIX) {
            Map<String, Object> rotations = new LinkedHashMap<>();
            turns(rotations);
            rotations.forEach((name, q) -> values.put(name, ((Quaternion) q).toMatrix()));
        }
        return values;
    }

    private static Map<String, Double> lengths() {
        return new TreeMap<>(Map.of(
                "zero",
                0.0,
                "long",
                1.0,
                "short",
                0.125,
                "tiny",
                1e-25,
                "huge",
                1e25,
                "1e-200",
                1e-200,
                "1e200",
                1e200,
                "nan",
                Double.NaN));
    }

    private static void quaternions(Map<String, Object> values) {
        turns(values);
        values.put("negated", FIRST.negate());
        values.put("negated-identity", Quaternion.of(-1, 0, 0, 0));
        lengths()
                .forEach((name, factor) ->
                        values.put(name, Quaternion.of(4, 1, 2, 3).scale(factor)));
    }

    private static void turns(Map<String, Object> values) {
        values.put("identity", Quaternion.IDENTITY);
        values.put("third-turn", Quaternion.of(0.5, 0.5, 0.5, 0.5));
        Map<String, Vector3> axes = new TreeMap<>(Map.of("x", Vector3.X, "y", Vector3.Y, "z", Vector3.Z));
        axes.forEach((name, axis) -> {
            values.put("quarter-turn-" + name, Quaternion.of(1, axis).normalize());
            values.put("half-turn-" + name, Quaternion.of(0, axis));
        });
        // Engines pitch about x or about y, and UE5 changes its rule between the second and third of these.
        for (EulerOrder order : List.of(EulerOrder.YXZ, EulerOrder.ZYX)) {
            for (double degrees : new double[] {90, 89.95, 89.9, -90}) {
                values.put(
                        "pole-" + order + "-at-" + NumberText.significant(degrees, 4),
                        new EulerAngles(order, 0.5, Math.toRadians(degrees), 0.2).toQuaternion());
            }
        }
    }

    private void pairs(Kind kind) {
        pair("equal", ordinary.get(0), ordinary.get(0));
        if (kind == Kind.QUATERNION) {
            pair("q-and-minus-q", FIRST, FIRST.negate());
            pair("half-turn-apart", Quaternion.IDENTITY, Quaternion.of(0, Vector3.Y));
            pair("both-zero", FIRST.scale(0), FIRST.scale(0));
            // Either side of UE5's Equals, Unity's == and UE5's linear Slerp.
            for (double degrees : new double[] {0.005, 0.03, 0.1, 0.16, 0.17, 0.25, 1.6, 1.65, 179, 181}) {
                Quaternion near = FIRST.multiply(Quaternion.fromAxisAngle(SLANTED, Math.toRadians(degrees)));
                pair("apart-" + NumberText.significant(degrees, 4), FIRST, near);
                pair("apart-" + NumberText.significant(degrees, 4) + "-negated", FIRST, near.negate());
            }
        } else if (kind.isVector()) {
            for (SignedAxis axis : SignedAxis.values()) {
                pair(
                        "opposite-from-" + axis.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                        axis.vector(),
                        Vector3.ZERO.subtract(axis.vector()));
            }
            pair("opposite-slanted", SLANTED, SLANTED.negate());
            pair("parallel", Vector3.of(1, 2, 2), Vector3.of(2, 4, 4));
            for (double radians : new double[] {1e-1, 1e-2, 2e-3, 1e-3, 1e-5, 1e-7}) {
                Vector3 near = Quaternion.fromAxisAngle(SLANTED.cross(Vector3.X), radians)
                        .rotate(SLANTED);
                pair("nearly-parallel-" + NumberText.significant(radians, 1), SLANTED, near);
                pair("nearly-opposite-" + NumberText.significant(radians, 1), SLANTED, near.negate());
            }
        } else if (kind == Kind.DEGREES || kind == Kind.RADIANS) {
            pair("whole-turn-apart", kind.turn(), 0);
            pair("half-turn-apart", 0, kind.turn() / 2);
        } else if (kind.turn() > 0) {
            pair("whole-turn-apart", List.of(0, kind.turn(), 0), List.of(0, 0, 0));
        }
    }

    private void pair(String name, Object first, Object second) {
        List<Object> arguments = new ArrayList<>(ordinary);
        arguments.set(0, first);
        arguments.set(1, second);
        named.put("edge/" + name, arguments);
    }

    private void poles() {
        for (EulerOrder order : EulerOrder.values()) {
            double upper = order.repeatsAxis() ? Math.PI : Math.PI / 2;
            for (double gap : new double[] {0, 1e-7, 1e-3}) {
                String suffix = "-pole-within-" + NumberText.significant(gap, 1);
                named.put(
                        "edge/" + order + "-upper" + suffix,
                        List.of(order.name(), new EulerAngles(order, 0.9, upper - gap, -2.1).toQuaternion()));
                named.put(
                        "edge/" + order + "-lower" + suffix,
                        List.of(order.name(), new EulerAngles(order, 0.9, upper - Math.PI + gap, -2.1).toQuaternion()));
            }
        }
    }
}
