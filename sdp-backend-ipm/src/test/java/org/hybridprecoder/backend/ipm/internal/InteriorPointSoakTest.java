package org.hybridprecoder.backend.ipm.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.fixture.GridProblem;
import org.hybridprecoder.core.internal.fixture.RandomArrays;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SolveOptions;
import org.hybridprecoder.core.lmi.SolveStatus;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("soak")
class InteriorPointSoakTest {
  @Test
  void aThousandRandomScenariosAreCertifiedToOnePartInTenMillion() {
    SdpBackend ipm = new InteriorPointBackend();
    List<String> failures =
        IntStream.range(0, 1000)
            .parallel()
            .boxed()
            .flatMap(
                index -> {
                  return Arrays.stream(ProblemKind.values())
                      .map(anySize(index)::of)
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

  /** 2 to 512 elements, evenly in the logarithm, and 1 to 8 users. */
  private static GridProblem anySize(long index) {
    RandomGenerator random = Seeds.stream(2024, index);
    int elements = (int) Math.round(2 * Math.pow(256, index % 50 == 0 ? 1 : random.nextDouble()));
    int users = random.nextInt(1, 9);
    List<Sector> sectors =
        IntStream.range(0, users)
            .mapToObj(user -> RandomArrays.sector(random, 0.5 * Math.pow(60, random.nextDouble())))
            .toList();
    return new GridProblem(
        RandomArrays.array(random, random.nextInt(7), elements),
        sectors,
        2 * users * random.nextInt(1, users == 1 ? 17 : 6),
        Math.pow(10, random.nextDouble(-30, 50) / 10));
  }
}
