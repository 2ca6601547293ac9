/** Conventions that are only data: they convert, and have no operations. */
@NullMarked
package org.quatcompat.catalogue.internal.frames;

import org.jspecify.annotations.NullMarked;
