/** The terms in which an engine declares its operations, quirks and idioms. Not part of the API. */
@NullMarked
package org.quatcompat.catalogue.internal;

import org.jspecify.annotations.NullMarked;
