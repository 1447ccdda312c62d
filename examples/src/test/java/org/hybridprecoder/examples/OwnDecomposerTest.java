package org.hybridprecoder.examples;

import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.contract.DecomposerContract;

/** Runs the library's contract suite on a decomposer of your own. */
class OwnDecomposerTest extends DecomposerContract {
  OwnDecomposerTest() {
    super(new OwnDecomposer(), PhaseResolution.ofBits(2));
  }
}
