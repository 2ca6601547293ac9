/** The terms in which an engine declares its operations, quirks and idioms. Not part of the API. */
@NullMarked
package org.quatcompat.conformance.internal.catalogue;

import org.jspecify.annotations.NullMarked;
