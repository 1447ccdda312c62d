package org.hybridprecoder.decomposition.internal.baseline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.internal.ScaledProblem;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;

/**
 * Spa-OMP (El Ayach et al., 2014): the columns of F_RF are picked greedily from quantised,
 * conjugated steering vectors.
 */
public final class SparseOmp implements Decomposer {
  private static final int ATOMS_PER_ELEMENT = 8;

  /** Beyond this many entries the dictionary is thinned, down to one atom an element. */
  private static final int MOST_ENTRIES = 1 << 22;

  /** Called by {@link ServiceLoader}. */
  public SparseOmp() {}

  @Override
  public String name() {
    return "omp";
  }

  @Override
  public String description() {
    return "Spa-OMP: greedy choice among steering vectors (El Ayach et al.)";
  }

  @Override
  public Decomposition decompose(DecompositionProblem problem, DecomposerOptions options) {
    ScaledProblem scaled = new ScaledProblem(this, problem, options);
    int elements = scaled.target.rows;
    Dense dictionary = dictionary(elements, options.array(), scaled.alphabet);
    Dense correlation = scaled.target.adjointTimes(dictionary);
    boolean[] tried = new boolean[dictionary.columns];
    // Chains that the dictionary cannot fill with independent atoms keep random phases.
    Dense phasors = scaled.randomPhasors();
    Basis basis = new Basis(elements, scaled.chains);
    for (int attempt = 0; attempt < dictionary.columns && basis.size() < scaled.chains; attempt++) {
      Checks.notInterrupted();
      int atom =
          IntStream.range(0, tried.length)
              .filter(l -> !tried[l])
              .boxed()
              .max(Comparator.comparingDouble(correlation::energy))
              .orElseThrow();
      tried[atom] = true;
      if (basis.add(dictionary, atom, 1e-3)) {
        phasors.assignColumn(basis.size() - 1, dictionary, atom);
        Dense newest = basis.vectors().view(basis.size() - 1, basis.size());
        correlation.addProduct(
            scaled.target.adjointTimes(newest).scale(-1), newest.adjointTimes(dictionary));
      }
    }
    return scaled.finish(phasors);
  }

  /**
   * Without an array, or for a line, the angles are even in sin θ; otherwise they are even around
   * the circle.
   */
  private static Dense dictionary(int elements, Optional<AntennaArray> known, Alphabet alphabet) {
    AntennaArray array = known.orElseGet(() -> AntennaArray.linear(elements));
    if (array.size() != elements) {
      throw BadInputException.of(
          "array",
          array.size() + " elements",
          "one for each of the matrix's " + elements + " rows");
    }
    int atoms = Math.max(elements, Math.min(ATOMS_PER_ELEMENT * elements, MOST_ENTRIES / elements));
    boolean broadside =
        array
            .positions()
            .filter(p -> Arrays.stream(p).allMatch(point -> point[0] == p[0][0]))
            .isPresent();
    Sector range = array.coverage();
    double[] angles =
        IntStream.range(0, atoms)
            .mapToDouble(
                l ->
                    broadside
                        ? Math.asin(2.0 * l / atoms - 1)
                        : range.fromRad() + l * range.widthRad() / atoms)
            .filter(angle -> Response.isKnown(array, angle))
            .toArray();
    Dense dictionary = new Dense(elements, angles.length);
    for (int l = 0; l < angles.length; l++) {
      Dense steering = Response.of(array, angles[l]).steering();
      // The first element is the phase reference; the tiny turn settles entries that fall on a
      // boundary.
      double turn = 1e-9 - Math.atan2(steering.im[0][0], steering.re[0][0]);
      dictionary.addColumn(l, Math.cos(turn), Math.sin(turn), steering, 0);
    }
    return alphabet.round(dictionary.conjugate());
  }
}
