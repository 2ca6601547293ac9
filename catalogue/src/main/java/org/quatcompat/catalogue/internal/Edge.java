package org.quatcompat.catalogue.internal;

import java.util.function.Predicate;
import org.quatcompat.conformance.Grade;

/**
 * Arguments on which an operation is known better or worse than usual.
 *
 * @param when those arguments, in words
 * @param signOnly whether only the choice between q and -q has this grade
 */
public record Edge(String when, Grade grade, boolean signOnly, Predicate<Args> applies) {}
