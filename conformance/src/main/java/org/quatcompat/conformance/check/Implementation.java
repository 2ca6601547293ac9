package org.quatcompat.conformance.check;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Value;

/** JVM code to check. */
@FunctionalInterface
public interface Implementation {
    /**
     * Answers one call with anything that {@link Value#of} accepts. Any other exception counts as an error on that case.
     *
     * @throws UnsupportedOperationException if it lacks the operation
     */
    @Nullable
    Object call(String op, List<Value> args);

    /** An implementation of just these operations, by their full names. */
    static Implementation of(Map<String, Function<List<Value>, ?>> operations) {
        operations.keySet().forEach(Catalogue::operation);
        return (op, args) -> {
            Function<List<Value>, ?> function = operations.get(op);
            if (function == null) {
                throw new UnsupportedOperationException(op);
            }
            return function.apply(args);
        };
    }
}
