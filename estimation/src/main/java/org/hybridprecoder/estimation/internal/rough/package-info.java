/**
 * A quick stand-in for the predicted error over a wide sector, on which a search can take many more
 * steps.
 */
@LentTo({"design", "io"})
@NullMarked
package org.hybridprecoder.estimation.internal.rough;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
