/**
 * What the design methods share with each other and with the modules above: a scenario's models,
 * its power and its pilots, trust in a solver's outcome, and the {@link
 * org.hybridprecoder.design.internal.Tuner} seam.
 */
@LentTo({"calibration", "site", "tracking", "io"})
@NullMarked
package org.hybridprecoder.design.internal;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
