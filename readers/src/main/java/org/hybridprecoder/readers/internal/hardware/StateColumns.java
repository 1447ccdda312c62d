package org.hybridprecoder.readers.internal.hardware;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.readers.internal.table.AngleColumn;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.ComplexColumns;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.readers.internal.table.Part;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.SizeColumn;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Unit;

/**
 * The columns of a table of states that make up each response. Data sheets print much beside them,
 * and may give a loss for the gain, a delay for the phase, or either as an error about its nominal
 * value.
 *
 * @param used the columns that count
 * @param form what they hold
 */
record StateColumns(List<Column> used, String form, Response response) {
  /** States lie all around the circle, so phases that stay below this are not degrees. */
  private static final double MOST_RADIANS = 7;

  /**
   * The gains of one shifter's states differ by a few dB. Unnamed ones that differ by more than
   * this factor may be dB.
   */
  private static final double WIDEST_LINEAR = 3;

  /** Figures in dB or degrees that are no transmission. */
  private static final Pattern OTHER =
      Pattern.compile(
          "(?i).*(rms|std|return|reflect|isolation|noise|vswr|group|temp|(?<![a-z])(s_?11|s_?22|s_?12|rl|nf|[io]?p_?1_?db|[io]?ip_?3)(?![a-z\\d])).*");

  /** A state's complex gain. */
  @FunctionalInterface
  interface Response {
    /** From its row, and the share of a turn that its code stands for. */
    Complex of(int row, double turn);
  }

  /** Of a table's columns, without that of the codes. */
  static StateColumns of(List<Column> all, Sheet sheet, Convention convention) {
    List<Column> columns =
        all.stream()
            .filter(column -> !column.isText() && !OTHER.matcher(column.heading.text()).matches())
            .toList();
    List<Column> whole = columns.stream().filter(Column::isWrittenComplex).toList();
    if (!whole.isEmpty() || Part.of(columns).contains(Part.IMAGINARY)) {
      ComplexColumns joined =
          whole.isEmpty()
              ? ComplexColumns.named(
                  Part.among(columns, Part.REAL, Part.IMAGINARY), Optional.empty(), Level.AMPLITUDE)
              : ComplexColumns.whole(whole);
      only(joined.columns().stream().map(own -> own.parts().get(0)).toList());
      return new StateColumns(
          joined.parts(), joined.form(), (row, turn) -> joined.columns().get(0).value().apply(row));
    }
    List<Column> phases =
        columns.stream()
            .filter(
                column ->
                    Part.among(columns, Part.PHASE).contains(column)
                        || column.heading.names(Quantity.PHASE)
                        || column.heading.namesOnly(Quantity.LAG))
            .toList();
    List<Column> phase = summands(phases);
    if (phase.isEmpty()) {
      throw new BadInputException(
          "no column is called a phase; name the columns, or the variables, code, gain_db and phase_deg"
              + Sheet.ask(
                  sheet.body().subList(sheet.body().size() - 1, sheet.body().size()), "phase_deg"));
    }
    List<AngleColumn> angles = phase.stream().map(column -> angle(column, phase, sheet)).toList();
    List<Column> size =
        summands(
            Part.among(columns, Part.MAGNITUDE, Part.POWER).stream()
                .filter(column -> !phases.contains(column))
                .toList());
    List<SizeColumn> factors = size.stream().map(StateColumns::factor).toList();
    // An error alone is about the code's own step.
    double steps =
        phase.stream().allMatch(column -> column.heading.names(Quantity.ERROR)) ? 360 : 0;
    boolean delays = phase.stream().anyMatch(column -> column.heading.names(Quantity.LAG));
    double sign = delays && convention == Convention.PHYSICAL ? -1 : 1;
    return new StateColumns(
        Stream.concat(size.stream(), phase.stream()).toList(),
        (factors.isEmpty() ? "" : factors.get(0).form() + " and ")
            + (delays ? "delays" : "phases")
            + (steps > 0 ? " about the nominal steps" : "")
            + " in "
            + angles.get(0).unit().plural,
        (row, turn) -> {
          double degrees =
              steps * turn + angles.stream().mapToDouble(own -> own.degrees(row)).sum();
          double amplitude =
              factors.stream().mapToDouble(own -> own.amplitude(row)).reduce(1, (a, b) -> a * b);
          return ComplexColumns.phasor(sign * degrees).multiply(amplitude);
        });
  }

  /** The measured column of a quantity; failing that, its nominal value and its error. */
  private static List<Column> summands(List<Column> columns) {
    List<Column> errors =
        columns.stream().filter(column -> column.heading.names(Quantity.ERROR)).toList();
    List<Column> nominal =
        columns.stream()
            .filter(
                column ->
                    column.heading.names(Quantity.NOMINAL)
                        && !column.heading.names(Quantity.ERROR, Quantity.MEASURED))
            .toList();
    List<Column> measured =
        columns.stream()
            .filter(column -> !errors.contains(column) && !nominal.contains(column))
            .toList();
    // Beside a gain, a column that names nothing but dB is some other figure.
    List<Column> named =
        measured.stream()
            .filter(
                column ->
                    column.heading.names(Quantity.MAGNITUDE, Quantity.PHASE, Quantity.LAG)
                        || column.heading.label().contains("s"))
            .toList();
    return measured.isEmpty()
        ? Stream.concat(only(nominal).stream(), only(errors).stream()).toList()
        : only(named.isEmpty() ? measured : named);
  }

  private static List<Column> only(List<Column> columns) {
    if (columns.size() > 1) {
      throw columns
          .get(1)
          .ask(
              "gives each code a second response; keep one gain and one phase",
              StatedColumns.IGNORE);
    }
    return columns;
  }

  private static AngleColumn angle(Column column, List<Column> all, Sheet sheet) {
    AngleColumn.requirePhaseUnit(column);
    Column first = all.get(0);
    boolean wholePhase =
        first.heading.names(Quantity.PHASE, Quantity.ANGLE, Quantity.AZIMUTH)
            && !first.heading.names(Quantity.ERROR);
    return AngleColumn.of(
        column,
        column.heading.names(Quantity.ERROR)
            ? "phase_error"
            : column.heading.names(Quantity.LAG) ? "lag" : "phase",
        () ->
            AngleColumn.named(all)
                .or(() -> sheet.statedUnit(Unit.Dimension.ANGLE))
                .or(
                    () ->
                        Optional.of(first.largest() < MOST_RADIANS ? Unit.RAD : Unit.DEG)
                            .filter(any -> wholePhase)));
  }

  private static SizeColumn factor(Column column) {
    SizeColumn size =
        SizeColumn.of(List.of(column), Heading.NONE, own -> Level.of(own.heading, Level.AMPLITUDE))
            .get(0)
            .checked();
    if (size.level() != Level.DB && column.heading.names(Quantity.ERROR, Quantity.LOSS)) {
      throw column.ask(
          "is read only in dB; if it is, say so in its name",
          size.loss() ? "loss_db" : "gain_error_db");
    }
    DoubleSummaryStatistics range = column.range();
    if (Level.unit(column.heading).isEmpty()
        && !(range.getMin() >= 0 && range.getMax() < WIDEST_LINEAR * range.getMin())) {
      throw column.ask(
          "could be in dB or linear; name it gain_db or gain_linear, which cannot be negative",
          "gain_db",
          "gain_linear");
    }
    return size;
  }
}
