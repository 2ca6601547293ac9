/** What each engine declares: its operations, its quirks and its idioms. Not part of the API. */
@NullMarked
package org.quatcompat.conformance.internal.engines;

import org.jspecify.annotations.NullMarked;
