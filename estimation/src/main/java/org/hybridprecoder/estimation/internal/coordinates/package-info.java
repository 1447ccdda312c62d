/** What is unknown of a user: its angles, and perhaps its range. */
@LentTo({"design", "calibration", "io", "experiments"})
@NullMarked
package org.hybridprecoder.estimation.internal.coordinates;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
