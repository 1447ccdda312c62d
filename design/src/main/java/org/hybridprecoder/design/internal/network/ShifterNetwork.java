package org.hybridprecoder.design.internal.network;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.internal.Circuits;
import org.hybridprecoder.decomposition.internal.hardware.Circuit;
import org.hybridprecoder.design.internal.Power;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * RF chains behind phase shifters, with any wiring and states. The subclasses say whether the
 * shifters switch, and so how the search's few pilots stand for all.
 */
public abstract class ShifterNetwork implements Network {
  /** A flip changes up to this many shifters. More would mostly overshoot together. */
  private static final int MOST_FLIPPED = 3;

  /**
   * The log-normal spread on each flip's promise, so that a flip that failed is not tried for ever.
   */
  private static final double DOUBT = 0.3;

  /**
   * Phases that are frozen under a blunter maximum leave the elements' powers too uneven for the
   * drives to mend.
   */
  private static final double LEAST_SHARPNESS = 16;

  final AnalogNetwork network;
  final Circuit circuit;
  final ShifterCodes codes;
  final Frame frame;
  final int pilots;
  final PowerLimit limit;
  private final Fitter fitter;

  /** Step 2 on this hardware. */
  @FunctionalInterface
  public interface Fitter {
    /** A rough fit to a digital precoder. */
    Decomposition fit(ComplexMatrix target, long seed);
  }

  ShifterNetwork(AnalogNetwork network, int banks, Frame frame, PowerLimit limit, Fitter fitter) {
    this.network = network;
    this.circuit = Circuits.of(network);
    this.codes = new ShifterCodes(circuit, banks);
    this.frame = frame;
    this.pilots = frame.pilots();
    this.limit = limit;
    this.fitter = fitter;
  }

  /** The implementation for a network. */
  public static Network of(AnalogNetwork network, Frame frame, PowerLimit limit, Fitter fitter) {
    return network.isSwitched()
        ? new SwitchedShifters(network, frame, limit, fitter)
        : new FixedShifters(network, frame, limit, fitter);
  }

  /** Drives drawn at random, chains × the search's pilots. */
  abstract Dense randomDrives(RandomGenerator random);

  @Override
  public int phases() {
    return circuit.states.finite() ? codes.size() : 0;
  }

  @Override
  public double spacing() {
    return 2 * Math.PI / circuit.states.levels();
  }

  @Override
  public double pull(double phaseRad) {
    return -FastMath.sin(2 * Math.PI * codes.between(phaseRad));
  }

  @Override
  public void round(Setting setting) {
    for (int k = 0; k < phases(); k++) {
      codes.hold(setting, k, codes.nearest(setting.values[k]));
    }
  }

  @Override
  public Signal send(Setting setting, double sharpness) {
    Dense responses = codes.responses(setting);
    Shifters shifters = codes.weights(responses, codes.drives(setting));
    Dense precoder = shifters.precoder();
    Dense load = Power.load(limit, precoder, Math.max(LEAST_SHARPNESS, sharpness));
    double power = load.realInner(precoder);
    double scale = 1 / Math.sqrt(power);
    Dense weights = shifters.weights().scale(scale);
    load.scale(scale);
    return new Signal(
        shifters,
        load::copy,
        by -> {
          // Scaling to the limit takes out the part of the gradient that would change the power.
          Dense across = shifters.spread(load.copy().scale(-by.realInner(weights))).add(1, by);
          return codes.back(setting, responses, weights, across, scale);
        });
  }

  @Override
  public Setting random(RandomGenerator random) {
    Setting setting = codes.blank(randomDrives(random));
    IntStream.range(0, codes.size())
        .forEach(k -> setting.values[k] = random.nextDouble(-Math.PI, Math.PI));
    return setting;
  }

  /** The phasors of a rough fit to a precoder. */
  final Dense fit(Dense precoder, RandomGenerator random) {
    return phasors(fitter.fit(precoder.toMatrix(), random.nextLong()));
  }

  static Dense phasors(Decomposition parts) {
    return Dense.of(parts.analog()).scale(Math.sqrt(parts.analog().rows()));
  }

  /** The few shifters that promise most for the size of their change go on to their next state. */
  @Override
  public Setting flip(Setting setting, Dense step, RandomGenerator random) {
    Dense responses = codes.responses(setting);
    Dense pulls = codes.pulls(codes.drives(setting), step);
    record Flip(int shifter, int code, double promise) {}
    PriorityQueue<Flip> best = new PriorityQueue<>(Comparator.comparingDouble(Flip::promise));
    int count = 1 + random.nextInt(MOST_FLIPPED);
    double turn = 2 * Math.PI / circuit.states.levels();
    Dense next = new Dense(1, 1);
    for (int k = 0; k < codes.size(); k++) {
      int s = k % circuit.shifters;
      int bank = k / circuit.shifters;
      double re = responses.re[bank][s];
      double im = responses.im[bank][s];
      int code =
          codes.nearest(
              setting.values[k]
                  + Math.copySign(turn, pulls.im[bank][s] * re - pulls.re[bank][s] * im));
      circuit.states.put(code, next.re[0], next.im[0], 0);
      double dr = next.re[0][0] - re;
      double di = next.im[0][0] - im;
      double promise =
          (pulls.re[bank][s] * dr + pulls.im[bank][s] * di)
              / (dr * dr + di * di + Double.MIN_NORMAL);
      best.add(new Flip(k, code, promise * Math.exp(DOUBT * random.nextGaussian())));
      if (best.size() > count) {
        best.remove();
      }
    }
    Setting flipped = setting.copy();
    best.forEach(flip -> codes.hold(flipped, flip.shifter(), flip.code()));
    return flipped;
  }

  /** The design whose shifters have the states of some phasors, behind an F_BB of any scale. */
  final Precoding precoding(Dense phasors, ComplexMatrix baseband) {
    ComplexMatrix analog = phasors.copy().scale(1 / Math.sqrt(circuit.elements)).toMatrix();
    ComplexMatrix sent = analog.times(baseband);
    return atLimit(network.complete(sent, analog).withBaseband(sent, baseband));
  }

  /**
   * The chains' phases follow one column of weights each, and the baseband is fitted to the beams.
   */
  final Decomposition steered(Dense beams, List<Dense> followed) {
    return network.complete(
        beams.toMatrix(),
        circuit
            .round(Dense.join(followed).copy())
            .scale(1 / Math.sqrt(circuit.elements))
            .toMatrix());
  }

  final Precoding atLimit(Decomposition parts) {
    return Precoding.of(parts).at(limit, 1);
  }

  @Override
  public boolean hasBaseband() {
    return phases() == 0 || !circuit.hasEqualDrive();
  }

  @Override
  public double rounding() {
    boolean averaged = network.isSwitched() && frame.filling() != Frame.Filling.EACH;
    return phases() == 0 || averaged ? 1 : Math.pow(spacing() / 2 / Math.sin(spacing() / 2), 2);
  }
}
