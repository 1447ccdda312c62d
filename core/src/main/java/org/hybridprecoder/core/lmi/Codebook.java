package org.hybridprecoder.core.lmi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;

/** The paper's directional and derivative beams, for one user or several (its Remark 2). */
public final class Codebook {
  private Codebook() {}

  /**
   * The design angles in radians: for each of L sectors, G = ⌊M/2L⌋ angles from its lower edge on,
   * a G-th of its width apart.
   */
  public static double[] gridRad(List<Sector> sectors, int pilots) {
    Checks.count("sectors", sectors.size(), 1, Checks.MAX_USERS);
    int points =
        Checks.count("pilots", pilots, 2 * sectors.size(), Checks.MAX_PILOTS)
            / (2 * sectors.size());
    return sectors.stream()
        .flatMapToDouble(
            sector ->
                IntStream.range(0, points)
                    .mapToDouble(k -> sector.fromRad() + k * sector.widthRad() / points))
        .toArray();
  }

  /**
   * The beams, N_Tx × 2LG: for each user conj a(θ) at its angles, then conj ∂a/∂θ, with the first
   * element as the phase reference.
   */
  public static ComplexMatrix beams(AntennaArray array, List<Sector> sectors, int pilots) {
    Response response = Response.of(array, gridRad(sectors, pilots));
    Dense steering = response.steering();
    Dense slope = response.slope();
    Dense directional = new Dense(steering.rows, steering.columns);
    Dense derivative = new Dense(steering.rows, steering.columns);
    for (int k = 0; k < steering.columns; k++) {
      Complex first = new Complex(steering.re[k][0], steering.im[k][0]);
      double drift =
          first.abs() == 0
              ? 0
              : new Complex(slope.re[k][0], slope.im[k][0]).divide(first).getImaginary();
      slope.addColumn(k, 0, -drift, steering, k);
      double phase = -first.getArgument();
      directional.addColumn(k, Math.cos(phase), Math.sin(phase), steering, k);
      derivative.addColumn(k, Math.cos(phase), Math.sin(phase), slope, k);
    }
    int points = steering.columns / sectors.size();
    List<Dense> parts = new ArrayList<>();
    for (int from = 0; from < steering.columns; from += points) {
      parts.add(directional.view(from, from + points));
      parts.add(derivative.view(from, from + points));
    }
    return Dense.join(parts).conjugate().toMatrix();
  }
}
