package org.quatcompat.conformance.check;

import org.quatcompat.catalogue.internal.Spec;

/** The cases of one operation, by index, so that a long run need not hold them. */
interface Batch {
    Spec operation();

    int size();

    TestCase get(int index);

    String id(int index);

    /** The edition of the test cases that first had this one. */
    default int edition(int index) {
        return 1;
    }

    /** The index of a case, or -1. */
    int indexOf(String id);
}
