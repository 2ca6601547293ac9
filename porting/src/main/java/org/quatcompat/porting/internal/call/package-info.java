/** Reads the arguments that people type for an operation. */
@NullMarked
package org.quatcompat.porting.internal.call;

import org.jspecify.annotations.NullMarked;
