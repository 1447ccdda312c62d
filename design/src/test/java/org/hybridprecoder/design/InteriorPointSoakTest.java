package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.core.lmi.SolveOptions;
import org.hybridprecoder.core.lmi.SolveStatus;
import org.junit.jupiter.api.Test;

class InteriorPointSoakTest {
  @Test
  void aThousandRandomScenariosAreCertifiedToOnePartInTenMillion() {
    SdpBackend ipm = SdpBackends.find("ipm", ProblemKind.SUBSPACE);
    List<String> failures =
        IntStream.range(0, 1000)
            .parallel()
            .boxed()
            .flatMap(
                index -> {
                  Scenario scenario = RandomScenarios.anySize(index).build();
                  return Stream.of(
                          GridProblems.codebook(scenario), GridProblems.covariance(scenario))
                      .map(problem -> problem.solve(ipm, SolveOptions.defaults().withGap(1e-7)))
                      .filter(
                          solution ->
                              solution.status() != SolveStatus.OPTIMAL
                                  || solution.certificate().gap() > 1e-7)
                      .map(
                          solution ->
                              index
                                  + ": "
                                  + solution.status()
                                  + " at "
                                  + solution.certificate().gap()
                                  + " after "
                                  + solution.iterations());
                })
            .toList();
    assertThat(failures).isEmpty();
  }
}
