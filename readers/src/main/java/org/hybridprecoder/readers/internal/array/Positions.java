package org.hybridprecoder.readers.internal.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.readers.internal.table.AngleColumn;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.ComplexColumns;
import org.hybridprecoder.readers.internal.table.Leftovers;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.Unit;

/** Turns the chosen columns of a layout into positions, in one unit. */
final class Positions {
  private final Sheet sheet;
  private final Map<Quantity, Column> choice;
  private final List<String> notes;

  /** Each coordinate of a row, in the first length's unit or in degrees. */
  private final Map<Quantity, IntToDoubleFunction> values = new EnumMap<>(Quantity.class);

  /** The first unit that the header names. */
  private Optional<Unit> unit = Optional.empty();

  private Positions(Sheet sheet, Map<Quantity, Column> choice) {
    this.sheet = sheet;
    this.choice = choice;
    this.notes = new ArrayList<>(sheet.doubts);
  }

  /**
   * {@code unitGiven} says that the user has named the unit, so that an unknown word is not one.
   */
  static RawLayout of(Sheet sheet, Map<Quantity, Column> choice, boolean unitGiven) {
    Checks.count("array elements", sheet.rows, 1, Checks.MAX_ELEMENTS);
    Positions reader = new Positions(sheet, choice);
    List<String> taken = new ArrayList<>();
    choice.forEach(
        (quantity, column) ->
            taken.add(
                Checks.label(quantity)
                    + " from "
                    + (isAngle(quantity)
                        ? reader.angle(quantity, column)
                        : reader.length(quantity, column, unitGiven))));
    double[][] positions =
        Arrays.stream(reader.order()).mapToObj(reader::position).toArray(double[][]::new);
    reader.notes.addAll(
        new Leftovers(sheet, choice.values())
            .requireOneGroup(List.copyOf(choice.values()))
            .notes());
    return new RawLayout(
        positions,
        String.join(", ", taken),
        reader.unit.or(() -> sheet.caption.unit(Unit.Dimension.LENGTH)),
        sheet.statedUnit(Unit.Dimension.LENGTH),
        reader.notes);
  }

  private static boolean isAngle(Quantity quantity) {
    return quantity == Quantity.AZIMUTH || quantity == Quantity.ELEVATION;
  }

  private Column length(Quantity quantity, Column column, boolean unitGiven) {
    Quantity named =
        Stream.of(
                quantity,
                Quantity.X,
                Quantity.Y,
                Quantity.Z,
                Quantity.EAST,
                Quantity.NORTH,
                Quantity.UP)
            .filter(column.heading::names)
            .findFirst()
            .orElse(Quantity.X);
    column.refuseUnit(
        column
            .heading
            .unknownUnit(named)
            .filter(any -> !unitGiven)
            .map(word -> word + " (if that is no unit, set array-unit)"),
        named,
        Checks.label(quantity) + "_mm");
    Optional<Unit> own = column.heading.unit(Unit.Dimension.LENGTH);
    unit = unit.or(() -> own);
    if (own.isPresent() && !own.equals(unit)) {
      if (own.get().isElectrical() != unit.orElseThrow().isElectrical()) {
        throw column.refusal(
            "is in " + own.get().plural + ", and an earlier one in " + unit.orElseThrow().plural);
      }
      notes.add(column + " converted from " + own.get().plural);
    }
    double factor = own.map(its -> its.size / unit.orElseThrow().size).orElse(1.0);
    values.put(quantity, row -> factor * column.real(row));
    return column;
  }

  private AngleColumn angle(Quantity quantity, Column column) {
    Quantity named = column.heading.names(quantity) ? quantity : Quantity.ANGLE;
    column.refuseUnit(column.heading.unknownUnit(named), named, Checks.label(quantity) + "_deg");
    List<Column> angles =
        choice.keySet().stream().filter(Positions::isAngle).map(choice::get).toList();
    AngleColumn angle =
        AngleColumn.of(
            column,
            Checks.label(quantity),
            () ->
                AngleColumn.named(angles)
                    .or(() -> sheet.statedUnit(Unit.Dimension.ANGLE))
                    .or(() -> AngleColumn.evident(angles)));
    values.put(quantity, angle::degrees);
    return angle;
  }

  /** The file's order, unless a column numbers the elements otherwise. */
  private int[] order() {
    int[] asWritten = IntStream.range(0, sheet.rows).toArray();
    for (Column column : sheet.columns) {
      if (column.heading.is(Quantity.ELEMENT, Quantity.INDEX) && !choice.containsValue(column)) {
        int[] order = column.order().orElse(asWritten);
        if (!Arrays.equals(order, asWritten)) {
          notes.add("elements in the order of " + column);
        }
        return order;
      }
    }
    return asWritten;
  }

  private double[] position(int row) {
    if (!choice.containsKey(Quantity.RADIUS)) {
      return ColumnChoice.AXES.stream().mapToDouble(axis -> value(axis, row)).toArray();
    }
    Complex raised =
        ComplexColumns.phasor(value(Quantity.ELEVATION, row)).multiply(value(Quantity.RADIUS, row));
    Complex around = ComplexColumns.phasor(value(Quantity.AZIMUTH, row)).multiply(raised.getReal());
    return new double[] {
      around.getReal(), around.getImaginary(), raised.getImaginary() + value(Quantity.Z, row)
    };
  }

  private double value(Quantity quantity, int row) {
    return values.getOrDefault(quantity, any -> 0).applyAsDouble(row);
  }
}
