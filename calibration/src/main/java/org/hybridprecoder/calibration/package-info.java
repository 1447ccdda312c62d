/** Real devices: what a sweep at known angles says of their beams, and which of those to send. */
@NullMarked
package org.hybridprecoder.calibration;

import org.jspecify.annotations.NullMarked;
