/** What is known of a calibrated device, and how far its estimates can be trusted. */
@LentTo("io")
@NullMarked
package org.hybridprecoder.calibration.internal.device;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
