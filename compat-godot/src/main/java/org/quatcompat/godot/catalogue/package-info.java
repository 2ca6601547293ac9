/** Godot's operations, quirks, idioms and spellings. */
@NullMarked
package org.quatcompat.godot.catalogue;

import org.jspecify.annotations.NullMarked;
