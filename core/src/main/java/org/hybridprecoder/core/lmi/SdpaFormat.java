package org.hybridprecoder.core.lmi;

import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.linalg.Coordinates;

/**
 * Writes a problem in the sparse SDPA format, which CSDP, SDPA, SDPT3, SeDuMi and MOSEK's
 * converters read.
 */
public final class SdpaFormat {
  /** Beyond this many coefficients the file would take gigabytes. */
  private static final long MOST_ENTRIES = 20_000_000;

  private final StringBuilder text = new StringBuilder();

  private SdpaFormat() {}

  /**
   * The file's text. Its variables are the real coordinates of X and then τ, and it minimises −τ.
   * The problem's optimal t is τ times {@link RobustLmiProblem#objectiveScale}, which the first
   * line states.
   */
  public static String of(RobustLmiProblem problem) {
    ConeProgram program = problem.program();
    int count = Coordinates.count(program.dimension(), program.kind() == ProblemKind.CODEBOOK);
    long entries = 8L * program.constraints() * count;
    if (entries > MOST_ENTRIES) {
      throw BadInputException.of(
          "coefficients in the SDPA file", entries, "at most " + MOST_ENTRIES);
    }
    SdpaFormat file = new SdpaFormat();
    file.text
        .append("* hybrid-precoder Step 1: t = -optimum * ")
        .append(problem.objectiveScale())
        .append("\n* AEB in radians = 1 / sqrt(2 * SNR * t)\n");
    file.write(program, count);
    return file.text.toString();
  }

  /**
   * Block 1 is X ⪰ 0, block 2 is tr X ≤ 1, and each further block is one LMI in its real 4 × 4
   * form.
   */
  private void write(ConeProgram program, int count) {
    int size = program.dimension();

    boolean diagonal = program.kind() == ProblemKind.CODEBOOK;
    text.append(count + 1).append('\n').append(program.constraints() + 2).append('\n');
    text.append(diagonal ? -size : 2 * size)
        .append(" -1")
        .append(" 4".repeat(program.constraints()))
        .append('\n');
    text.append("0 ".repeat(count)).append("-1\n");
    entry(0, 2, 0, 0, -1);
    for (int i = 0; i < size; i++) {
      entry(i + 1, 2, 0, 0, -1);
      entry(i + 1, 1, i, i, diagonal ? 1 : 0);
    }
    if (!diagonal) {
      Coordinates.embed(
          size, (coordinate, row, column, factor) -> entry(coordinate + 1, 1, row, column, factor));
    }
    double[][] rows = Coordinates.constraintRows(program.u(), program.v(), count);
    for (int k = 0; k < program.constraints(); k++) {
      int cone = k;
      Coordinates.embed(
          2,
          (part, row, column, factor) -> {
            for (int p = 0; p < count; p++) {
              entry(p + 1, cone + 3, row, column, factor * rows[4 * cone + part][p]);
            }
            entry(count + 1, cone + 3, row, column, part == 0 ? -program.weight(cone) : 0);
          });
    }
  }

  private void entry(int matrix, int block, int row, int column, double value) {
    if (value != 0) {
      text.append(matrix)
          .append(' ')
          .append(block)
          .append(' ')
          .append(column + 1)
          .append(' ')
          .append(row + 1)
          .append(' ')
          .append(value)
          .append('\n');
    }
  }
}
