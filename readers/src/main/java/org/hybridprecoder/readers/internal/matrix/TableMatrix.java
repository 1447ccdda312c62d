package org.hybridprecoder.readers.internal.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.readers.internal.stored.StoredArray;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.ComplexColumns;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.Leftovers;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.readers.internal.table.Part;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.Unit;

/** Reads a matrix from a table, as its header says. Used once. */
final class TableMatrix {
  private final Sheet sheet;
  private final Matrices asked;

  /** The columns that hold the entries; the others are taken out as they are recognised. */
  private final List<Column> values;

  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  TableMatrix(Sheet sheet, Matrices asked) {
    this.sheet = sheet;
    this.asked = asked;
    this.values = new ArrayList<>(sheet.body());
    warnings.addAll(sheet.doubts);
  }

  Reading read() {
    Optional<Column> elements = takeIndex(Quantity.ELEMENT);
    Optional<Column> pilots = takeIndex(Quantity.PILOT);
    Optional<Column> chains =
        pilots.isEmpty() || elements.isPresent() ? takeIndex(Quantity.CHAIN) : Optional.empty();
    Optional<Column> beams = pilots.or(() -> chains);
    Optional<Column> rows = elements.or(() -> takeIndex(Quantity.INDEX));
    leaveOutLabels();
    List<Column> counters = Stream.of(rows, pilots, chains).flatMap(Optional::stream).toList();
    notes.addAll(
        new Leftovers(sheet, Stream.concat(counters.stream(), values.stream()).toList())
            .requireOneGroup(counters)
            .notes());
    Reading reading = entries();
    // Sub-arrays name each element once, but each chain several times.
    if (rows.isPresent()
        && beams.isPresent()
        && (rows.get().order().isEmpty()
            || (chains.isPresent() && reading.matrix().columns() == 1))) {
      requireUntransposed(rows.get());
      reading = Pivot.of(reading, rows.get(), pilots, chains);
    } else {
      Optional<Column> counter = elements.or(() -> beams);
      reading =
          orient(counter.isPresent() ? inOrder(reading, counter.get()) : reading, elements, beams);
    }
    return new Reading(
        reading.matrix(),
        Stream.concat(reading.notes().stream(), notes.stream()).toList(),
        Stream.concat(warnings.stream(), reading.warnings().stream()).toList());
  }

  /** Takes out the column that numbers the elements, the beams or only the rows. */
  private Optional<Column> takeIndex(Quantity counted) {
    Optional<Column> index =
        values.stream()
            .filter(
                column ->
                    values.size() > 1
                        && column.heading.names(counted)
                        && column.heading.namesOnly(counted, Quantity.INDEX))
            // An i beside a q is the in-phase part.
            .filter(column -> Part.of(values).get(values.indexOf(column)) == Part.WHOLE)
            .filter(
                column ->
                    column.counts().isPresent()
                        || (counted != Quantity.INDEX && column.isNumeric() && !column.isComplex()))
            .findFirst();
    index.ifPresent(
        column -> {
          column.requireCounts();
          values.remove(column);
          notes.add(
              column
                  + " numbers the "
                  + (counted == Quantity.ELEMENT
                      ? "elements"
                      : counted == Quantity.INDEX ? "lines" : "beams"));
        });
    return index;
  }

  /**
   * Leaves out a nameless index, and columns that the header calls something other than entries.
   */
  private void leaveOutLabels() {
    Column first = values.get(0);
    List<Column> rest = values.subList(1, values.size());
    List<Column> labels = new ArrayList<>();
    if (!rest.isEmpty()) {
      boolean named =
          first.heading.isEmpty()
              && rest.stream().noneMatch(column -> column.heading.isEmpty())
              && first.counts().isPresent();
      // A program that writes every entry as a complex number would have written these so too.
      boolean apart =
          first
                  .counts()
                  .filter(
                      counts ->
                          counts[0] <= 1
                              && IntStream.range(0, counts.length)
                                  .allMatch(k -> counts[k] == counts[0] + k))
                  .isPresent()
              && first.texts().noneMatch(cell -> cell.matches(".*[ijIJ]\\)?"))
              && !first.heading.isNumbered()
              && sheet.rows > 1
              && rest.stream()
                  .flatMap(Column::texts)
                  .allMatch(cell -> cell.matches(".*[ijIJ]\\)?"));
      if (named || apart) {
        labels.add(first);
      } else if (first.heading.isEmpty()
          && first.isCounter()
          && sheet.rows > 2
          && rest.stream().anyMatch(column -> column.counts().isEmpty())) {
        warnings.add(
            first
                + " counts the rows and was read as entries; if it only numbers them, remove it or head it with the word element");
      }
    }
    List<Column> described =
        values.stream()
            .filter(
                column ->
                    (column.heading.namesOnly(Quantity.CONDITION, Quantity.REMARK, Quantity.INDEX)
                            || column.heading.namesSource())
                        ? (!column.heading.names(Quantity.IN_PHASE)
                            && column.heading.text().length() > 1)
                        : column.heading.namesOnly(
                            Quantity.X,
                            Quantity.Y,
                            Quantity.Z,
                            Quantity.AZIMUTH,
                            Quantity.ELEVATION))
            .filter(column -> !column.isComplex())
            .toList();
    if (described.size() + labels.size() < values.size()) {
      labels.addAll(described);
    }
    values.removeAll(labels);
  }

  private Reading entries() {
    Optional<Entries> declared = asked.entries();
    List<Part> parts = Part.of(values);
    boolean amplitudes = declared.equals(Optional.of(Entries.COMPLEX));
    boolean paired =
        parts.contains(Part.IMAGINARY)
            || (parts.contains(Part.PHASE)
                && (parts.contains(Part.MAGNITUDE) || parts.contains(Part.POWER)));
    if (declared.filter(entries -> entries.bits().isPresent()).isPresent()) {
      return codes(parts, declared.get());
    }
    if (parts.stream().anyMatch(part -> part != Part.WHOLE && part != Part.REAL)
        && (paired || !amplitudes)) {
      return named(parts, declared.flatMap(Entries::phaseUnit));
    }
    if (declared.isEmpty() && CodeStrings.areDigitStrings(values)) {
      throw values
          .get(0)
          .refusal(
              "holds strings of digits, such as "
                  + values.get(0).text(0).replaceFirst("(?<=.{40}).+", "")
                  + "; "
                  + Entries.ASK);
    }
    if (declared.isEmpty() && numbersElements() && values.stream().noneMatch(Column::isComplex)) {
      throw values
          .get(0)
          .refusal("and the others number the elements, and hold real numbers; " + Entries.ASK);
    }
    return Reading.of(matrix(ComplexColumns.whole(values)), declared);
  }

  private Reading named(List<Part> parts, Optional<Unit> phaseUnit) {
    for (int c = 0; c < values.size() && phaseUnit.isPresent(); c++) {
      Optional<Unit> own = values.get(c).heading.unit(Unit.Dimension.ANGLE);
      if (!parts.contains(Part.PHASE) || (own.isPresent() && !own.equals(phaseUnit))) {
        throw values
            .get(c)
            .refusal("contradicts --entries, which says phases in " + phaseUnit.get().plural);
      }
    }
    ComplexColumns joined =
        ComplexColumns.named(
            values, phaseUnit.or(() -> sheet.statedUnit(Unit.Dimension.ANGLE)), Level.AMPLITUDE);
    return new Reading(matrix(joined), List.of(joined.form()), List.of());
  }

  private Reading codes(List<Part> parts, Entries entries) {
    List<Column> codes = parts.contains(Part.CODE) ? Part.among(values, Part.CODE) : values;
    for (Column column : codes) {
      Part part = parts.get(values.indexOf(column));
      if (part != Part.WHOLE
          && part != Part.CODE
          && (part != Part.PHASE || column.heading.unit(Unit.Dimension.ANGLE).isPresent())) {
        throw column.refusal("contradicts --entries, which says " + entries);
      }
    }
    return CodeStrings.read(codes, entries)
        .orElseGet(() -> Reading.of(matrix(ComplexColumns.whole(codes)), Optional.of(entries)));
  }

  private ComplexMatrix matrix(ComplexColumns joined) {
    return new StoredArray(
            sheet.rows, joined.columns().size(), (r, c) -> joined.columns().get(c).value().apply(r))
        .toMatrix();
  }

  private boolean numbersElements() {
    return areNumbered(values.stream().map(column -> column.heading).toList(), Quantity.ELEMENT);
  }

  private static boolean areNumbered(List<Heading> headings, Quantity counted) {
    List<Heading> named = headings.stream().filter(heading -> !heading.isEmpty()).toList();
    return named.size() > 1
        && named.stream().allMatch(heading -> heading.isNumbered() && heading.names(counted));
  }

  /** Turns the matrix if the user or the header says that a line is a beam. */
  private Reading orient(Reading reading, Optional<Column> elements, Optional<Column> beams) {
    Optional<Column> labels = sheet.columns.stream().findFirst().filter(Column::isText);
    boolean lineIsBeam =
        elements.isEmpty()
            && (numbersElements()
                || beams.isPresent()
                || labels
                    .filter(
                        column ->
                            column.heading.namesOnly(Quantity.PILOT, Quantity.INDEX)
                                && column.heading.names(Quantity.PILOT))
                    .isPresent()
                || labels
                    .filter(
                        column ->
                            areNumbered(
                                column.texts().limit(Checks.MAX_PILOTS).map(Heading::new).toList(),
                                Quantity.PILOT))
                    .isPresent());
    if (lineIsBeam) {
      return reading.transposed(Matrices.TRANSPOSED + ", as the header has a line for each beam");
    }
    elements.ifPresent(this::requireUntransposed);
    if (areNumbered(values.stream().map(column -> column.heading).toList(), Quantity.PILOT)) {
      requireUntransposed(values.get(0));
    }
    return asked.transpose() ? reading.transposed(Matrices.TRANSPOSED) : reading;
  }

  private void requireUntransposed(Column witness) {
    if (asked.transpose()) {
      throw witness.refusal("shows that no line is a beam, which contradicts --transpose");
    }
  }

  private Reading inOrder(Reading reading, Column counter) {
    int[] counts = counter.counts().orElseThrow();
    if (Arrays.stream(counts).distinct().count() < counts.length) {
      throw counter.refusal(
          "has a number twice; a line for each entry needs columns named element and beam, or element and chain");
    }
    int[] order =
        IntStream.range(0, counts.length)
            .boxed()
            .sorted(Comparator.comparingInt(row -> counts[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    if (counter.order().isEmpty()) {
      warnings.add(counter + " skips numbers; the matrix has only the lines that are there");
    }
    ComplexMatrix matrix = reading.matrix();
    return new Reading(
        ComplexMatrix.of(matrix.rows(), matrix.columns(), (r, c) -> matrix.get(order[r], c)),
        reading.notes(),
        reading.warnings());
  }
}
