/** The rotation maths of Godot 4.6's release build, step by step in floats. Angles are radians. */
@NullMarked
package org.quatcompat.godot;

import org.jspecify.annotations.NullMarked;
