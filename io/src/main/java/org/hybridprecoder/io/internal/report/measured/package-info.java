/** The pages on measured data: calibrations, choices of beams, and errors against true angles. */
@NullMarked
package org.hybridprecoder.io.internal.report.measured;

import org.jspecify.annotations.NullMarked;
