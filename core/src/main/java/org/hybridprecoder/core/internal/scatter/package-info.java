/** A channel's echoes as the kernels see them: clusters of rays about the direct path. */
@LentTo("estimation")
@NullMarked
package org.hybridprecoder.core.internal.scatter;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
