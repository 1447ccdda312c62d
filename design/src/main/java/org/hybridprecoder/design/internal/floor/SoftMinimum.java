package org.hybridprecoder.design.internal.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.internal.optimise.Lbfgs;
import org.hybridprecoder.core.lmi.Certificate;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.SolveStatus;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.design.internal.Power;
import org.hybridprecoder.estimation.internal.error.Information;
import org.hybridprecoder.estimation.internal.space.Beams;
import org.hybridprecoder.estimation.internal.space.Observable;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;

/**
 * Step 1 for patches and unknown ranges, for wideband pilots, for sectors of too many beamwidths
 * for an LMI problem, and under an element limit. It descends a smooth stand-in for the worst
 * angle, log (Σ t^−p)^(1/p), in the precoder itself. The terms' shares of that sum are multipliers,
 * and prove a floor.
 */
final class SoftMinimum {
  /**
   * For each unknown angle. The optimum has a small rank; spare columns keep a descent out of
   * saddle points.
   */
  private static final int COLUMNS = 6;

  /** The start is made of the derivatives in about this many directions. */
  private static final int SAMPLED = 192;

  /** Dips of the information that are followed in a region, to find its least. */
  private static final int MOST_DIPS = 160;

  /** The values of p. Each stage starts close enough to the next one's optimum. */
  private static final double[] SHARPNESS = {4, 12, 36, 110, 330};

  /**
   * Evaluations of a stage for one angle, and the complex products of all stages, which limit them
   * on the largest arrays.
   */
  private static final int EVALUATIONS = 44;

  private static final double WORK = 1.2e10;

  /** A term counts if its share is above about exp(−this). */
  private static final double RANGE = 12;

  /** The floor needs the eigenvalues of a matrix as large as the number of cuts or of elements. */
  private static final int MOST_CUTS = 1024;

  /**
   * An element that the optimum does not need still has this price, so that its rescaled response
   * stays sane.
   */
  private static final double LEAST_PRICE = 1e-3;

  /**
   * The end of a descent.
   *
   * @param gains 1/√D for the prices D of the elements that gave the tightest floor
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  record Outcome(BoundOptimum optimum, double[] gains) {}

  private final List<Region> regions;

  private final PowerLimit limit;
  private final Consumer<String> progress;

  SoftMinimum(List<Region> regions, PowerLimit limit, Consumer<String> progress) {
    this.limit = limit;
    this.regions = regions;

    this.progress = progress;
  }

  /** The beams that follow the responses' derivatives best. */
  private Dense principalSlopes() {
    int stride = 1 + regions.stream().mapToInt(Region::size).sum() / SAMPLED;
    List<Dense> slopes =
        regions.stream()
            .flatMap(
                region ->
                    IntStream.iterate(0, k -> k < region.size(), k -> k + stride)
                        .mapToObj(k -> region.space().sample(region.grid().point(k))))
            .map(sample -> sample.view(1, sample.columns))
            .toList();
    // A range needs beams too, however small its derivative is for each unit of the error.
    int last = regions.get(0).space().angles();
    if (last < regions.get(0).dimension()) {
      slopes.forEach(
          own ->
              own.scaleColumn(
                  last, Math.sqrt(own.energy(0) / (own.energy(last) + Double.MIN_NORMAL))));
    }
    return HermitianEigen.principal(Dense.join(slopes).conjugate(), 1e-12);
  }

  /** The most complex products that {@link #solve} takes. */
  static double work(List<Region> regions) {
    int columns = COLUMNS * regions.get(0).dimension();
    return SHARPNESS.length * evaluations(regions, columns) * cost(regions, columns);
  }

  private static double cost(List<Region> regions, int columns) {
    return columns * regions.stream().mapToDouble(Region::work).sum();
  }

  private static int evaluations(List<Region> regions, int columns) {
    int angles = regions.get(0).dimension();
    return (int)
        Math.max(
            4,
            Math.min(
                EVALUATIONS * angles * angles, WORK / (SHARPNESS.length * cost(regions, columns))));
  }

  Outcome solve() {
    Dense directions = principalSlopes();
    int elements = directions.rows;
    int angles = regions.get(0).dimension();
    Dense strongest = directions.view(0, Math.min(COLUMNS * angles, directions.columns));
    // A symmetric start would stay symmetric.
    Dense noise =
        Dense.of(ComplexMatrix.gaussian(elements, strongest.columns, Seeds.stream(1, 999)));
    double[] point =
        Power.filled(limit, strongest.scale(1 / strongest.norm()).add(1e-3 / noise.norm(), noise))
            .flatten(new double[2 * elements * strongest.columns], 0);
    int evaluations = evaluations(regions, strongest.columns);
    Floor floor = Floor.NONE;
    double[] bestGains = new double[0];
    for (int stage = 0; stage < SHARPNESS.length; stage++) {
      double sharpness = SHARPNESS[stage];
      String status = "proving the floor, stage " + (stage + 1) + " of " + SHARPNESS.length;
      Lbfgs.minimise(
          at -> {
            Checks.notInterrupted();
            progress.accept(status);
            double[] gradient = new double[at.length];
            return new Lbfgs.Value(
                evaluate(Dense.unflatten(at, 0, elements), sharpness, gradient), () -> gradient);
          },
          point,
          evaluations,
          0);
      if (stage > 0) {
        Dense reached = Power.filled(limit, Dense.unflatten(point, 0, elements));
        Dense cuts = cuts(reached, sharpness);
        double[] gains = gains(reached, cuts);
        Floor tighter = floor.tightenedBy(cuts.scaleRows(gains));
        bestGains = tighter.limit() < floor.limit() ? gains : bestGains;
        floor = tighter;
      }
    }
    Dense precoder =
        Power.filled(
            limit,
            HermitianEigen.principal(
                Power.filled(limit, Dense.unflatten(point, 0, elements)), 1e-9));
    double information = leastInformation(precoder);
    LmiSolution outcome =
        new LmiSolution(
            "descent",
            SolveStatus.RESTRICTED,
            precoder.toMatrix(),
            new Certificate(information, floor.limit()),
            List.of(),
            0);
    return new Outcome(
        new BoundOptimum(precoder, Optional.empty(), outcome, information, limit, floor),
        bestGains);
  }

  /** At the optimum W F is a multiple of D F, row by row. */
  private double[] gains(Dense precoder, Dense cuts) {
    double[] pulls =
        Power.pooled(limit, cuts.times(cuts.adjointTimes(precoder)).realInnerByRow(precoder));
    double least = LEAST_PRICE * Arrays.stream(pulls).average().orElseThrow() + Double.MIN_NORMAL;
    double[] prices = Arrays.stream(pulls).map(pull -> Math.max(least, pull)).toArray();
    double mean = Arrays.stream(prices).average().orElseThrow();
    return Arrays.stream(prices).map(price -> Math.sqrt(mean / price)).toArray();
  }

  private double leastInformation(Dense precoder) {
    Dense transposed = precoder.transpose();
    double least = Double.POSITIVE_INFINITY;
    for (Region region : regions) {
      Information information = new Information(region, precoder.columns);
      least =
          Math.min(
              least,
              region
                  .least(point -> information.of(region.received(transposed, point)), MOST_DIPS)
                  .value());
    }
    return least;
  }

  /** A precoder's information t in one direction of a region's grid. */
  private record Term(
      Region region, Information kernel, Beams view, int index, double information) {}

  private List<Term> terms(Dense precoder) {
    List<Term> terms = new ArrayList<>();
    for (Region region : regions) {
      Information kernel = new Information(region, precoder.columns);
      Beams view = region.through(precoder, Observable.WHOLE);
      for (int k = 0; k < region.size(); k++) {
        terms.add(new Term(region, kernel, view, k, kernel.of(view.sample(k))));
      }
    }
    return terms;
  }

  private static double least(List<Term> terms) {
    return terms.stream().mapToDouble(Term::information).min().orElseThrow();
  }

  /** The receiver's variance is 1/2t, so the gradient of −log t is 2t times its own. */
  private double evaluate(Dense unscaled, double sharpness, double[] gradient) {
    List<Term> terms = terms(Power.filled(limit, unscaled));
    double least = least(terms);
    if (!(least > 0)) {
      return Double.POSITIVE_INFINITY;
    }

    double total = 0;
    for (Term term : terms) {
      double share = Math.pow(least / term.information, sharpness);
      total += share;
      if (share > Math.exp(-2 * RANGE)) {
        Dense sample = term.view.sample(term.index);
        term.view.addGradient(
            term.index, term.kernel.varianceGradient(sample, 2 * share * term.information));
      }
    }
    Dense sum =
        terms.stream()
            .map(Term::view)
            .distinct()
            .map(Beams::gradient)
            .reduce((all, part) -> all.add(1, part))
            .orElseThrow();
    Power.back(limit, unscaled, sum.scale(1 / total)).flatten(gradient, 0);
    return Math.log(total) / sharpness - Math.log(least);
  }

  private Dense cuts(Dense precoder, double sharpness) {
    List<Term> terms = terms(precoder);
    double least = least(terms);
    List<Term> binding =
        terms.stream()
            .filter(term -> term.information <= least * Math.exp(RANGE / sharpness))
            .toList();
    // Thinning the cuts weakens the floor, but it stays true.
    int stride = precoder.rows <= MOST_CUTS ? 1 : (binding.size() + MOST_CUTS - 1) / MOST_CUTS;
    List<Dense> cuts = new ArrayList<>();
    double total = 0;
    for (int k = 0; k < binding.size(); k += stride) {
      Term term = binding.get(k);
      double weight = least > 0 ? Math.pow(least / term.information, sharpness + 1) : 1;
      Point point = term.region.grid().point(term.index);
      cuts.add(term.kernel.cuts(point, term.view.sample(term.index)).scale(Math.sqrt(weight)));
      total += weight;
    }
    return Dense.join(cuts).scale(1 / Math.sqrt(total));
  }
}
