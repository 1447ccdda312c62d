package org.hybridprecoder.decomposition.internal.search;

import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;
import org.hybridprecoder.decomposition.internal.hardware.States;

/** Starting phases made from a target's principal directions. */
final class InformedStarts {
  private InformedStarts() {}

  /**
   * Gives each of the first {@code pairs} columns two chains, which represent it exactly before
   * rounding, because any number up to 2 in size is a sum of two phasors. The other chains take the
   * phases of the next columns, and then of random mixtures.
   */
  static Dense of(Dense directions, int pairs, int chains, States states, RandomGenerator random) {
    Dense start =
        directions.times(Dense.of(ComplexMatrix.gaussian(directions.columns, chains, random)));
    for (int c = 0; c < directions.columns && c + pairs < chains; c++) {
      if (c < pairs) {
        split(directions.re[c], directions.im[c], start, 2 * c);
      } else {
        start.assignColumn(c + pairs, directions, c);
      }
    }
    return states.round(start);
  }

  /**
   * Projects random columns on the target's strongest directions and on the unit circles in turn.
   * With more than half as many chains as elements the two sets meet, and the error reaches its
   * floor.
   */
  static Dense inPrincipalSpan(Dense directions, int chains, int rounds, RandomGenerator random) {
    Alphabet continuous = Alphabet.of(OptionalInt.empty());
    Dense basis = Basis.span(directions.view(0, Math.min(chains, directions.columns)), 1e-10);
    Dense start = continuous.random(directions.rows, chains, random);
    Dense coordinates = new Dense(basis.columns, chains);
    for (int round = 0; round < rounds; round++) {
      Checks.notInterrupted();
      continuous.round(start.assignProduct(basis, coordinates.assignAdjointProduct(basis, start)));
    }
    return start;
  }

  private static void split(double[] re, double[] im, Dense out, int first) {
    double largest =
        IntStream.range(0, re.length)
            .mapToDouble(n -> Math.hypot(re[n], im[n]))
            .max()
            .orElseThrow();
    for (int n = 0; n < re.length; n++) {
      double size = Math.hypot(re[n], im[n]);
      double unitRe = size > 0 ? re[n] / size : 1;
      double unitIm = size > 0 ? im[n] / size : 0;
      // Staying below the full size keeps the two chains apart even for a column of constant
      // modulus.
      double cos = 0.95 * size / largest;
      double sin = Math.sqrt(1 - cos * cos);
      out.set(n, first, unitRe * cos - unitIm * sin, unitIm * cos + unitRe * sin);
      out.set(n, first + 1, unitRe * cos + unitIm * sin, unitIm * cos - unitRe * sin);
    }
  }
}
