/** Unreal's rotations under its own names. No Unreal code was run: the catalogue grades each function by its evidence. */
@NullMarked
package org.quatcompat.unreal;

import org.jspecify.annotations.NullMarked;
