package org.hybridprecoder.calibration.internal.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.calibration.internal.device.Observation;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.AzimuthScan;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.internal.spline.Knots;
import org.hybridprecoder.core.internal.spline.Smoother;
import org.hybridprecoder.core.internal.spline.Spline;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;

/**
 * The array behind known weights. Gains are fitted first, for each {@link Orientation}. The best
 * one then gets ever freer couplings, as far as rows that are left out gain by them. Immutable.
 */
public final class ArrayFit {
  /**
   * The rows of a fit cost so many complex products an evaluation, but are never fewer than the
   * orientations get.
   */
  private static final double PRODUCTS = 2e6;

  private static final int FEW_ROWS = 500;

  /** Evaluations of a round: for the gains, and for a coupling. */
  private static final int SHORT = 60;

  private static final int LONG = 200;

  /**
   * Another orientation is taken if it leaves this share of the misfit. Chance gives a few per
   * cent.
   */
  private static final double FAR_BETTER = 0.75;

  /**
   * Orientations within this factor of each other fit alike, as the mirror image and the reverse of
   * a line do.
   */
  private static final double ALIKE = 1.05;

  /**
   * Powers have false minima where phases are far off, so the gains get so many random starts too.
   */
  private static final int STARTS = 4;

  /** A freer prior must lower the misfit by this share, and by two standard errors. */
  private static final double WORTHWHILE = 0.01;

  /** From this share on, a misfit of the array rivals the noise of a usual design. */
  private static final double MUCH_OPEN = 0.01;

  /**
   * An array is not the device if it misses twice the amplitude that free patterns miss, and is off
   * by as much as with 18° of error in every phase.
   */
  private static final double WORSE = 4;

  private static final double UNLIKE = 0.1;

  /** The samples from which patterns are made, to each step of their knots. */
  private static final int SAMPLES = 2;

  private final KnownWeights weights;
  private final Dense transposed;
  private final List<Observation> observations;
  private final int dimension;
  private final List<String> warnings = new ArrayList<>();
  private final Orientation orientation;
  private final Coupling coupling;
  private final Coupling.Prior prior;

  /** Fitted without the rows that chose the prior, and with all. */
  private final double[] start;

  private final double[] unknowns;
  private final double open;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  private record Oriented(Orientation orientation, double[] unknowns, double misfit) {}

  /** {@code leftOut} are the rows that choose the prior. */
  public ArrayFit(
      KnownWeights weights, List<Observation> all, int dimension, Predicate<Observation> leftOut) {
    this.weights = weights;
    this.dimension = dimension;
    ComplexMatrix precoder = weights.precoder();
    transposed =
        Dense.of(precoder).transpose().scale(Math.sqrt(precoder.columns()) / precoder.norm());
    observations =
        Observation.sample(
            all, (int) Math.max(2 * FEW_ROWS, PRODUCTS / precoder.rows() / precoder.columns()));
    List<Observation> training = observations.stream().filter(leftOut.negate()).toList();
    Oriented oriented = orient(Observation.sample(training, FEW_ROWS));
    orientation = oriented.orientation;
    coupling = new Coupling(orientation.distances());
    RowLikelihood fitted = likelihood(training);
    RowLikelihood judged = likelihood(observations.stream().filter(leftOut).toList());
    Coupling.Prior chosen = Coupling.Prior.LADDER.get(0);
    double[] gains = fitted.fit(oriented.unknowns, chosen, SHORT);
    double[] best = gains;
    for (Coupling.Prior freer : Coupling.Prior.LADDER.subList(1, Coupling.Prior.LADDER.size())) {
      // A prior that is too tight bends what the rows do not show, and a freer one would not mend
      // it.
      double[] tried = fitted.fit(gains, freer, LONG);
      if (gains(judged.misfits(best), judged.misfits(tried))) {
        chosen = freer;
        best = tried;
      }
    }
    prior = chosen;
    start = best;
    unknowns = likelihood(observations).fit(best, chosen, LONG);
    open = open();
  }

  private RowLikelihood likelihood(List<Observation> some) {
    return new RowLikelihood(orientation, coupling, transposed, some, dimension);
  }

  private static boolean gains(double[] before, double[] after) {
    double[] logs =
        IntStream.range(0, before.length)
            .mapToDouble(r -> Math.log((before[r] + 1e-9) / (after[r] + 1e-9)))
            .toArray();
    return StatUtils.mean(logs)
        > Math.max(WORTHWHILE, 2 * Math.sqrt(StatUtils.variance(logs) / logs.length));
  }

  private Oriented orient(List<Observation> some) {
    List<Orientation> guesses =
        new ArrayList<>(Orientation.of(weights.nominal(), some.get(0).complex()));
    PortOrder.of(guesses.get(0), transposed, some, dimension)
        .filter(order -> guesses.stream().noneMatch(own -> own.order().equals(order)))
        .ifPresent(
            order ->
                guesses.add(
                    new Orientation(
                        "another element order, in which the matrix's rows drive the positions "
                            + order.stream().map(Object::toString).collect(Collectors.joining(", "))
                            + " (counted from 0)",
                        weights.nominal(),
                        order,
                        false)));
    List<Oriented> all = guesses.parallelStream().map(own -> gainsOf(own, some)).toList();
    Oriented stated = all.get(0);
    double least = all.stream().mapToDouble(Oriented::misfit).min().orElseThrow();
    if (least > FAR_BETTER * stated.misfit) {
      return stated;
    }
    List<Oriented> better = all.stream().filter(own -> own.misfit <= ALIKE * least).toList();
    warnings.add(
        "the data fit "
            + better.stream()
                .map(own -> own.orientation.cause())
                .collect(Collectors.joining(" or "))
            + " far better than the array as it is stated, with a misfit of "
            + decibels(least)
            + " against "
            + decibels(stated.misfit)
            + "; the calibration follows the data"
            + (better.get(0).orientation.conjugated()
                ? ", and its array holds for conjugated pilots"
                : ""));
    return better.get(0);
  }

  private Oriented gainsOf(Orientation tried, List<Observation> some) {
    Coupling own = new Coupling(tried.distances());
    RowLikelihood rows = new RowLikelihood(tried, own, transposed, some, dimension);
    Function<double[], Oriented> from =
        first -> {
          double[] found = rows.fit(first, Coupling.Prior.LADDER.get(0), SHORT);
          return new Oriented(tried, found, 1e-6 + StatUtils.mean(rows.misfits(found)));
        };
    Oriented best = from.apply(own.nominal());
    for (int k = 0; k < STARTS && !some.get(0).complex() && tried.cause().isEmpty(); k++) {
      Oriented other = from.apply(own.scrambled(Seeds.stream(0, k)));
      best = other.misfit < FAR_BETTER * best.misfit ? other : best;
    }
    return best;
  }

  private static String decibels(double share) {
    return Numbers.rounded(10 * Math.log10(share), 3) + " dB";
  }

  /** The nominal array's beamwidths in a region. */
  public List<Double> beamwidths(UserRegion region) {
    return ParameterSpace.of(weights.nominal(), region).coordinates().stream()
        .map(ParameterSpace.Coordinate::beamwidth)
        .toList();
  }

  /** The beams of the array that the rows at some points give. */
  public Spline shapes(List<Knots> axes, Predicate<double[]> used) {
    List<Observation> some =
        observations.stream().filter(observation -> used.test(observation.point())).toList();
    double[] found =
        some.size() == observations.size() ? unknowns : likelihood(some).fit(start, prior, SHORT);
    List<double[]> points = new ArrayList<>();
    for (double azimuth : samples(axes.get(0))) {
      for (double elevation : dimension == 1 ? new double[1] : samples(axes.get(1))) {
        if (AzimuthScan.isCovered(orientation.array(), azimuth)
            && Math.abs(elevation) < Math.PI / 2) {
          points.add(new double[] {azimuth, elevation});
        }
      }
    }
    Dense pilots =
        transposed.times(coupling.matrix(found)).times(orientation.steering(points, dimension));
    double noise = Math.exp(found[0]);
    double sign = orientation.conjugated() ? -1 : 1;
    int beams = pilots.rows;
    boolean complex = observations.get(0).complex();
    List<Smoother.Sample> samples = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      double[] re = pilots.re[k];
      double[] im = pilots.im[k];
      double[] values =
          complex
              ? MathArrays.concatenate(re, MathArrays.scale(sign, im))
              : IntStream.range(0, beams)
                  .mapToDouble(m -> Math.sqrt(re[m] * re[m] + im[m] * im[m] + noise))
                  .toArray();
      samples.add(Smoother.Sample.of(points.get(k), values, 1));
    }
    return new Smoother(axes, 3, Collections.nCopies(dimension, 1e-5)).fit(samples);
  }

  private static double[] samples(Knots knots) {
    return IntStream.rangeClosed(0, SAMPLES * knots.intervals())
        .mapToDouble(k -> knots.low() + k * knots.step() / SAMPLES)
        .toArray();
  }

  /**
   * The share of the swept responses' energy that the rows leave open. A second fit is drawn
   * towards another array, as far from the nominal one as this, and differs where only the prior
   * decides.
   */
  private double open() {
    double[] other = coupling.turned(unknowns, Seeds.stream(0, 0));
    Dense swept =
        orientation.steering(
            Observation.sample(observations, FEW_ROWS).stream().map(Observation::point).toList(),
            dimension);
    Dense first = coupling.matrix(unknowns).times(swept);
    Dense second =
        coupling
            .matrix(
                likelihood(observations)
                    .fit(MathArrays.ebeAdd(unknowns, other), other, prior, LONG))
            .times(swept);
    return IntStream.range(0, swept.columns).mapToDouble(k -> first.distance(k, second, k)).sum()
        / first.energy();
  }

  /**
   * The fitted array. Its misfit has three parts: what it misses beyond free patterns, the noise
   * that it follows, and what the rows leave open.
   *
   * @param free the share of a left-out row that free patterns miss
   * @param own the same for this array's
   */
  public AntennaArray array(double free, double own) {
    int size = transposed.columns;
    double fittedNumbers =
        Math.min(
            size * transposed.rows,
            Arrays.stream(coupling.deviations(prior)).filter(deviation -> deviation > 0).count()
                / 2.0);
    double misfit =
        ofComplex(
                Math.max(0, own - free)
                    + own * fittedNumbers / observations.size() / transposed.rows)
            + open;
    Dense matrix = coupling.matrix(unknowns).times(orientation.permutation());
    AntennaArray fitted =
        Response.ARRAYS.coupled(
            orientation.array(),
            matrix.scale(Math.sqrt(size) / matrix.norm()),
            Math.min(1, misfit));
    return weights.nominal().convention().map(fitted::withConvention).orElse(fitted);
  }

  /** Sizes show half of a complex error. */
  private double ofComplex(double share) {
    return observations.get(0).complex() ? share : 2 * share;
  }

  /** What was fitted, as a phrase. */
  public String note() {
    return "an array with " + prior.name();
  }

  /**
   * What a user should know of the array, a sentence each. The shares are those of {@link #array}.
   */
  public List<String> warnings(double free, double own) {
    List<String> all = new ArrayList<>(warnings);
    // A sweep that is too narrow leaves the array open, but still fits it as well as any patterns.
    if (own > WORSE * free && ofComplex(own - free) + open > UNLIKE) {
      all.add(
          "the array misses "
              + decibels(own)
              + " of the rows, and free patterns only "
              + decibels(free)
              + ", which no gains or coupling explain; check the order of the elements, since chips often count otherwise than the matrix's rows, and then the spacing and that these weights were sent");
    } else if (open > MUCH_OPEN) {
      all.add(
          "these beams and angles leave the array open by about "
              + decibels(open)
              + ", so much of it stays nominal; sweep wider angles, or send more different beams, as switched phases do");
    }
    return all;
  }
}
