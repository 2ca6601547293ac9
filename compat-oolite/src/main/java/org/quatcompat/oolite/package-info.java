/** Oolite's rotations, bit for bit: floats, radians, and the order w, x, y, z. */
@NullMarked
package org.quatcompat.oolite;

import org.jspecify.annotations.NullMarked;
