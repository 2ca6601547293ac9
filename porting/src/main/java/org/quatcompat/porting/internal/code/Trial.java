package org.quatcompat.porting.internal.code;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quatcompat.catalogue.internal.Dice;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.Engine;

/** One set of inputs for a translation and its source: seeded by each input's name, or pushed onto an edge where engines differ. */
final class Trial implements Machine.Inputs {
    static final String PARENT = "'s parent";
    static final int ORDINARY = 8;

    /** What is special about the inputs. */
    enum Edge {
        OPPOSITE("opposite vectors, or q and -q"),
        BACKWARD("a vector that points backward"),
        DOWNWARD("a vector that points down"),
        NEAR("nearly equal values"),
        POLE("a nose that is nearly vertical"),
        ZERO("zero"),
        BEYOND("numbers above 1"),
        BELOW("negative numbers");

        final String words;

        Edge(String words) {
            this.words = words;
        }
    }

    final @Nullable Edge edge;
    private final int seed;
    private final boolean hasParents;
    private final Map<String, Object> drawn = new LinkedHashMap<>();

    Trial(int seed, @Nullable Edge edge, boolean hasParents) {
        this.seed = seed;
        this.edge = edge;
        this.hasParents = hasParents;
    }

    /** A rotator of the source may be a quaternion in the target, so both come from the same angles. */
    @Override
    public Object of(String key, Type type, boolean isUnit) {
        if (type == Type.OBJECT || type == Type.UNKNOWN) {
            return key;
        }
        if (key.endsWith(PARENT) && !hasParents) {
            return Quaternion.IDENTITY;
        }
        Object value = drawn.get(key);
        if (value == null) {
            value = draw(key, type, isUnit);
            drawn.put(key, value);
        }
        return type == Type.QUAT && value instanceof Meanings.Angles angles ? angles.rotation() : value;
    }

    private Object draw(String key, Type type, boolean isUnit) {
        Dice dice = new Dice(seed, key, 0);
        if (type == Type.BOOL) {
            return dice.oneIn(2);
        }
        if (type == Type.NUMBER) {
            return edge == Edge.ZERO
                    ? 0
                    : edge == Edge.BEYOND
                            ? 1.5
                            : edge == Edge.BELOW
                                    ? -0.5
                                    : seed % 2 == 0 || key.equals("deltaTime")
                                            ? dice.between(0.05, 0.95)
                                            : dice.between(-2, 40);
        }
        if (type == Type.VECTOR) {
            Vector3 first = drawn.values().stream()
                    .filter(Vector3.class::isInstance)
                    .map(Vector3.class::cast)
                    .findFirst()
                    .orElse(null);
            // The first of two places lies at the origin, so that the way from it to the second is the special vector.
            Vector3 special =
                    edge == Edge.BACKWARD ? Vector3.of(0, 0, -1) : edge == Edge.DOWNWARD ? Vector3.of(0, -1, 0) : null;
            return edge == Edge.ZERO || (special != null && key.equals("self's position"))
                    ? Vector3.ZERO
                    : special != null && (first == null || first.isZero())
                            ? special
                            : edge == Edge.OPPOSITE
                                    ? first == null ? Vector3.X : first.negate()
                                    : edge == Edge.NEAR && first != null
                                            ? first
                                            : dice.direction().scale(isUnit ? 1 : dice.between(0.5, 3));
        }
        Meanings.Angles first = drawn.values().stream()
                .filter(Meanings.Angles.class::isInstance)
                .map(Meanings.Angles.class::cast)
                .findFirst()
                .orElse(null);
        if (first != null && (edge == Edge.NEAR || (edge == Edge.OPPOSITE && type == Type.QUAT))) {
            return new Meanings.Angles(first.pitch(), first.yaw() + (edge == Edge.NEAR ? 0.14 : 360), first.roll());
        }
        return new Meanings.Angles(
                edge == Edge.POLE ? 89.95 : dice.between(-75, 75), dice.between(-175, 175), dice.between(-175, 175));
    }

    /** The inputs as an engine would print them. */
    String describe(Engine engine) {
        return drawn.entrySet().stream()
                .filter(input -> !input.getKey().endsWith(PARENT))
                .limit(4)
                .map(input -> {
                    Object value = Machine.inEngine(engine, input.getValue());
                    Value plain = Registry.dialect(engine.name()).toValue(value, /* asFloats= */ false);
                    return input.getKey()
                            + (input.getValue() instanceof Meanings.Angles ? " at the angles " : " = ")
                            + Numbers.map(plain, n -> Math.rint(n * 100) / 100 + 0.0);
                })
                .collect(joining(", "));
    }
}
