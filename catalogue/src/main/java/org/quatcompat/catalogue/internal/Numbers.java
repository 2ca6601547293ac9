package org.quatcompat.catalogue.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quatcompat.conformance.Value;

/** Walks the numbers inside values. */
public final class Numbers {
    private Numbers() {}

    /** Every number in the value, in order. */
    public static double[] in(Value value) {
        if (value.isArray() && isFlat(value)) {
            return value.asDoubles();
        }
        DoubleStream.Builder all = DoubleStream.builder();
        each(value, all);
        return all.build().toArray();
    }

    private static boolean isFlat(Value array) {
        for (Value item : array.items()) {
            if (!item.isNumber()) {
                return false;
            }
        }
        return true;
    }

    private static void each(Value value, DoubleConsumer action) {
        if (value.isNumber()) {
            action.accept(value.asDouble());
        } else if (value.isArray() || value.isObject()) {
            for (Value part : value.isArray() ? value.items() : value.fields().values()) {
                each(part, action);
            }
        }
    }

    /** The numbers of an array that must have this many. */
    public static double[] exactly(int size, Value value) {
        double[] numbers = value.asDoubles();
        if (numbers.length != size) {
            throw new IllegalArgumentException("expected " + size + " numbers");
        }
        return numbers;
    }

    /** The largest finite magnitude in the value, or 0. */
    public static double largest(Value value) {
        double[] largest = {0};
        each(
                value,
                number -> largest[0] = Double.isFinite(number) ? Math.max(largest[0], Math.abs(number)) : largest[0]);
        return largest[0];
    }

    public static Value map(Value value, DoubleFunction<Number> change) {
        if (value.isArray()) {
            List<Value> given = value.items();
            Value[] items = new Value[given.size()];
            for (int i = 0; i < items.length; i++) {
                items[i] = map(given.get(i), change);
            }
            return Value.of(items);
        }
        if (value.isObject()) {
            Map<String, Value> fields = new LinkedHashMap<>();
            value.fields().forEach((key, field) -> fields.put(key, map(field, change)));
            return Value.of(fields);
        }
        return value.isNumber() && !value.isText() ? Value.of(change.apply(value.asDouble())) : value;
    }

    /** The largest difference between matching numbers, or infinity if the values differ in anything else. */
    public static double distance(Value expected, Value actual) {
        return distance(expected, actual, (a, b) -> gap(a.asDouble(), b.asDouble()));
    }

    public static double distance(Value expected, Value actual, ToDoubleBiFunction<Value, Value> gap) {
        double worst = 0;
        if (expected.isArray()
                && actual.isArray()
                && expected.items().size() == actual.items().size()) {
            for (int i = 0; i < expected.items().size(); i++) {
                worst = Math.max(worst, distance(expected.get(i), actual.get(i), gap));
            }
        } else if (expected.isObject() && actual.isObject()) {
            for (Map.Entry<String, Value> field : expected.fields().entrySet()) {
                worst = Math.max(worst, distance(field.getValue(), actual.get(field.getKey()), gap));
            }
        } else if (expected.isNumber() && actual.isNumber()) {
            worst = gap.applyAsDouble(expected, actual);
        } else if (!Objects.equals(expected.toJava(), actual.toJava())) {
            worst = Double.POSITIVE_INFINITY;
        }
        return worst;
    }

    /** The distance of two numbers, where NaN matches only NaN and an infinity only itself. */
    public static double gap(double a, double b) {
        if (Double.isFinite(a) && Double.isFinite(b)) {
            return Math.abs(a - b);
        }
        return Double.compare(a, b) == 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    public static boolean areFinite(Value value) {
        boolean[] all = {true};
        each(value, number -> all[0] &= Double.isFinite(number));
        return all[0];
    }

    /** Whether the second value has a number, a boolean or text wherever the first has one. */
    public static boolean haveOneShape(Value expected, Value actual) {
        if (expected.isArray()) {
            return actual.isArray()
                    && actual.items().size() == expected.items().size()
                    && IntStream.range(0, expected.items().size())
                            .allMatch(i -> haveOneShape(expected.get(i), actual.get(i)));
        }
        if (expected.isObject()) {
            return actual.isObject()
                    && expected.fields().keySet().stream()
                            .allMatch(key -> haveOneShape(expected.get(key), actual.get(key)));
        }
        return expected.isNumber()
                ? actual.isNumber()
                : expected.isText()
                        ? actual.isText()
                        : expected.isNull() ? actual.isNull() : actual.toJava() instanceof Boolean;
    }
}
