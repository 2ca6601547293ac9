/** Reads rotation code into meanings that belong to no engine, writes it from them, and runs it. Not part of the API. */
@NullMarked
package org.quatcompat.porting.internal.code;

import org.jspecify.annotations.NullMarked;
