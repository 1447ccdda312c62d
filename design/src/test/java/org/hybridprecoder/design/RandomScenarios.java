package org.hybridprecoder.design;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Seeds;
import org.hybridprecoder.decomposition.PhaseResolution;

/** Seeded scenarios over every kind of array. */
final class RandomScenarios {
  private RandomScenarios() {}

  /** 2 to 512 elements, evenly in the logarithm, and 1 to 8 users. */
  static Scenario.Builder anySize(long index) {
    RandomGenerator random = Seeds.stream(2024, index);
    int elements = (int) Math.round(2 * Math.pow(256, index % 50 == 0 ? 1 : random.nextDouble()));
    int users = random.nextInt(1, 9);
    List<Sector> sectors =
        IntStream.range(0, users)
            .mapToObj(user -> sector(random, 0.5 * Math.pow(60, random.nextDouble())))
            .toList();
    return Scenario.builder()
        .array(array(random, random.nextInt(7), elements))
        .sectors(sectors)
        .pilots(2 * users * random.nextInt(1, users == 1 ? 17 : 6))
        .powerDbm(random.nextDouble(-30, 50))
        .digital(true);
  }

  /**
   * Hybrid hardware of 6 to 32 elements, with sectors 2 to 60 degrees wide; circular arrays get one
   * across 180.
   */
  static Scenario.Builder hybrid(long index) {
    RandomGenerator random = Seeds.stream(2025, index);
    int kind = (int) (index % 7);
    AntennaArray array = array(random, kind, random.nextInt(6, kind == 3 || kind == 4 ? 15 : 33));
    double width =
        index % 10 == 0 ? 60 : index % 10 == 5 ? 2 : 2 * Math.pow(30, random.nextDouble());
    List<Sector> sectors =
        new ArrayList<>(
            List.of(
                kind == 2
                    ? new Sector(180 - width / 3, 180 + 2 * width / 3)
                    : sector(random, width)));
    if (index % 4 == 0) {
      sectors.add(sector(random, 5));
    }
    int bits = random.nextInt(5);
    return Scenario.builder()
        .array(array)
        .sectors(sectors)
        .rfChains(random.nextInt(2, Math.min(8, array.size()) + 1))
        .resolution(bits == 0 ? PhaseResolution.INFINITE : PhaseResolution.ofBits(bits))
        .pilots(index % 9 == 0 ? 4 : 20)
        .snrDb(random.nextDouble(-5, 25))
        .seed(index);
  }

  static Sector sector(RandomGenerator random, double widthDeg) {
    double from = random.nextDouble(-75, 75 - widthDeg);
    return new Sector(from, from + widthDeg);
  }

  static AntennaArray array(RandomGenerator random, int kind, int elements) {
    int half = elements / 2;
    int side = (int) Math.sqrt(elements / 2.0);
    return switch (kind) {
      case 0 -> AntennaArray.linear(elements);
      case 1 -> AntennaArray.planar(side, elements / side);
      case 2 -> AntennaArray.circular(Math.max(3, elements));
      case 3 -> AntennaArray.nested(half, elements - half);
      case 4 -> AntennaArray.coprime(half, half + 1);
      case 5 ->
          AntennaArray.of(
              random
                  .doubles(elements, 0, elements / 2.0)
                  .mapToObj(y -> new double[] {0, y, 0})
                  .toArray(double[][]::new));
      default ->
          AntennaArray.of(
              IntStream.range(0, Math.max(3, elements))
                  .mapToObj(n -> random.doubles(3, 0, Math.sqrt(elements)).toArray())
                  .toArray(double[][]::new));
    };
  }
}
