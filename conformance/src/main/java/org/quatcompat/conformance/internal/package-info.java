/** JSON, line reading and spelling help. Not part of the API. */
@NullMarked
package org.quatcompat.conformance.internal;

import org.jspecify.annotations.NullMarked;
