package org.hybridprecoder.examples;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.model.Estimate;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.tracking.BeamTable;
import org.hybridprecoder.tracking.Tracker;

/** Designs a codebook, and follows a user who walks across the sector with four beams a round. */
public final class FollowAUser {
  private FollowAUser() {}

  /** Runs the example. */
  public static void main(String[] args) {
    Scenario hardware =
        Scenario.builder()
            .array(AntennaArray.linear(16))
            .sectors(new Sector(-45, 45))
            .rfChains(1)
            .switched(true)
            .powerDbm(0)
            .build();
    BeamTable table = BeamTable.design(hardware, 64, 4, message -> {});
    Tracker tracker = table.tracker().speedDeg(1).build();

    RandomGenerator random = new SplittableRandom(1);
    for (double azimuthDeg = -30; azimuthDeg <= 30; azimuthDeg += 0.75) {
      // A real program sends tracker.beams() here, and reads the receiver.
      ComplexMatrix pilots =
          table
              .beams()
              .transpose()
              .times(hardware.array().steering(Math.toRadians(azimuthDeg)))
              .times(Math.sqrt(hardware.model().snr()));
      List<Integer> beams = tracker.beams();
      ComplexMatrix noise = ComplexMatrix.gaussian(beams.size(), 1, random);
      double[] real = new double[beams.size()];
      double[] imaginary = new double[beams.size()];
      for (int k = 0; k < real.length; k++) {
        real[k] = pilots.real(beams.get(k), 0) + noise.real(k, 0);
        imaginary[k] = pilots.imaginary(beams.get(k), 0) + noise.imaginary(k, 0);
      }
      Estimate estimate = tracker.update(real, imaginary);
      System.out.println(
          "beams "
              + beams
              + ", error in degrees: "
              + Math.abs(estimate.direction().azimuthDeg() - azimuthDeg));
    }
  }
}
