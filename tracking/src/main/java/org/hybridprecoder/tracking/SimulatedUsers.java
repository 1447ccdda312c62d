package org.hybridprecoder.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Extremes;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;

/** Users whose pilots come from the array's exact response, and not from a tracker's table. */
final class SimulatedUsers {
  /** Rounds times users, whose errors take some 300 MB. */
  private static final int MOST = 5_000_000;

  private final Setup setup;
  private final boolean rayleigh;
  private final ParameterSpace space;

  SimulatedUsers(Setup setup, boolean rayleigh) {
    this.setup = setup;
    this.rayleigh = rayleigh;
    space = setup.table().space;
    if (space.readout().isPresent() || !setup.model().channel().equals(Channel.LINE_OF_SIGHT)) {
      throw new BadInputException(
          "simulated rounds do not combine with "
              + (space.readout().isPresent() ? "a calibrated device" : "a channel")
              + ", which does not say how its errors change from round to round; replay a recording with precoder track");
    }
  }

  List<AngleErrors> follow(Tracker like, int rounds, int users, long seed) {
    Checks.count(
        "rounds times trials",
        (long) Checks.count("rounds", rounds, 1, MOST) * Checks.count("trials", users, 1, MOST),
        1,
        MOST);
    Thread caller = Thread.currentThread();
    List<List<AngleErrors.Row>> all =
        IntStream.range(0, users)
            .parallel()
            .filter(any -> !caller.isInterrupted())
            .mapToObj(user -> follow(like.anew(), rounds, Seeds.stream(seed, user)))
            .toList();
    Checks.notInterrupted();
    return IntStream.range(0, rounds)
        .mapToObj(round -> new AngleErrors(all.stream().map(own -> own.get(round)).toList()))
        .toList();
  }

  private List<AngleErrors.Row> follow(Tracker tracker, int rounds, RandomGenerator random) {
    List<ParameterSpace.Coordinate> axes = space.coordinates();
    double[] at =
        axes.stream()
            .mapToDouble(axis -> axis.low() + axis.width() * random.nextDouble())
            .toArray();
    double[] rate =
        axes.stream()
            .mapToDouble(axis -> setup.rounds().speedRad() * (2 * random.nextDouble() - 1))
            .toArray();
    double unit = Math.pow(10, setup.rounds().noiseDb().orElse(0) / 20);
    double size = Math.sqrt(setup.model().snr() * (rayleigh ? random.nextExponential() : 1));
    double phase = 2 * Math.PI * random.nextDouble();
    Dense beams = beams(random);
    List<AngleErrors.Row> rows = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      Point truth = Point.of(at);
      Dense sent = beams.view(tracker.beams().stream().mapToInt(Integer::intValue).toArray());
      Dense pilots = new Dense(sent.columns, 1);
      pilots.addColumn(
          0,
          size * Math.cos(phase),
          size * Math.sin(phase),
          sent.transpose().times(space.sample(truth)),
          0);
      pilots.add(1, Dense.of(ComplexMatrix.gaussian(sent.columns, 1, random))).scale(unit);
      rows.add(
          AngleErrors.Row.of(tracker.update(pilots.re[0], pilots.im[0]), space.direction(truth)));
      phase = setup.rounds().steady() ? phase : 2 * Math.PI * random.nextDouble();
      for (int k = 0; k < at.length; k++) {
        ParameterSpace.Coordinate axis = axes.get(k);
        rate[k] *= at[k] + rate[k] < axis.low() || at[k] + rate[k] > axis.high() ? -1 : 1;
        at[k] = Extremes.clamp(at[k] + rate[k], axis.low(), axis.high());
      }
    }
    return rows;
  }

  private Dense beams(RandomGenerator random) {
    Transmitter list = setup.list();
    ShifterErrors errors = ShifterErrors.of(list.phaseErrorDeg(), list.gainErrorDb());
    return errors.exist()
        ? Shifters.of(list.analog(), list.baseband(), list.isSwitched())
            .missed(errors, random)
            .precoder()
        : Dense.of(list.precoder());
  }
}
