/** The pages on measured data: calibrations, choices of beams, and errors against true angles. */
@LentTo("cli")
@NullMarked
package org.hybridprecoder.io.internal.report.measured;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
