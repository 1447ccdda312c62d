package org.hybridprecoder.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.Estimate;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.tracking.BeamTable;
import org.hybridprecoder.tracking.Tracker;

/**
 * The tracker: its errors by a separate NumPy program that drives the live command, and its time.
 */
final class Rounds {
  private static final int ROUNDS = 1_000_000;

  private Rounds() {}

  static void errors() {
    System.out.print(
        Measure.output(List.of(Measure.PYTHON, "benchmarks/peers/numpy_rounds.py", "./precoder")));
  }

  /** A user walks to and fro, and is heard with one of 512 beams a round. */
  static void speed() {
    Scenario scenario =
        Scenario.builder()
            .array(AntennaArray.linear(64))
            .sectors(new Sector(-60, 60))
            .rfChains(1)
            .switched(true)
            .powerDbm(0)
            .build();
    BeamTable table = BeamTable.design(scenario, 512, 1, message -> {});
    Dense beams = Dense.of(table.beams()).conjugate();
    Tracker tracker = table.tracker().speedDeg(0.2).build();
    RandomGenerator random = Seeds.stream(1, 0);
    Measure.header("Rounds", "ms a round", "Heap, MB", "RMSE");
    long nanos = 0;
    double squares = 0;
    for (int round = 1; round <= ROUNDS; round++) {
      double azimuthDeg = 50 * Math.sin(round / 300.0);
      Complex reading =
          beams
              .inner(
                  tracker.beams().get(0),
                  Dense.of(scenario.array().steering(Math.toRadians(azimuthDeg))),
                  0)
              .multiply(Math.sqrt(10))
              .add(ComplexMatrix.gaussian(1, 1, random).get(0, 0));
      nanos -= System.nanoTime();
      Estimate estimate =
          tracker.update(new double[] {reading.getReal()}, new double[] {reading.getImaginary()});
      nanos += System.nanoTime();
      squares += Math.pow(estimate.direction().azimuthDeg() - azimuthDeg, 2);
      if (round % (ROUNDS / 4) == 0) {
        ManagementFactory.getMemoryMXBean().gc();
        Measure.row(
            Integer.toString(round),
            nanos / 1e6 / round,
            ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
            Math.sqrt(squares / round));
      }
    }
  }
}
