/** Our own decomposer: annealed descent on single phases. */
@LentTo("design")
@NullMarked
package org.hybridprecoder.decomposition.internal.search;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
