/** Smooth functions of one or two variables, and their fit to noisy samples. */
@LentTo({"core", "calibration", "report", "io"})
@NullMarked
package org.hybridprecoder.numerics.internal.spline;

import org.hybridprecoder.numerics.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
