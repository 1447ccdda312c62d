/** Smooth functions of one or two variables, and their fit to noisy samples. */
@LentTo({"calibration", "io"})
@NullMarked
package org.hybridprecoder.core.internal.spline;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
