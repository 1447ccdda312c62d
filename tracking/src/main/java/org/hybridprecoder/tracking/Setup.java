package org.hybridprecoder.tracking;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.Readout;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.estimation.internal.error.Detector;
import org.hybridprecoder.estimation.internal.error.Propagation;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;

/**
 * What all trackers with the same settings share.
 *
 * @param first the gain of a new user
 * @param level what the detector makes of a reading's size
 * @param misfit the squared error that no number of rounds removes
 */
record Setup(
    SignalModel model,
    Transmitter list,
    Rounds rounds,
    PatternTable table,
    Cells cells,
    Gain first,
    DoubleUnaryOperator level,
    ToDoubleFunction<Point> misfit) {
  /**
   * A stated noise counts as so many readings, and as the fewer if echoes or the shifters' errors
   * add to it.
   */
  private static final double TRUSTED = 100;

  private static final double PARTIAL = 2;

  /** What the user says of the rounds. */
  record Rounds(
      int beams,
      int opening,
      boolean distinct,
      double speedRad,
      boolean steady,
      OptionalDouble noiseDb) {}

  static Setup of(SignalModel model, Transmitter list, UserRegion region, Rounds rounds) {
    ParameterSpace space = space(model, region);
    // This refuses a list of the wrong size.
    model.bounds(list.precoder());
    Checks.precoderNorm(list.precoder());
    Detector detector = Detector.of(model.receiver(), space.readout());
    if (rounds.steady && !detector.mixesPilots()) {
      throw new BadInputException(
          "steady-phase does not combine with receiver = power: powers have no phase");
    }
    Optional<Readout> levels = space.readout().filter(own -> !own.complex());
    if (levels.isPresent() && rounds.noiseDb.isPresent()) {
      throw new BadInputException(
          "noise-db does not combine with a device that was calibrated from powers: its misfit and its floor stand for the noise");
    }
    boolean clean =
        model.channel().equals(Channel.LINE_OF_SIGHT)
            && list.phaseErrorDeg() == 0
            && list.gainErrorDb() == 0
            && space.readout().isEmpty();
    ThermalGain.Phase phase =
        !detector.mixesPilots()
            ? ThermalGain.Phase.PILOT
            : rounds.steady ? ThermalGain.Phase.ALWAYS : ThermalGain.Phase.ROUND;
    return new Setup(
        model,
        list,
        rounds,
        new PatternTable(space, detector, list.precoder()),
        new Cells(space, rounds.speedRad),
        levels
            .<Gain>map(LevelGain::first)
            .orElseGet(
                () ->
                    ThermalGain.first(
                        new ThermalGain.Law(phase, model.snr()),
                        Math.pow(10, rounds.noiseDb.orElse(0) / 10),
                        rounds.noiseDb.isEmpty() ? 0 : clean ? TRUSTED : PARTIAL)),
        levels.<DoubleUnaryOperator>map(own -> own::level).orElse(size -> size),
        point -> misfit(space, detector, point));
  }

  /** Refuses what no round can serve. */
  static ParameterSpace space(SignalModel model, UserRegion region) {
    Propagation propagation = Models.propagation(model);
    String other =
        model.band().isPresent()
            ? "bandwidth-mhz"
            : propagation.findsRange()
                ? "an unknown range-m"
                : model.reportedBeams() > 0 ? "reported-beams" : "";
    if (!other.isEmpty()) {
      throw new BadInputException(
          "tracking does not combine with "
              + other
              + ": it follows the angles, from a narrowband reading of each beam that it sends");
    }
    model.requireEstimable(region);
    return propagation.spaces(List.of(region)).get(0);
  }

  /**
   * A device's misfit is the same in each round, so the error stays that of one snapshot of all its
   * beams.
   */
  private static double misfit(ParameterSpace space, Detector detector, Point point) {
    return space
        .readout()
        .map(
            own -> {
              Dense sample = space.sample(point);
              return own.blur()
                  + Math.min(
                      Math.pow(space.coordinates().get(0).beamwidth(), 2),
                      own.inflation()
                          / (2 * detector.receiver(sample.rows).fisher(sample).information()));
            })
        .orElse(0.0);
  }
}
