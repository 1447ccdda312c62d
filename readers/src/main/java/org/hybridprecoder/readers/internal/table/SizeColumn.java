package org.hybridprecoder.readers.internal.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A column of gains, powers or losses.
 *
 * @param loss whether a larger number is a weaker signal
 */
public record SizeColumn(Column column, Level level, boolean loss) {
  /**
   * Of columns that belong together, perhaps under one caption. Losses that are never positive are
   * written as S21 is: no lossy part amplifies.
   */
  public static List<SizeColumn> of(
      List<Column> columns, Heading caption, Function<Column, Level> level) {
    Predicate<Column> named =
        column -> column.heading.names(Quantity.LOSS) || caption.names(Quantity.LOSS);
    boolean positive =
        columns.stream()
            .filter(named)
            .anyMatch(
                column -> column.heading.names(Quantity.ERROR) || column.range().getMax() > 0);
    return columns.stream()
        .map(column -> new SizeColumn(column, level.apply(column), positive && named.test(column)))
        .toList();
  }

  /** Refuses a unit that is not known. */
  public SizeColumn checked() {
    Quantity named = column.heading.names(Quantity.POWER) ? Quantity.POWER : Quantity.MAGNITUDE;
    column.refuseUnit(column.heading.unknownInBrackets(named), named, "gain_db");
    return this;
  }

  /** One of its numbers as that of a gain, on the same scale. */
  public double asGain(double value) {
    return !loss ? value : level == Level.DB ? 0 - value : 1 / value;
  }

  /** A row's gain on the same scale. Only decibels may be negative. */
  public double gain(int row) {
    double value = column.real(row);
    if (level != Level.DB && (value < 0 || (loss && value == 0))) {
      throw column.refusal(
          row,
          (value < 0 ? "which is negative" : "which is no loss")
              + "; if the column is in dB, say so in its name"
              + Sheet.ask(List.of(column), loss ? "loss_db" : "gain_db"));
    }
    return asGain(value);
  }

  /** A row's amplitude, the same to the bit on every machine. */
  public double amplitude(int row) {
    return level == Level.DB ? StrictMath.pow(10, gain(row) / 20) : level.amplitude(gain(row));
  }

  /** What it holds, such as "losses in dB". */
  public String form() {
    boolean powers =
        level == Level.DB ? column.heading.names(Quantity.POWER) : level == Level.LINEAR;
    return (loss ? "losses" : powers ? "powers" : "magnitudes")
        + (level == Level.DB ? " in dB" : "");
  }
}
