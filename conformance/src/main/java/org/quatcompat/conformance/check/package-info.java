/** Test vectors, and the checker that compares any implementation with them and says what is wrong. */
@NullMarked
package org.quatcompat.conformance.check;

import org.jspecify.annotations.NullMarked;
