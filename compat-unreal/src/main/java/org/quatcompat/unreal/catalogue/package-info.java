/** Unreal's operations, quirks and idioms, declared with their evidence. Not part of the API. */
@NullMarked
package org.quatcompat.unreal.catalogue;

import org.jspecify.annotations.NullMarked;
