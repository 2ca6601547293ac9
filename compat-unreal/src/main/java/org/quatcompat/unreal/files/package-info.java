/** Reads and writes the files of Unreal. Not part of the API. */
@NullMarked
package org.quatcompat.unreal.files;

import org.jspecify.annotations.NullMarked;
