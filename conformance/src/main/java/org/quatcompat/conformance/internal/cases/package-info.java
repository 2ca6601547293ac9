/** Chooses the arguments and the tolerances of test cases. Not part of the API. */
@NullMarked
package org.quatcompat.conformance.internal.cases;

import org.jspecify.annotations.NullMarked;
