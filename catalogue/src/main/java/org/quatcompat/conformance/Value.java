package org.quatcompat.conformance;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.internal.Texts;

/**
 * An immutable JSON value: an argument or a result. A number remembers whether it is a float, a double or an integer,
 * and prints as the shortest decimal that reads back to it. A reader throws {@link IllegalArgumentException} when the
 * value is of another shape.
 */
public final class Value {
    /** JSON's null. */
    public static final Value NULL = new Value((Object) null);

    private static final Set<String> NON_FINITE = Set.of("NaN", "Infinity", "-Infinity");

    private final @Nullable Object content;

    /** The content again if it is an array: testing for an interface, over and over, is most of what a check does. */
    private final @Nullable List<Value> items;

    private Value(@Nullable Object content) {
        this.content = content;
        this.items = null;
    }

    private Value(Value[] items) {
        this.items = List.of(items);
        this.content = this.items;
    }

    /** Wraps null, a number, a boolean, text, or an array, list or map of those. */
    public static Value of(@Nullable Object object) {
        if (object instanceof Value value) {
            return value;
        }
        if (object == null || object instanceof Number || object instanceof String || object instanceof Boolean) {
            return new Value(object);
        }
        if (!object.getClass().isArray() && object instanceof Map<?, ?> map) {
            Map<String, Value> fields = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                fields.put(String.valueOf(entry.getKey()), of(entry.getValue()));
            }
            return new Value(Collections.unmodifiableMap(fields));
        }
        Object array = !object.getClass().isArray() && object instanceof Collection<?> collection
                ? collection.toArray()
                : object;
        if (!array.getClass().isArray()) {
            throw new IllegalArgumentException("a " + object.getClass().getName() + " has no JSON form");
        }
        Value[] items = new Value[Array.getLength(array)];
        for (int i = 0; i < items.length; i++) {
            // Reflection is slow, so the usual arrays go round it.
            items[i] = array instanceof Object[] objects
                    ? of(objects[i])
                    : array instanceof double[] numbers ? new Value(numbers[i]) : of(Array.get(array, i));
        }
        return new Value(items);
    }

    /** An object from alternating keys and values, in that order. */
    public static Value object(@Nullable Object... keysAndValues) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            fields.put(String.valueOf(keysAndValues[i]), of(keysAndValues[i + 1]));
        }
        return new Value(Collections.unmodifiableMap(fields));
    }

    /** Reads one JSON value, nested at most 64 deep. */
    public static Value parse(String json) {
        return Json.parse(json);
    }

    /** Whether this is null. */
    public boolean isNull() {
        return content == null;
    }

    /** Whether this is a number, or one of the texts {@code NaN}, {@code Infinity} and {@code -Infinity}. */
    public boolean isNumber() {
        return content instanceof Number || (content instanceof String text && NON_FINITE.contains(text));
    }

    /** Whether this is text. */
    public boolean isText() {
        return content instanceof String;
    }

    /** Whether this is an array. */
    public boolean isArray() {
        return items != null;
    }

    /** Whether this is an object. */
    public boolean isObject() {
        return items == null && !(content instanceof Number) && content instanceof Map<?, ?>;
    }

    /** This number as a double. */
    public double asDouble() {
        if (content instanceof Number number) {
            return number.doubleValue();
        }
        require(isNumber(), "a number");
        return Double.parseDouble(asText());
    }

    /** This number as the nearest float. */
    public float asFloat() {
        return content instanceof Number number ? number.floatValue() : (float) asDouble();
    }

    /** This number, which must be whole and fit 32 bits. */
    public int asInt() {
        require(isNumber() && asDouble() == (int) asDouble(), "a 32-bit integer");
        return (int) asDouble();
    }

    /** This boolean. */
    public boolean asBoolean() {
        require(content instanceof Boolean, "true or false");
        return Objects.equals(content, true);
    }

    /** This text. */
    public String asText() {
        require(isText(), "text");
        return String.valueOf(content);
    }

    /** This array of numbers. */
    public double[] asDoubles() {
        double[] numbers = new double[items().size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = get(i).asDouble();
        }
        return numbers;
    }

    /** This array of numbers, each as the nearest float. */
    public float[] asFloats() {
        float[] numbers = new float[items().size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = get(i).asFloat();
        }
        return numbers;
    }

    /** The items of this array. */
    public List<Value> items() {
        require(isArray(), "an array");
        return requireNonNull(items);
    }

    /** The fields of this object, in their order. */
    @SuppressWarnings("unchecked") // The factories store nothing else in a map.
    public Map<String, Value> fields() {
        require(isObject(), "an object");
        return (Map<String, Value>) requireNonNull(content);
    }

    /** One item of this array. */
    public Value get(int index) {
        return items().get(index);
    }

    /** One field of this object, or {@link #NULL} if it is absent. */
    public Value get(String key) {
        return fields().getOrDefault(key, NULL);
    }

    /** This object with one field added or replaced. */
    public Value with(String key, @Nullable Object value) {
        Map<String, Value> fields = new LinkedHashMap<>(fields());
        fields.put(key, of(value));
        return new Value(Collections.unmodifiableMap(fields));
    }

    /** This value as plain Java objects: null, a number, a boolean, text, a list or a map. */
    public @Nullable Object toJava() {
        if (isArray()) {
            return items().stream().map(Value::toJava).toList();
        }
        if (isObject()) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields().forEach((key, value) -> fields.put(key, value.toJava()));
            return fields;
        }
        return content;
    }

    private void require(boolean holds, String shape) {
        if (!holds) {
            throw new IllegalArgumentException("expected " + shape + ", not " + Texts.excerpt(toString()));
        }
    }

    /** Values are equal when they print alike. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Value value && toString().equals(value.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** This value as one line of JSON, the same on every JDK and in every locale. */
    @Override
    public String toString() {
        return Json.write(this);
    }
}
