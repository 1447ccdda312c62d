package org.hybridprecoder.readers.internal.array;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.Part;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.Unit;

/** Decides which columns of a layout are the coordinates, and which coordinate each is. */
final class ColumnChoice {
  static final String ASK =
      "; choose with array-columns, such as 2,3,4 or x=E,y=N, or name them, as with --columns 2=x_mm";
  static final List<Quantity> AXES = List.of(Quantity.X, Quantity.Y, Quantity.Z);

  private ColumnChoice() {}

  /** One coordinate runs along y, like a linear array; two are x and y. */
  static Map<Quantity, Column> inOrder(List<Column> columns) {
    Map<Quantity, Column> choice = new EnumMap<>(Quantity.class);
    for (int i = 0; i < columns.size(); i++) {
      choice.put(AXES.get(columns.size() == 1 ? 1 : i), columns.get(i));
    }
    return choice;
  }

  /** The user's choice: names or numbers from 1, each perhaps with its axis. */
  static Map<Quantity, Column> given(List<String> wanted, List<Column> all) {
    List<Column> columns =
        wanted.stream()
            .map(entry -> find(entry.replaceFirst("(?i)^[xyz]\\s*=\\s*", ""), all))
            .toList();
    Map<Quantity, Column> choice = new EnumMap<>(Quantity.class);
    for (int i = 0; i < wanted.size(); i++) {
      if (wanted.get(i).matches("(?i)[xyz]\\s*=.*")) {
        choice.put(
            AXES.get("xyz".indexOf(Character.toLowerCase(wanted.get(i).charAt(0)))),
            columns.get(i));
      }
    }
    if (columns.size() > 3
        || Set.copyOf(columns).size() < columns.size()
        || (!choice.isEmpty() && choice.size() < columns.size())) {
      throw BadInputException.of(
          "array-columns",
          String.join(",", wanted),
          "one to three different columns, all or none with an axis, or the word rows");
    }
    for (Column column : columns) {
      if (column.heading.unit(Unit.Dimension.ANGLE).isPresent()) {
        throw column.refusal(
            "holds angles, and array-columns takes lengths; polar coordinates are read without it");
      }
    }
    return choice.isEmpty() ? inOrder(columns) : choice;
  }

  /** By number, by its whole name, or by its name without the unit. */
  private static Column find(String entry, List<Column> all) {
    Heading wanted = new Heading(entry);
    Predicate<Column> numbered = column -> column.index + 1 == Integer.parseInt(entry);
    Predicate<Column> spelt = column -> column.heading.text().equalsIgnoreCase(entry);
    Predicate<Column> alike =
        column -> !wanted.stem().isEmpty() && column.heading.stem().equals(wanted.stem());
    Stream<Column> matching =
        (entry.matches("\\d{1,9}") ? Stream.of(numbered) : Stream.of(spelt, alike))
            .flatMap(way -> all.stream().filter(way));
    String names =
        all.stream()
            .map(column -> column.heading.text())
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(", "));
    String allowed =
        "a number from 1 to " + all.size() + (names.isEmpty() ? "" : ", or one of " + names);
    return matching
        .findFirst()
        .orElseThrow(() -> BadInputException.of("array-columns", entry, allowed));
  }

  /** Cartesian, compass or polar coordinates by the header; failing those, by position. */
  static Map<Quantity, Column> recognised(Sheet sheet) {
    List<Column> columns = sheet.columns.stream().filter(column -> !column.isText()).toList();
    Map<Quantity, Column> choice = new EnumMap<>(Quantity.class);
    // x1, x2, x3 number the coordinates, and do not name x three times.
    if (columns.stream()
            .filter(column -> column.heading.names(Quantity.X) && column.heading.isNumbered())
            .count()
        < 2) {
      AXES.forEach(axis -> named(columns, axis).ifPresent(column -> choice.put(axis, column)));
    }
    boolean flat = choice.containsKey(Quantity.X) || choice.containsKey(Quantity.Y);
    // On its own, n is more often an index than north.
    Optional<Column> east =
        columns.stream().anyMatch(column -> column.heading.names(Quantity.NORTH))
            ? named(columns, Quantity.EAST)
            : Optional.empty();
    if (east.isPresent() && flat) {
      throw new BadInputException("it has both x, y and east, north columns" + ASK);
    }
    if (east.isPresent()) {
      choice.put(Quantity.X, east.get());
      choice.put(Quantity.Y, named(columns, Quantity.NORTH).orElseThrow());
    } else if (!flat) {
      addPolar(columns, choice);
    }
    if (!choice.isEmpty()
        && !choice.containsKey(Quantity.ELEVATION)
        && !choice.containsKey(Quantity.Z)) {
      // A lone h or u beside x and y could be anything, and so could a height beside a width.
      columns.stream()
          .filter(
              column ->
                  column.heading.namesOnly(Quantity.UP)
                      && (!flat || column.heading.text().length() > 1))
          .filter(
              column ->
                  columns.stream()
                      .noneMatch(other -> other.heading.text().matches("(?i).*width.*")))
          .findFirst()
          .ifPresent(column -> choice.put(Quantity.Z, column));
    }
    return choice.isEmpty()
        ? guessed(sheet)
        : choice.size() == 1 ? inOrder(List.copyOf(choice.values())) : choice;
  }

  /** The column of a quantity. A plain name beats one with other words, so x beats normal_x. */
  private static Optional<Column> named(List<Column> columns, Quantity... quantities) {
    List<Column> naming =
        columns.stream().filter(column -> column.heading.names(quantities)).toList();
    List<Column> plain =
        naming.stream().filter(column -> column.heading.namesOnly(quantities)).toList();
    List<Column> best = plain.isEmpty() ? naming : plain;
    // An n beside north is an index.
    best =
        best.size() > 1 && quantities[0] == Quantity.NORTH
            ? best.stream().filter(column -> !column.heading.names(Quantity.INDEX)).toList()
            : best;
    if (best.size() > 1 || best.isEmpty() != naming.isEmpty()) {
      throw new BadInputException(
          "several columns could be "
              + Checks.label(quantities[0])
              + ": "
              + Sheet.list(naming)
              + (AXES.contains(quantities[0]) ? ASK : "; rename or remove one"));
    }
    return best.stream().findFirst();
  }

  private static void addPolar(List<Column> columns, Map<Quantity, Column> choice) {
    Optional<Column> radius = named(columns, Quantity.RADIUS);
    List<Column> angles =
        columns.stream()
            .filter(column -> !column.heading.names(Quantity.PHASE, Quantity.GEOGRAPHIC))
            .toList();
    Optional<Column> elevation =
        named(angles.stream().filter(column -> !column.isCounter()).toList(), Quantity.ELEVATION);
    List<Column> around =
        angles.stream()
            .filter(
                column ->
                    !elevation.equals(Optional.of(column))
                        && (column.heading.names(Quantity.AZIMUTH, Quantity.ANGLE)
                            || column.heading.unit(Unit.Dimension.ANGLE).isPresent()))
            .toList();
    if (around.isEmpty()) {
      return;
    }
    if (radius.isEmpty()) {
      if (choice.isEmpty()
          && columns.stream().filter(column -> !isLabel(column)).count() <= 1 + around.size()) {
        throw around.get(0).refusal("holds angles, and no column is named radius" + ASK);
      }
      return;
    }
    if (around.size() > 1 || (elevation.isPresent() && choice.containsKey(Quantity.Z))) {
      throw new BadInputException(
          "conventions for "
              + Sheet.list(Stream.concat(around.stream(), elevation.stream()).toList())
              + " differ; name them azimuth and elevation, or give x, y and z");
    }
    choice.put(Quantity.RADIUS, radius.get());
    choice.put(Quantity.AZIMUTH, around.get(0));
    elevation.ifPresent(column -> choice.put(Quantity.ELEVATION, column));
  }

  private static boolean isLabel(Column column) {
    return column.heading.namesOnly(Quantity.INDEX, Quantity.ELEMENT)
        && !column.heading.text().matches("(?i).*(pos|coord|loc|offset).*");
  }

  /** The numeric columns, less those that only number the elements or are named as no length. */
  private static Map<Quantity, Column> guessed(Sheet sheet) {
    List<Column> numeric = sheet.numeric();
    if (numeric.stream().anyMatch(column -> column.heading.names(Quantity.GEOGRAPHIC))) {
      throw new BadInputException("latitude and longitude are not lengths; convert them to metres");
    }
    List<Column> left =
        numeric.stream()
            .filter(
                column ->
                    !isLabel(column)
                        && !(sheet.hasHeader()
                            && column.heading.isEmpty()
                            && column.counts().isPresent()))
            .filter(
                column ->
                    column.heading.unit(Unit.Dimension.LENGTH).isPresent()
                        || (Part.named(column.heading) == Part.WHOLE
                            && !column.heading.names(
                                Quantity.CONDITION,
                                Quantity.REMARK,
                                Quantity.ANGLE,
                                Quantity.AZIMUTH)))
            .toList();
    if (left.size() == 4 && left.get(0).isCounter()) {
      return inOrder(left.subList(1, 4));
    }
    if (left.isEmpty() || left.size() > 3) {
      throw new BadInputException(
          "it has "
              + numeric.size()
              + " columns of numbers, "
              + Sheet.list(numeric)
              + ", and no header names the coordinates"
              + ASK);
    }
    if (left.size() > 1 && left.get(0).isCounter() && !left.get(0).heading.text().equals("0")) {
      throw left.get(0).refusal("could be a coordinate or only number the elements" + ASK);
    }
    for (Column column : left) {
      if (column.heading.names(Quantity.RADIUS)
          && (left.size() > 1 || column.heading.text().length() > 1)) {
        throw column.refusal("is a radius, and no column is named as its angle" + ASK);
      }
    }
    return inOrder(left);
  }
}
