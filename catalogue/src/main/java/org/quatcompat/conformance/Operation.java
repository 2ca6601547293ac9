package org.quatcompat.conformance;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One function of one dialect. Only the {@link Catalogue} makes these. */
public interface Operation {
    /** The full name, such as {@code unity.Angle}. */
    String name();

    /** What it computes, in one sentence. */
    String summary();

    /** The shapes of its arguments and result, such as {@code ([x,y,z,w], [x,y,z,w]) -> degrees}. */
    String signature();

    /** How well it is known for ordinary arguments. */
    Grade grade();

    /**
     * Runs it.
     *
     * @throws IllegalArgumentException if the arguments have the wrong shape, or the textbook has no answer for them
     */
    Outcome call(List<Value> arguments);

    /** Runs it on arguments that {@link Value#of} accepts. */
    default Outcome call(@Nullable Object... arguments) {
        return call(Value.of(arguments).items());
    }
}
