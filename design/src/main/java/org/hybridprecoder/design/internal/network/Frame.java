package org.hybridprecoder.design.internal.network;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.design.internal.Pilots;

/**
 * The pilots of a design, and how many of them a search must work on.
 *
 * @param pilots all of them, M
 * @param rank the number of independent beams that a design can use
 * @param filling how the search's pilots fill them
 */
public record Frame(int pilots, int rank, Filling filling) {
  /** If the users can mix the pilots, only F Fᴴ counts, so a few can stand for all. */
  public enum Filling {
    /** The few may be mixed into all in any way. */
    MIXED,

    /** Mixing would break a limit on the peak, so each of the few is sent equally often. */
    REPEATED,

    /** Each pilot counts as it is. */
    EACH;

    /** For users who can mix the pilots or not, under a limit. */
    public static Filling of(boolean usersMix, PowerLimit limit) {
      return !usersMix ? EACH : limit == PowerLimit.PEAK ? REPEATED : MIXED;
    }
  }

  /** The search's pilots, for hardware that would need so many if they could be mixed. */
  int searched(int enough) {
    int fewest = filling == Filling.EACH ? pilots : Math.min(pilots, enough);
    return IntStream.rangeClosed(fewest, pilots)
        .filter(count -> filling == Filling.MIXED || pilots % count == 0)
        .findFirst()
        .orElseThrow();
  }

  /** A matrix as a start with so many pilots. */
  Dense start(Dense matrix, int columns, RandomGenerator random) {
    if (filling == Filling.MIXED) {
      return Pilots.widened(matrix, columns, random);
    }
    boolean fits = filling == Filling.EACH ? matrix.columns == columns : matrix.columns >= columns;
    return fits ? matrix.view(0, columns) : Pilots.shuffled(matrix, columns, random);
  }

  /** Whether the search's pilots may be mixed. */
  boolean isMixed() {
    return filling == Filling.MIXED;
  }

  /** All pilots, which send the columns of a matrix in turn, each at its own strength. */
  ComplexMatrix inTurn(Dense searched) {
    return searched
        .view(IntStream.range(0, pilots).map(m -> m % searched.columns).toArray())
        .toMatrix();
  }
}
