/** What the page asks of the library. Its script only shows the answers. */
@NullMarked
package org.quatcompat.web;

import org.jspecify.annotations.NullMarked;
