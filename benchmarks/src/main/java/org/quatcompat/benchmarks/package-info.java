/** JMH benchmarks of the core beside its peers. */
@NullMarked
package org.quatcompat.benchmarks;

import org.jspecify.annotations.NullMarked;
