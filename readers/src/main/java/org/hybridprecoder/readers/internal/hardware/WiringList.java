package org.hybridprecoder.readers.internal.hardware;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.text.Cells;
import org.hybridprecoder.readers.internal.text.RowStream;
import org.hybridprecoder.readers.internal.text.TextTable;

/** A wiring as a list: each element with its chains, or each chain with its elements. */
final class WiringList {
  /** A number, with any name before it, as in RF2, or a range of numbers. */
  private static final Pattern ITEM =
      Pattern.compile("(?:\\p{L}+[ _]?)?(\\d{1,9})(?:\\s*(?:-|\\.\\.|:)\\s*(\\d{1,9}))?");

  private record Wire(int element, int chain) {}

  private WiringList() {}

  private static boolean namesChains(Heading heading) {
    // A cell that holds a delimiter was cut at the wrong one.
    return !heading.isNumbered()
        && !heading.text().matches(".*[,;|].*")
        && heading.names(Quantity.RF_CHAIN);
  }

  private static boolean namesElements(Heading heading) {
    return !heading.isNumbered() && !namesChains(heading) && heading.names(Quantity.ELEMENT);
  }

  /**
   * Empty unless the header names one column as the chains', and none as saying whether a pair is
   * wired.
   */
  static Optional<WiringReader.Read> of(RowStream lines, StatedColumns stated) {
    List<TextTable.Row> rows = lines.rest();
    for (int top = 0; top < rows.size(); top++) {
      List<Heading> names =
          stated.applyTo(
              rows.get(top).cells().stream().map(Heading::new).toList(), lines.source, false);
      int[] chains =
          IntStream.range(0, names.size()).filter(c -> namesChains(names.get(c))).toArray();
      int[] elements =
          IntStream.range(0, names.size()).filter(c -> namesElements(names.get(c))).toArray();
      List<TextTable.Row> below =
          rows.subList(top + 1, rows.size()).stream()
              .filter(
                  row ->
                      !row.comment()
                          && row.cells().stream().anyMatch(cell -> !cell.matches("(:?-{3,}:?)?")))
              .toList();
      boolean hasMarks =
          names.stream()
              .anyMatch(
                  name ->
                      name.isNumbered()
                          || name.names(Quantity.WIRED)
                          || name.text().matches("(?i).*value.*"));
      if (chains.length == 1
          && elements.length <= 1
          && !hasMarks
          && !below.isEmpty()
          && below.get(0).cells().size() >= names.size()
          && (elements.length == 0 ? isAlone(names) : elements[0] != chains[0])
          && !items(below.get(0).cell(chains[0])).isEmpty()) {
        return Optional.of(listed(below, Arrays.stream(elements).findFirst(), chains[0], names));
      }
    }
    return Optional.empty();
  }

  /** Whether nothing but an index stands beside the chains. */
  private static boolean isAlone(List<Heading> names) {
    return (names.size() > 1 || !names.get(0).names(Quantity.INDEX))
        && names.stream()
            .allMatch(
                name ->
                    name.isEmpty()
                        || name.namesOnly(Quantity.CHAIN, Quantity.RF_CHAIN, Quantity.INDEX));
  }

  private static WiringReader.Read listed(
      List<TextTable.Row> rows, OptionalInt elements, int chains, List<Heading> names) {
    int width = names.size();
    List<Wire> wires = new ArrayList<>();
    for (int k = 0; k < rows.size(); k++) {
      TextTable.Row row = rows.get(k);
      for (int element :
          elements.isPresent() ? numbers(row, elements.getAsInt(), width) : List.of(k)) {
        numbers(row, chains, width).forEach(chain -> wires.add(new Wire(element, chain)));
      }
    }
    List<Heading> left =
        IntStream.range(0, width)
            .filter(c -> c != chains && c != elements.orElse(chains) && !names.get(c).isEmpty())
            .mapToObj(names::get)
            .toList();
    return of(
        wires,
        "a list with the chains in column "
            + (chains + 1)
            + (elements.isPresent()
                ? " and the elements in column " + (elements.getAsInt() + 1)
                : "")
            + (left.isEmpty() ? "" : "; " + Sheet.list(left) + " left out"));
  }

  /** The last column takes the cells that run on past the header. */
  private static List<Integer> numbers(TextTable.Row row, int column, int width) {
    String cell =
        column == width - 1 && row.cells().size() > width
            ? String.join(" ", row.cells().subList(column, row.cells().size()))
            : row.cell(column);
    List<Integer> numbers = items(cell);
    if (numbers.isEmpty()) {
      throw new BadInputException(
          "line "
              + row.line()
              + ": column "
              + (column + 1)
              + (cell.isEmpty() ? " is empty" : " holds " + cell)
              + "; a list of elements and chains needs their numbers");
    }
    return numbers;
  }

  /** Empty if the cell holds anything else. A letter counts from A. */
  private static List<Integer> items(String cell) {
    if (cell.matches("\\d+(\\.\\d*)?([eE][-+]?\\d+)?")) {
      return Cells.parse(cell)
          .map(Complex::getReal)
          .filter(value -> value >= 0 && value == value.intValue())
          .map(Double::intValue)
          .stream()
          .toList();
    }
    if (cell.matches("[A-Za-z]")) {
      return List.of(Character.toUpperCase(cell.charAt(0)) - 'A');
    }
    return ITEM.matcher(cell).replaceAll("").matches("[\\s,;+&\\[\\]]*")
        ? ITEM.matcher(cell)
            .results()
            .flatMapToInt(
                item ->
                    IntStream.rangeClosed(
                            Integer.parseInt(item.group(1)),
                            Integer.parseInt(
                                Objects.requireNonNullElse(item.group(2), item.group(1))))
                        .limit(Checks.MAX_ELEMENTS + 1))
            .boxed()
            .toList()
        : List.of();
  }

  /**
   * Reads a list without a header: each element's chain, perhaps after its own number. Empty for
   * marks of 0 and 1.
   */
  static Optional<WiringReader.Read> of(ComplexMatrix numbers) {
    ComplexMatrix table = numbers.rows() == 1 ? numbers.transpose() : numbers;
    int last = table.columns() - 1;
    boolean whole =
        last < 2
            && IntStream.range(0, table.rows() * table.columns())
                .mapToObj(k -> table.get(k % table.rows(), k / table.rows()))
                .allMatch(
                    value ->
                        value.getImaginary() == 0
                            && value.getReal() >= 0
                            && value.getReal() == (int) value.getReal());
    if (!whole) {
      return Optional.empty();
    }
    long different =
        IntStream.range(0, table.rows()).mapToDouble(row -> table.real(row, 0)).distinct().count();
    // A first column of marks has two values, and one of elements a value for most lines.
    if (different < 2 || (last == 1 && (different < 3 || 2 * different < table.rows()))) {
      return Optional.empty();
    }
    IntFunction<Wire> wire =
        row -> new Wire(last == 0 ? row : (int) table.real(row, 0), (int) table.real(row, last));
    String form =
        last == 0 ? "a list of each element's chain" : "a list of elements, each with its chain";
    return Optional.of(of(IntStream.range(0, table.rows()).mapToObj(wire).toList(), form));
  }

  /** Both count from 0, or else from 1. */
  private static WiringReader.Read of(List<Wire> wires, String form) {
    IntSummaryStatistics elements = wires.stream().mapToInt(Wire::element).summaryStatistics();
    IntSummaryStatistics chains = wires.stream().mapToInt(Wire::chain).summaryStatistics();
    int firstElement = Math.min(1, elements.getMin());
    int firstChain = Math.min(1, chains.getMin());
    boolean[][] wired =
        new boolean
            [Checks.count(
                "elements of the wiring",
                elements.getMax() - firstElement + 1L,
                1,
                Checks.MAX_ELEMENTS)]
            [Checks.count(
                "chains of the wiring", chains.getMax() - firstChain + 1L, 1, Checks.MAX_ELEMENTS)];
    wires.forEach(wire -> wired[wire.element() - firstElement][wire.chain() - firstChain] = true);
    return new WiringReader.Read(
        Wiring.of(wired),
        wired.length
            + " elements x "
            + wired[0].length
            + " chains; "
            + form
            + "; elements count from "
            + firstElement
            + " and chains from "
            + firstChain);
  }
}
