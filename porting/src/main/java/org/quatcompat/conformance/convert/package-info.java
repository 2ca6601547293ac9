/** Exact conversion of rotations and vectors between notations. Nothing here passes through an engine's bugs. */
@NullMarked
package org.quatcompat.conformance.convert;

import org.jspecify.annotations.NullMarked;
