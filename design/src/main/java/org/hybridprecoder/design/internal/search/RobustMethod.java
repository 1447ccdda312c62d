package org.hybridprecoder.design.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Precoding;
import org.hybridprecoder.design.internal.network.Setting;
import org.hybridprecoder.design.internal.objective.Objective;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Prediction;
import org.hybridprecoder.estimation.internal.error.Sketch;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Designs for the error that a user really gets: the predicted RMSE in the worst direction, with
 * mistakes between sidelobes and hardware errors. The steps are those of docs/robust.md. Every
 * precoder here has 1 mW; the power is in the measurement's SNR.
 *
 * @param measurement the users, their receivers, the SNR and the stated errors
 * @param digitalArray the array with a chain for every element, at the rank that the hardware can
 *     send
 * @param hybrid the hardware; empty for a digital design
 * @param effort a factor on the work
 */
public record RobustMethod(
    MeasurementModel measurement,
    Network digitalArray,
    Optional<Network> hybrid,
    double effort,
    long seed,
    Consumer<String> progress) {
  /** In this many dimensions sidelobes are rare on any sector, and each further one costs time. */
  private static final int MOST_BEAMS = 32;

  /**
   * The digital design only leads the hardware, so its descents are half as long as at the whole
   * effort.
   */
  private static final double LEAD = 0.25;

  /**
   * The share of the budget for the starts; flips get the rest. From 0.3 to 0.6 the suite did
   * equally well. A rough objective has a whole budget of its own for them, since wide sectors lost
   * a tenth with half of it.
   */
  public static final double STARTS = 0.4;

  /**
   * A finished design.
   *
   * @param digital F_opt
   * @param sent what the hardware sends
   * @param fragile whether the reserve of phase error would cause mistakes that the stated errors
   *     do not
   */
  public record Result(Dense digital, Precoding sent, Stop stop, boolean fragile) {}

  /**
   * Beams that a design can use: those of the regions, and more past each edge: two in a sector,
   * one in a patch. Each costs time.
   */
  public static int usefulRank(MeasurementModel measurement) {
    return (int)
        Math.min(
            MOST_BEAMS,
            measurement.regions().stream()
                .mapToDouble(region -> region.beams(4.0 / region.dimension()))
                .sum());
  }

  /**
   * Designs from Step 1's precoder.
   *
   * @param rivals other methods' designs on the same hardware
   */
  public Result design(Dense boundOptimum, List<Precoding> rivals) {
    Network network = hybrid.orElse(digitalArray);
    Objective plain = Objective.of(measurement);
    // With two beams the information has nulls, which a rough objective does not see.
    Optional<Objective> rough = plain.rough().filter(any -> network.beams() > 2);

    // 1. A digital design without high sidelobes.
    progress.accept("Step 1, descending the digital design");
    Search lead =
        new Search(
            digitalArray,
            rough.orElse(plain),
            List.of(),
            LEAD * effort,
            Seeds.child(seed, 1),
            (share, value) -> {});
    Setting descended = lead.fit(boundOptimum).leader().settled();

    // 2. The margin against scatter that it can afford.
    ScatterMargin.Found margin =
        ScatterMargin.of(plain, digitalArray, descended, network.rounding());
    Objective objective = margin.objective();

    Dense digital = digitalArray.shifters(margin.setting()).precoder();

    // 3. Starts on the hardware: the rivals, fits to the digital design, and annealed phases. A
    // rough objective cannot guide them to a margin: it takes the user to know of the scatter.
    List<Setting> known = new ArrayList<>(rivals.stream().map(network::setting).toList());
    if (hybrid.isEmpty()) {
      known.add(margin.setting());
    }
    Objective guide = objective.scatter() == 0 ? rough.orElse(objective) : objective;
    double upTo = guide.isRough() ? 1 : STARTS;
    Setting start =
        new Search(network, guide, known, effort, Seeds.child(seed, 2), report(0, STARTS / upTo))
            .fit(digital)
            .restart(upTo, goal(guide, digital))
            .best()
            .setting();

    // 4. Flips from the best start, and a last descent for the worst direction alone.
    Search flips =
        new Search(
            network,
            objective,
            List.of(start),
            (1 - STARTS) * effort,
            Seeds.child(seed, 3),
            report(STARTS, 1));
    Stop stop = flips.flip(goal(objective, digital));
    Precoding own = network.precoding(flips.leader().polished());

    // 5. The best of that design and the rivals.
    Precoding best = best(own, rivals);
    return new Result(
        hybrid.isEmpty() ? Dense.of(best.transmitter().precoder()) : digital,
        best,
        stop,
        plain.isFragile(best.shifters(measurement)));
  }

  /** The search reports from one share of its whole way to another. */
  private Search.Progress report(double from, double to) {
    ParameterSpace space = measurement.regions().get(0).space();
    return (share, value) ->
        progress.accept(
            "Step 2, %s%%: %s %s so far"
                .formatted(
                    Math.round(100 * (from + share * (to - from))),
                    Numbers.rounded(space.shown(Math.exp(value / 2)), 3),
                    space.unit()));
  }

  /**
   * The value that the hardware cannot better by much: that of the digital design, were it free of
   * sidelobes. Errors average out over the shifters, so with them the digital design is no limit.
   */
  private double goal(Objective objective, Dense digital) {
    return measurement.errors().exist()
        ? Double.NEGATIVE_INFINITY
        : objective.withoutMistakes().of(Shifters.digital(digital)).log();
  }

  /**
   * Most rivals are worse on average than the search's design is anywhere, which a few points show.
   */
  private Precoding best(Precoding own, List<Precoding> rivals) {
    Precoding best = own;
    double least = Prediction.of(measurement, own.shifters(measurement)).worst();
    for (Precoding rival : rivals) {
      Shifters shifters = rival.shifters(measurement);
      double worst =
          Sketch.worst(measurement, shifters) > least
              ? least
              : Prediction.of(measurement, shifters).worst();
      if (worst < least) {
        best = rival;
        least = worst;
      }
    }
    return best;
  }
}
