/** Converts CSV tables as people really save them. */
@NullMarked
package org.quatcompat.cli.table;

import org.jspecify.annotations.NullMarked;
