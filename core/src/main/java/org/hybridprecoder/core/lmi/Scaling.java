package org.hybridprecoder.core.lmi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Extremes;

/**
 * The change of variables between a problem and its {@link ConeProgram}. An LMI is unchanged by
 * adding a multiple of v to u and by scaling v, so this removes the phase centre, the aperture and
 * the power before a solver sees them.
 */
final class Scaling {
  /** Below this share of a vector's energy, what is left of it is rounding noise. */
  private static final double NOISE = 1e-24;

  private final ConeProgram program;
  private final Complex[] centre;
  private final double[] uLength;
  private final double[] vLength;
  private final double largestWeight;

  /**
   * Projects the constraints on the columns of {@code directions}, which have unit length or none.
   */
  Scaling(ProblemKind kind, Dense directions, Dense fullU, Dense fullV, double[] weights) {
    Dense u = directions.adjointTimes(fullU);
    Dense v = directions.adjointTimes(fullV);
    int count = weights.length;
    centre = new Complex[count];
    uLength = new double[count];
    vLength = new double[count];
    double[] scaled = new double[count];
    double largest = 0;
    for (int k = 0; k < count; k++) {
      vLength[k] = normalise(v, k, fullV.energy(k));
      centre[k] = v.inner(k, u, k);
      u.addColumn(k, -centre[k].getReal(), -centre[k].getImaginary(), v, k);
      uLength[k] = normalise(u, k, fullU.energy(k));
      scaled[k] = weights[k] / (uLength[k] * uLength[k]);
      largest = Math.max(largest, scaled[k]);
    }
    largestWeight = largest;
    Arrays.setAll(scaled, k -> scaled[k] / largestWeight);
    program = new ConeProgram(kind, u, v, scaled);
  }

  private static double normalise(Dense vectors, int column, double fullEnergy) {
    double energy = vectors.energy(column);
    double length = energy > NOISE * fullEnergy ? Math.sqrt(energy) : 0;
    vectors.scaleColumn(column, length > 0 ? 1 / length : 0);
    return length;
  }

  /** Whether some precoder reaches t above 0. If not, the program must not be used. */
  boolean identifiable() {
    return Double.isFinite(largestWeight);
  }

  ConeProgram program() {
    return program;
  }

  /** The problem's t at unit power, for each unit of the program's. */
  double objectiveScale() {
    return 1 / largestWeight;
  }

  /** The program's multipliers as the problem's, with Σ λ w = 1. */
  List<Multiplier> restore(List<Multiplier> multipliers) {
    double total = 0;
    for (int k = 0; k < centre.length; k++) {
      total += multipliers.get(k).weight() * program.weight(k) * largestWeight;
    }
    List<Multiplier> restored = new ArrayList<>();
    for (int k = 0; k < centre.length; k++) {
      Multiplier multiplier = multipliers.get(k);
      Complex shift =
          vLength[k] == 0
              ? Complex.ZERO
              : multiplier.shift().multiply(uLength[k]).add(centre[k]).divide(vLength[k]);
      restored.add(
          total > 0
              ? new Multiplier(multiplier.weight() / total / (uLength[k] * uLength[k]), shift)
              : Multiplier.ZERO);
    }
    return restored;
  }

  /** The proof that t = 0: all weight on a constraint whose u is a multiple of its v. */
  List<Multiplier> proofOfNothing(double[] weights) {
    List<Multiplier> proof = new ArrayList<>(Collections.nCopies(weights.length, Multiplier.ZERO));
    int k = Extremes.argMin(weights.length, i -> uLength[i]);
    proof.set(
        k,
        new Multiplier(
            1 / weights[k], vLength[k] == 0 ? Complex.ZERO : centre[k].divide(vLength[k])));
    return proof;
  }
}
