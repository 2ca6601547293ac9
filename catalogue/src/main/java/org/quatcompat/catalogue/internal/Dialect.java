package org.quatcompat.catalogue.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.ComponentOrder;

/** One set of operations with one precision and one order of components. */
public final class Dialect {
    private final String name;
    private final String title;
    private final ComponentOrder order;
    private final boolean isFloat;
    private final UnaryOperator<Object> unwrap;
    private final Map<String, Spec> operations;

    /** {@code unwrap} turns the adapter's own types into the core's, and leaves all else alone. */
    public Dialect(String name, String title, ComponentOrder order, boolean isFloat, UnaryOperator<Object> unwrap) {
        this(name, title, order, isFloat, unwrap, new LinkedHashMap<>());
    }

    private Dialect(
            String name,
            String title,
            ComponentOrder order,
            boolean isFloat,
            UnaryOperator<Object> unwrap,
            Map<String, Spec> operations) {
        this.operations = operations;
        this.name = name;
        this.title = title;
        this.order = order;
        this.isFloat = isFloat;
        this.unwrap = unwrap;
    }

    /** The same dialect, for declaring those of its operations that work in doubles. */
    public Dialect inDoubles() {
        return new Dialect(name, title, order, /* isFloat= */ false, unwrap, operations);
    }

    public String name() {
        return name;
    }

    public String title() {
        return title;
    }

    public ComponentOrder order() {
        return order;
    }

    public boolean isFloat() {
        return isFloat;
    }

    public boolean isTextbook() {
        return name.equals("core");
    }

    public Collection<Spec> operations() {
        return operations.values();
    }

    public @Nullable Spec find(String shortName) {
        return operations.get(shortName);
    }

    /** Declares an operation. */
    public Spec op(String shortName, Grade grade, String summary) {
        Spec spec = new Spec(this, shortName, grade, summary);
        operations.put(shortName, spec);
        return spec;
    }

    public Value toValue(@Nullable Object object, boolean asFloats) {
        Object plain = object == null ? null : unwrap.apply(object);
        if (plain instanceof Quaternion q) {
            return numbers(order.write(q), asFloats);
        }
        if (plain instanceof Vector3 v) {
            return numbers(v.toArray(), asFloats);
        }
        if (plain instanceof Matrix3 m) {
            return toValue(List.of(m.x(), m.y(), m.z()), asFloats);
        }
        if (plain instanceof List<?> list) {
            return Value.of(list.stream().map(item -> toValue(item, asFloats)).toList());
        }
        if (plain instanceof Optional<?> optional) {
            return toValue(optional.orElse(null), asFloats);
        }
        Value value = Value.of(plain);
        return asFloats && (plain instanceof double[] || plain instanceof Double)
                ? Numbers.map(value, n -> (float) n)
                : value;
    }

    private static Value numbers(double[] numbers, boolean asFloats) {
        Number[] rounded = new Number[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            rounded[i] = asFloats ? (Number) (float) numbers[i] : (Number) numbers[i];
        }
        return Value.of(rounded);
    }
}
