package org.hybridprecoder.backend.ipm.internal;

import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.contract.BackendContract;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(ProblemKind.class)
class InteriorPointContractTest extends BackendContract {
  InteriorPointContractTest(ProblemKind kind) {
    super(new InteriorPointBackend(), kind);
  }
}
