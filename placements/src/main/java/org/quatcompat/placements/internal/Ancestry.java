package org.quatcompat.placements.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Limits;

/** Works out a value for each node from its parent's, once, without recursion. */
public final class Ancestry<N, V> {
    /** How nodes hang together, and what is worked out. */
    public interface Rule<N, V> {
        @Nullable
        N parentOf(N node);

        V derive(N node, @Nullable V ofParent) throws BadFileException;

        /** The error for a fault at this node. */
        BadFileException fault(N node, String cause);
    }

    private record Known<V>(V value, int depth) {}

    private final Rule<N, V> rule;
    private final IdentityHashMap<N, Known<V>> known = new IdentityHashMap<>();

    public Ancestry(Rule<N, V> rule) {
        this.rule = rule;
    }

    public V of(N node) throws BadFileException {
        Deque<N> chain = new ArrayDeque<>();
        Set<N> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
        N next = node;
        for (; next != null && !known.containsKey(next); next = rule.parentOf(next)) {
            if (!seen.add(next)) {
                throw rule.fault(next, "is its own ancestor: the parents form a cycle");
            }
            chain.push(next);
        }
        Known<V> above = known.get(next);
        for (N each : chain) {
            int depth = above == null ? 0 : above.depth() + 1;
            if (depth > Limits.ANCESTORS) {
                throw rule.fault(each, "is past the limit of " + Limits.ANCESTORS + " ancestors");
            }
            above = new Known<>(rule.derive(each, above == null ? null : above.value()), depth);
            known.put(each, above);
        }
        return requireNonNull(above).value();
    }
}
