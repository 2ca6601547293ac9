/** Unity's rotations under Unity's own names: floats, degrees, and the order x, y, z, w. */
@NullMarked
package org.quatcompat.unity;

import org.jspecify.annotations.NullMarked;
