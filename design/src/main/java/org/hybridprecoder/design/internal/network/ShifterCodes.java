package org.hybridprecoder.design.internal.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.MathUtils;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.decomposition.internal.hardware.Circuit;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * The part of a setting that all networks of phase shifters share. A <i>bank</i> sets every shifter
 * once: fixed shifters have one, and switched shifters one for each distinct pilot. Immutable.
 */
final class ShifterCodes {
  final Circuit circuit;
  final int count;

  /** For each shifter of a bank: its element, its chain, and its row of {@link Shifters}. */
  private final int[] element;

  private final int[] chain;
  private final int[] row;
  private final int rows;

  /** The states' phases from 0 on, ascending, with one more past each end of the circle. */
  private final double[] phases;

  ShifterCodes(Circuit circuit, int count) {
    this.circuit = circuit;
    this.count = count;
    element = new int[circuit.shifters];
    chain = new int[circuit.shifters];
    row = new int[circuit.shifters];
    int[] layers = new int[circuit.elements];
    for (int c = 0, s = 0; c < circuit.chains; c++) {
      for (int n : circuit.elementsOf(c).toArray()) {
        element[s] = n;
        chain[s] = c;
        row[s++] = circuit.elements * layers[n]++ + n;
      }
    }
    rows = circuit.elements * Arrays.stream(layers).max().orElseThrow();
    double[] own =
        IntStream.range(0, circuit.states.finite() ? circuit.states.levels() : 1)
            .mapToDouble(
                code ->
                    circuit.states.finite()
                        ? MathUtils.normalizeAngle(
                            Math.toRadians(circuit.states.phaseDeg(code)), Math.PI)
                        : 0)
            .sorted()
            .distinct()
            .toArray();
    phases =
        MathArrays.concatenate(
            new double[] {own[own.length - 1] - 2 * Math.PI},
            own,
            new double[] {own[0] + 2 * Math.PI});
  }

  /** The number of phases in all codes. */
  int size() {
    return count * circuit.shifters;
  }

  /** The code of the state nearest to a free phase. */
  int nearest(double phaseRad) {
    return circuit.states.best(
        FastMath.cos(phaseRad), FastMath.sin(phaseRad), 1 / circuit.states.gain());
  }

  /** How far a phase lies on the way from the state below it to the one above, from 0 to 1. */
  double between(double phaseRad) {
    double phase = MathUtils.normalizeAngle(phaseRad, Math.PI);
    int above = -1 - Arrays.binarySearch(phases, phase);
    return above <= 0 || above == phases.length
        ? 0
        : (phase - phases[above - 1]) / (phases[above] - phases[above - 1]);
  }

  /** Holds a shifter at a state. */
  void hold(Setting setting, int shifter, int code) {
    setting.codes[shifter] = code;
    setting.values[shifter] = Math.toRadians(circuit.states.phaseDeg(code));
  }

  /**
   * What each shifter multiplies by, a column for each bank. A free one has the states' RMS gain.
   */
  Dense responses(Setting setting) {
    Dense responses = new Dense(circuit.shifters, count);
    double gain = circuit.states.gain();
    for (int bank = 0, k = 0; bank < count; bank++) {
      for (int s = 0; s < circuit.shifters; s++, k++) {
        if (setting.isHeld(k)) {
          circuit.states.put(setting.codes[k], responses.re[bank], responses.im[bank], s);
        } else {
          responses.set(
              s,
              bank,
              gain * FastMath.cos(setting.values[k]),
              gain * FastMath.sin(setting.values[k]));
        }
      }
    }
    return responses;
  }

  /**
   * The shifters' responses as the circuit's phasors: a row for each element, and the chains bank
   * after bank.
   */
  Dense phasors(Setting setting) {
    Dense responses = responses(setting);
    Dense phasors = new Dense(circuit.elements, count * circuit.chains);
    for (int bank = 0; bank < count; bank++) {
      for (int s = 0; s < circuit.shifters; s++) {
        phasors.set(
            element[s],
            bank * circuit.chains + chain[s],
            responses.re[bank][s],
            responses.im[bank][s]);
      }
    }
    return phasors;
  }

  /** The setting whose shifters are in the states nearest to some phasors, with these drives. */
  Setting setting(Dense phasors, Dense drives) {
    Setting setting = blank(drives);
    for (int k = 0; k < size(); k++) {
      int s = k % circuit.shifters;
      int column = k / circuit.shifters * circuit.chains + chain[s];
      double re = phasors.re[column][element[s]];
      double im = phasors.im[column][element[s]];
      if (circuit.states.finite()) {
        hold(setting, k, circuit.states.best(re, im, 1));
      } else {
        setting.values[k] = Math.atan2(im, re);
      }
    }
    return setting;
  }

  /** A setting with these drives, chains × pilots, whose phases are free and 0. */
  Setting blank(Dense drives) {
    // At this size a step in the drives changes the precoder as much as the same step in a phase.
    double[] values =
        drives
            .copy()
            .scale(Math.sqrt(size()) / drives.norm())
            .flatten(new double[size() + 2 * drives.rows * drives.columns], size());
    return new Setting(values, new int[circuit.states.finite() ? size() : 0]).free();
  }

  /** What each chain is given in each pilot. */
  Dense drives(Setting setting) {
    return Dense.unflatten(setting.values, size(), circuit.chains);
  }

  /** What each shifter adds to each pilot. With several banks, each pilot has its own. */
  Shifters weights(Dense responses, Dense drives) {
    Dense weights = new Dense(rows, drives.columns);
    for (int m = 0; m < drives.columns; m++) {
      double[] re = responses.re[m % count];
      double[] im = responses.im[m % count];
      for (int s = 0; s < re.length; s++) {
        double driveRe = drives.re[m][chain[s]];
        double driveIm = drives.im[m][chain[s]];
        weights.set(
            row[s], m, driveRe * re[s] - driveIm * im[s], driveRe * im[s] + driveIm * re[s]);
      }
    }
    return new Shifters(weights, circuit.elements);
  }

  /**
   * How each shifter alone would best make a step of the precoder: the change of its response, a
   * column for each bank.
   */
  Dense pulls(Dense drives, Dense step) {
    Dense pulls = new Dense(circuit.shifters, count);
    for (int bank = 0; bank < count; bank++) {
      int end = count == 1 ? step.columns : bank + 1;
      double[] energies = drives.view(bank, end).rowEnergies();
      Dense along = step.view(bank, end).times(drives.view(bank, end).adjoint());
      for (int s = 0; s < circuit.shifters; s++) {
        double scale = 1 / (energies[chain[s]] + Double.MIN_NORMAL);
        pulls.set(
            s,
            bank,
            scale * along.re[chain[s]][element[s]],
            scale * along.im[chain[s]][element[s]]);
      }
    }
    return pulls;
  }

  /**
   * The gradient by a setting's values, from that by its {@link #weights} after those were
   * multiplied by a scale.
   */
  double[] back(Setting setting, Dense responses, Dense weights, Dense by, double scale) {
    double[] gradient = new double[setting.values.length];
    Dense byDrives = new Dense(circuit.chains, weights.columns);
    for (int m = 0; m < weights.columns; m++) {
      double[] re = responses.re[m % count];
      double[] im = responses.im[m % count];
      for (int s = 0, k = m % count * re.length; s < re.length; s++, k++) {
        double byRe = by.re[m][row[s]];
        double byIm = by.im[m][row[s]];
        gradient[k] +=
            setting.isHeld(k) ? 0 : byIm * weights.re[m][row[s]] - byRe * weights.im[m][row[s]];
        byDrives.re[m][chain[s]] += re[s] * byRe + im[s] * byIm;
        byDrives.im[m][chain[s]] += re[s] * byIm - im[s] * byRe;
      }
    }
    return circuit.hasEqualDrive() ? gradient : byDrives.scale(scale).flatten(gradient, size());
  }
}
