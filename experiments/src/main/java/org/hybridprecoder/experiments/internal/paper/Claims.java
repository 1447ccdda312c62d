package org.hybridprecoder.experiments.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.experiments.internal.spec.Layout;
import org.hybridprecoder.experiments.internal.spec.Metric;
import org.hybridprecoder.experiments.internal.store.Results;
import org.hybridprecoder.experiments.internal.store.SampleMean;

/**
 * Judges the paper's claims on a run, once for Algorithm 1 as printed and once for its target
 * start.
 */
public final class Claims {
  /** What "almost the same" and "near-optimal" are taken to mean. */
  private static final double SAME = 1.05;

  /** A method that cannot be ahead by this share of its own value has tied with its rival. */
  private static final double TIE = 0.005;

  /** No rise in this many runs puts the chance of one below 5%, by the rule of three. */
  private static final int ENOUGH_RUNS = 60;

  private static final String INCONCLUSIVE = "inconclusive";
  private static final String DIGITAL = "fully digital";
  private static final List<String> RIVALS =
      List.of("Alt-Babai", "Alt-CDM", "Spa-OMP", "ManiOpt, random");

  private final Map<String, Results> bySweep;
  private final List<List<String>> rows = new ArrayList<>();
  private final Set<String> undecided = new LinkedHashSet<>();

  /** What a run shows of a claim, with 95% confidence. */
  private enum Verdict {
    HOLDS,
    INCONCLUSIVE,
    FAILS;

    static Verdict of(boolean holds, boolean fails) {
      return holds ? HOLDS : fails ? FAILS : INCONCLUSIVE;
    }

    /** Of several things that must all hold. */
    static Verdict all(Stream<Verdict> parts) {
      List<Verdict> verdicts = parts.toList();
      return of(verdicts.stream().allMatch(HOLDS::equals), verdicts.contains(FAILS));
    }
  }

  private record Finding(Verdict verdict, String numbers) {}

  public Claims(List<Results> sweeps) {
    bySweep =
        sweeps.stream()
            .collect(Collectors.toMap(results -> results.layout.name(), Function.identity()));
  }

  /** The figures on which a claim is still inconclusive. */
  public static Set<String> undecided(List<Results> sweeps) {
    Claims claims = new Claims(sweeps);
    claims.rows();
    return claims.undecided;
  }

  /** A header, and a row for each claim whose figure was run. */
  public List<List<String>> rows() {
    rows.add(List.of("Claim", "Test", "Verdict", "Random start", "Target start"));
    add(
        "5 bits decompose as well as infinitely many",
        "DecpErr at 5 bits over that at infinitely many, 8 chains, at most 1.05",
        "error-vs-chains",
        (results, start) ->
            near(
                values(results, algorithm(start), "8", "5"),
                values(results, algorithm(start), "8", "inf")));
    add(
        "5 bits estimate as well as infinitely many",
        "AEB at 5 bits over that at 16, at most 1.05",
        "aeb-vs-bits",
        (results, start) ->
            near(values(results, algorithm(start), "5"), values(results, algorithm(start), "16")));
    add(
        "4 chains match the fully digital array of 20",
        "AEB over the fully digital one, at most 1.05",
        "aeb-vs-chains",
        (results, start) ->
            near(values(results, algorithm(start), "4"), values(results, DIGITAL, "4")));
    add(
        "Algorithm 1 is the best start for ManiOpt",
        "Lower DecpErr than from random phases and from Alt-Babai, with 95% confidence",
        "error-vs-chains-methods",
        (results, start) ->
            lower(
                results,
                "ManiOpt from Alg. 1, " + start,
                List.of("ManiOpt, random", "ManiOpt from Alt-Babai")));
    add(
        "It is near-optimal from -80 to 80 deg",
        "AEB over the fully digital one, at most 1.05 at every angle",
        "aeb-vs-aod",
        Claims::nearAtEveryAngle);
    add(
        "It decomposes better than the baselines",
        "Lower DecpErr than each at 2 bits, with 95% confidence",
        "error-vs-chains-methods",
        (results, start) -> lower(results, algorithm(start), RIVALS));
    add(
        "It estimates better than the baselines",
        "Lower AEB than each over 8 to 80 elements, with 95% confidence",
        "aeb-vs-elements",
        (results, start) -> lower(results, algorithm(start), RIVALS));
    add(
        "It runs faster than the baselines",
        "Fewer ms than each over 8 to 80 elements, with 95% confidence",
        "runtime-vs-elements",
        (results, start) -> lower(results, algorithm(start), RIVALS));
    add(
        "Theorem 1: the Lagrangian falls",
        "It rises in no run, from the first update on",
        "theorems",
        (results, start) -> never(results, start, Metric.LAGRANGIAN_ROSE));
    add(
        "Theorem 2: the error never rises",
        "It rises in no run, from the start on",
        "theorems",
        (results, start) -> never(results, start, Metric.ERROR_ROSE));
    return rows;
  }

  private void add(
      String claim, String test, String sweep, BiFunction<Results, String, Finding> judge) {
    Results results = bySweep.get(sweep);
    if (results != null) {
      Finding printed = judge.apply(results, "random");
      Finding target = judge.apply(results, "target");
      if (word(printed.verdict(), target.verdict()).equals(INCONCLUSIVE)) {
        undecided.add(sweep);
      }
      rows.add(
          List.of(
              claim,
              test,
              word(printed.verdict(), target.verdict()),
              printed.numbers(),
              target.numbers()));
    }
  }

  private static String algorithm(String start) {
    return "Algorithm 1, " + start + " start";
  }

  private static Stream<Layout.Cell> cells(Results results, String method) {
    return results.layout.cells().stream().filter(cell -> cell.method().equals(method));
  }

  private static String word(Verdict printed, Verdict target) {
    if (printed == Verdict.FAILS && target != Verdict.INCONCLUSIVE) {
      return target == Verdict.HOLDS ? "holds only with the target start" : "does not hold";
    }
    return printed == Verdict.HOLDS ? "holds" : INCONCLUSIVE;
  }

  private static double[] values(Results results, String method, String... point) {
    return results.values(
        cells(results, method)
            .filter(cell -> cell.point().equals(List.of(point)))
            .findFirst()
            .orElseThrow(),
        results.layout.metrics().get(0));
  }

  private static Finding near(double[] values, double[] references) {
    SampleMean excess =
        SampleMean.ofDifference(
            values, Arrays.stream(references).map(reference -> SAME * reference).toArray());
    double value = SampleMean.of(values).mean();
    double reference = SampleMean.of(references).mean();
    return new Finding(
        Verdict.of(excess.high() <= 0, excess.low() > 0),
        Numbers.rounded(value, 3)
            + " / "
            + Numbers.rounded(reference, 3)
            + " = "
            + Numbers.rounded(value / reference, 3));
  }

  private static Finding nearAtEveryAngle(Results results, String start) {
    ToDoubleFunction<String> ratio =
        angle ->
            SampleMean.of(values(results, algorithm(start), angle)).mean()
                / SampleMean.of(values(results, DIGITAL, angle)).mean();
    List<String> angles = results.layout.axes().get(0).values();
    String worst = Collections.max(angles, Comparator.comparingDouble(ratio));
    return new Finding(
        Verdict.all(
            angles.stream()
                .map(
                    angle ->
                        near(
                                values(results, algorithm(start), angle),
                                values(results, DIGITAL, angle))
                            .verdict())),
        "met at "
            + angles.stream().filter(angle -> ratio.applyAsDouble(angle) <= SAME).count()
            + " of "
            + angles.size()
            + " angles; worst "
            + Numbers.rounded(ratio.applyAsDouble(worst), 3)
            + " at "
            + worst
            + " deg");
  }

  /**
   * Each trial is averaged over the figure's points; the paired difference from every rival must be
   * below 0 with 95% confidence.
   */
  private static Finding lower(Results results, String method, List<String> rivals) {
    double[] own = averagedOverPoints(results, method);
    double tie = TIE * SampleMean.of(own).mean();
    Verdict verdict =
        Verdict.all(
            rivals.stream()
                .map(rival -> SampleMean.ofDifference(own, averagedOverPoints(results, rival)))
                .map(difference -> Verdict.of(difference.high() < 0, difference.low() > -tie)));
    Function<String, String> mean =
        name -> Numbers.rounded(SampleMean.of(averagedOverPoints(results, name)).mean(), 4);
    return new Finding(
        verdict,
        mean.apply(method)
            + " against "
            + rivals.stream()
                .map(rival -> mean.apply(rival) + " (" + rival + ")")
                .collect(Collectors.joining(", ")));
  }

  private static double[] averagedOverPoints(Results results, String method) {
    List<double[]> points =
        cells(results, method)
            .map(cell -> results.values(cell, results.layout.metrics().get(0)))
            .toList();
    return IntStream.range(0, points.get(0).length)
        .mapToDouble(
            trial -> points.stream().mapToDouble(values -> values[trial]).average().orElseThrow())
        .toArray();
  }

  private static Finding never(Results results, String start, Metric metric) {
    double[] runs =
        cells(results, algorithm(start))
            .flatMapToDouble(cell -> Arrays.stream(results.values(cell, metric)))
            .filter(Double::isFinite)
            .toArray();
    long rose = Arrays.stream(runs).filter(value -> value != 0).count();
    return new Finding(
        Verdict.of(rose == 0 && runs.length >= ENOUGH_RUNS, rose > 0),
        "rose in " + rose + " of " + runs.length + " runs");
  }
}
