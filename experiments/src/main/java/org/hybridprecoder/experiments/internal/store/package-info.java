/** Finished trials, in memory and in journals. */
@NullMarked
package org.hybridprecoder.experiments.internal.store;

import org.jspecify.annotations.NullMarked;
