package org.hybridprecoder.backend.scs.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.linalg.Coordinates;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.lmi.BackendAnswer;
import org.hybridprecoder.core.lmi.ConeProgram;
import org.hybridprecoder.core.lmi.Multiplier;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SolveStatus;

/**
 * A {@link ConeProgram} as SCS's cones, and SCS's point as an answer. The first variables are the
 * real coordinates of X.
 */
final class Translation {
  private static final double ROOT_TWO = Coordinates.ROOT_TWO;
  private static final int LMI_ROWS = 10;

  final ConicProblem problem;
  private final ConeProgram program;
  private final boolean asPrinted;
  private final double[][] forms;
  private final int firstCone;

  Translation(ConeProgram program, boolean asPrinted) {
    this.program = program;
    this.asPrinted = asPrinted;
    int cones = program.constraints();
    int count = Coordinates.count(program.dimension(), program.kind() == ProblemKind.CODEBOOK);
    problem = new ConicProblem(count + (asPrinted ? cones + 1 : 0), 5 * cones);
    forms = Coordinates.constraintRows(program.u(), program.v(), count);
    firstCone = asPrinted ? addPrintedLmis() : addSecondOrderCones();
    if (program.kind() == ProblemKind.SUBSPACE) {
      int size = 2 * program.dimension();
      int first = problem.addRows(size * (size + 1) / 2);
      problem.semidefinite.add(size);
      Coordinates.embed(
          program.dimension(),
          (coordinate, row, column, factor) ->
              problem.add(
                  first + ConicProblem.triangleIndex(size, row, column),
                  coordinate,
                  row == column ? factor : ROOT_TWO * factor));
    }
    problem.close();
  }

  private void addNonNegativePowers() {
    for (int m = 0; program.kind() == ProblemKind.CODEBOOK && m < program.dimension(); m++) {
      problem.add(problem.addRows(1), m, 1);
      problem.nonNegatives++;
    }
  }

  /** The least tr X at t = 1. [a, z*; z, b] ⪰ 0 is the cone a + b ≥ ‖(a − b, 2 Re z, 2 Im z)‖. */
  private int addSecondOrderCones() {
    Arrays.fill(problem.cost, 0, program.dimension(), 1);
    addNonNegativePowers();
    int first = problem.addRows(4 * program.constraints());
    for (int k = 0; k < program.constraints(); k++) {
      int row = first + 4 * k;
      problem.secondOrder.add(4);
      for (int side = 0; side < 2; side++) {
        problem.add(row + side, forms[4 * k], 1);
        problem.add(row + side, forms[4 * k + 1], 1 - 2 * side);
        problem.setConstant(row + side, -program.weight(k));
        problem.add(row + 2 + side, forms[4 * k + 2 + side], ROOT_TWO);
      }
    }
    return first;
  }

  /**
   * The paper's problem: minimise t subject to [J_g, e₁; e₁ᵀ, u_g] ⪰ 0, u_g ≤ t and a fixed trace,
   * with J_g the 3 × 3 Fisher matrix at β = 1. In the program's scaling u_g carries the weight w_g,
   * and a trace of n keeps the entries near 1.
   */
  private int addPrintedLmis() {
    int cones = program.constraints();
    int firstBound = forms[0].length;
    problem.cost[firstBound + cones] = 1;
    problem.zeros = 1;
    int trace = problem.addRows(1);
    problem.setConstant(trace, program.dimension());
    for (int m = 0; m < program.dimension(); m++) {
      problem.add(trace, m, -1);
    }
    addNonNegativePowers();
    for (int k = 0; k < cones; k++) {
      int row = problem.addRows(1);
      problem.nonNegatives++;
      problem.add(row, firstBound + cones, 1);
      problem.add(row, firstBound + k, -program.weight(k));
    }
    int first = problem.addRows(LMI_ROWS * cones);
    for (int k = 0; k < cones; k++) {
      int row = first + LMI_ROWS * k;
      problem.semidefinite.add(4);
      problem.add(row, forms[4 * k], 1);
      for (int part = 1; part <= 2; part++) {
        problem.add(row + ConicProblem.triangleIndex(4, part, 0), forms[4 * k + 1 + part], 1);
        problem.add(row + ConicProblem.triangleIndex(4, part, part), forms[4 * k + 1], 1);
      }
      problem.setConstant(row + ConicProblem.triangleIndex(4, 3, 0), ROOT_TWO);
      problem.add(row + ConicProblem.triangleIndex(4, 3, 3), firstBound + k, 1);
    }
    return first;
  }

  /**
   * Reads a point back. A first-order method leaves noise where the optimum has no power, and t =
   * uᴴXu − |uᴴXv|²/vᴴXv is sensitive to it where vᴴXv is small; a share {@code lift} of the power,
   * spread evenly, costs no more than that share and damps it.
   */
  BackendAnswer answer(Engine.Point point, double lift, int iterations) {
    int size = program.dimension();
    double[] x = point.x.clone();
    double even = lift * Arrays.stream(x, 0, size).sum() / size;
    for (int m = 0; m < size; m++) {
      x[m] += even;
    }
    List<Multiplier> multipliers =
        IntStream.range(0, program.constraints()).mapToObj(k -> multiplier(point.y, k)).toList();
    return program.kind() == ProblemKind.CODEBOOK
        ? BackendAnswer.ofPowers(
            SolveStatus.OPTIMAL, Arrays.copyOf(x, size), multipliers, iterations)
        : new BackendAnswer(
            SolveStatus.OPTIMAL,
            Coordinates.unpack(x, new Dense(size, size)).toMatrix(),
            multipliers,
            iterations);
  }

  private Multiplier multiplier(double[] y, int k) {
    int row = firstCone + (asPrinted ? LMI_ROWS : 4) * k;
    return asPrinted
        ? Multiplier.ofDualColumn(y[row], y[row + 1] / ROOT_TWO, y[row + 2] / ROOT_TWO)
        : Multiplier.ofDualColumn(y[row] + y[row + 1], y[row + 2], y[row + 3]);
  }
}
