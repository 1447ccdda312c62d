package org.hybridprecoder.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hybridprecoder.calibration.internal.device.Observation;
import org.hybridprecoder.calibration.internal.fit.SweepData;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.check.Checks;

/**
 * Snapshots of a device's beams at known directions. Each may have a scale of its own, and NaN
 * marks a missing reading. Immutable.
 */
public final class BeamSweep {
  final SweepData sweep;

  private BeamSweep(SweepData sweep) {
    this.sweep = sweep;
  }

  /** Begins a sweep of so many beams. */
  public static Builder builder(int beams) {
    return new Builder(beams);
  }

  /** The number of snapshots. */
  public int rows() {
    return sweep.observations().size();
  }

  /** The number of beams. */
  public int beams() {
    return sweep.numbers().size();
  }

  /**
   * Gathers the snapshots, which must all be powers or all complex. A sweep in one plane has the
   * same elevation in each. Not thread-safe.
   */
  public static final class Builder {
    private final List<Observation> observations = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private List<Integer> numbers;
    private boolean weaker;

    /** The first reading of each real number, and whether any other has differed. */
    private final double[] first;

    private final boolean[] varies;

    private Builder(int beams) {
      numbers =
          IntStream.range(0, Checks.count("beams", beams, 2, Checks.MAX_PILOTS)).boxed().toList();
      first = new double[2 * beams];
      Arrays.fill(first, Double.NaN);
      varies = new boolean[beams];
    }

    /** Adds the beams' powers, which are linear and not in dB. */
    public Builder addPowers(Direction truth, double[] powers) {
      double[] sizes = new double[requireAll(powers)];
      Arrays.setAll(
          sizes,
          m ->
              Double.isNaN(powers[m])
                  ? Double.NaN
                  : Math.sqrt(Checks.range("power", powers[m], 0, Double.MAX_VALUE)));
      return add(truth, sizes, false);
    }

    /**
     * Adds the complex pilots, with their symbols divided out. Each snapshot may have a phase of
     * its own.
     */
    public Builder addPilots(Direction truth, double[] real, double[] imaginary) {
      int beams = requireAll(real);
      double[] parts = new double[beams + requireAll(imaginary)];
      Arrays.setAll(
          parts,
          c ->
              Double.isNaN(real[c % beams]) || Double.isNaN(imaginary[c % beams])
                  ? Double.NaN
                  : Checks.range(
                      "pilot",
                      c < beams ? real[c] : imaginary[c - beams],
                      -Double.MAX_VALUE,
                      Double.MAX_VALUE));
      return add(truth, parts, true);
    }

    private int requireAll(double[] values) {
      if (values.length != varies.length) {
        throw BadInputException.of(
            "snapshot",
            values.length + " values",
            "one for each of the " + varies.length + " beams, with NaN for a missing one");
      }
      return values.length;
    }

    private Builder add(Direction truth, double[] values, boolean complex) {
      Checks.range("true azimuth in degrees", truth.azimuthDeg(), -360, 360);
      Checks.range("true elevation in degrees", truth.elevationDeg(), -90, 90);
      if (!observations.isEmpty() && observations.get(0).complex() != complex) {
        throw new BadInputException("a sweep has powers or complex pilots, and not both");
      }
      for (int c = 0; c < values.length; c++) {
        first[c] = Double.isNaN(first[c]) ? values[c] : first[c];
        varies[c % varies.length] |= Math.abs(values[c] - first[c]) > 0;
      }
      observations.add(
          Observation.of(new double[] {truth.azimuthRad(), truth.elevationRad()}, values, complex));
      return this;
    }

    /**
     * Says that the snapshots report the strongest beams: a missing one was no stronger than the
     * weakest that is there.
     */
    public Builder missingWeaker() {
      weaker = true;
      return this;
    }

    /**
     * Gives the device's own number of each beam, by which later recordings may name them. By
     * default they count from 0.
     */
    public Builder numbers(List<Integer> own) {
      if (own.size() != varies.length || Set.copyOf(own).size() != own.size()) {
        throw BadInputException.of(
            "numbers", own, "a different one for each of the " + varies.length + " beams");
      }
      numbers = List.copyOf(own);
      return this;
    }

    /** Adds a phrase on where the snapshots came from, which the calibration's notes repeat. */
    public Builder note(String phrase) {
      notes.add(phrase);
      return this;
    }

    /** The sweep. */
    public BeamSweep build() {
      Checks.count("rows with a true angle", observations.size(), 1, Integer.MAX_VALUE);
      if (weaker && observations.get(0).complex()) {
        throw new BadInputException(
            "a missing beam can be taken for a weaker one only among powers; add --receiver power");
      }
      // One reading of a beam that is mostly too weak is no sign of a fault.
      List<Integer> constant =
          IntStream.range(0, varies.length)
              .boxed()
              .filter(
                  m ->
                      !varies[m]
                          && (!weaker
                              || observations.stream()
                                  .allMatch(observation -> observation.heard(m))))
              .toList();
      return new BeamSweep(
          new SweepData(List.copyOf(observations), numbers, constant, weaker, List.copyOf(notes)));
    }
  }
}
