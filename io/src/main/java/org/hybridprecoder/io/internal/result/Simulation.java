package org.hybridprecoder.io.internal.result;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hybridprecoder.core.internal.scan.Scan;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Evaluation;

/**
 * The simulated RMSE that a report and {@code precoder evaluate} show.
 *
 * @param points {@link #ANGLES} for each sector, in order
 */
public record Simulation(List<Rmse> points) {
  public static final int ANGLES = 41;

  private static final int FEWEST_TRIALS = 50;

  /** Grid points that all trials at one angle of every sector may scan. */
  private static final double SCANNED = 2e6;

  /** Simulates with this many trials an angle. */
  public static Simulation of(Evaluation evaluation, int trials, long seed) {
    return new Simulation(evaluation.simulate(ANGLES, trials, seed));
  }

  /** The wanted number of trials, or fewer for sectors of very many beamwidths. */
  public static int affordable(Evaluation evaluation, int wanted) {
    double scanned =
        evaluation.sectors().stream()
            .mapToDouble(sector -> 200 + Scan.grid(evaluation.model().array(), sector).length)
            .sum();
    // Drawing a shifter's error costs about as much as scanning two grid points.
    Transmitter sent = evaluation.transmitter();
    if (sent.phaseErrorDeg() > 0 || sent.gainErrorDb() > 0) {
      scanned +=
          2.0
              * evaluation.sectors().size()
              * sent.precoder().rows()
              * (sent.analog().isPresent() ? sent.rfChains() : 1);
    }
    return (int) Math.max(FEWEST_TRIALS, Math.min(wanted, SCANNED / scanned));
  }

  /** The angle with the largest error. */
  public Rmse worst() {
    return Collections.max(points, Comparator.comparingDouble(Rmse::rmseRad));
  }
}
