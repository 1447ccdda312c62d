/** A band of subcarriers, as the few frequencies that stand for them. */
@NullMarked
package org.hybridprecoder.estimation.internal.band;

import org.jspecify.annotations.NullMarked;
