/** Runs one concept on the same physical input in every engine. */
@NullMarked
package org.quatcompat.conformance.compare;

import org.jspecify.annotations.NullMarked;
