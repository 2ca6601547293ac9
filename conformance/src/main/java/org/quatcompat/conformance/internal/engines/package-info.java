/** What each engine declares. Not part of the API. */
@NullMarked
package org.quatcompat.conformance.internal.engines;

import org.jspecify.annotations.NullMarked;
