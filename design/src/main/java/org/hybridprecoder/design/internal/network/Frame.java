package org.hybridprecoder.design.internal.network;

import java.util.random.RandomGenerator;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.design.internal.Pilots;

/**
 * The pilots of a design, and how many of them a search must work on.
 *
 * @param pilots all of them, M
 * @param rank the number of independent beams that a design can use
 * @param mixed whether the users can mix the pilots. Only F Fᴴ then counts, so a few can stand for
 *     all; otherwise each counts as it is
 */
public record Frame(int pilots, int rank, boolean mixed) {
  /** The search's pilots, for hardware that would need so many if they could be mixed. */
  int searched(int enough) {
    return mixed ? Math.min(pilots, enough) : pilots;
  }

  /** A matrix as a start with so many pilots. */
  Dense start(Dense matrix, int columns, RandomGenerator random) {
    if (mixed) {
      return Pilots.widened(matrix, columns, random);
    }
    return matrix.columns == columns ? matrix : Pilots.shuffled(matrix, columns, random);
  }
}
