package org.quatcompat.conformance.internal.catalogue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import org.quatcompat.conformance.Value;

/** Walks the numbers inside values. */
public final class Numbers {
    private Numbers() {}

    /** Every number in the value, in order. */
    public static double[] in(Value value) {
        if (value.isNumber()) {
            return new double[] {value.asDouble()};
        }
        double[] all = {};
        for (Value part : value.isArray()
                ? value.items()
                : value.isObject() ? value.fields().values() : List.<Value>of()) {
            double[] more = in(part);
            all = Arrays.copyOf(all, all.length + more.length);
            System.arraycopy(more, 0, all, all.length - more.length, more.length);
        }
        return all;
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
        double largest = 0;
        for (double number : in(value)) {
            largest = Double.isFinite(number) ? Math.max(largest, Math.abs(number)) : largest;
        }
        return largest;
    }

    public static Value map(Value value, DoubleFunction<Number> change) {
        if (value.isArray()) {
            Value[] items = new Value[value.items().size()];
            Arrays.setAll(items, i -> map(value.get(i), change));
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
}
