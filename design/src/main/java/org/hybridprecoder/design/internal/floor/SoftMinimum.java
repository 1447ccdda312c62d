package org.hybridprecoder.design.internal.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.internal.scan.Beams;
import org.hybridprecoder.core.lmi.Certificate;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.SolveStatus;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.design.internal.Lbfgs;
import org.hybridprecoder.design.internal.Power;

/**
 * Step 1 for sectors of too many beamwidths for an LMI problem, and under an element limit. It
 * descends a smooth stand-in for the worst angle, log (Σ t^−p)^(1/p), in the precoder itself. The
 * terms' shares of that sum are multipliers, and prove a floor.
 */
final class SoftMinimum {
  /** The optimum has a small rank; spare columns keep a descent out of saddle points. */
  private static final int COLUMNS = 6;

  /** The values of p. Each stage starts close enough to the next one's optimum. */
  private static final double[] SHARPNESS = {4, 12, 36, 110, 330};

  /**
   * Evaluations of a stage, and the complex products of all stages, which limit them on the largest
   * arrays.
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

  private final Sectors sectors;
  private final PowerLimit limit;
  private final Consumer<String> progress;

  SoftMinimum(Sectors sectors, PowerLimit limit, Consumer<String> progress) {
    this.limit = limit;
    this.sectors = sectors;
    this.progress = progress;
  }

  /** Starts from the first columns of a matrix. */
  Outcome solve(Dense directions) {
    int elements = directions.rows;
    Dense strongest = directions.view(0, Math.min(COLUMNS, directions.columns));
    // A symmetric start would stay symmetric.
    Dense noise =
        Dense.of(ComplexMatrix.gaussian(elements, strongest.columns, Seeds.stream(1, 999)));
    double[] point =
        Power.filled(limit, strongest.scale(1 / strongest.norm()).add(1e-3 / noise.norm(), noise))
            .flatten(new double[2 * elements * strongest.columns], 0);
    // A response that is not kept costs twice its products again to compute.
    double cost =
        4.0
            * COLUMNS
            * elements
            * sectors.grids.stream()
                .mapToDouble(grid -> grid.angles.length * (grid.isKept() ? 1 : 3))
                .sum();
    int evaluations = (int) Math.max(4, Math.min(EVALUATIONS, WORK / (SHARPNESS.length * cost)));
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
    double information = sectors.below(precoder, Double.POSITIVE_INFINITY).get(0).value();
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

  private List<Beams> beams(Dense precoder) {
    Dense transposed = precoder.transpose();
    return sectors.grids.stream().map(grid -> grid.through(transposed)).toList();
  }

  private static double least(List<Beams> beams) {
    return beams.stream()
        .flatMapToDouble(
            sector ->
                IntStream.range(0, sector.grid.angles.length)
                    .mapToDouble(sector.sampled::information))
        .min()
        .orElseThrow();
  }

  /** The multiple c of the pilots that is nearest to their derivative. */
  private static Complex shift(Response seen, int k) {
    return seen.steering()
        .inner(k, seen.slope(), k)
        .divide(seen.steering().energy(k) + Double.MIN_NORMAL);
  }

  /** t = ‖h − c g‖² at the best c has the gradients 2e and −2 conj(c) e, with e = h − c g. */
  private double evaluate(Dense unscaled, double sharpness, double[] gradient) {
    Dense precoder = Power.filled(limit, unscaled);
    List<Beams> beams = beams(precoder);
    double least = least(beams);
    if (!(least > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    Dense sum = new Dense(/* rows= */ precoder.columns, /* columns= */ precoder.rows);
    double total = 0;
    for (Beams sector : beams) {
      Response by =
          new Response(
              new Dense(precoder.columns, sector.grid.angles.length),
              sector.sampled.slope().copy());
      for (int k = 0; k < sector.grid.angles.length; k++) {
        double information = sector.sampled.information(k);
        double share = Math.pow(least / information, sharpness);
        Complex shift = shift(sector.sampled, k);
        by.slope()
            .addColumn(k, -shift.getReal(), -shift.getImaginary(), sector.sampled.steering(), k);
        by.slope().scaleColumn(k, -2 * share / information);
        by.steering().addColumn(k, -shift.getReal(), shift.getImaginary(), by.slope(), k);
        total += share;
      }
      sum.add(1, sector.grid.back(by));
    }
    Power.back(limit, unscaled, sum.transpose().scale(1 / total)).flatten(gradient, 0);
    return Math.log(total) / sharpness - Math.log(least);
  }

  private Dense cuts(Dense precoder, double sharpness) {
    List<Beams> beams = beams(precoder);
    double least = least(beams);
    record Term(Beams sector, int index) {}
    List<Term> binding =
        beams.stream()
            .flatMap(
                sector ->
                    IntStream.range(0, sector.grid.angles.length)
                        .mapToObj(k -> new Term(sector, k)))
            .filter(
                term ->
                    term.sector.sampled.information(term.index)
                        <= least * Math.exp(RANGE / sharpness))
            .toList();
    // Thinning the cuts weakens the floor, but it stays true.
    int stride = precoder.rows <= MOST_CUTS ? 1 : (binding.size() + MOST_CUTS - 1) / MOST_CUTS;
    List<Dense> cuts = new ArrayList<>();
    double total = 0;
    for (int k = 0; k < binding.size(); k += stride) {
      Term term = binding.get(k);
      Response response = Response.of(sectors.array, term.sector.grid.angles[term.index]);
      Complex shift = shift(term.sector.sampled, term.index);
      response
          .slope()
          .addColumn(0, -shift.getReal(), -shift.getImaginary(), response.steering(), 0);
      double weight =
          least > 0
              ? Math.pow(least / term.sector.sampled.information(term.index), sharpness + 1)
              : 1;
      cuts.add(response.slope().conjugate().scale(Math.sqrt(weight)));
      total += weight;
    }
    return Dense.join(cuts).scale(1 / Math.sqrt(total));
  }
}
