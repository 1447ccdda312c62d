package org.hybridprecoder.io.internal.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.readers.internal.matrix.Matrices;

/** Reads which element is on each of a device's own channels. */
final class DeviceOrder {
  private DeviceOrder() {}

  /** The file that the key's value names, if it is no list of numbers. */
  static Optional<Path> file(Value value) {
    return value.isText() && !value.toString().matches("[\\d\\s,]*")
        ? Optional.of(
            value.existing(
                ScenarioKey.DEVICE_ORDER.key(), "a list such as 3,2,1,0, or a file with one"))
        : Optional.empty();
  }

  /**
   * Counted from 0. Every element must be there once, which also shows where the list counts from.
   */
  static List<Integer> of(Value value, String field, int elements) {
    List<Integer> listed =
        file(value)
            .map(file -> read(file, value, field))
            .orElseGet(
                () ->
                    value.list(field).stream()
                        .map(item -> value.withText(item).whole(field))
                        .toList());
    int first = listed.contains(0) ? 0 : 1;
    List<Integer> order = listed.stream().map(element -> element - first).toList();
    Set<Integer> given = Set.copyOf(order);
    OptionalInt absent = IntStream.range(0, elements).filter(n -> !given.contains(n)).findFirst();
    if (order.size() != elements || absent.isPresent()) {
      throw value.refusal(
          field,
          "each of the "
              + elements
              + " elements once, counted from 0 or from 1; "
              + (order.size() != elements
                  ? "this has " + order.size() + " entries"
                  : "element " + (absent.orElseThrow() + first) + " is missing"));
    }
    return order;
  }

  private static List<Integer> read(Path file, Value value, String field) {
    ComplexMatrix table = Matrices.DEFAULT.read(file).matrix();
    if (Math.min(table.rows(), table.columns()) > 1) {
      throw value.refusal(
          field,
          "a file with one row or one column of elements; this has "
              + table.rows()
              + " x "
              + table.columns()
              + " numbers");
    }
    List<Integer> listed = new ArrayList<>();
    for (int k = 0; k < table.rows() * table.columns(); k++) {
      Complex entry = table.get(k % table.rows(), k / table.rows());
      if (entry.getImaginary() != 0 || entry.getReal() != (int) entry.getReal()) {
        throw value.refusal(field, "a file of whole numbers; entry " + (k + 1) + " is none");
      }
      listed.add((int) entry.getReal());
    }
    return listed;
  }
}
