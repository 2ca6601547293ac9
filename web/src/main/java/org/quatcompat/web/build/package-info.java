/** Makes the page: mends what TeaVM gets wrong, and joins the parts into one file. */
@NullMarked
package org.quatcompat.web.build;

import org.jspecify.annotations.NullMarked;
