/**
 * What the design methods share: a descent, trust in a solver's outcome, and spreading it over the
 * pilots.
 */
@LentTo({"calibration", "site", "io"})
@NullMarked
package org.hybridprecoder.design.internal;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
