package org.hybridprecoder.io.internal.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.snapshots.LogTable;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.readers.internal.table.Table;
import org.hybridprecoder.readers.internal.text.Cells;
import org.hybridprecoder.readers.internal.text.InputFiles;
import org.hybridprecoder.site.Readings;

/**
 * A log of several stations, as fixes in the order of time. It reads a bounded number of lines
 * ahead, and those may be in any order. Not thread-safe.
 */
public final class FixLog {
  /** How far it reads ahead. Either takes about 50 MB. */
  private static final int MOST_READINGS = 1_000_000;

  private static final int MOST_FIXES = 50_000;

  /** The most unknown stations that a warning names. */
  private static final int NAMED = 8;

  private final String source;
  private final LogTable table;
  private final FixColumns columns;
  private final Map<String, String> names = new HashMap<>();
  private final Optional<Double> windowS;
  private final StationBeams beams;

  /** By their time, or by the number of their window. */
  private final NavigableMap<Double, FixLines> open = new TreeMap<>();

  private double given = Double.NEGATIVE_INFINITY;
  private long held;
  private boolean ended;

  private final Set<String> unknown = new TreeSet<>();
  private long skipped;

  /**
   * One fix.
   *
   * @param time that of its earliest line, as a number or a date
   * @param truthM its true x and y, and perhaps z; empty if it has none
   */
  public record Entry(String time, Readings readings, List<Double> truthM) {}

  /**
   * What the site and the user say about a log.
   *
   * @param beams those of the stations that have any
   * @param windowS the length of the windows, from the time 0 on, whose lines are one fix
   */
  public record Expectation(
      List<String> stations,
      Map<String, StationBeams.Expected> beams,
      Optional<Double> windowS,
      Optional<Level> unit) {}

  /** Opens a file of any format, and reads ahead. */
  public static FixLog open(Path file, Table.Request request, Expectation expected) {
    return Table.read(
        file,
        request,
        table -> new FixLog(file.toString(), LogTable.of(table, PilotList.ANY, false), expected));
  }

  private FixLog(String source, LogTable table, Expectation expected) {
    this.source = source;
    this.table = table;
    windowS = expected.windowS();
    columns = new FixColumns(table);
    expected.stations().forEach(name -> names.put(key(name), name));
    expected.stations().forEach(name -> names.put(name, name));
    readAhead();
    if (open.isEmpty()) {
      throw new BadInputException(
          "its stations, %s, are none of the site's: %s"
              .formatted(String.join(", ", unknown), String.join(", ", expected.stations())));
    }
    beams =
        new StationBeams(
            expected.beams(),
            open.values(),
            columns.power.flatMap(own -> table.level(own.parts())),
            expected.unit());
  }

  /** Case does not matter, and a program may write the number 7 as 7.0. */
  private static String key(String name) {
    return Cells.isNumber(name) && name.matches("\\d+\\.\\d*([eE][+-]?\\d+)?")
        ? Numbers.plain(Double.parseDouble(name))
        : name.toLowerCase(Locale.ROOT);
  }

  private void readAhead() {
    int row = table.sheet.rows;
    String lastTime = "";
    double seconds = 0;
    FixLines fix = null;
    while (!ended && held < MOST_READINGS && open.size() < MOST_FIXES) {
      ended = !table.next();
      if (ended || (columns.time.isMissing(row) && columns.station.text(row).isEmpty())) {
        continue;
      }
      String written = columns.station.text(row);
      String station = names.containsKey(written) ? names.get(written) : names.get(key(written));
      if (station == null) {
        skipped++;
        if (unknown.size() < NAMED) {
          unknown.add(written.isEmpty() ? "(no name)" : written);
        }
        continue;
      }
      if (fix == null || !columns.time.text(row).equals(lastTime)) {
        Checks.notInterrupted();
        lastTime = columns.time.text(row);
        seconds = columns.seconds();
        fix = fixAt(seconds);
      }
      held -= fix.size();
      fix.add(columns, station, seconds, table.line());
      held += fix.size();
    }
  }

  private FixLines fixAt(double seconds) {
    // A time on a window's edge belongs to the later one, in spite of rounding. Adding 0 turns −0
    // into 0.
    double slot =
        windowS
                .map(length -> Math.floor(seconds / length + 4 * Math.ulp(seconds / length)))
                .orElse(seconds)
            + 0.0;
    if (slot <= given) {
      throw columns.time.refusal(
          table.sheet.rows,
          "which is before fixes that are written already; sort a log of this size by time");
    }
    return open.computeIfAbsent(slot, any -> new FixLines(columns));
  }

  private Entry entry(FixLines lines) {
    return new Entry(lines.time(), beams.readings(lines), lines.truthM());
  }

  /**
   * Up to so many of the fixes that have been read ahead, drawn at random, since a log may take its
   * places in turn.
   */
  public List<Entry> sample(int most) {
    List<FixLines> all = new ArrayList<>(open.values());
    Collections.shuffle(all, new Random(0));
    return InputFiles.naming(source, () -> all.stream().limit(most).map(this::entry).toList());
  }

  /** The next fixes, up to so many; none at the end. */
  public List<Entry> next(int most) {
    return InputFiles.naming(
        source,
        () -> {
          readAhead();
          if (!ended && open.size() == 1) {
            throw new BadInputException(
                "one fix has over " + MOST_READINGS + " readings; check the times, and --window-s");
          }
          // The later half may still get lines.
          int count = Math.min(most, ended ? open.size() : open.size() / 2);
          List<Entry> entries = new ArrayList<>();
          while (entries.size() < count) {
            Map.Entry<Double, FixLines> first = open.pollFirstEntry();
            given = first.getKey();
            held -= first.getValue().size();
            entries.add(entry(first.getValue()));
          }
          return entries;
        });
  }

  /** Whether it has columns of true positions. */
  public boolean hasTruth() {
    return !columns.truth.isEmpty();
  }

  /** How the lines so far were read, a phrase each. */
  public List<String> notes() {
    return Stream.concat(table.notes.stream(), beams.notes().stream()).toList();
  }

  /** What may have been meant otherwise, a sentence each. */
  public List<String> warnings() {
    Stream<String> ofUnknown =
        skipped == 0
            ? Stream.empty()
            : Stream.of(
                skipped
                    + " lines were left out, because the site lacks their stations, such as "
                    + String.join(", ", unknown));
    return Stream.of(table.warnings.stream(), beams.warnings().stream(), ofUnknown)
        .flatMap(own -> own)
        .toList();
  }
}
