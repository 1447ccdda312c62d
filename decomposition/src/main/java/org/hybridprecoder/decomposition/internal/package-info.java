/** What the built-in decomposers share: the problem at unit scale, and its least-squares fit. */
@LentTo({"design", "experiments"})
@NullMarked
package org.hybridprecoder.decomposition.internal;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
