/** Argument checks, and the size limits of the product. */
@NullMarked
@LentTo({"decomposition", "design", "io", "experiments", "cli"})
package org.hybridprecoder.core.internal.check;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
