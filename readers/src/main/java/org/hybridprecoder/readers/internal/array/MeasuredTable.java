package org.hybridprecoder.readers.internal.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.table.AngleColumn;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.ComplexColumns;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.Leftovers;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.readers.internal.table.Part;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Unit;

/**
 * Measured responses in a table: a row for each direction, or for each direction and element.
 * Without a header, the angle in degrees comes first, and then each element's response. Used once.
 */
final class MeasuredTable {

  /** A constant this many times the typical response is a setting, such as a frequency. */
  private static final double FOREIGN = 5;

  /** By this line above the table, responses that come from a fit say how far they may be off. */
  private static final Pattern MISFIT =
      Pattern.compile("(?i)misfit_db[\\s:=,;\"]*([-+]?\\d+(?:[.,]\\d+)?)");

  private final Sheet sheet;

  /** The columns that hold the responses; the others are taken out as they are recognised. */
  private final List<Column> values;

  /** Whether the sizes may stand without phases, as those of one element may. */
  private final boolean ofOneElement;

  MeasuredTable(Sheet sheet, boolean ofOneElement) {
    this.ofOneElement = ofOneElement;
    this.sheet = sheet;
    this.values = new ArrayList<>(sheet.body());
  }

  /** Whether a heading names a direction, and not the phase of an element. */
  static boolean namesDirection(Heading heading) {
    return !heading.isNumbered()
        && !heading.names(Quantity.PHASE)
        && (heading.names(Quantity.AZIMUTH, Quantity.ANGLE, Quantity.ELEVATION)
            || (heading.stem().isEmpty() && heading.unit(Unit.Dimension.ANGLE).isPresent()));
  }

  /** "Angle", "phi" and "theta" may as well name a phase. */
  private static boolean namesOnlyADirection(Heading heading) {
    return heading.names(Quantity.AZIMUTH, Quantity.ELEVATION) && !heading.names(Quantity.PHI);
  }

  AntennaArray array(String name, Boresight boresight) {
    Optional<Column> elements = values.stream().filter(MeasuredTable::numbersElements).findFirst();
    elements.ifPresent(values::remove);
    List<AngleColumn> angles = takeAngles();
    if (angles.size() == 1 && boresight != Boresight.X) {
      throw new BadInputException(
          "boresight turns patterns in two angles, and this is one cut; count its angle from the boresight");
    }
    takeSettings();
    List<Column> directions = angles.stream().map(AngleColumn::column).toList();
    List<Column> keys = Stream.concat(directions.stream(), elements.stream()).toList();
    Leftovers left =
        new Leftovers(sheet, Stream.concat(keys.stream(), values.stream()).toList())
            .requireOneGroup(keys);
    ComplexColumns responses = responses();
    MeasuredRows read =
        elements.isPresent()
            ? MeasuredRows.byElement(directions, elements.get(), responses)
            : MeasuredRows.byAngle(directions, responses);
    if (ofOneElement && read.elements() > 1 && elements.isEmpty()) {
      throw new BadInputException(
          "one element has one pattern, and "
              + Sheet.list(values)
              + " hold "
              + read.elements()
              + ""
              + Sheet.ask(
                  responses.columns().stream()
                      .skip(1)
                      .flatMap(other -> other.parts().stream())
                      .toList(),
                  StatedColumns.IGNORE));
    }
    List<MeasuredRows.Row> whole = read.rows().stream().filter(MeasuredRows.Row::isWhole).toList();
    List<String> skipped =
        read.rows().stream()
            .filter(row -> !row.isWhole())
            .map(row -> keys.get(0).place(row.first()))
            .toList();
    if (whole.size() < skipped.size() / 3 + 1) {
      throw new BadInputException(
          skipped.get(0)
              + ": it has an empty cell, like "
              + skipped.size()
              + " of the "
              + read.rows().size()
              + " rows; is one row too long, or one element not measured?");
    }

    ComplexMatrix matrix =
        ComplexMatrix.of(read.elements(), whole.size(), (n, k) -> whole.get(k).response().apply(n));
    double misfitDb =
        sheet.titles.stream()
            .flatMap(title -> MISFIT.matcher(title).results())
            .mapToDouble(found -> Double.parseDouble(found.group(1).replace(',', '.')))
            .findFirst()
            .orElse(Double.NEGATIVE_INFINITY);
    AntennaArray array;
    if (angles.size() == 1) {
      array =
          AntennaArray.measured(
              name,
              whole.stream().mapToDouble(row -> angles.get(0).degrees(row.first())).toArray(),
              matrix,
              misfitDb);
    } else {
      List<Direction> ours =
          whole.stream()
              .map(
                  row ->
                      boresight.ours(
                          angles.get(0).degrees(row.first()),
                          elevationDeg(angles.get(1), row.first())))
              .toList();
      array =
          AntennaArray.measured(name, ours, matrix, misfitDb)
              .withNote(boresight.note(ours, matrix));
    }
    List<String> notes = new ArrayList<>(sheet.doubts);
    notes.add(
        "angles from "
            + Sheet.list(angles)
            + ", "
            + read.elements()
            + " elements as "
            + responses.form());
    notes.addAll(left.notes());
    notes.add(
        skipped.size()
            + " of "
            + read.rows().size()
            + " rows left out for empty cells"
            + (skipped.isEmpty() ? "" : " (" + Sheet.list(skipped) + ")"));
    for (String note : notes) {
      array = array.withNote(note);
    }
    return array;
  }

  private static boolean numbersElements(Column column) {
    return column.heading.namesOnly(Quantity.ELEMENT, Quantity.INDEX)
        && !column.heading.names(Quantity.ELEVATION, Quantity.IN_PHASE)
        && column.counts().isPresent()
        && (column.heading.names(Quantity.ELEMENT)
            || (!column.isConstant() && 2 * column.texts().distinct().count() <= column.rows));
  }

  private static double elevationDeg(AngleColumn second, int row) {
    double degrees = second.degrees(row);
    if (!second.fromZenith() && Math.abs(degrees) > 90 + 1e-6) {
      throw second
          .column()
          .ask(
              "reaches "
                  + Numbers.plain(degrees)
                  + " degrees; if it counts from the zenith, name it zenith_deg",
              "zenith_deg");
    }
    return second.fromZenith() ? degrees : Math.max(-90, Math.min(90, degrees));
  }

  /**
   * The azimuth and any second direction that varies; failing those, the first column that is no
   * index.
   */
  private List<AngleColumn> takeAngles() {
    // In mag, ang, mag, ang the angles are phases.
    List<Part> parts = Part.of(values);
    List<Column> directions =
        IntStream.range(0, values.size())
            .filter(
                c ->
                    namesDirection(values.get(c).heading)
                        && (c == 0
                            || namesOnlyADirection(values.get(c).heading)
                            || parts.contains(Part.IMAGINARY)
                            || !Set.of(Part.MAGNITUDE, Part.POWER).contains(parts.get(c - 1))))
            .mapToObj(values::get)
            .toList();
    values.removeAll(directions);
    List<Column> varying = directions.stream().filter(column -> !column.isConstant()).toList();
    if (varying.size() > 1) {
      return both(varying);
    }
    Column only = varying.isEmpty() ? unnamedAngle() : varying.get(0);
    if (only.heading.names(Quantity.ELEVATION)) {
      throw only.ask(
          "varies alone, and one cut must be in azimuth; add the other angle, or name this one azimuth",
          "azimuth_deg");
    }
    values.remove(only);
    return List.of(azimuth(only));
  }

  /** The first column that is no setting, unless its name makes it a part of a response. */
  private Column unnamedAngle() {
    return values.stream()
        .filter(column -> !isSetting(column) && !namesDirection(column.heading))
        .findFirst()
        .filter(
            column ->
                Part.named(column.heading) == Part.WHOLE
                    || column.heading.unit(Unit.Dimension.ANGLE).isPresent())
        .orElseThrow(
            () ->
                new BadInputException(
                    "no column holds the angles; name one angle_deg"
                        + Sheet.ask(sheet.body().subList(0, 1), "angle_deg")));
  }

  /** Beside φ, θ counts from the zenith. */
  private List<AngleColumn> both(List<Column> varying) {
    List<Column> azimuths =
        varying.stream()
            .filter(
                column ->
                    column.heading.names(Quantity.AZIMUTH)
                        && !column.heading.names(Quantity.ELEVATION, Quantity.THETA))
            .toList();
    if (varying.size() == 2 && azimuths.size() == 1) {
      Column other = varying.get(1 - varying.indexOf(azimuths.get(0)));
      AngleColumn first = azimuth(azimuths.get(0));
      AngleColumn second =
          AngleColumn.ofDirection(other, "elevation", () -> Optional.of(first.unit()));
      if (other.heading.names(Quantity.ELEVATION)) {
        return List.of(first, second);
      }
      if (other.heading.names(Quantity.THETA) && first.column().heading.names(Quantity.PHI)) {
        return List.of(first, second.asZenith());
      }
    }
    throw new BadInputException(
        Sheet.list(varying)
            + " vary, but do not say which angles they are; name two columns azimuth_deg and elevation_deg, or theta_deg and phi_deg, and keep one polarisation"
            + Sheet.ask(varying.subList(1, 2), "elevation_deg", "zenith_deg"));
  }

  private AngleColumn azimuth(Column column) {
    boolean degrees = AngleColumn.evident(List.of(column)).equals(Optional.of(Unit.DEG));
    Quantity named = column.heading.names(Quantity.AZIMUTH) ? Quantity.AZIMUTH : Quantity.ANGLE;
    // A word that merely follows, as in az_turntable, is no unit of angles that only degrees reach.
    column.refuseUnit(
        column.heading.unknownUnit(named).filter(any -> !degrees), named, "azimuth_deg");
    // A title's "in radians" may speak of the phases, so it counts only for angles that could be.
    return AngleColumn.ofDirection(
        column,
        "azimuth",
        () ->
            sheet
                .statedUnit(Unit.Dimension.ANGLE)
                .filter(unit -> !degrees && AngleColumn.named(values).isEmpty())
                .or(() -> Optional.of(Unit.DEG)));
  }

  private boolean isSetting(Column column) {
    Heading heading = column.heading;
    return (heading.isEmpty()
            && sheet.hasHeader()
            && column.equals(sheet.columns.get(0))
            && column.order().isPresent())
        || (!heading.isNumbered()
            && Part.named(heading) == Part.WHOLE
            && !heading.names(Quantity.QUADRATURE)
            && (heading.names(Quantity.CONDITION, Quantity.REMARK)
                || heading.namesSource()
                || heading.is(Quantity.USER, Quantity.INDEX)
                || (heading.names(Quantity.INDEX) && column.counts().isPresent()))
            && (!heading.names(Quantity.IN_PHASE) || column.order().isPresent()));
  }

  /** Takes out indices, remarks and the conditions of the measurement. */
  private void takeSettings() {
    List<Part> parts = Part.of(values);
    boolean named =
        parts.stream().anyMatch(part -> part != Part.WHOLE)
            || values.stream().anyMatch(Column::isComplex);
    List<Column> settings = new ArrayList<>();
    for (int c = 0; c < values.size(); c++) {
      Column column = values.get(c);
      boolean constant =
          named && !column.heading.isNumbered() && column.isConstant() && !column.isComplex();
      boolean label =
          parts.get(c) == Part.WHOLE && !column.heading.isEmpty() && (constant || column.isText());
      if (isSetting(column) || label) {
        settings.add(column);
      }
    }
    values.removeAll(settings);
  }

  private ComplexColumns responses() {
    List<Part> parts = Part.of(values);
    if (parts.stream().anyMatch(part -> part != Part.WHOLE)) {
      if (!parts.contains(Part.IMAGINARY) && !parts.contains(Part.PHASE) && !ofOneElement) {
        throw values
            .get(0)
            .refusal(
                "and the others have no phases or imaginary parts, without which the response is not known");
      }
      return ComplexColumns.named(values, sheet.statedUnit(Unit.Dimension.ANGLE), Level.LINEAR);
    }
    if (values.stream().anyMatch(Column::isComplex)) {
      return ComplexColumns.whole(values);
    }
    if (values.isEmpty() || values.size() % 2 != 0) {
      throw new BadInputException(
          "beside the angles it has "
              + values.size()
              + " columns of real numbers; there must be two for each element, or a header that names them, as re1, im1"
              + (values.size() == 1 ? Sheet.ask(values, "gain_db", "gain_linear") : ""));
    }
    if (values.stream()
            .allMatch(
                column -> column.heading.isNumbered() && column.heading.names(Quantity.ELEMENT))
        && values.stream()
                .map(column -> column.heading.text().replaceAll("\\D", ""))
                .distinct()
                .count()
            == values.size()) {
      throw values
          .get(0)
          .refusal(
              "and the others hold one real number for each element; name what it is, as phase1_deg, or give re1 and im1");
    }
    requireNoSetting();
    return ComplexColumns.inTurn(values);
  }

  /** By position, a column of frequencies would pass for a very strong element. */
  private void requireNoSetting() {
    double typical =
        values.stream()
            .filter(column -> !column.isConstant())
            .mapToDouble(Column::largest)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    for (Column column : values) {
      if (column.isConstant() && column.largest() > FOREIGN * typical) {
        throw column.ask(
            "is constant and far larger than the responses, so it is no part of one; name the columns, or leave it out",
            StatedColumns.IGNORE);
      }
    }
  }
}
