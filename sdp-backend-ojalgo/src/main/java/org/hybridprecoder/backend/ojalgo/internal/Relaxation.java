package org.hybridprecoder.backend.ojalgo.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.lmi.ConeProgram;
import org.hybridprecoder.core.lmi.Multiplier;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** The LP over the cuts so far: the least total power Σ q at which every cut reaches t = 1. */
final class Relaxation {
  /**
   * ojAlgo restarts cold when rows are added, so a cut that is slack this many rounds in a row
   * goes.
   */
  private static final int PATIENCE = 8;

  static {
    // Without this property ojAlgo prints a notice about the hardware to standard output.
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
  }

  /** An optimum of the LP, with powers that sum to 1. */
  @SuppressWarnings("ArrayRecordComponent")
  record Vertex(double[] powers, List<Multiplier> multipliers) {}

  /**
   * The constraint Σ_m q_m |u_m − c v_m|² ≥ w, divided by its largest coefficient: ojAlgo does not
   * scale rows.
   */
  private final class Cut {
    final int constraint;
    final Complex shift;
    final double[] row;
    final double divisor;
    int idleRounds;

    Cut(int constraint, Complex shift) {
      this.constraint = constraint;
      this.shift = shift;
      double[] gains =
          IntStream.range(0, u.rows())
              .mapToDouble(
                  m ->
                      Math.pow(
                          u.get(m, constraint).subtract(shift.multiply(v.get(m, constraint))).abs(),
                          2))
              .toArray();
      double largest = Arrays.stream(gains).max().orElseThrow();
      this.divisor = largest;
      this.row = Arrays.stream(gains).map(gain -> gain / largest).toArray();
    }

    double demand() {
      return program.weight(constraint) / divisor;
    }

    double information(double[] powers) {
      return IntStream.range(0, row.length).mapToDouble(m -> row[m] * powers[m]).sum() / demand();
    }
  }

  private final ConeProgram program;
  private final ComplexMatrix u;
  private final ComplexMatrix v;
  private final List<Cut> cuts = new ArrayList<>();

  Relaxation(ConeProgram program) {
    this.program = program;
    this.u = program.u();
    this.v = program.v();
    for (int k = 0; k < program.constraints(); k++) {
      cuts.add(new Cut(k, Complex.ZERO));
    }
  }

  /**
   * Adds, for each constraint that these powers hold below {@code level}, its tightest cut c = vᴴZu
   * / vᴴZv.
   */
  void tighten(double[] powers, double level) {
    for (int k = 0; k < program.constraints(); k++) {
      Complex cross = Complex.ZERO;
      double light = 0;
      for (int m = 0; m < powers.length; m++) {
        cross = cross.add(v.get(m, k).conjugate().multiply(u.get(m, k)).multiply(powers[m]));
        light += powers[m] * Math.pow(v.get(m, k).abs(), 2);
      }
      // The small term keeps c below about 1e5, so that the row's entries stay within ojAlgo's
      // precision.
      Cut cut = new Cut(k, cross.divide(light + 1e-10));
      if (cut.information(powers) < level) {
        cuts.add(cut);
      }
    }
  }

  /** Solves the LP and drops idle cuts. Empty if ojAlgo does not reach an optimum. */
  Optional<Vertex> solve(Duration timeLeft) {
    double[] cost = new double[u.rows()];
    Arrays.fill(cost, 1);
    LinearSolver.Builder builder = LinearSolver.newBuilder(cost).lower(0.0);
    for (Cut cut : cuts) {
      builder.inequality(-cut.demand(), Arrays.stream(cut.row).map(gain -> -gain).toArray());
    }
    Optimisation.Options limits = new Optimisation.Options();
    limits.time_abort = Math.max(1, timeLeft.toMillis());
    limits.iterations_abort = 100 * (cuts.size() + cost.length);
    Optimisation.Result result = builder.build(limits).solve();
    if (!result.getState().isOptimal() || result.getDualSolution().isEmpty()) {
      return Optional.empty();
    }
    // The solution has the slacks appended.
    double[] powers =
        IntStream.range(0, cost.length)
            .mapToDouble(m -> Math.max(0, result.doubleValue(m)))
            .toArray();
    double total = Arrays.stream(powers).sum();
    if (!(total > 0)) {
      return Optional.empty();
    }
    return Optional.of(
        new Vertex(
            Arrays.stream(powers).map(q -> q / total).toArray(),
            merge(result.getDualSolution().get().get().toRawCopy1D())));
  }

  /**
   * One multiplier for all cuts of a constraint: by convexity their mean c proves at least as much.
   */
  private List<Multiplier> merge(double[] duals) {
    double[][] column = new double[program.constraints()][3];
    for (int i = 0; i < cuts.size(); i++) {
      Cut cut = cuts.get(i);
      double weight = Math.abs(duals[i]) / cut.divisor;
      cut.idleRounds = weight > 0 ? 0 : cut.idleRounds + 1;
      column[cut.constraint][0] += weight;
      column[cut.constraint][1] -= weight * cut.shift.getReal();
      column[cut.constraint][2] -= weight * cut.shift.getImaginary();
    }
    cuts.removeIf(cut -> cut.idleRounds >= PATIENCE);
    return Arrays.stream(column).map(y -> Multiplier.ofDualColumn(y[0], y[1], y[2])).toList();
  }
}
