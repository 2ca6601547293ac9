/** The textbook's dialect, {@code core}. Not part of the API. */
@NullMarked
package org.quatcompat.catalogue.internal.textbook;

import org.jspecify.annotations.NullMarked;
