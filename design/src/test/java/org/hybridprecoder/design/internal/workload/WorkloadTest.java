package org.hybridprecoder.design.internal.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;
import org.junit.jupiter.api.Test;

class WorkloadTest {
  private static Scenario.Builder wide(int elements) {
    return Scenario.builder().array(AntennaArray.linear(elements)).sectors(new Sector(-60, 60));
  }

  @Test
  void theDefaultIsBriefAndTheLargestArrayOverACellIsNot() {
    assertThat(Workload.designSeconds(Scenario.builder().build())).isLessThan(2);
    assertThat(Workload.designSeconds(wide(4096).build())).isGreaterThan(600);
  }

  @Test
  void itGrowsWithAllThatCostsTime() {
    double usual = Workload.designSeconds(wide(64).build());
    assertThat(
            Stream.of(
                wide(128),
                wide(64).pilots(1024),
                wide(64).receiver(ReceiverType.POWER),
                wide(64).options(DecomposerOptions.defaults().withEffort(4))))
        .allSatisfy(
            more -> assertThat(Workload.designSeconds(more.build())).isGreaterThan(1.2 * usual));
    assertThat(Workload.designSeconds(wide(64).method(Method.STEERED).build()))
        .isLessThan(usual / 2);
  }
}
