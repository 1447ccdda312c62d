package org.hybridprecoder.readers.internal.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.Samples;
import org.hybridprecoder.readers.internal.matrix.NpzWriter;
import org.hybridprecoder.readers.internal.matrix.Variable;
import org.hybridprecoder.readers.internal.stored.StoredArray;
import org.hybridprecoder.readers.internal.table.Table;

/**
 * The copy of a measured array that a design keeps, as a .npz file. It holds the samples as they
 * were read, so that the fit comes out the same.
 */
public final class SavedSamples {
  /** By this variable the file is known. It is the share of the energy, and not in dB. */
  private static final String MISFIT = "stated_misfit";

  private static final String RESPONSES = "responses";
  private static final String AZIMUTHS = "azimuth_deg";
  private static final String ELEVATIONS = "elevation_deg";
  private static final String POSITIONS = "phase_centres";

  private SavedSamples() {}

  /** The file's content. */
  public static byte[] bytes(Samples samples) {
    List<Variable> variables =
        new ArrayList<>(
            List.of(
                new Variable(RESPONSES, Variable.Type.COMPLEX, samples.responses()),
                row(AZIMUTHS, samples.azimuthsDeg()),
                row(MISFIT, samples.misfit())));
    samples.elevationsDeg().ifPresent(angles -> variables.add(row(ELEVATIONS, angles)));
    samples
        .positions()
        .ifPresent(
            places ->
                variables.add(
                    new Variable(
                        POSITIONS,
                        Variable.Type.REAL,
                        ComplexMatrix.of(
                            places.length, 3, (n, axis) -> new Complex(places[n][axis])))));
    return NpzWriter.bytes(variables);
  }

  private static Variable row(String name, double... values) {
    return new Variable(
        name,
        Variable.Type.REAL,
        ComplexMatrix.of(1, values.length, (r, k) -> new Complex(values[k])));
  }

  /** Empty for any other file. */
  static Optional<Samples> of(Table table) {
    if (table.named(MISFIT).isEmpty()) {
      return Optional.empty();
    }
    Function<String, StoredArray> stored =
        name ->
            table
                .named(name)
                .orElseThrow(() -> new BadInputException("damaged: it lacks " + name))
                .matrix();
    Function<String, double[][]> real =
        name -> Dense.of(stored.apply(name).transposed().toMatrix()).re;
    StoredArray responses = stored.apply(RESPONSES);
    double[] azimuths = real.apply(AZIMUTHS)[0];
    Optional<double[]> elevations = table.named(ELEVATIONS).map(own -> real.apply(ELEVATIONS)[0]);
    Optional<double[][]> places = table.named(POSITIONS).map(own -> real.apply(POSITIONS));
    if (elevations.orElse(azimuths).length != azimuths.length
        || places.filter(own -> own.length != responses.rows() || own[0].length != 3).isPresent()) {
      throw new BadInputException("damaged: the sizes of its variables do not agree");
    }
    return Optional.of(
        new Samples(
            azimuths,
            elevations,
            ComplexMatrix.of(responses.rows(), responses.columns(), responses.entries()),
            places,
            Checks.range(MISFIT, real.apply(MISFIT)[0][0], 0, 1)));
  }
}
