/** What the built-in decomposers share: the problem at unit scale, and its least-squares fit. */
@NullMarked
@LentTo("experiments")
package org.hybridprecoder.decomposition.internal;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
