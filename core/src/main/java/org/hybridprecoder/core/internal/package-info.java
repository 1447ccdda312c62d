/** The kernels' way to an array's response, which the public array hides. */
@NullMarked
@LentTo({"decomposition", "design", "io", "experiments"})
package org.hybridprecoder.core.internal;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
