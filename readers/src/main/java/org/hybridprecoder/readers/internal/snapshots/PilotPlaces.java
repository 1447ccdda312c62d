package org.hybridprecoder.readers.internal.snapshots;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.table.Column;

/** The pilot that each beam's number stands for, in a log of which one snapshot has been seen. */
final class PilotPlaces {
  final PilotOrder order;
  private final Map<Integer, Integer> places = new HashMap<>();
  private final Column beams;

  /** {@code numbers} are those of the first snapshot. */
  PilotPlaces(List<Integer> numbers, PilotList expected, Column beams) {
    this.beams = beams;
    order = PilotOrder.of(numbers, expected);
    IntStream.range(0, numbers.size())
        .forEach(k -> places.put(numbers.get(k), order.pilots().get(k)));
  }

  /** The first snapshot may lack pilots by chance, which is worth no warning. */
  List<String> warnings() {
    return order.pilots().size() == order.numbers().size() ? order.warnings() : List.of();
  }

  /** A pilot that the first snapshot lacked is counted as those that it had. */
  int of(int number, int line) {
    if (!places.containsKey(number)) {
      List<Integer> own = order.numbers();
      Set<Integer> shifts =
          places.entrySet().stream()
              .map(known -> known.getValue() - known.getKey())
              .collect(Collectors.toSet());
      int place =
          places.entrySet().stream()
                  .allMatch(known -> own.get(known.getValue()).equals(known.getKey()))
              ? own.indexOf(number)
              : shifts.size() == 1 ? number + shifts.iterator().next() : -1;
      if (place < 0 || place >= own.size()) {
        throw new BadInputException(
            "line "
                + line
                + ": "
                + beams
                + " holds "
                + number
                + ", which is not one of the design's pilots");
      }
      places.put(number, place);
    }
    return Objects.requireNonNull(places.get(number));
  }
}
