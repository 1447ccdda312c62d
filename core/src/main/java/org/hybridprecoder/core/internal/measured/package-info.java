/** Smooth models of measured responses, in one angle and in two. */
@LentTo("readers")
@NullMarked
package org.hybridprecoder.core.internal.measured;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
