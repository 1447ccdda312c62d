/** A band of subcarriers, as the few frequencies that stand for them. */
@LentTo("design")
@NullMarked
package org.hybridprecoder.estimation.internal.band;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
