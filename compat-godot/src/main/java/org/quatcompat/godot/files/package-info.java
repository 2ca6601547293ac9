/** Reads and writes Godot's text scenes. */
@NullMarked
package org.quatcompat.godot.files;

import org.jspecify.annotations.NullMarked;
