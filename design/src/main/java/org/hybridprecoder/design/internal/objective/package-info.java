/** The one measure of a design, its predicted error: as a function to descend, and as warnings. */
@LentTo("calibration")
@NullMarked
package org.hybridprecoder.design.internal.objective;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
