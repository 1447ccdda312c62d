package org.hybridprecoder.calibration.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.calibration.internal.device.Observation;
import org.hybridprecoder.core.internal.number.Extremes;
import org.hybridprecoder.core.internal.spline.Knots;
import org.hybridprecoder.core.internal.spline.Smoother;
import org.hybridprecoder.core.internal.spline.Spline;

/**
 * Smooth patterns through some rows, on one scale of their readings. It alternates between the
 * patterns and each row's own gain. Immutable.
 *
 * @param samples the rows on the scale of the last patterns
 * @param typical their median misfit
 */
record PatternFit(
    Levelling levelling,
    Smoother smoother,
    List<Observation> observations,
    List<Smoother.Sample> samples,
    double typical) {
  /**
   * Whole rows of powers are on one scale from the start, and need only their weights. Phases and
   * gaps settle slowly.
   */
  private static final int FEW_ROUNDS = 1;

  private static final int MANY_ROUNDS = 4;

  /**
   * A row has half its weight at this many times the median misfit, and this much more. So a
   * blocked path or a wrong angle bends no pattern, and a sharp null is still followed.
   */
  private static final double OUTLYING = 4;

  private static final double HARMLESS = 0.01;

  /** So many rows, of so many functions, tell two smoothings apart. */
  private static final int TUNING_ROWS = 400;

  private static final int TUNING_FUNCTIONS = 12;

  /**
   * With missing readings each function has its own factorisation, which in two angles takes most
   * of the time.
   */
  private static final int COSTLY_FUNCTIONS = 4;

  /** The points whose median says how well a fit is known. */
  private static final int PROBES = 50;

  /** {@code locked} says that the phases of complex rows are taken as they are. */
  static PatternFit of(
      Levelling levelling, Smoother smoother, List<Observation> observations, boolean locked) {
    List<Smoother.Sample> samples = observations.stream().map(levelling::alone).toList();
    if (levelling.readout().complex() && !locked) {
      CommonPhase.align(samples);
    }
    return new PatternFit(levelling, smoother, observations, samples, 1);
  }

  PatternFit with(Smoother other) {
    return new PatternFit(levelling, other, observations, samples, typical);
  }

  /** This fit after some rounds of alternating between the rows' gains and the patterns. */
  PatternFit settled() {
    boolean slow = levelling.readout().complex() || hasGaps();
    PatternFit fit = this;
    for (int round = 0; round < (slow ? MANY_ROUNDS : FEW_ROUNDS); round++) {
      fit = fit.levelled();
    }
    return fit;
  }

  private boolean hasGaps() {
    return observations.stream()
        .anyMatch(
            observation -> !IntStream.range(0, observation.beams()).allMatch(observation::heard));
  }

  /**
   * The misfit of a new row over that of one that is left out, as a ratio of sizes. Leaving out an
   * angle of a coarse grid doubles a gap, and a new row lies at most half of one from the data.
   *
   * @param between moves a row's point half way to its neighbours
   */
  double narrowing(Folds folds, UnaryOperator<double[]> between) {
    List<double[]> out =
        Observation.sample(
                observations.stream()
                    .filter(observation -> folds.of(observation.point()) == 0)
                    .toList(),
                PROBES)
            .stream()
            .map(Observation::point)
            .toList();
    double[] without =
        smoother.variances(
            samples.stream().filter(sample -> folds.of(sample.point()) != 0).toList(), out);
    double[] with = smoother.variances(samples, out.stream().map(between).toList());
    return Math.min(
        1,
        Math.sqrt((1 + StatUtils.percentile(with, 50)) / (1 + StatUtils.percentile(without, 50))));
  }

  private PatternFit levelled() {
    Spline shapes = shapes(point -> true);
    List<Levelling.Levelled> rows =
        observations.parallelStream()
            .map(
                observation ->
                    levelling.against(observation, levelling.unit(shapes.at(observation.point()))))
            .toList();
    double median =
        StatUtils.percentile(rows.stream().mapToDouble(Levelling.Levelled::misfit).toArray(), 50);
    return new PatternFit(
        levelling,
        smoother,
        observations,
        rows.stream().map(row -> weighted(row, median)).toList(),
        median);
  }

  private static Smoother.Sample weighted(Levelling.Levelled row, double median) {
    MathArrays.scaleInPlace(
        1 / (1 + row.misfit() / (OUTLYING * median + HARMLESS)), row.sample().weights());
    return row.sample();
  }

  /** The patterns through the rows at some points. */
  Spline shapes(Predicate<double[]> used) {
    return above(
        smoother.fit(samples.stream().filter(sample -> used.test(sample.point())).toList()));
  }

  private Spline above(Spline shapes) {
    return !levelling.readout().floor()
        ? shapes
        : shapes.map(
            row -> {
              double mean = StatUtils.mean(row);
              return Arrays.stream(row).map(value -> value - mean).toArray();
            });
  }

  /** This fit with the smoothing that best predicts rows that are left out. */
  PatternFit tuned(Folds folds) {
    return with(smoother.tuned(logLoss(folds)));
  }

  /** The logarithm of what a smoothing misses of those. */
  ToDoubleFunction<Smoother> logLoss(Folds folds) {
    int all = samples.get(0).values().length;
    int count =
        Math.min(
            all, smoother.axes().size() > 1 && hasGaps() ? COSTLY_FUNCTIONS : TUNING_FUNCTIONS);
    int[] functions = IntStream.range(0, count).map(k -> k * all / count).toArray();
    List<Smoother.Sample> narrow = samples.stream().map(sample -> sample.only(functions)).toList();
    List<Map<Boolean, List<Smoother.Sample>>> splits =
        folds.holding(TUNING_ROWS, observations).stream()
            .map(
                fold ->
                    narrow.stream()
                        .collect(
                            Collectors.partitioningBy(sample -> folds.of(sample.point()) == fold)))
            .toList();
    return tried -> {
      double loss = 1e-30;
      for (Map<Boolean, List<Smoother.Sample>> split : splits) {
        Spline fitted = tried.fit(split.getOrDefault(false, List.of()));
        for (Smoother.Sample sample : split.getOrDefault(true, List.of())) {
          double[] missed = MathArrays.ebeSubtract(sample.values(), fitted.at(sample.point()));
          loss +=
              StatUtils.sum(
                  MathArrays.ebeMultiply(MathArrays.ebeMultiply(missed, missed), sample.weights()));
        }
      }
      return Math.log(loss);
    };
  }

  /**
   * Along each axis: how far the patterns take to change by as much as they do at all, where they
   * are fast. For a filled array that is its wavelength over its aperture.
   */
  List<Double> beamwidths() {
    Spline shapes = shapes(point -> true);
    List<double[][]> local =
        observations.stream().map(observation -> shapes.withSlopes(observation.point())).toList();
    IntToDoubleFunction variance =
        f -> StatUtils.variance(local.stream().mapToDouble(own -> own[0][f]).toArray());
    double contrast = Math.sqrt(IntStream.range(0, shapes.functions()).mapToDouble(variance).sum());
    List<Double> widths = new ArrayList<>();
    for (Knots knots : shapes.axes()) {
      int slope = 1 + widths.size();
      double[] speeds =
          local.stream().mapToDouble(own -> MathArrays.safeNorm(own[slope])).toArray();
      // For evenly spread elements, the largest difference of two rates is √12 times their
      // deviation.
      double rate = Math.sqrt(12) * StatUtils.percentile(speeds, 75) + Double.MIN_NORMAL;
      widths.add(Extremes.clamp(2 * Math.PI * contrast / rate, 2 * knots.step(), 1));
    }
    return List.copyOf(widths);
  }

  /**
   * The patterns through far more rows than these. What each misses of the present patterns is
   * averaged in cells of half a knot's step, so time and memory grow only with the reading.
   */
  Spline shapesOfAll(List<Observation> all) {
    Spline first = shapes(point -> true);
    List<Knots> axes = smoother.axes();
    Map<List<Long>, List<Observation>> cells =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    observation ->
                        IntStream.range(0, axes.size())
                            .mapToObj(
                                axis ->
                                    Math.round(
                                        2 * observation.point()[axis] / axes.get(axis).step()))
                            .toList(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return above(
        smoother.fit(
            List.copyOf(cells.values()).parallelStream().map(cell -> mean(cell, first)).toList()));
  }

  private Smoother.Sample mean(List<Observation> cell, Spline first) {
    double[] point = new double[2];
    double[] missed = new double[first.functions()];
    double[] weights = new double[missed.length];
    for (Observation observation : cell) {
      double[] pattern = levelling.unit(first.at(observation.point()));
      Smoother.Sample row = weighted(levelling.against(observation, pattern), typical);
      for (int f = 0; f < missed.length; f++) {
        missed[f] += row.weights()[f] * (row.values()[f] - pattern[f]);
        weights[f] += row.weights()[f];
      }
      point[0] += observation.point()[0] / cell.size();
      point[1] += observation.point()[1] / cell.size();
    }
    double[] values = levelling.unit(first.at(point));
    Arrays.setAll(values, f -> values[f] + missed[f] / (weights[f] + Double.MIN_NORMAL));
    return new Smoother.Sample(point, values, weights);
  }
}
