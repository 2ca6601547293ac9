package org.quatcompat.conformance.internal.cases;

import org.quatcompat.conformance.check.TestCase;
import org.quatcompat.conformance.internal.catalogue.Spec;

/** The cases of one operation, by index, so that a long run need not hold them. */
public interface Batch {
    Spec operation();

    int size();

    TestCase get(int index);

    String id(int index);

    /** The index of a case, or -1. */
    int indexOf(String id);
}
