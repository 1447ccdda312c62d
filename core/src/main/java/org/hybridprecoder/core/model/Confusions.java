package org.hybridprecoder.core.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Angles;
import org.hybridprecoder.core.internal.scan.Beams;
import org.hybridprecoder.core.internal.scan.PairScan;
import org.hybridprecoder.core.internal.scan.Scan;
import org.hybridprecoder.core.internal.scan.Separation;

/** Finds the pair of angles whose confusion costs most. */
final class Confusions {
  private static final int DIPS = 400;

  /** For how many of the worst pairs all rivals are added up. */
  private static final int SUMMED = 8;

  private Confusions() {}

  static Optional<Confusion> worst(SignalModel model, Beams beams) {
    double[] information =
        IntStream.range(0, beams.grid.angles.length)
            .mapToDouble(beams.sampled::information)
            .sorted()
            .toArray();
    double typical = Math.min(Math.PI, model.aebRad(information[information.length / 2]));
    return new PairScan(beams, Separation.of(typical, List.of(beams.grid)))
        .below(Double.POSITIVE_INFINITY, DIPS).stream()
            .flatMap(pair -> assess(model, beams, pair.angleRad(), pair.otherRad()).stream())
            .sorted(Comparator.comparingDouble(Confusion::excess).reversed())
            .limit(SUMMED)
            .map(pair -> withAllRivals(model, beams, pair))
            .max(Comparator.comparingDouble(Confusion::excess));
  }

  /**
   * Adds the excess of every other angle that comes locally closest to the true one, and names the
   * worst of them.
   */
  private static Confusion withAllRivals(SignalModel model, Beams beams, Confusion pair) {
    double[] angles = beams.grid.angles;
    Dense truth = beams.exactly(pair.angleRad()).steering();
    Dense rival = truth.copy();
    DoubleUnaryOperator distance =
        angle -> {
          beams.interpolate(angle, rival, 0);
          return truth.distance(0, rival, 0);
        };
    Stream<Confusion> others =
        Arrays.stream(Scan.dips(Arrays.stream(angles).map(distance).toArray()))
            .mapToDouble(k -> Scan.refine(distance, angles, k, 1e-3).angleRad())
            .filter(angle -> Math.abs(angle - pair.otherRad()) > 2 * (angles[1] - angles[0]))
            .boxed()
            .flatMap(angle -> assess(model, beams, pair.angleRad(), angle).stream());
    List<Confusion> all = Stream.concat(Stream.of(pair), others).toList();
    Confusion chief = Collections.max(all, Comparator.comparingDouble(Confusion::excess));
    return new Confusion(
        chief.angleRad(),
        chief.otherRad(),
        chief.probability(),
        all.stream().mapToDouble(Confusion::excess).sum());
  }

  private static Optional<Confusion> assess(
      SignalModel model, Beams beams, double angle, double other) {
    Response response = beams.exactly(angle, other);
    Dense g = response.steering();
    double apart = Angles.apart(angle, other);
    double information = Math.min(response.information(0), response.information(1));
    double aeb = model.aebRad(information);
    double distance = g.distance(0, g, 1);
    // Mistakes between near angles are the ordinary error that the bound already counts.
    if (apart < (distance < 0.1 * apart * apart * information ? 2 : 6) * aeb) {
      return Optional.empty();
    }
    double probability = errorProbability(model.snr() * g.energy(0), distance / g.energy(0));
    return Optional.of(
        new Confusion(angle, other, probability, probability * Math.pow(apart / aeb, 2)));
  }

  /**
   * The error of noncoherent detection between two signals with correlation ρ and energy E over the
   * noise. It tends to Q(√(E(1 − ρ))) √((1 + ρ)/2ρ) at high SNR, and never exceeds exp(−E(1 −
   * ρ)/2)/2, which is exact at ρ = 0.
   */
  static double errorProbability(double energy, double oneMinusRhoSquared) {
    double rho = Math.sqrt(Math.max(1e-30, 1 - oneMinusRhoSquared));
    double half = energy * oneMinusRhoSquared / (1 + rho) / 2;
    return half > 700
        ? 0
        : Math.min(Math.exp(-half), Erf.erfc(Math.sqrt(half)) * Math.sqrt((1 + rho) / (2 * rho)))
            / 2;
  }
}
