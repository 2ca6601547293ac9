package org.quatcompat.catalogue.internal;

import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.Value;

/** A function of a call's arguments. It may return the core's types, the adapter's, or anything that {@link Value#of} takes. */
@FunctionalInterface
public interface Formula {
    @Nullable
    Object apply(Args args);
}
