/** The kernels' way to an array's response, which the public array hides. */
@LentTo({
  "estimation",
  "decomposition",
  "design",
  "calibration",
  "site",
  "readers",
  "io",
  "experiments"
})
@NullMarked
package org.hybridprecoder.core.internal;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
