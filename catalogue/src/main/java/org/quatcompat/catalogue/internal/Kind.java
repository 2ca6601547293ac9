package org.quatcompat.catalogue.internal;

import java.util.List;
import java.util.stream.Stream;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.internal.Texts;

/** What an argument or a result is. The dialect adds the precision and the order of a quaternion's components. */
public enum Kind {
    QUATERNION("", 4),
    VECTOR("[x,y,z]", 3),
    /** A vector that the function expects to have unit length. */
    NORMAL("unit [x,y,z]", 3),
    /** A vector of doubles in a dialect of floats. */
    HP_VECTOR("double [x,y,z]", 3),
    HP_NORMAL("unit double [x,y,z]", 3),
    ROTATOR("integer [pitch,yaw,roll]", 3),
    DEGREE_TRIPLE("three angles in degrees", 3),
    RADIAN_TRIPLE("three angles in radians", 3),
    MATRIX("three vectors", 3),
    DEGREES("degrees", 0),
    RADIANS("radians", 0),
    FRACTION("fraction", 0),
    NUMBER("number", 0),
    TOLERANCE("tolerance", 0),
    INTEGER("integer", 0),
    BOOLEAN("boolean", 0),
    TEXT("text", 0),
    EULER_ORDER("order such as \"ZYX\"", 0),
    /** Any JSON: a property-list value, or a result of several parts. */
    VALUE("value", 0);

    private final String words;
    private final int size;

    Kind(String words, int size) {
        this.words = words;
        this.size = size;
    }

    public String describe(Dialect dialect) {
        return this == QUATERNION ? "[" + String.join(",", dialect.order().names()) + "]" : words;
    }

    /** Whether its numbers are floating point, and so subject to rounding. */
    public boolean isReal() {
        return !(this == ROTATOR
                || this == INTEGER
                || this == BOOLEAN
                || this == TEXT
                || this == EULER_ORDER
                || this == VALUE);
    }

    public boolean isFloatIn(Dialect dialect) {
        return dialect.isFloat() && this != HP_VECTOR && this != HP_NORMAL;
    }

    public boolean isVector() {
        return this == VECTOR || this == NORMAL || this == HP_VECTOR || this == HP_NORMAL;
    }

    /** The size of a whole turn in this kind's unit, or 0 if it holds no angle. */
    public double turn() {
        return switch (this) {
            case ROTATOR -> AngleUnit.SIXTEEN_BIT.turn();
            case DEGREES, DEGREE_TRIPLE -> AngleUnit.DEGREES.turn();
            case RADIANS, RADIAN_TRIPLE -> AngleUnit.RADIANS.turn();
            default -> 0;
        };
    }

    /** Checks an argument's shape and rounds it to the dialect's precision. */
    Value read(Value value, Dialect dialect) {
        if (size > 0) {
            if (!value.isArray() || value.items().size() != size) {
                throw new IllegalArgumentException(
                        "expected " + describe(dialect) + ", not " + Texts.excerpt(value.toString()));
            }
            Value[] items = new Value[size];
            for (int i = 0; i < size; i++) {
                items[i] = this == MATRIX ? VECTOR.read(value.get(i), dialect) : scalar(value.get(i), dialect);
            }
            return Value.of(items);
        }
        return switch (this) {
            case BOOLEAN -> Value.of(value.asBoolean());
            case TEXT -> Value.of(value.asText());
            case EULER_ORDER -> {
                List<String> orders =
                        Stream.of(EulerOrder.values()).map(EulerOrder::name).toList();
                if (!orders.contains(value.asText())) {
                    throw Texts.unknown("Euler order", value.asText(), orders);
                }
                yield value;
            }
            case VALUE -> value;
            default -> scalar(value, dialect);
        };
    }

    private Value scalar(Value value, Dialect dialect) {
        if (!isReal()) {
            return Value.of(value.asInt());
        }
        return isFloatIn(dialect) ? Value.of(value.asFloat()) : Value.of(value.asDouble());
    }
}
