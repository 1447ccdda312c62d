/**
 * The model of a measurement, and the error that a user really gets: the local variance, and
 * mistakes for sidelobes.
 */
@LentTo({"design", "calibration", "site", "tracking", "io"})
@NullMarked
package org.hybridprecoder.estimation.internal.error;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
