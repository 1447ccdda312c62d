package org.hybridprecoder.readers.internal.array;

import java.nio.file.Path;
import java.util.Optional;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.internal.MeasuredData;
import org.hybridprecoder.core.internal.manifold.Samples;
import org.hybridprecoder.readers.internal.stored.Variables;
import org.hybridprecoder.readers.internal.table.Table;

/**
 * Reads measured responses from a file of any format.
 *
 * @param convention into which a solver's patterns are turned. Other files are taken to be in it
 * @param ofOneElement whether it is an element's pattern, which needs no phases
 */
public record MeasurementReader(
    Table.Request request,
    Optional<Boresight> boresight,
    Optional<Polarisation> polarisation,
    Optional<Double> carrierGhz,
    Convention convention,
    boolean ofOneElement) {
  /** The array that a file's measurements describe. */
  public AntennaArray read(Path file) {
    String name = (ofOneElement ? "" : "measured:") + file.toAbsolutePath().normalize();
    if (PatternFiles.recognises(file)) {
      if (request.variable().isPresent()) {
        throw Variables.nameless(request.variable().get());
      }
      return new SolverExport(boresight.orElse(Boresight.X), polarisation, carrierGhz, convention)
          .read(file, name);
    }
    if (polarisation.isPresent()) {
      throw new BadInputException(
          file
              + ": polarisation chooses among the components of a solver's patterns, and this file has one");
    }
    return Table.read(file, request, table -> of(table, name));
  }

  private AntennaArray of(Table table, String name) {
    Optional<Samples> saved = SavedSamples.of(table);
    if (saved.isPresent() && boresight.filter(axis -> axis != Boresight.X).isPresent()) {
      throw new BadInputException(
          "boresight does not apply to a design's own copy, which is turned already");
    }
    return saved
        .map(samples -> MeasuredData.array(name, samples))
        .orElseGet(
            () ->
                new MeasuredTable(
                        table.sheet(() -> MeasuredArrays.of(table, ofOneElement)), ofOneElement)
                    .array(name, boresight.orElse(Boresight.X)));
  }
}
