/** Pieces of text that every module needs. Not part of the API. */
@NullMarked
package org.quatcompat.core.internal;

import org.jspecify.annotations.NullMarked;
