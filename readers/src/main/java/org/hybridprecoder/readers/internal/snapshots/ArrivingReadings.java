package org.hybridprecoder.readers.internal.snapshots;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.table.Column;

/**
 * A stream with a line for each reading. A snapshot's lines stand together, and it is given as soon
 * as it has all beams. One that lacks some ends where a key changes or a beam comes again. Without
 * a key it also ends where the beams fall, if those of the first snapshot rose.
 */
final class ArrivingReadings implements Snapshots {
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Line(
      List<String> keys, int beam, Complex value, double[] truthDeg, String user, int number) {}

  private final LogTable table;
  private final ReadingColumns read;
  private final List<Column> keys;
  private final List<Column> users;
  private final PilotPlaces places;
  private final Head head;

  /** The keys that the first two lines share. A clock that ticks with every reading is none. */
  private final List<Integer> gathering;

  private final Deque<Line> ahead = new ArrayDeque<>();
  private List<Line> lines;
  private boolean given;
  private boolean rising;

  /** The lines of a snapshot that lacks nothing. */
  private int whole;

  ArrivingReadings(
      LogTable table, PilotList pilots, Column beams, List<Column> keys, List<Column> values) {
    this.table = table;
    this.keys = keys;
    users = table.users();
    read = new ReadingColumns(table, beams, keys, values, pilots);
    List<Line> two = Stream.generate(this::line).limit(2).flatMap(Optional::stream).toList();
    if (two.size() < 2) {
      throw new BadInputException("it ends before a snapshot has two readings");
    }
    ahead.addAll(two);
    gathering =
        IntStream.range(0, keys.size())
            .filter(k -> !TrueAngles.isNamedBy(keys.get(k).heading, pilots))
            .filter(k -> two.get(0).keys.get(k).equals(two.get(1).keys.get(k)))
            .boxed()
            .toList();
    whole = pilots.numbers().size();
    lines = snapshot();
    List<Integer> numbers = lines.stream().map(Line::beam).toList();
    places = new PilotPlaces(numbers, pilots, beams);
    rising = gathering.isEmpty() && numbers.equals(numbers.stream().sorted().toList());
    if (Set.copyOf(places.order.pilots()).equals(Set.copyOf(pilots.chosen()))) {
      whole = numbers.size();
    }
    PilotOrder order =
        new PilotOrder(places.order.pilots(), places.order.numbers(), places.warnings());
    head = table.describe(List.of(read.value), List.of(row()), order, read.truth);
  }

  private Optional<Line> line() {
    int row = table.sheet.rows;
    return read.next().stream()
        .mapToObj(
            beam ->
                new Line(
                    keys.stream().map(key -> key.text(row)).toList(),
                    beam,
                    read.value.orNan(row),
                    read.truth.at(row),
                    table.label(users),
                    table.line()))
        .findFirst();
  }

  private List<Line> snapshot() {
    List<Line> own = new ArrayList<>();
    do {
      if (ahead.isEmpty()) {
        line().ifPresent(ahead::add);
      }
      if (ahead.isEmpty()
          || !own.stream().allMatch(earlier -> belongs(earlier, ahead.getFirst()))) {
        break;
      }
      own.add(ahead.removeFirst());
    } while (own.size() != whole);
    return own;
  }

  private boolean belongs(Line earlier, Line next) {
    return (rising ? next.beam > earlier.beam : next.beam != earlier.beam)
        && gathering.stream().allMatch(k -> earlier.keys.get(k).equals(next.keys.get(k)));
  }

  private List<Complex> row() {
    List<Complex> row =
        new ArrayList<>(Collections.nCopies(places.order.numbers().size(), Complex.NaN));
    lines.forEach(line -> row.set(places.of(line.beam, line.number), line.value));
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
    lines = given ? snapshot() : lines;
    given = true;
    List<Complex> row = row();
    Arrays.setAll(real, m -> row.get(m).getReal());
    Arrays.setAll(imaginary, m -> row.get(m).getImaginary());
    return !lines.isEmpty();
  }

  @Override
  public double[] truthDeg() {
    return lines.get(lines.size() / 2).truthDeg;
  }

  @Override
  public String user() {
    return lines.get(0).user;
  }

  @Override
  public BadInputException refusal(int pilot, String clause) {
    Line line =
        lines.stream()
            .filter(own -> places.of(own.beam, own.number) == pilot)
            .findFirst()
            .orElseThrow();
    return new BadInputException(
        "line "
            + line.number
            + ": it holds "
            + Numbers.plain(line.value.getReal())
            + ", "
            + clause);
  }
}
