package org.hybridprecoder.design;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.ElementPattern;
import org.hybridprecoder.core.array.Feed;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.fixture.RandomArrays;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.ShifterStates;
import org.hybridprecoder.decomposition.Wiring;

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

  /**
   * The same scenarios on any hardware: every wiring, fixed or switched, ideal or measured, under
   * either limit.
   */
  static Scenario.Builder onAnyHardware(long index) {
    Scenario base = hybrid(index).build();
    RandomGenerator random = Seeds.stream(2026, index);
    boolean switched = random.nextBoolean();
    int chains = switched && random.nextBoolean() ? 1 : base.rfChains();
    Scenario.Builder builder =
        base.toBuilder()
            .switched(switched)
            .rfChains(chains)
            .wiring(
                List.of(Wiring.FULL, Wiring.SUBARRAYS, wiring(base.array().size(), chains, random))
                    .get(random.nextInt(3)))
            .powerLimit(random.nextBoolean() ? PowerLimit.ELEMENT : PowerLimit.TOTAL);
    OptionalInt bits = base.resolution().bits();
    return bits.isPresent() && random.nextBoolean()
        ? builder.states(states(bits.getAsInt(), random))
        : builder;
  }

  /** Each element has a chain in turn, and about a third of the others. */
  static Wiring wiring(int elements, int chains, RandomGenerator random) {
    boolean[][] wired = new boolean[elements][chains];
    for (int n = 0; n < elements; n++) {
      for (int c = 0; c < chains; c++) {
        wired[n][c] = n % chains == c || random.nextInt(3) == 0;
      }
    }
    return Wiring.of(wired);
  }

  /** States that are each about 1 dB and 15 degrees off, behind 5 dB of loss. */
  static ShifterStates states(int bits, RandomGenerator random) {
    DoubleSupplier off = () -> (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.8, 1.2);
    return ShifterStates.of(
        DoubleStream.generate(off).map(db -> db - 5).limit(1L << bits).toArray(),
        IntStream.range(0, 1 << bits)
            .mapToDouble(code -> 360.0 * code / (1 << bits) + 15 * off.getAsDouble())
            .toArray());
  }

  /**
   * Planar, circular and irregular arrays of 9 to 36 elements on any hardware, with a patch of 6 to
   * 70 by 6 to 40 degrees.
   */
  static Scenario.Builder inAPatch(long index) {
    RandomGenerator random = Seeds.stream(2027, index);
    int kind = (int) (index % 4);
    AntennaArray array =
        kind == 2
            ? AntennaArray.circular(random.nextInt(9, 20))
            : kind == 3
                ? RandomArrays.array(random, 6, random.nextInt(9, 14))
                : AntennaArray.planar(random.nextInt(3, 7), random.nextInt(3, 7));
    double lowest = kind == 2 ? random.nextDouble(20, 35) : random.nextDouble(-35, 0);
    boolean switched = random.nextBoolean();
    int chains = switched ? random.nextInt(1, 3) : random.nextInt(4, 9);
    return Scenario.builder()
        .array(kind == 1 ? array.withPattern(ElementPattern.TR_38_901) : array)
        .regions(
            new Patch(
                RandomArrays.sector(random, random.nextDouble(6, 70)),
                lowest,
                lowest + random.nextDouble(6, 40)))
        .switched(switched)
        .rfChains(chains)
        .wiring(random.nextInt(3) == 0 ? Wiring.SUBARRAYS : Wiring.FULL)
        .powerLimit(random.nextBoolean() ? PowerLimit.ELEMENT : PowerLimit.TOTAL)
        .resolution(PhaseResolution.ofBits(random.nextInt(1, 5)))
        .pilots(12)
        .snrDb(random.nextDouble(0, 35))
        .phaseErrorDeg(index % 3 == 0 ? 0 : random.nextDouble(6))
        .seed(index);
  }

  /** The scenarios on any hardware and in a patch by turns, for users who measure power. */
  static Scenario.Builder measuringPower(long index) {
    return (index % 3 == 2 ? inAPatch(index) : onAnyHardware(index))
        .receiver(ReceiverType.POWER)
        .pilots(12);
  }

  /** The scenarios on any hardware, under a limit on the peak. */
  static Scenario.Builder underAPeakLimit(long index) {
    return onAnyHardware(index).powerLimit(PowerLimit.PEAK);
  }

  /** Those of powers, of whose 12 pilots 4 to 8 are reported. */
  static Scenario.Builder reportingBeams(long index) {
    return measuringPower(index).reportedBeams(Seeds.stream(2028, index).nextInt(4, 9));
  }

  /**
   * Surfaces of 16 to 64 cells of one or two bits, lit from 3 to 10 wavelengths away. Every third
   * has a patch, and every other measures power.
   */
  static Scenario.Builder litByAFeed(long index) {
    RandomGenerator random = Seeds.stream(2029, index);
    Feed feed =
        new Feed(
            random.nextDouble(0.03, 0.1),
            random.nextDouble(-0.02, 0.02),
            random.nextDouble(-0.03, 0),
            index % 4 == 0 ? 0 : random.nextDouble(6, 15));
    Sector sector = RandomArrays.sector(random, random.nextDouble(10, 70));
    return Scenario.builder()
        .array(
            AntennaArray.planar(random.nextInt(4, 9), random.nextInt(4, 9))
                .atFrequencyGhz(28)
                .withFeed(feed))
        .regions(index % 3 == 2 ? new Patch(sector, 0, 20) : sector)
        .rfChains(1)
        .switched(true)
        .resolution(PhaseResolution.ofBits(random.nextInt(1, 3)))
        .receiver(index % 2 == 0 ? ReceiverType.COHERENT : ReceiverType.POWER)
        .pilots(12)
        .snrDb(random.nextDouble(5, 30))
        .seed(index);
  }
}
