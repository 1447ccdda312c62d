/** Smooth models of measured responses, in one angle and in two. */
@NullMarked
package org.hybridprecoder.core.internal.measured;

import org.jspecify.annotations.NullMarked;
