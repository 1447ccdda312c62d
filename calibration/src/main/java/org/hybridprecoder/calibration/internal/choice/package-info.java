/** The choice of some beams from a fixed list. */
@NullMarked
package org.hybridprecoder.calibration.internal.choice;

import org.jspecify.annotations.NullMarked;
