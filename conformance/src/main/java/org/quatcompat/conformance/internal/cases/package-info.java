/** Makes test cases: their arguments, their tolerances and their file format. Not part of the API. */
@NullMarked
package org.quatcompat.conformance.internal.cases;

import org.jspecify.annotations.NullMarked;
