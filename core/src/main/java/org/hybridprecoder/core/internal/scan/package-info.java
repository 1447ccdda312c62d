/** Searches of a sector: grids, interpolation between their points, and minima. */
@NullMarked
@LentTo({"design", "io"})
package org.hybridprecoder.core.internal.scan;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
