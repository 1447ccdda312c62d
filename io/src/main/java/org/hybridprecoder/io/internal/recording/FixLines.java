package org.hybridprecoder.io.internal.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.readers.internal.snapshots.ReadingColumns;
import org.hybridprecoder.readers.internal.table.AngleColumn;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.site.Readings;

/** The lines of a log that make one fix, before it is known what their numbers mean. */
final class FixLines {
  /** A beam's power or pilot; a power has NaN as its imaginary part. */
  record Beam(String station, int number, double real, double imaginary, int line) {}

  final List<Beam> beams = new ArrayList<>();

  /** Each adds a reported angle. */
  private final List<Consumer<Readings>> angles = new ArrayList<>();

  private final List<String> users;
  private final double[] sums = new double[3];
  private final int[] counts = new int[3];
  private double earliest = Double.POSITIVE_INFINITY;
  private String time = "";

  FixLines(FixColumns columns) {
    users = users(columns);
  }

  private static List<String> users(FixColumns columns) {
    return columns.users.stream().map(own -> own.text(own.rows)).toList();
  }

  /** Takes the current line. */
  void add(FixColumns columns, String station, double seconds, int line) {
    int row = columns.time.rows;
    if (seconds < earliest) {
      earliest = seconds;
      time = columns.timeText();
    }
    for (int k = 0; k < users.size(); k++) {
      Column user = columns.users.get(k);
      if (!user.text(row).equals(users.get(k))) {
        throw user.refusal(
            row,
            "and another line of that fix holds "
                + users.get(k)
                + "; keep the lines of one"
                + Sheet.ask(List.of(user), StatedColumns.IGNORE));
      }
    }
    for (int axis = 0; axis < columns.truth.size(); axis++) {
      double metres = columns.truthM(axis);
      sums[axis] += Double.isNaN(metres) ? 0 : metres;
      counts[axis] += Double.isNaN(metres) ? 0 : 1;
    }
    if (columns.pilot.isPresent() && !columns.pilot.get().isMissing(row)) {
      Complex value = columns.pilot.get().orNan(row);
      beams.add(
          new Beam(
              station,
              ReadingColumns.number(columns.beam.orElseThrow()),
              value.getReal(),
              value.getImaginary(),
              line));
    } else if (columns.power.isPresent() && !columns.power.get().isMissing(row)) {
      Complex value = columns.power.get().orNan(row);
      if (value.getImaginary() != 0) {
        throw columns
            .power
            .get()
            .parts()
            .get(0)
            .refusal(
                row,
                "which is complex, unlike the first lines; give complex pilots the columns re and im");
      }
      beams.add(
          new Beam(
              station,
              ReadingColumns.number(columns.beam.orElseThrow()),
              value.getReal(),
              Double.NaN,
              line));
    }
    degrees(columns.azimuth, 360)
        .ifPresent(own -> angles.add(readings -> readings.azimuthDeg(station, own)));
    degrees(columns.elevation, 90)
        .ifPresent(own -> angles.add(readings -> readings.elevationDeg(station, own)));
  }

  private static OptionalDouble degrees(Optional<AngleColumn> angle, int most) {
    if (angle.isEmpty() || angle.get().column().isMissing(angle.get().column().rows)) {
      return OptionalDouble.empty();
    }
    Column column = angle.get().column();
    double degrees = angle.get().degrees(column.rows);
    if (Math.abs(degrees) > most) {
      throw column.refusal(
          column.rows,
          "which is beyond " + most + " degrees; leave the cell of a missing angle empty");
    }
    return OptionalDouble.of(degrees);
  }

  int size() {
    return beams.size() + angles.size();
  }

  /** That of the earliest line. */
  String time() {
    return time;
  }

  /** The mean of the true coordinates that its lines have: none, x and y, or z too. */
  List<Double> truthM() {
    int known = counts[0] == 0 || counts[1] == 0 ? 0 : counts[2] == 0 ? 2 : 3;
    return IntStream.range(0, known).mapToObj(axis -> sums[axis] / counts[axis]).toList();
  }

  /** New readings with its angles. */
  Readings withAngles() {
    Readings readings = new Readings();
    angles.forEach(angle -> angle.accept(readings));
    return readings;
  }
}
