/** The fit of an array behind known weights. */
@NullMarked
package org.hybridprecoder.calibration.internal.array;

import org.jspecify.annotations.NullMarked;
