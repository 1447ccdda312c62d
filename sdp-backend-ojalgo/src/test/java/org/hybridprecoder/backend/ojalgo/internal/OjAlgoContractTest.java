package org.hybridprecoder.backend.ojalgo.internal;

import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.contract.BackendContract;

class OjAlgoContractTest extends BackendContract {
  OjAlgoContractTest() {
    super(new OjAlgoBackend(), ProblemKind.CODEBOOK);
  }
}
