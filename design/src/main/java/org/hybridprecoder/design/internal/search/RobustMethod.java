package org.hybridprecoder.design.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Precoding;
import org.hybridprecoder.design.internal.network.Setting;
import org.hybridprecoder.design.internal.objective.Detail;
import org.hybridprecoder.design.internal.objective.Objective;
import org.hybridprecoder.estimation.internal.error.EvenGrid;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Prediction;
import org.hybridprecoder.estimation.internal.error.Sketch;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Designs for the error that a user really gets: the predicted RMSE in the worst direction, with
 * mistakes between sidelobes and hardware errors.
 *
 * <ol>
 *   <li>The precoder with the best bound, from Step 1, is descended into a digital design without
 *       sidelobes, and with what margin against scatter it can afford.
 *   <li>The hardware's phases and baseband start from that design, from the paper's, from steered
 *       beams, and at random. They are annealed onto the shifters' states, and make discrete moves.
 *   <li>The result must beat the paper's design and the steered one, or the better of those is
 *       returned.
 * </ol>
 *
 * On wide sectors the search works on a rough objective. Every precoder here has 1 mW; the power is
 * in the measurement's SNR.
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

  /** A rival whose mean over so many points is above a design's worst needs no closer look. */
  private static final int GLANCE = 30;

  /**
   * Where plain fits come within this share of the digital design's squared error, moves gained
   * nothing on random sectors.
   */
  private static final double FITTED = 0.06;

  /**
   * With more beamwidths than this for each of the hardware's beams, a fit to the digital design is
   * full of sidelobes.
   */
  private static final double FITTABLE = 6;

  /**
   * A rough objective has missed sidelobes if they lift the logarithm of the squared error by this
   * much, beyond so many times the lift that it saw. Its points lie a little beside the peaks.
   */
  private static final double MISSED = 0.08;

  private static final double UNDERRATED = 1.5;

  /**
   * On a large problem, a search on the prediction itself gets so few evaluations that it ends
   * about this far behind. It cannot mend a smaller lift.
   */
  private static final double MISSED_IF_LARGE = 0.4;

  /** It has missed a null if the local error is somewhere so many times what it saw. */
  private static final double NULL = 2.5;

  /** A digital design that only leads the hardware needs no more than its first starts. */
  private static final double LEADING_EFFORT = 0.08;

  /**
   * Moves with this share of a whole search restore a lost margin against scatter. Half as many
   * again gain only 0.2% of the error. A low effort does not make the margin easier to restore.
   */
  private static final double MENDING = 0.2;

  /**
   * A finished design.
   *
   * @param digital F_opt
   * @param sent what the hardware sends
   * @param fragile whether the reserve of phase error would cause mistakes that the stated errors
   *     do not
   */
  public record Result(Dense digital, Precoding sent, Stop stop, boolean fragile) {}

  private record Found(Dense digital, Precoding sent, Stop stop, Prediction prediction) {}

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
    Objective objective = Objective.of(measurement);
    // With two beams the information has nulls, which a rough objective does not see.
    Optional<Objective> rough =
        objective.rough().filter(any -> hybrid.orElse(digitalArray).beams() > 2);
    Found first = search(rough.orElse(objective), boundOptimum, rivals, hasBeamsEnough());
    Found own =
        rough.filter(quick -> hasMissedFaults(quick, first)).isPresent()
            ? better(search(objective, boundOptimum, rivals, hasBeamsEnough()), first)
            : first;
    Found best =
        rivals.parallelStream()
            .filter(
                rival ->
                    !(Sketch.mean(measurement, rival.shifters(measurement), GLANCE)
                        > own.prediction().worst()))
            .map(rival -> found(own.digital(), rival, own.stop()))
            .toList()
            .stream()
            .reduce(own, RobustMethod::better);
    if (best.prediction().worst() < own.prediction().worst()) {
      // The reserves against errors and scatter that nobody stated have cost too much.
      best = better(search(objective.withoutReserve(), boundOptimum, rivals, false), best);
    }
    return new Result(
        best.digital(),
        best.sent(),
        best.stop(),
        objective.isFragile(best.sent().shifters(measurement)));
  }

  /**
   * At a high SNR, with two strong beams and some faint ones, a sidelobe or a null can come and go
   * between the points of a rough objective. Among clustered echoes it differs from the prediction
   * anyway, and the last moves have mended that.
   */
  private boolean hasMissedFaults(Objective rough, Found found) {
    if (measurement.isUneven()) {
      return false;
    }
    Shifters sent = found.sent().shifters(measurement);
    double local = rough.at(Objective.SHARPNESS, 0).of(sent).log();
    double seen = rough.at(Objective.SHARPNESS, 1).of(sent).log() - local;
    Prediction real = found.prediction();
    double missed =
        Budget.isAmple(rough.with(Detail.THINNED).work(sent)) ? MISSED : MISSED_IF_LARGE;
    return real.worstLocal() > NULL * Math.exp(local / 2)
        || 2 * Math.log(real.worst() / real.worstLocal()) > missed + UNDERRATED * seen;
  }

  private Found search(
      Objective objective, Dense boundOptimum, List<Precoding> rivals, boolean wary) {
    Search.Result lead =
        digital(digitalSearch(objective, LEADING_EFFORT * effort), boundOptimum, List.of());
    ScatterMargin.Found plain = new ScatterMargin.Found(objective, lead.setting(), lead.value());
    ScatterMargin.Found guarded = wary ? ScatterMargin.of(plain, digitalArray) : plain;
    Found found = search(guarded, boundOptimum, rivals, effort);
    if (hybrid.isEmpty()
        || !ScatterMargin.mayBeDear(guarded, plain, found.sent().shifters(measurement))) {
      return found;
    }
    Found bare = search(plain, boundOptimum, rivals, effort / 2);
    return ScatterMargin.isCheap(
            2 * Math.log(found.prediction().worst()), 2 * Math.log(bare.prediction().worst()))
        ? found
        : bare;
  }

  private static Shifters shape(Network network, Setting setting) {
    return network.send(setting, Objective.SHARPNESS).shifters();
  }

  /** Whether the hardware has enough beams to follow a digital design, and to keep any margin. */
  private boolean hasBeamsEnough() {
    return measurement.regions().stream().mapToDouble(region -> region.beams(0)).sum()
        <= FITTABLE * hybrid.orElse(digitalArray).beams();
  }

  private Search digitalSearch(Objective objective, double share) {
    return search(digitalArray, objective, share, 1);
  }

  private Search search(Network network, Objective objective, double share, int step) {
    return new Search(
        network,
        network.moves(hasBeamsEnough()),
        objective,
        work -> objective.isRough() ? Budget.rough(work, share) : Budget.of(work, share),
        Seeds.child(seed, step),
        line -> progress.accept("Step " + step + ", " + line));
  }

  /**
   * A search's result, descended for its worst direction. After a rough objective, the prediction
   * itself has the last word.
   */
  private Setting finished(
      Search search, Search.Result result, Network network, Objective objective) {
    if (!objective.isRough()) {
      return search.sharpened(result);
    }
    Objective exact = objective.with(Detail.THINNED);
    Shifters sent = shape(network, result.setting());
    double work = exact.work(sent);
    Budget usual = Budget.last(measurement, work, effort);
    Budget budget =
        ScatterMargin.isLost(exact, sent)
            ? usual.atLeast(Budget.of(work, Math.min(effort, MENDING * Math.max(1, effort))))
            : usual;
    if (budget.evaluations() == 0) {
      return search.sharpened(result);
    }
    Search last =
        new Search(
            network,
            network.moves(hasBeamsEnough()),
            exact,
            any -> budget,
            Seeds.child(seed, 3),
            line -> {});
    return last.sharpened(last.from(result));
  }

  private static Search.Result digital(Search search, Dense boundOptimum, List<Setting> known) {
    return search.run(
        known,
        (searcher, index) ->
            index == 0
                ? List.of(() -> searcher.separate(boundOptimum))
                : List.of(searcher::restart),
        Optional.empty());
  }

  private Found search(
      ScatterMargin.Found digital, Dense boundOptimum, List<Precoding> rivals, double share) {
    Objective objective = digital.objective();
    if (hybrid.isEmpty()) {
      Search whole = digitalSearch(objective, share);
      Search.Result result =
          digital(
              whole,
              boundOptimum,
              Stream.concat(
                      Stream.of(digital.setting()), rivals.stream().map(digitalArray::setting))
                  .toList());
      Setting setting = finished(whole, result, digitalArray, objective);
      return found(precoder(setting), digitalArray.precoding(setting), result.stop());
    }
    Network network = hybrid.get();
    Dense target = precoder(digital.setting());
    Search second = search(network, objective, share, 2);
    // Errors average out over the shifters, so with them the digital design is no limit.
    boolean guides = !measurement.errors().exist() && hasBeamsEnough();
    Search.Result result =
        second.run(
            rivals.stream().map(network::setting).toList(),
            (searcher, index) ->
                network.phases() > 0
                    ? List.of(searcher::restart)
                    : List.of(
                        () -> searcher.fit(target),
                        index == 0 ? () -> searcher.refine(target) : searcher::restart),
            guides
                ? Optional.of(new Search.Goal(target, digital.value(), fitted()))
                : Optional.empty());
    return found(
        target, network.precoding(finished(second, result, network, objective)), result.stop());
  }

  /** On a wide sector the digital design is too rough for a good fit to end the search. */
  private double fitted() {
    return EvenGrid.serves(measurement) ? 0 : FITTED / Math.max(1, effort);
  }

  private Dense precoder(Setting digital) {
    return shape(digitalArray, digital).precoder();
  }

  private Found found(Dense digital, Precoding sent, Stop stop) {
    return new Found(digital, sent, stop, predict(sent));
  }

  private static Found better(Found first, Found second) {
    return first.prediction().worst() <= second.prediction().worst() ? first : second;
  }

  private Prediction predict(Precoding design) {
    return Prediction.of(measurement, design.shifters(measurement));
  }
}
