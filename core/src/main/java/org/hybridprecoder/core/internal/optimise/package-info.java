/** Local minima of smooth functions: of one variable, of a few in a box, and of many. */
@LentTo({"estimation", "design", "calibration"})
@NullMarked
package org.hybridprecoder.core.internal.optimise;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
