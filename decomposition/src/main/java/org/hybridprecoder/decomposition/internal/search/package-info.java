/** Our own decomposer: annealed descent on single phases. */
@NullMarked
@LentTo("design")
package org.hybridprecoder.decomposition.internal.search;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
