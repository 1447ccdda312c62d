/** Finished trials, in memory and in journals. */
@LentTo("cli")
@NullMarked
package org.hybridprecoder.experiments.internal.store;

import org.hybridprecoder.numerics.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
