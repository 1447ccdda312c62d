package org.hybridprecoder.readers.internal.snapshots;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.table.AngleColumn;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.ComplexColumns;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.readers.internal.table.Part;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;

/** The rows of a log that has a column for each pilot. */
final class TableSnapshots implements Snapshots {
  private final LogTable table;

  /** For each pilot, unless it has no column. */
  private final List<Optional<ComplexColumns.Joined>> entries;

  private final TrueAngles truth;
  private final List<Column> users;
  private final Head head;

  TableSnapshots(LogTable table, PilotList pilots) {
    this.table = table;
    truth = TrueAngles.of(table.sheet.body(), pilots);
    // A sequence or a run is a pass if its number lasts for some rows.
    users =
        !table.users().isEmpty()
            ? table.users()
            : table.sheet.columns.stream()
                .filter(
                    column ->
                        column.heading.is(Quantity.FRAME, Quantity.NUMBER)
                            || column.heading.is(Quantity.SNAPSHOT, Quantity.NUMBER))
                .filter(column -> 2 * column.texts().distinct().count() <= column.rows)
                .toList();
    List<Column> values = values(table.sheet, pilots);
    table.take(
        Stream.concat(values.stream(), truth.angles().stream().map(AngleColumn::column)).toList());
    List<ComplexColumns.Joined> found = table.joined(values).columns();
    PilotOrder order =
        numbers(found)
            .map(numbers -> PilotOrder.of(numbers, pilots))
            .orElseGet(() -> PilotOrder.inTurn(found.size(), pilots));

    entries = new ArrayList<>(Collections.nCopies(order.numbers().size(), Optional.empty()));
    IntStream.range(0, found.size())
        .forEach(c -> entries.set(order.pilots().get(c), Optional.of(found.get(c))));
    head =
        table.describe(
            found,
            IntStream.range(0, table.sheet.rows)
                .mapToObj(
                    row -> IntStream.range(0, entries.size()).mapToObj(m -> entry(row, m)).toList())
                .toList(),
            order,
            truth);
  }

  /** The columns of the pilots, without those of times, counts or remarks. */
  private static List<Column> values(Sheet sheet, PilotList pilots) {
    List<Column> body =
        sheet.body().stream()
            .filter(column -> !TrueAngles.isNamedBy(column.heading, pilots))
            .toList();
    List<Column> numbered = body.stream().filter(column -> column.heading.isNumbered()).toList();
    if (2 * numbered.size() > body.size()) {
      // Sensors may be numbered too. Only a design's own count shows that unlike names are all
      // pilots.
      int best = numbered.stream().mapToInt(TableSnapshots::likeness).max().orElseThrow();
      int least =
          numbered.size() == pilots.numbers().size()
                  || Part.of(numbered).contains(Part.PHASE)
                  || Part.of(numbered).contains(Part.IMAGINARY)
              ? Math.min(best, 0)
              : best;
      return numbered.stream().filter(column -> likeness(column) >= least).toList();
    }
    List<Column> values =
        body.stream()
            .filter(
                column ->
                    column.heading.names(Quantity.IN_PHASE)
                        || !column.heading.namesOnly(
                            Quantity.INDEX,
                            Quantity.REMARK,
                            Quantity.CONDITION,
                            Quantity.STATION,
                            Quantity.USER))
            .filter(column -> !column.isLabel())
            .toList();
    if (values.isEmpty()) {
      throw new BadInputException(
          "no column of it holds plain numbers under the name of a pilot"
              + Sheet.ask(sheet.body(), "power_db"));
    }
    return Stamps.without(values.stream().map(Column::reals).toList(), pilots.held(values.size()))
        .stream()
        .map(values::get)
        .toList();
  }

  /** How much a name is like a reading's: a remark is not, and a beam's or a power's is most. */
  private static int likeness(Column column) {
    Heading name = column.heading;
    boolean reading =
        name.names(Quantity.PILOT, Quantity.POWER, Quantity.SIGNAL, Quantity.MAGNITUDE)
            || Level.named(name).isPresent();
    return name.names(Quantity.REMARK) ? -1 : reading ? 1 : 0;
  }

  /** The pilots' own numbers, if their names differ in nothing else. */
  private static Optional<List<Integer>> numbers(List<ComplexColumns.Joined> entries) {
    List<Heading> names = entries.stream().map(ComplexColumns.Joined::heading).toList();
    List<Integer> numbers =
        names.stream().flatMapToInt(name -> name.number().stream()).distinct().boxed().toList();
    long stems =
        names.stream()
            .map(name -> String.join(" ", name.stem()).replaceAll("\\d", ""))
            .distinct()
            .count();
    return Optional.of(numbers).filter(own -> own.size() == names.size() && stems == 1);
  }

  private Complex entry(int row, int pilot) {
    return entries.get(pilot).map(entry -> entry.orNan(row)).orElse(Complex.NaN);
  }

  @Override
  public Optional<LogTable> table() {
    return Optional.of(table);
  }

  @Override
  public Head head() {
    return head;
  }

  @Override
  public boolean next(double[] real, double[] imaginary) {
    if (!table.next()) {
      return false;
    }
    for (int m = 0; m < real.length; m++) {
      Complex value = entry(table.sheet.rows, m);
      real[m] = value.getReal();
      imaginary[m] = value.getImaginary();
    }
    return true;
  }

  @Override
  public double[] truthDeg() {
    return truth.at(table.sheet.rows);
  }

  @Override
  public List<Column> users() {
    return users;
  }

  @Override
  public String user() {
    return table.label(users);
  }

  @Override
  public BadInputException refusal(int pilot, String clause) {
    return entries.get(pilot).orElseThrow().parts().get(0).refusal(table.sheet.rows, clause);
  }
}
