/**
 * Where a user may be, in one to three coordinates; what the shifters send there; and the sidelobes
 * of its ambiguity function.
 */
@LentTo({"design", "calibration", "site", "tracking", "io", "experiments"})
@NullMarked
package org.hybridprecoder.estimation.internal.space;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
