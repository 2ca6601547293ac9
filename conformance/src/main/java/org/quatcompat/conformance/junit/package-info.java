/** Turns a check into JUnit 5 dynamic tests. Only this package needs JUnit. */
@NullMarked
package org.quatcompat.conformance.junit;

import org.jspecify.annotations.NullMarked;
