package org.hybridprecoder.readers.internal.rays;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.number.Light;
import org.hybridprecoder.readers.internal.table.AngleColumn;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.ComplexColumns;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.SizeColumn;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Unit;

/**
 * What the columns of a list of rays hold, by the names that Sionna, DeepMIMO, Wireless InSite and
 * MATLAB give them.
 */
final class RayColumns {
  /** Each kind of column. The first that fits a heading counts. */
  enum Kind {
    USER,
    SNAPSHOT,
    RAY,
    SIGHT,
    LOSS,
    POWER,
    AMPLITUDE,
    REAL,
    IMAGINARY,
    PHASE,
    /** MATLAB's, which is a lag. */
    PHASE_SHIFT,
    DELAY,
    LENGTH,
    AZIMUTH,
    ZENITH,
    ELEVATION;

    private boolean fits(Heading name) {
      return switch (this) {
        case USER ->
            (name.is(Quantity.USER, Quantity.NUMBER) && !name.names(Quantity.PLACE))
                || name.text().equalsIgnoreCase("id");
        case SNAPSHOT -> name.is(Quantity.SNAPSHOT, Quantity.NUMBER);
        case RAY -> name.is(Quantity.RAY, Quantity.NUMBER);
        case SIGHT -> name.is(Quantity.SIGHT, Quantity.FLAG);
        case LOSS -> name.is(Quantity.LOSS, Quantity.RAY);
        case POWER ->
            Stream.of(Quantity.POWER, Quantity.GAIN, Quantity.SIGNAL)
                .anyMatch(
                    size ->
                        name.is(
                            size, Quantity.RAY, Quantity.USER, Quantity.MEASURED, Quantity.GAIN));
        case AMPLITUDE ->
            Stream.of(Quantity.MAGNITUDE, Quantity.COEFFICIENT)
                .anyMatch(
                    size -> name.is(size, Quantity.RAY, Quantity.PASSBAND, Quantity.BASEBAND));
        case REAL -> name.names(Quantity.REAL);
        case IMAGINARY -> name.names(Quantity.IMAGINARY);
        case PHASE -> name.is(Quantity.PHASE, Quantity.RAY);
        case PHASE_SHIFT -> name.is(Quantity.PHASE, Quantity.SHIFT, Quantity.LAG);
        case DELAY -> name.is(Quantity.DELAY, Quantity.RAY, Quantity.ARRIVAL);
        case LENGTH ->
            name.is(Quantity.LENGTH, Quantity.RAY) && !name.stem().equals(List.of("distance"));
        case AZIMUTH ->
            (leaves(name, 1, Quantity.AZIMUTH) && !name.names(Quantity.THETA))
                || name.stem().equals(List.of("dod"));
        case ZENITH ->
            !name.isNumbered()
                && (leaves(name, 2, Quantity.ZENITH) || leaves(name, 2, Quantity.THETA));
        case ELEVATION -> leaves(name, 2, Quantity.RAY_ELEVATION);
      };
    }

    /** MATLAB numbers the two angles of departure. */
    private static boolean leaves(Heading name, int number, Quantity angle) {
      return name.isNumbered()
          ? name.names(Quantity.DEPARTURE)
              && name.label(Quantity.DEPARTURE, Quantity.ANGLE)
                  .equals(List.of(Integer.toString(number)))
          : name.is(angle, Quantity.DEPARTURE, Quantity.ANGLE) && !name.names(Quantity.ARRIVAL);
    }

    static Optional<Kind> of(Heading heading) {
      return Stream.of(values()).filter(kind -> kind.fits(heading)).findFirst();
    }
  }

  /** So many angles in degrees would not all stay within a turn's radians by chance. */
  private static final int MANY = 12;

  /** No delay in seconds is longer, and none in a smaller unit so short. */
  private static final double LONGEST_SECONDS = 1e-3;

  /** Elevations are seldom steeper, and angles from the zenith mostly larger. */
  private static final double STEEP_DEG = 45;

  /** How the columns are read, a phrase each. */
  final List<String> notes = new ArrayList<>();

  /** Those that were asked for. */
  final Set<Column> used = new LinkedHashSet<>();

  private final Sheet sheet;
  private final Map<Kind, Column> columns = new EnumMap<>(Kind.class);

  RayColumns(Sheet sheet) {
    this.sheet = sheet;
    for (Column column : sheet.columns) {
      Column earlier =
          Kind.of(column.heading).map(kind -> columns.putIfAbsent(kind, column)).orElse(null);
      if (earlier != null) {
        throw column.ask(
            "seems to hold the same as "
                + earlier
                + "; name the angles of departure aod_az and aod_el, or leave one out",
            StatedColumns.IGNORE);
      }
    }
  }

  /** The first of some kinds that the list has. */
  Optional<Column> take(Kind... kinds) {
    Optional<Column> found =
        Stream.of(kinds).map(columns::get).filter(Objects::nonNull).findFirst();
    found.ifPresent(used::add);
    return found;
  }

  private Column required(String name, String meaning, Kind... kinds) {
    return take(kinds)
        .orElseThrow(
            () ->
                new BadInputException(
                    "no column holds "
                        + name
                        + "; a list of rays has the header user, power_db, phase_deg, delay_ns, azimuth_deg, elevation_deg; --columns NAME="
                        + meaning
                        + " would settle it"));
  }

  /** Whether a heading is Sionna's for the azimuth of departure. */
  static boolean isSionnas(Heading azimuth) {
    return azimuth.stem().equals(List.of("phi", "t"));
  }

  /**
   * Each ray's power in dB and its phase in degrees; not finite where a line is only padding.
   *
   * @param coefficients the heading of complex ones
   */
  record Gains(
      IntToDoubleFunction powerDb, IntToDoubleFunction phaseDeg, Optional<Heading> coefficients) {}

  Gains gains() {
    List<Column> whole =
        Stream.of(Kind.AMPLITUDE, Kind.POWER)
            .map(columns::get)
            .filter(Objects::nonNull)
            .filter(Column::isWrittenComplex)
            .limit(1)
            .toList();
    if (!whole.isEmpty() || columns.containsKey(Kind.IMAGINARY)) {
      ComplexColumns.Joined gain =
          (whole.isEmpty()
                  ? ComplexColumns.inTurn(
                      List.of(
                          required("the real parts", "re", Kind.REAL),
                          required("the imaginary parts", "im", Kind.IMAGINARY)))
                  : ComplexColumns.whole(whole))
              .columns()
              .get(0);
      used.addAll(gain.parts());
      notes.add("complex gains from " + Sheet.list(gain.parts()));
      return new Gains(
          row -> 20 * Math.log10(gain.orNan(row).abs()),
          row -> Math.toDegrees(gain.orNan(row).getArgument()),
          Optional.of(gain.heading()));
    }
    Column sizes = required("the powers", "power_db", Kind.POWER, Kind.LOSS, Kind.AMPLITUDE);
    SizeColumn size = SizeColumn.of(List.of(sizes), Heading.NONE, RayColumns::level).get(0);
    notes.add(size.form() + " from " + sizes);
    Column phases = required("the phases", "phase_deg", Kind.PHASE, Kind.PHASE_SHIFT);
    boolean lags = !columns.containsKey(Kind.PHASE);
    AngleColumn phase =
        angle(
            phases,
            lags ? "phase_lag" : "phase",
            Optional.of(Unit.RAD).filter(any -> phases.heading.names(Quantity.SHIFT)));
    notes.add(phase + (lags ? ", which is a lag, as in MATLAB" : ""));
    return new Gains(
        row ->
            sizes.isMissing(row)
                ? Double.NaN
                : size.level() == Level.DB ? size.gain(row) : 20 * Math.log10(size.amplitude(row)),
        row -> (lags ? -1 : 1) * phase.degreesOrNan(row),
        Optional.empty());
  }

  /**
   * Without a unit, only decibels are negative, and only a linear power or amplitude is surely at
   * most 1.
   */
  private static Level level(Column column) {
    if (Level.unit(column.heading).isPresent()
        || (column.range().getMin() >= 0
            && column.largest() <= 1
            && !column.heading.names(Quantity.GAIN))) {
      return Level.of(column.heading, Level.LINEAR);
    }
    if (column.range().getMin() >= 0) {
      throw column.ask(
          "could be in dB or linear; name it power_db, power_w or amplitude_linear",
          "power_db",
          "power_w");
    }
    return Level.DB;
  }

  /** Empty if the list has neither delays nor lengths. */
  Optional<IntToDoubleFunction> delaysNs() {
    return take(Kind.DELAY, Kind.LENGTH)
        .map(
            column -> {
              boolean length = !columns.containsKey(Kind.DELAY);
              Optional<Unit> named =
                  column.heading.unit(length ? Unit.Dimension.LENGTH : Unit.Dimension.TIME);
              if (named.isEmpty()
                  ? !length && column.range().getMax() > LONGEST_SECONDS
                  : named.get().isElectrical()) {
                throw column.ask(
                    "names no unit of time or of length; call it delay_ns, delay_us or delay_s",
                    "delay_ns",
                    "delay_us");
              }
              Unit unit = named.orElse(length ? Unit.M : Unit.S);
              notes.add("delays from " + column + " in " + unit.plural);
              return row -> column.realOrNan(row) * unit.size / (length ? Light.METRES_PER_NS : 1);
            });
  }

  /** Of departure. */
  IntFunction<Direction> directions() {
    Column first = required("the azimuths of departure", "azimuth_deg", Kind.AZIMUTH);
    AngleColumn azimuth =
        angle(first, "azimuth", Optional.of(Unit.RAD).filter(any -> isSionnas(first.heading)));
    // Elevations in degrees may well be small, so they take the azimuths' unit.
    Optional<AngleColumn> second =
        take(Kind.ELEVATION, Kind.ZENITH)
            .map(column -> counted(angle(column, "elevation", Optional.of(azimuth.unit()))));
    notes.add(azimuth.toString());
    notes.add(second.map(AngleColumn::toString).orElse("no elevations"));
    return row ->
        Direction.ofDegrees(
            azimuth.degreesOrNan(row), second.map(own -> own.degreesOrNan(row)).orElse(0.0));
  }

  /**
   * DeepMIMO calls the angle from the zenith an elevation. Its lists are known by their kinds of
   * interaction, or by an angle of departure or of arrival that no elevation reaches.
   */
  private AngleColumn counted(AngleColumn angle) {
    Heading name = angle.column().heading;
    DoubleSummaryStatistics range = angle.column().range();
    boolean plain = name.stem().contains("elevation");
    boolean deepMimos =
        sheet.columns.stream()
            .anyMatch(
                other ->
                    (other.heading.is(Quantity.INTERACTIONS) && !plain)
                        || (other.heading.names(Quantity.ELEVATION)
                            && (!plain || other.equals(angle.column()))
                            && other.largest() * angle.unit().size > 90));
    if (name.names(Quantity.ZENITH, Quantity.THETA) || (deepMimos && range.getMin() >= 0)) {
      return angle.asZenith();
    }
    if (!plain && range.getMin() >= 0 && range.getMax() * angle.unit().size > STEEP_DEG) {
      throw angle
          .column()
          .ask(
              "has steep angles, and none below the horizon; name it zenith_deg if they count from the zenith, and elevation_deg if not",
              "zenith_deg",
              "elevation_deg");
    }
    return angle;
  }

  private static AngleColumn angle(Column column, String meaning, Optional<Unit> usual) {
    double largest = column.largest();
    return AngleColumn.of(
        column,
        meaning,
        () ->
            largest > AngleColumn.WHOLE_TURN || largest == 0
                ? Optional.of(Unit.DEG)
                : usual.or(
                    () ->
                        Optional.of(Unit.RAD)
                            .filter(evident -> column.range().getCount() >= MANY && largest > 2)));
  }
}
