/** An engine's convention as data. Every conversion passes through the common frame: x right, y up, z forward, metres. */
@NullMarked
package org.quatcompat.core.convention;

import org.jspecify.annotations.NullMarked;
