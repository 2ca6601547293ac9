/** What Oolite's adapter and its file reader share. Not part of the API. */
@NullMarked
package org.quatcompat.oolite.internal;

import org.jspecify.annotations.NullMarked;
