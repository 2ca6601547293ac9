/** Rotation maths in double precision. Angles are radians, and every result is the same on every JDK. */
@NullMarked
package org.quatcompat.core;

import org.jspecify.annotations.NullMarked;
