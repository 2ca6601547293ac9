/** Oolite's operations, quirks and idioms, declared with their evidence. Not part of the API. */
@NullMarked
package org.quatcompat.oolite.catalogue;

import org.jspecify.annotations.NullMarked;
