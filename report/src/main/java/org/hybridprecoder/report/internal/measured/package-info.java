/** The pages on measured data: calibrations, choices of beams, and errors against true angles. */
@LentTo({"io", "cli"})
@NullMarked
package org.hybridprecoder.report.internal.measured;

import org.hybridprecoder.numerics.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
