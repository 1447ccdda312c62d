package org.hybridprecoder.readers.internal.hardware;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.Unit;
import org.hybridprecoder.readers.internal.text.Carrier;

/**
 * The part of a table of states that holds at the carrier, where it has lines or columns for
 * several frequencies.
 *
 * @param columns all but those of other frequencies, and the one that lists them
 * @param listing that one
 * @param note which frequency was taken; empty if the table names none
 */
record StateFrequency(
    List<Integer> rows, List<Column> columns, Optional<Column> listing, String note) {

  /** As in phase_28GHz. */
  private static final Pattern NAMED = Pattern.compile("(\\d+(?:[.,p]\\d+)?)[ _]?([kmg]?hz)");

  static StateFrequency of(Sheet sheet, Optional<Double> carrierGhz) {
    List<Integer> all = IntStream.range(0, sheet.rows).boxed().toList();
    Optional<Column> listed =
        sheet.numeric().stream()
            .filter(
                column ->
                    !column.heading.isNumbered()
                        && (column.heading.names(Quantity.FREQUENCY)
                            || column.heading.is(Quantity.CARRIER)))
            .findFirst();
    if (listed.isPresent()) {
      Column column = listed.get();
      double unit = unitGhz(column, carrierGhz);
      List<Double> own = all.stream().map(row -> unit * column.real(row)).toList();
      double taken = nearest(own, carrierGhz);
      return new StateFrequency(
          all.stream().filter(row -> own.get(row) == taken).toList(),
          sheet.body().stream().filter(other -> !other.equals(column)).toList(),
          listed,
          note(taken));
    }
    List<Double> named =
        sheet.body().stream().flatMap(column -> namedGhz(column).stream()).toList();
    if (named.isEmpty()) {
      return new StateFrequency(all, sheet.body(), listed, "");
    }
    double taken = nearest(named, carrierGhz);
    return new StateFrequency(
        all,
        sheet.body().stream().filter(column -> namedGhz(column).orElse(taken) == taken).toList(),
        listed,
        note(taken));
  }

  private static String note(double ghz) {
    return "at " + Numbers.rounded(ghz, 6) + " GHz";
  }

  private static Optional<Double> namedGhz(Column column) {
    return NAMED
        .matcher(column.heading.text().toLowerCase(Locale.ROOT))
        .results()
        .findFirst()
        .map(
            found ->
                Double.parseDouble(found.group(1).replaceAll("\\D", "."))
                    * Unit.named(found.group(2)).orElseThrow().size);
  }

  /**
   * The header's, or else the one that comes nearest to the carrier; they are a thousand times
   * apart.
   */
  private static double unitGhz(Column column, Optional<Double> carrierGhz) {
    return column
        .heading
        .unit(Unit.Dimension.FREQUENCY)
        .orElseGet(
            () ->
                Collections.min(
                    List.of(Unit.GHZ, Unit.MHZ, Unit.KHZ, Unit.HZ),
                    Comparator.comparingDouble(
                        unit ->
                            Math.abs(
                                Math.log(unit.size * column.real(0) / carrierGhz.orElse(10.0))))))
        .size;
  }

  /** A table of one frequency is taken as it is. */
  private static double nearest(List<Double> frequencies, Optional<Double> carrierGhz) {
    List<Double> known = frequencies.stream().distinct().sorted().toList();
    return known.size() == 1 ? known.get(0) : Carrier.among(known, carrierGhz, "states");
  }
}
