package org.hybridprecoder.readers.internal.snapshots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.text.InputFiles;

/**
 * A log with a line for each reading: a beam, its power or its complex pilot, and perhaps a time, a
 * count or a user. The lines of one snapshot may lie anywhere, so all are read at once.
 */
final class ListedSnapshots implements Snapshots {
  /** What a line costs while it is held, with a few keys. */
  private static final int BYTES_PER_LINE = 100;

  /** Each snapshot's lines. */
  private final List<int[]> snapshots;

  private final int[] places;
  private final int[] pilotOfLine;
  private final double[] realParts;
  private final double[] imaginaryParts;
  private final LogTable table;
  private final Column named;

  /** For each true angle, its value in each line. */
  private final List<double[]> angles;

  private final List<String> userOfLine = new ArrayList<>();
  private final Head head;
  private int given;

  /** Empty for a table of another layout. */
  static Optional<Snapshots> of(LogTable table, PilotList pilots) {
    List<Column> columns = table.sheet.columns;
    Column beams =
        columns.stream()
            .filter(column -> ReadingColumns.namesBeams(column.heading))
            .findFirst()
            .orElse(null);
    if (beams == null
        || 2 * columns.stream().filter(column -> column.heading.isNumbered()).count()
            > columns.size()) {
      return Optional.empty();
    }
    for (Column column : columns) {
      if (column.heading.is(Quantity.SUBCARRIER, Quantity.NUMBER) && !column.isConstant()) {
        throw column.refusal(
            "gives each line a subcarrier, but the pilots are narrowband; give --bandwidth-mhz and --subcarriers");
      }
    }
    List<Column> keys =
        columns.stream()
            .filter(column -> !column.equals(beams))
            .filter(
                column ->
                    ReadingColumns.namesKey(column.heading)
                        || TrueAngles.isNamedBy(column.heading, pilots))
            .sorted(Comparator.comparing(column -> TrueAngles.isNamedBy(column.heading, pilots)))
            .toList();
    List<Column> values = ReadingColumns.parts(table.sheet, beams, keys);
    if (values.isEmpty() && (table.live || beams.texts().distinct().count() < beams.rows)) {
      throw beams.refusal(
          "gives each line one beam, but no one column holds its reading; name that power_dbm, or its parts re and im; --columns NAME=power_dbm would settle it");
    }
    return values.isEmpty()
        ? Optional.empty()
        : Optional.of(
            table.live
                ? new ArrivingReadings(table, pilots, beams, keys, values)
                : new ListedSnapshots(table, pilots, beams, keys, values));
  }

  private ListedSnapshots(
      LogTable table, PilotList pilots, Column beams, List<Column> keys, List<Column> values) {
    this.table = table;
    ReadingColumns read = new ReadingColumns(table, beams, keys, values, pilots);
    named = values.get(0);
    int current = table.sheet.rows;
    IntStream.Builder lines = IntStream.builder();
    IntStream.Builder numbers = IntStream.builder();
    DoubleStream.Builder real = DoubleStream.builder();
    DoubleStream.Builder imaginary = DoubleStream.builder();
    List<Column> others =
        table.sheet.columns.stream()
            .filter(
                column ->
                    !column.equals(beams)
                        && !keys.contains(column)
                        && !values.contains(column)
                        && 2 * column.texts().distinct().count() <= column.rows)
            .toList();
    Grouping grouping = new Grouping(keys, others);
    List<Column> users = table.users();
    TrueAngles truth = read.truth;
    List<DoubleStream.Builder> directions =
        truth.angles().stream().map(column -> DoubleStream.builder()).toList();
    for (OptionalInt beam = read.next(); beam.isPresent(); beam = read.next()) {
      InputFiles.requireMemory((long) BYTES_PER_LINE * table.line());
      Complex value = read.value.orNan(current);
      lines.add(table.line());
      double[] direction = truth.at(current);
      IntStream.range(0, direction.length)
          .forEach(axis -> directions.get(axis).add(direction[axis]));
      numbers.add(beam.getAsInt());
      real.add(value.getReal());
      imaginary.add(value.getImaginary());
      grouping.add(current);
      userOfLine.add(table.label(users).intern());
    }
    places = lines.build().toArray();
    realParts = real.build().toArray();
    imaginaryParts = imaginary.build().toArray();
    pilotOfLine = numbers.build().toArray();
    if (places.length == 0) {
      throw new BadInputException("no numbers were found in it");
    }
    List<Integer> known = Arrays.stream(pilotOfLine).distinct().sorted().boxed().toList();
    PilotOrder order = PilotOrder.of(known, pilots);
    Arrays.setAll(
        pilotOfLine,
        line -> order.pilots().get(Collections.binarySearch(known, pilotOfLine[line])));

    Grouping.Groups groups = grouping.of(pilotOfLine);
    snapshots = groups.snapshots();
    if (2 * snapshots.size() > places.length) {
      throw new BadInputException(
          "nothing tells which of its lines belong to one snapshot; add a column named snapshot, or name one, as with --columns NAME=snapshot");
    }
    table.notes.add(
        snapshots.size()
            + " snapshots, told apart by "
            + Stream.concat(
                    groups.keys().stream().map(Column::toString),
                    Stream.of("the beams' beginning anew")
                        .filter(cause -> groups.byOrder() || groups.keys().isEmpty()))
                .collect(Collectors.joining(" and ")));
    List<double[]> listed = directions.stream().map(own -> own.build().toArray()).toList();
    // An angle that changes from line to line is each beam's own, unless its name says otherwise.
    boolean ofTheUser =
        listed.isEmpty()
            || truth.angles().get(0).column().heading.names(Quantity.TRUTH)
            || snapshots.stream()
                .allMatch(
                    own ->
                        Arrays.stream(own)
                                .mapToDouble(line -> listed.get(0)[line])
                                .distinct()
                                .count()
                            == 1);
    angles = ofTheUser ? listed : List.of();
    head =
        table.describe(
            List.of(read.value),
            snapshots.stream().limit(HEAD).map(own -> row(own, order.numbers().size())).toList(),
            order,
            ofTheUser ? truth : TrueAngles.NONE);
  }

  private List<Complex> row(int[] lines, int pilots) {
    List<Complex> row = new ArrayList<>(Collections.nCopies(pilots, Complex.NaN));
    Arrays.stream(lines)
        .forEach(
            line -> row.set(pilotOfLine[line], new Complex(realParts[line], imaginaryParts[line])));
    return row;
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
    if (given == snapshots.size()) {
      return false;
    }
    Arrays.fill(real, Double.NaN);
    Arrays.fill(imaginary, Double.NaN);
    for (int line : snapshots.get(given++)) {
      real[pilotOfLine[line]] = realParts[line];
      imaginary[pilotOfLine[line]] = imaginaryParts[line];
    }
    return true;
  }

  /** A user may move during a snapshot, so it is that of the middle line. */
  @Override
  public double[] truthDeg() {
    int[] lines = snapshots.get(given - 1);
    return angles.stream().mapToDouble(own -> own[lines[lines.length / 2]]).toArray();
  }

  @Override
  public String user() {
    return userOfLine.get(snapshots.get(given - 1)[0]);
  }

  @Override
  public BadInputException refusal(int pilot, String clause) {
    int line =
        Arrays.stream(snapshots.get(given - 1))
            .filter(own -> pilotOfLine[own] == pilot)
            .findFirst()
            .orElseThrow();
    return new BadInputException(
        "line "
            + places[line]
            + ": "
            + named
            + " holds "
            + Numbers.plain(realParts[line])
            + ", "
            + clause);
  }

  @Override
  public double done() {
    return (double) given / snapshots.size();
  }
}
