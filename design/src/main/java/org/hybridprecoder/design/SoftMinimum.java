package org.hybridprecoder.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Angles;
import org.hybridprecoder.core.internal.scan.Beams;
import org.hybridprecoder.core.internal.scan.PairScan;
import org.hybridprecoder.core.internal.scan.Separation;

/**
 * A smooth stand-in for the worst demand, log (Σ t_k^−p)^(1/p), of a precoder at unit power. The
 * terms are the accuracy at every grid angle, and each grid angle's separation from every distant
 * angle that comes closest to it.
 */
final class SoftMinimum {
  /** A term counts if its weight is above about exp(−this). */
  private static final double RANGE = 12;

  private static final int MOST_CUTS = 1024;

  private final Demands demands;
  private final double sharpness;

  /**
   * The distance of one response from the line through another, over a weight. With equal angles,
   * the first is the derivative.
   */
  private record Term(int sector, double angleRad, double otherRad, double weight, double level) {}

  SoftMinimum(Demands demands, double sharpness) {
    this.demands = demands;
    this.sharpness = sharpness;
  }

  /** The value at Fᵀ; overwrites {@code gradient} with its gradient there. */
  double evaluate(Dense transposed, Dense gradient) {
    List<Beams> beams = demands.grids.stream().map(grid -> grid.through(transposed)).toList();
    List<Term> terms = accuracyTerms(beams);
    double relevant = least(terms) * Math.exp(RANGE / sharpness);
    for (int s = 0; s < beams.size() && demands.separation.isPresent(); s++) {
      Separation separation = demands.separation.get();
      for (PairScan.Pair pair : new PairScan(beams.get(s), separation).valleys(relevant)) {
        terms.add(
            new Term(
                s,
                pair.angleRad(),
                pair.otherRad(),
                separation.weight(Angles.apart(pair.angleRad(), pair.otherRad())),
                pair.level()));
      }
    }
    double least = least(terms);
    if (!(least > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double reach = least * Math.exp(RANGE / sharpness);
    List<Response> sensitivity =
        beams.stream()
            .map(
                sector ->
                    new Response(
                        new Dense(transposed.rows, sector.grid.angles.length),
                        new Dense(transposed.rows, sector.grid.angles.length)))
            .toList();
    Dense pair = new Dense(transposed.rows, 2);
    double total = 0;
    for (Term term : terms) {
      if (term.level() < reach) {
        double share = Math.pow(least / term.level(), sharpness);
        total += share;
        accumulate(
            term,
            -2 * share / (term.level() * term.weight()),
            beams.get(term.sector()),
            sensitivity.get(term.sector()),
            pair);
      }
    }
    gradient.clear();
    for (int s = 0; s < beams.size(); s++) {
      gradient.add(1 / total, beams.get(s).grid.back(sensitivity.get(s)));
    }
    double power = transposed.energy();
    gradient.add(2 / power, transposed);
    return Math.log(total) / sharpness - Math.log(least / power);
  }

  /**
   * The columns √λ (u − cv) of the accuracy terms at Fᵀ, with their weights in this objective as
   * the multipliers, and Σ λ = 1.
   */
  Dense accuracyCuts(Dense transposed) {
    List<Term> terms =
        accuracyTerms(demands.grids.stream().map(grid -> grid.through(transposed)).toList());
    double least = least(terms);
    List<Term> binding =
        terms.stream().filter(term -> term.level() <= least * Math.exp(RANGE / sharpness)).toList();
    // The limit needs the eigenvalues of a matrix as large as the number of cuts or of elements.
    // Thinning the cuts weakens it, but it stays true.
    int stride = transposed.columns <= MOST_CUTS ? 1 : (binding.size() + MOST_CUTS - 1) / MOST_CUTS;
    List<Dense> cuts = new ArrayList<>();
    double total = 0;
    for (int k = 0; k < binding.size(); k += stride) {
      Response response = Response.of(demands.array, binding.get(k).angleRad());
      Response seen = response.through(transposed);
      Complex shift =
          seen.steering()
              .inner(0, seen.slope(), 0)
              .divide(seen.steering().energy() + Double.MIN_NORMAL);
      response
          .slope()
          .addColumn(0, -shift.getReal(), -shift.getImaginary(), response.steering(), 0);
      double weight = least > 0 ? Math.pow(least / binding.get(k).level(), sharpness + 1) : 1;
      cuts.add(response.slope().conjugate().scale(Math.sqrt(weight)));
      total += weight;
    }
    return Dense.join(cuts).scale(1 / Math.sqrt(total));
  }

  private static List<Term> accuracyTerms(List<Beams> beams) {
    List<Term> terms = new ArrayList<>();
    for (int s = 0; s < beams.size(); s++) {
      double[] angles = beams.get(s).grid.angles;
      for (int k = 0; k < angles.length; k++) {
        terms.add(new Term(s, angles[k], angles[k], 1, beams.get(s).sampled.information(k)));
      }
    }
    return terms;
  }

  private static double least(List<Term> terms) {
    return terms.stream().mapToDouble(Term::level).min().orElseThrow();
  }

  /** ‖x − c y‖² at the best c has the gradients 2e and −2 conj(c) e, with e = x − c y. */
  private static void accumulate(
      Term term, double factor, Beams beams, Response sensitivity, Dense pair) {
    boolean accuracy = term.angleRad() == term.otherRad();
    int sample = Arrays.binarySearch(beams.grid.angles, term.angleRad());
    beams.interpolate(term.otherRad(), pair, 1);
    if (accuracy) {
      pair.assignColumn(0, beams.sampled.slope(), sample);
    } else {
      beams.interpolate(term.angleRad(), pair, 0);
    }
    Complex shift = pair.inner(1, pair, 0).divide(pair.energy(1) + Double.MIN_NORMAL);
    pair.addColumn(0, -shift.getReal(), -shift.getImaginary(), pair, 1);
    if (accuracy) {
      sensitivity.slope().addColumn(sample, factor, 0, pair, 0);
    } else {
      beams.scatter(term.angleRad(), factor, 0, pair, sensitivity);
    }
    beams.scatter(
        term.otherRad(),
        -factor * shift.getReal(),
        factor * shift.getImaginary(),
        pair,
        sensitivity);
  }
}
