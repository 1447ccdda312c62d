/** Argument checks, and the size limits of the product. */
@LentTo({
  "estimation",
  "decomposition",
  "design",
  "calibration",
  "site",
  "tracking",
  "readers",
  "io",
  "experiments",
  "cli"
})
@NullMarked
package org.hybridprecoder.core.internal.check;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
