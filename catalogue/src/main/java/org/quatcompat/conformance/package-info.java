/** The catalogue of operations and quirks, and the line protocol that serves it. */
@NullMarked
package org.quatcompat.conformance;

import org.jspecify.annotations.NullMarked;
