package org.hybridprecoder.tracking;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.model.Estimate;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.design.Scenario;

/** Pilots from path lengths, for elements in a plane that faces x. The noise has the power 1. */
final class Air {
  private final ComplexMatrix beams;
  private final double[][] positions;
  private final RandomGenerator random = new SplittableRandom(1);

  Air(BeamTable table) {
    beams = table.beams();
    positions = table.scenario().array().positions().orElseThrow();
  }

  static Scenario.Builder line(int elements) {
    return Scenario.builder()
        .array(AntennaArray.linear(elements))
        .sectors(new Sector(-50, 50))
        .convention(Convention.PHYSICAL)
        .rfChains(1)
        .switched(true)
        .resolution(PhaseResolution.ofBits(3))
        .powerDbm(0)
        .options(DecomposerOptions.defaults().withEffort(0.05));
  }

  Complex pilot(int beam, Direction to) {
    Vector3D unit = new Vector3D(to.azimuthRad(), to.elevationRad());
    Complex sum = Complex.ZERO;
    for (int n = 0; n < positions.length; n++) {
      // Paths count from the array's middle, whose phase is the steady one.
      double nearer =
          unit.dotProduct(
              new Vector3D(positions[n])
                  .subtract(
                      new Vector3D(
                          0.5,
                          new Vector3D(positions[0]),
                          0.5,
                          new Vector3D(positions[positions.length - 1]))));
      sum =
          sum.add(beams.get(n, beam).multiply(ComplexUtils.polar2Complex(1, 2 * Math.PI * nearer)));
    }
    return sum;
  }

  /** One round, with a new phase. */
  Estimate send(Tracker tracker, Direction to, double snrDb) {
    return send(
        tracker,
        to,
        ComplexUtils.polar2Complex(Math.pow(10, snrDb / 20), 2 * Math.PI * random.nextDouble()),
        1);
  }

  Estimate send(Tracker tracker, Direction to, Complex gain, double unit) {
    List<Complex> readings =
        tracker.beams().stream()
            .map(
                beam ->
                    pilot(beam, to)
                        .multiply(gain)
                        .add(ComplexMatrix.gaussian(1, 1, random).get(0, 0))
                        .multiply(unit))
            .toList();
    return tracker.update(
        readings.stream().mapToDouble(Complex::getReal).toArray(),
        readings.stream().mapToDouble(Complex::getImaginary).toArray());
  }
}
