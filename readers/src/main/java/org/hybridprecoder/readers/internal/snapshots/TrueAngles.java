package org.hybridprecoder.readers.internal.snapshots;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.table.AngleColumn;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.NamedArray;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.Table;
import org.hybridprecoder.readers.internal.table.Unit;

/**
 * The columns of a log that say where the user really was.
 *
 * @param angles none, the azimuth, or that and the elevation
 * @param warnings why some were not taken, or may have been meant otherwise
 */
public record TrueAngles(List<AngleColumn> angles, List<String> warnings) {
  public static final TrueAngles NONE = new TrueAngles(List.of(), List.of());

  /** Whether a name may be that of a true angle. */
  public static boolean isNamedBy(Heading heading, PilotList expected) {
    return !heading.isNumbered()
        && heading.names(Quantity.AZIMUTH, Quantity.ELEVATION, Quantity.ANGLE)
        && !heading.names(Quantity.PHASE)
        && (heading.names(Quantity.TRUTH) || (expected.swept() && !heading.names(Quantity.GUESS)));
  }

  public static TrueAngles of(List<Column> all, PilotList expected) {
    List<Column> named =
        all.stream().filter(column -> isNamedBy(column.heading, expected)).toList();
    List<Column> explicit =
        named.stream().filter(column -> column.heading.names(Quantity.TRUTH)).toList();
    List<Column> meant = explicit.isEmpty() ? named : explicit;
    List<Column> elevations =
        meant.stream().filter(column -> column.heading.names(Quantity.ELEVATION)).toList();
    List<Column> azimuths = meant.stream().filter(column -> !elevations.contains(column)).toList();
    if (meant.isEmpty()) {
      return NONE;
    }
    if (azimuths.size() != 1 || elevations.size() > 1) {
      return notTaken(
          meant,
          "name one column true_azimuth_deg, and for two angles one true_elevation_deg"
              + Sheet.ask(meant.subList(0, 1), "true_azimuth_deg"));
    }
    Column azimuth = azimuths.get(0);
    boolean mayBeRadians =
        azimuth.largest() < AngleColumn.WHOLE_TURN && AngleColumn.named(azimuths).isEmpty();
    try {
      return new TrueAngles(
          Stream.concat(azimuths.stream(), elevations.stream())
              .map(
                  column ->
                      AngleColumn.ofDirection(
                          column,
                          column.equals(azimuth) ? "true_azimuth" : "true_elevation",
                          () -> Optional.of(Unit.DEG)))
              .toList(),
          mayBeRadians
              ? List.of(
                  azimuth
                      + " names no unit, and was read in degrees; if it is in radians, name it true_azimuth_rad")
              : List.of());
    } catch (BadInputException e) {
      // The estimates do not need them.
      return notTaken(meant, String.valueOf(e.getMessage()));
    }
  }

  private static TrueAngles notTaken(List<Column> meant, String why) {
    return new TrueAngles(
        List.of(), List.of("no true angles were taken from " + Sheet.list(meant) + "; " + why));
  }

  /** The variables of a file that may hold the true angles of so many rows. */
  public static List<NamedArray.Block> variables(
      Table table, long rows, PilotList expected, List<String> warnings) {
    List<NamedArray.Block> blocks =
        table.arrays().stream()
            .filter(array -> isNamedBy(array.heading, expected))
            .map(NamedArray::flattened)
            .toList();
    for (NamedArray.Block block : blocks) {
      if (block.entries().rows() != rows) {
        warnings.add(
            "no true angles were taken: variable "
                + block.of().name
                + " has "
                + block.entries().rows()
                + " entries, and the recording "
                + rows
                + " rows; if each line is a pilot, add --transpose-recording");
        return List.of();
      }
    }
    return blocks;
  }

  /** A row's angles in degrees, with NaN for a missing one. */
  public double[] at(int row) {
    return angles.stream().mapToDouble(angle -> angle.degreesOrNan(row)).toArray();
  }

  /** How they are read, as a phrase. */
  public Optional<String> note() {
    return Optional.of("true angles from " + Sheet.list(angles)).filter(any -> !angles.isEmpty());
  }
}
