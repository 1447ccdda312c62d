/** Our own decomposer: annealed descent on single phases. */
@NullMarked
package org.hybridprecoder.decomposition.internal.search;

import org.jspecify.annotations.NullMarked;
