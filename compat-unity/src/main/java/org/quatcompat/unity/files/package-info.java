/** Reads and writes the files of Unity. Not part of the API. */
@NullMarked
package org.quatcompat.unity.files;

import org.jspecify.annotations.NullMarked;
