package org.hybridprecoder.calibration.internal.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.math3.util.Combinations;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.internal.objective.Objective;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Chooses some beams of a list for the least {@link Objective}. A short list is tried in full.
 * Otherwise beams are added greedily and then exchanged, from several starts. Used once.
 */
public final class BeamSearch {
  /** The complex products of a search at effort 1, which take two cores about ten seconds. */
  private static final double WORK = 2e10;

  /** But it always has so many evaluations, and seldom gains after so many. */
  private static final double FEWEST = 600;

  private static final double MOST = 12_000;

  /** An evaluation without sidelobes counts as this share of a whole one. */
  private static final double QUICK = 0.25;

  /**
   * Mistakes can lower the error a little where the pilots say nearly nothing, so the local error
   * is a limit only by this margin, in its logarithm.
   */
  private static final double MARGIN = 0.05;

  /** Candidates that are evaluated side by side. It is fixed, so that threads change no result. */
  private static final int BATCH = 8;

  /** A new start keeps the best choice but for so many beams. */
  private static final int SHAKEN = 3;

  /** It ends after so many starts without a gain. */
  private static final int PATIENCE = 16;

  private final BeamList list;
  private final int count;
  private final Objective objective;
  private final Shifters shifters;
  private final RandomGenerator random;
  private final Consumer<String> progress;
  private final double budget;
  private final double patience;
  private final Map<List<Integer>, Double> local = new ConcurrentHashMap<>();
  private final Map<List<Integer>, Double> whole = new ConcurrentHashMap<>();

  /** Ascending beams, and the logarithm of their squared error. */
  private record Tried(List<Integer> beams, double log) {}

  /** For so many beams of a list. */
  public BeamSearch(
      MeasurementModel measurement,
      BeamList list,
      int count,
      double effort,
      long seed,
      Consumer<String> progress) {
    this.list = list;
    this.count = count;
    this.progress = progress;
    Transmitter all = list.all();
    // The objective takes weights of about 1 mW, with their power in its SNR.
    double powerMw =
        list.powerMw().orElse(Math.pow(all.precoder().norm(), 2) * count / list.size());
    objective = Objective.of(measurement.at(measurement.snr() * powerMw));
    shifters =
        Shifters.of(all.analog(), all.baseband().times(1 / Math.sqrt(powerMw)), all.isSwitched());
    random = Seeds.stream(seed, 0);
    patience = PATIENCE * effort;
    budget =
        effort
            * Math.max(
                FEWEST,
                Math.min(
                    MOST,
                    WORK
                        / Objective.work(
                            measurement, count, shifters.weights().rows, shifters.elements())));
  }

  /** The best choice found, which is no worse than a given one. */
  public List<Integer> improve(List<Integer> given) {
    Tried best = new Tried(given, value(given, objective, whole));
    if (CombinatoricsUtils.binomialCoefficientLog(list.size(), count) <= Math.log(budget)) {
      return bestOf(
              StreamSupport.stream(new Combinations(list.size(), count).spliterator(), false)
                  .map(some -> Arrays.stream(some).boxed().toList()),
              best)
          .beams;
    }
    best = better(exchanged(greedy(List.of())), exchanged(best));
    for (int start = 0, last = 0; spent() < budget && start - last < patience; start++) {
      progress.accept(
          Math.round(100 * spent() / budget)
              + "%: choosing beams, "
              + Numbers.rounded(Math.toDegrees(Math.exp(best.log / 2)), 3)
              + " deg");
      // Every other start is wholly new, since few beams have minima that share none.
      List<Integer> kept =
          start % 2 == 0 ? List.of() : shuffled(best.beams).subList(0, Math.max(0, count - SHAKEN));
      Tried next =
          exchanged(
              greedy(
                  with(kept, shuffled(others(kept)).subList(0, Math.min(2, count - kept.size())))));
      last = next.log < best.log ? start : last;
      best = better(best, next);
    }
    return best.beams;
  }

  private double spent() {
    return whole.size() + QUICK * local.size();
  }

  private static Tried better(Tried first, Tried second) {
    return second.log < first.log ? second : first;
  }

  /** Fewer beams than the unknowns need all have the same error, so the first ones are drawn. */
  private Tried greedy(List<Integer> start) {
    int blind = Math.min(count - 1, objective.measurement().dimension());
    List<Integer> beams =
        with(start, shuffled(others(start)).subList(0, Math.max(0, blind - start.size())));
    while (beams.size() < count) {
      beams = bestOf(extensions(beams), new Tried(beams, Double.POSITIVE_INFINITY)).beams;
    }
    return new Tried(beams, value(beams, objective, whole));
  }

  /** Replaces one beam after another by the best, until none can be. */
  private Tried exchanged(Tried start) {
    Tried best = start;
    for (int place = 0, still = 0; still < count && spent() < budget; place = (place + 1) % count) {
      List<Integer> rest = new ArrayList<>(best.beams);
      rest.remove(place);
      Tried next = bestOf(extensions(rest), best);
      still = next.equals(best) ? still + 1 : 0;
      best = next;
    }
    return best;
  }

  /**
   * Some beams with each other one. Of a long list only so many are drawn that the budget lasts for
   * a few rounds.
   */
  private Stream<List<Integer>> extensions(List<Integer> beams) {
    return shuffled(others(beams)).stream()
        .limit((long) Math.max(BATCH, budget / (2 * count)))
        .map(beam -> with(beams, List.of(beam)));
  }

  /** The local errors alone show which candidates have any hope. */
  private Tried bestOf(Stream<List<Integer>> candidates, Tried known) {
    Objective quick = objective.withoutMistakes();
    List<Tried> hopes =
        candidates.toList().parallelStream()
            .map(beams -> new Tried(beams, value(beams, quick, local)))
            .toList()
            .stream()
            .sorted(Comparator.comparingDouble(Tried::log))
            .toList();
    Tried best = known;
    for (int first = 0;
        first < hopes.size() && hopes.get(first).log < best.log + MARGIN;
        first += BATCH) {
      best =
          hopes.subList(first, Math.min(hopes.size(), first + BATCH)).parallelStream()
              .map(hope -> new Tried(hope.beams, value(hope.beams, objective, whole)))
              .toList()
              .stream()
              .reduce(best, BeamSearch::better);
    }
    return best;
  }

  private double value(List<Integer> beams, Objective by, Map<List<Integer>, Double> known) {
    Checks.notInterrupted();
    Double earlier = known.get(beams);
    if (earlier != null) {
      return earlier;
    }
    Dense weights =
        shifters
            .weights()
            .view(beams.stream().mapToInt(Integer::intValue).toArray())
            .copy()
            .scale(list.scale(beams));
    double log = by.of(shifters.with(weights)).log();
    double value = Double.isFinite(log) ? log : Double.MAX_VALUE;
    known.put(beams, value);
    return value;
  }

  private List<Integer> others(List<Integer> beams) {
    return IntStream.range(0, list.size()).boxed().filter(beam -> !beams.contains(beam)).toList();
  }

  private static List<Integer> with(List<Integer> beams, List<Integer> more) {
    return Stream.concat(beams.stream(), more.stream()).sorted().toList();
  }

  private List<Integer> shuffled(List<Integer> beams) {
    List<Integer> copy = new ArrayList<>(beams);
    Collections.shuffle(copy, new Random(random.nextLong()));
    return copy;
  }
}
