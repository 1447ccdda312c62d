package org.hybridprecoder.readers.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column of angles or phases.
 *
 * @param fromZenith whether it is an elevation that counts from the file's +z, and not from its
 *     horizon
 */
public record AngleColumn(Column column, Unit unit, boolean fromZenith) {
  /**
   * No unwrapped phase or angle in radians is likely to reach this, and few tables in degrees stay
   * below it.
   */
  private static final double SURELY_DEGREES = 45;

  /** So many values in degrees would not all stay within 2π by chance. */
  private static final int MANY_VALUES = 32;

  /** No wrapped angle in radians is larger. */
  public static final double WHOLE_TURN = 6.3;

  /** Parts of a word after a direction's name that may scale it, as in centidegrees or x10. */
  private static final Pattern MAY_SCALE =
      Pattern.compile("gon|min|sec|mil|cent|deci|tenth|rad|deg|\\d");

  /**
   * In the unit that its heading names, or else in another.
   *
   * @param meaning its name in the vocabulary, for a refusal
   */
  public static AngleColumn of(Column column, String meaning, Supplier<Optional<Unit>> otherwise) {
    return new AngleColumn(
        column,
        named(List.of(column))
            .or(otherwise)
            .orElseThrow(
                () ->
                    column.ask(
                        "could be in degrees or radians, and names no unit; end its name with _deg or _rad",
                        meaning + "_deg",
                        meaning + "_rad")),
        column.heading.names(Quantity.ZENITH));
  }

  /**
   * A column of directions, in the unit that its heading names, or else in another. A sine, a count
   * of steps or a scaled unit is refused.
   */
  public static AngleColumn ofDirection(
      Column column, String meaning, Supplier<Optional<Unit>> otherwise) {
    Heading heading = column.heading;
    Quantity named =
        Stream.of(Quantity.ELEVATION, Quantity.AZIMUTH)
            .filter(heading::names)
            .findFirst()
            .orElse(Quantity.ANGLE);
    column.refuseUnit(
        heading
            .unknownUnit(named)
            .filter(
                words ->
                    MAY_SCALE.matcher(words).find()
                        || heading.names(Quantity.NO_ANGLE)
                        || heading.text().matches(".*[(\\[/*].*")),
        named,
        meaning + "_deg");
    return of(column, meaning, otherwise);
  }

  /** Refuses a phase in a unit that is not known. */
  public static void requirePhaseUnit(Column column) {
    column.refuseUnit(
        column.heading.unknownInBrackets(Quantity.PHASE), Quantity.PHASE, "phase_deg");
    if (named(List.of(column)).isEmpty()) {
      column.refuse(Quantity.NO_ANGLE, "and no unit of angles", "phase_deg");
    }
  }

  /** The first unit that one of some columns names. */
  public static Optional<Unit> named(List<Column> angles) {
    return angles.stream()
        .flatMap(column -> column.heading.unit(Unit.Dimension.ANGLE).stream())
        .findFirst();
  }

  /** The unit of angles whose header names none, where their sizes leave no doubt. */
  public static Optional<Unit> evident(List<Column> angles) {
    double largest = angles.stream().mapToDouble(Column::largest).max().orElseThrow();
    if (largest >= SURELY_DEGREES || largest == 0) {
      return Optional.of(Unit.DEG);
    }
    boolean radians =
        angles.stream().mapToLong(column -> column.range().getCount()).sum() >= MANY_VALUES
            && largest > 2
            && largest < WHOLE_TURN
            && angles.stream().anyMatch(column -> column.counts().isEmpty());
    return radians ? Optional.of(Unit.RAD) : Optional.empty();
  }

  /** This column, counted from the zenith. */
  public AngleColumn asZenith() {
    return new AngleColumn(column, unit, true);
  }

  /** A row's angle, with an elevation counted from the horizon. */
  public double degrees(int row) {
    double degrees = unit.size * column.real(row);
    return fromZenith ? 90 - degrees : degrees;
  }

  /** A row's angle in degrees, and NaN for a missing one. */
  public double degreesOrNan(int row) {
    return column.isMissing(row) ? Double.NaN : degrees(row);
  }

  @Override
  public String toString() {
    return column + " in " + unit.plural + (fromZenith ? ", which counts from the zenith" : "");
  }
}
