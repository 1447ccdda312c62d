/** Complex matrices, and their factorisations. */
@LentTo({
  "sdp-backend-scs",
  "sdp-backend-ipm",
  "estimation",
  "decomposition",
  "design",
  "calibration",
  "site",
  "tracking",
  "readers",
  "io"
})
@NullMarked
package org.hybridprecoder.core.internal.linalg;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
