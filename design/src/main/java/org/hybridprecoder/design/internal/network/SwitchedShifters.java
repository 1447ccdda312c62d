package org.hybridprecoder.design.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.design.internal.Pilots;

/**
 * Shifters that switch from pilot to pilot. For users who can mix them, beyond some number more
 * distinct pilots gain nothing, so the search's are sent in turn until all are filled. One that is
 * repeated counts as a single, stronger one.
 */
final class SwitchedShifters extends ShifterNetwork {
  /**
   * Distinct pilots for each useful beam. The surplus averages out the coarseness of the states.
   */
  private static final int SURPLUS = 2;

  /** Narrow sectors have few beams, but still gain from this many distinct pilots. */
  private static final int ENOUGH = 32;

  SwitchedShifters(AnalogNetwork network, Frame frame, PowerLimit limit, Fitter fitter) {
    super(network, frame.searched(Math.max(ENOUGH, SURPLUS * frame.rank())), frame, limit, fitter);
  }

  private Dense equalDrives() {
    Dense drives = new Dense(1, codes.count);
    IntStream.range(0, codes.count)
        .forEach(k -> drives.re[k][0] = Math.sqrt(Pilots.repeats(k, codes.count, pilots)));
    return drives;
  }

  @Override
  Dense randomDrives(RandomGenerator random) {
    return circuit.hasEqualDrive()
        ? equalDrives()
        : Dense.of(ComplexMatrix.gaussian(circuit.chains, codes.count, random));
  }

  private Dense drives(Dense phasors, Dense precoder) {
    if (circuit.hasEqualDrive()) {
      return equalDrives();
    }
    Dense baseband = circuit.baseband(phasors, precoder.copy().scale(1 / precoder.norm()));
    Dense drives = new Dense(circuit.chains, codes.count);
    IntStream.range(0, codes.count)
        .forEach(
            k ->
                drives.assignColumn(
                    k,
                    baseband.view(k, k + 1).rowRange(k * circuit.chains, (k + 1) * circuit.chains),
                    0));
    return drives;
  }

  /** Of a design with more distinct pilots, it takes evenly spaced ones. */
  @Override
  public Setting setting(Precoding design) {
    Decomposition parts = design.hybrid().orElseThrow();
    int[] taken =
        IntStream.range(0, codes.count).map(k -> k * (pilots - 1) / (codes.count - 1)).toArray();
    Dense phasors = chainsOf(phasors(parts), taken);
    Dense precoder =
        Dense.of(parts.product()).select(IntStream.range(0, circuit.elements).toArray(), taken);
    return codes.setting(
        phasors,
        precoder.norm() > 0 ? drives(phasors, precoder) : randomDrives(Seeds.stream(0, 0)));
  }

  /** The columns of some pilots' chains. */
  private Dense chainsOf(Dense phasors, int[] taken) {
    return Dense.join(
        Arrays.stream(taken)
            .mapToObj(m -> phasors.view(m * circuit.chains, (m + 1) * circuit.chains))
            .toList());
  }

  /**
   * If they can be mixed, every pilot gets a random mixture of the precoder's beams, and together
   * they keep its covariance.
   */
  @Override
  public Setting approximate(Dense precoder, RandomGenerator random) {
    Dense mixed =
        frame.isMixed()
            ? Pilots.shuffled(precoder, codes.count, random)
            : frame.start(precoder, codes.count, random);
    Dense phasors = fit(mixed, random);
    return codes.setting(phasors, drives(phasors, mixed));
  }

  @Override
  public Precoding precoding(Setting setting) {
    Dense drives = codes.drives(setting);
    int chains = circuit.chains;
    return precoding(
        chainsOf(
            codes.phasors(setting), IntStream.range(0, pilots).map(m -> m % codes.count).toArray()),
        circuit.hasEqualDrive()
            ? ComplexMatrix.identity(pilots)
            : ComplexMatrix.of(
                chains * pilots,
                pilots,
                (r, m) -> {
                  int k = m % codes.count;
                  return r / chains != m
                      ? Complex.ZERO
                      : new Complex(drives.re[k][r % chains], drives.im[k][r % chains])
                          .divide(Math.sqrt(Pilots.repeats(k, codes.count, pilots)));
                }));
  }

  @Override
  public int beams() {
    return pilots;
  }

  @Override
  public List<Precoding> steer(Dense beams, Dense middles) {
    return List.of(
        atLimit(
            steered(
                beams,
                IntStream.range(0, circuit.columns(pilots))
                    .map(c -> c / circuit.chains)
                    .mapToObj(m -> beams.view(m, m + 1))
                    .toList())));
  }
}
