/** Searches of a sector: grids, interpolation between their points, and minima. */
@LentTo({"design", "report"})
@NullMarked
package org.hybridprecoder.estimation.internal.scan;

import org.hybridprecoder.numerics.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
