package org.hybridprecoder.backend.scs.internal;

import org.hybridprecoder.core.internal.fixture.Tools;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.contract.BackendContract;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

@ParameterizedClass
@CsvSource({
  "scs, CODEBOOK",
  "scs, SUBSPACE",
  "scs-4x4, CODEBOOK",
  "scs-4x4, SUBSPACE",
  "scs-wasm, CODEBOOK"
})
class ScsContractTest extends BackendContract {
  ScsContractTest(String name, ProblemKind kind) {
    super(Tools.listed(name), kind);
  }
}
