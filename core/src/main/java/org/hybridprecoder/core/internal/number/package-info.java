/**
 * Plain numbers: their arithmetic, text, checksums and random streams. It depends on nothing else,
 * so it also has the annotation by which a module lends a package.
 */
@LentTo({
  "sdp-backend-ipm",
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
package org.hybridprecoder.core.internal.number;

import org.jspecify.annotations.NullMarked;
