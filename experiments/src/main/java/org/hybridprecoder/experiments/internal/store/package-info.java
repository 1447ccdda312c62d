/** Finished trials, in memory and in journals. */
@NullMarked
@LentTo("cli")
package org.hybridprecoder.experiments.internal.store;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
