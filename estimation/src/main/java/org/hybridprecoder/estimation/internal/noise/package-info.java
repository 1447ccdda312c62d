/** Thermal noise, and the noise that errors of the shifters add to it. */
@LentTo({"design", "calibration"})
@NullMarked
package org.hybridprecoder.estimation.internal.noise;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
