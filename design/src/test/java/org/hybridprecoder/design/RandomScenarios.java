package org.hybridprecoder.design;

import java.util.random.RandomGenerator;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.fixture.RandomArrays;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.decomposition.PhaseResolution;

/** Seeded scenarios over every kind of array. */
final class RandomScenarios {
  private RandomScenarios() {}

  /**
   * Hybrid hardware of 6 to 32 elements, with a sector 3 to 120 degrees wide; circular arrays get
   * one across 180.
   */
  static Scenario.Builder hybrid(long index) {
    RandomGenerator random = Seeds.stream(2025, index);
    int kind = (int) (index % 7);
    AntennaArray array =
        RandomArrays.array(random, kind, random.nextInt(6, kind == 3 || kind == 4 ? 15 : 33));
    double width = index % 10 == 0 ? 120 : 3 * Math.pow(40, random.nextDouble());
    int bits = random.nextInt(5);
    return Scenario.builder()
        .array(array)
        .sectors(
            kind == 2
                ? new Sector(180 - width / 3, 180 + 2 * width / 3)
                : RandomArrays.sector(random, width))
        .rfChains(random.nextInt(2, Math.min(8, array.size()) + 1))
        .resolution(bits == 0 ? PhaseResolution.INFINITE : PhaseResolution.ofBits(bits))
        .pilots(index % 9 == 0 ? 4 : 20)
        .snrDb(random.nextDouble(-10, 40))
        .phaseErrorDeg(index % 4 == 0 ? 0 : random.nextDouble(6))
        .seed(index);
  }
}
