/**
 * Where a user may be, in one to three coordinates, and the sidelobes of a precoder's ambiguity
 * function there.
 */
@LentTo({"design", "calibration", "io"})
@NullMarked
package org.hybridprecoder.estimation.internal.space;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
