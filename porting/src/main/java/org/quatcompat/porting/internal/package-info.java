/** The words that people put around numbers, in pasted text and in the headers of tables. Not part of the API. */
@NullMarked
package org.quatcompat.porting.internal;

import org.jspecify.annotations.NullMarked;
