/** Parts that the readers share. Not part of the API. */
@NullMarked
package org.quatcompat.placements.internal;

import org.jspecify.annotations.NullMarked;
