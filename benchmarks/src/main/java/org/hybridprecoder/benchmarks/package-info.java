/** Benchmarks; {@code benchmarks/run} starts them. */
@NullMarked
package org.hybridprecoder.benchmarks;

import org.jspecify.annotations.NullMarked;
