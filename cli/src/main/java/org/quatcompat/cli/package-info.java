/** The quatcompat command: arguments and printing. Scripts may rely on its output, but not on these classes. */
@NullMarked
package org.quatcompat.cli;

import org.jspecify.annotations.NullMarked;
