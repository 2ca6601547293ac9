/** Placed objects, and the sources, options and limits that every reader of engine files shares. */
@NullMarked
package org.quatcompat.placements;

import org.jspecify.annotations.NullMarked;
