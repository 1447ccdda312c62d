/**
 * Wiring and states as the kernels see them, with the least squares and the descent of single
 * phases on them.
 */
@LentTo("design")
@NullMarked
package org.hybridprecoder.decomposition.internal.hardware;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
