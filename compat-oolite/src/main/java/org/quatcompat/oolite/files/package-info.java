/** Reads and writes the files of Oolite. Not part of the API. */
@NullMarked
package org.quatcompat.oolite.files;

import org.jspecify.annotations.NullMarked;
