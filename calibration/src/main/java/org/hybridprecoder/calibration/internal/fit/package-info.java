/** The fit of beam patterns to a sweep, with every choice made on rows that it leaves out. */
@NullMarked
package org.hybridprecoder.calibration.internal.fit;

import org.jspecify.annotations.NullMarked;
