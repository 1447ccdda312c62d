package org.hybridprecoder.readers.internal.snapshots;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;

/**
 * Which pilot each of a log's columns, or each of its beam numbers, stands for.
 *
 * @param pilots one for each, counted from 0
 * @param numbers the device's own number of each pilot, also of those that the log lacks
 * @param warnings what may have been meant otherwise
 */
public record PilotOrder(List<Integer> pilots, List<Integer> numbers, List<String> warnings) {
  private static final int LISTED = 8;

  /** Of columns without numbers, which must be all pilots, or all that were chosen. */
  static PilotOrder inTurn(int columns, PilotList expected) {
    List<Integer> all = IntStream.range(0, columns).boxed().toList();
    int pilots = expected.numbers().size();
    if (pilots == 0 || columns == pilots) {
      return new PilotOrder(all, pilots == 0 ? all : expected.numbers(), List.of());
    }
    if (columns != expected.chosen().size()) {
      throw new BadInputException(
          "it has "
              + columns
              + (columns == 1 ? " column" : " columns")
              + ", and the design has "
              + pilots
              + " pilots"
              + (expected.isSelection() ? ", of which it uses " + expected.chosen().size() : "")
              + "; "
              + advice(columns, pilots));
    }
    return new PilotOrder(expected.chosen(), expected.numbers(), List.of());
  }

  private static String advice(int columns, int pilots) {
    if (columns == 2 * pilots) {
      return "if these are real and imaginary parts, name them in a header, as re0, im0, re1, im1; if each line is a pilot, add --transpose-recording";
    }
    return "if each line is a pilot, add --transpose-recording; "
        + (columns <= 3
            ? "if each is one reading, head the columns time, beam and power; if they are raw samples, note that "
                + RawSamples.ADVICE
            : "otherwise number the pilots in a header, as beam0, beam1, and leave a missing one empty or NaN");
  }

  /** Of different numbers, which count from 0 or from 1, or are a device's own. */
  public static PilotOrder of(List<Integer> numbers, PilotList expected) {
    List<Integer> rising = numbers.stream().sorted().toList();
    List<Integer> known = expected.numbers().isEmpty() ? rising : expected.numbers();
    List<Integer> chosen = expected.chosen();
    boolean counted = known.equals(IntStream.range(0, known.size()).boxed().toList());
    if (expected.isSelection()
        && rising.size() == chosen.size()
        && !rising.equals(chosen.stream().map(known::get).toList())
        && IntStream.of(0, 1)
            .anyMatch(
                first ->
                    IntStream.range(0, rising.size()).allMatch(k -> rising.get(k) == first + k))) {
      return new PilotOrder(
          numbers.stream().map(number -> chosen.get(rising.indexOf(number))).toList(),
          known,
          List.of());
    }
    if (known.containsAll(numbers) && (!counted || rising.equals(chosen) || rising.equals(known))) {
      List<Integer> absent =
          chosen.stream().map(known::get).filter(number -> !numbers.contains(number)).toList();
      return new PilotOrder(
          numbers.stream().map(known::indexOf).toList(),
          known,
          absent.isEmpty()
              ? List.of()
              : List.of(
                  "the recording has nothing for "
                      + (absent.size() == 1 ? "beam " : "beams ")
                      + list(absent)));
    }
    if (!counted && rising.size() != known.size()) {
      throw new BadInputException(
          "it has beams "
              + list(rising.stream().filter(number -> !known.contains(number)).toList())
              + ", which are not among the calibrated "
              + list(known));
    }
    PilotOrder byPlace = byPlace(numbers, known);
    return rising.size() < known.size() && byPlace.pilots.containsAll(chosen)
        ? new PilotOrder(byPlace.pilots, known, List.of())
        : byPlace;
  }

  private static PilotOrder byPlace(List<Integer> numbers, List<Integer> known) {
    int pilots = known.size();
    List<Integer> rising = numbers.stream().sorted().toList();
    int least = rising.get(0);
    int most = rising.get(rising.size() - 1);
    boolean gapless = most - least == rising.size() - 1;
    if (rising.size() == pilots) {
      String note =
          "the recording's beams are numbered %s, and were taken in that order as the design's %s pilots"
              .formatted(list(rising), pilots);
      List<Integer> places =
          numbers.stream().map(number -> Collections.binarySearch(rising, number)).toList();
      return new PilotOrder(places, known, gapless ? List.of() : List.of(note));
    }
    // A short run of numbers is more likely the whole log of another design.
    if (rising.size() > pilots
        || most > pilots - (least == 0 ? 1 : 0)
        || (gapless && 2 * rising.size() < pilots)) {
      throw new BadInputException(
          "it has "
              + rising.size()
              + " beams, numbered "
              + list(rising)
              + ", and the design has "
              + pilots
              + " pilots; number them by their place in the design, from 0 or from 1, or if each line is a pilot, add --transpose-recording");
    }
    if (least > 0 && most < pilots) {
      throw new BadInputException(
          "its beams, "
              + list(rising)
              + ", could count the "
              + pilots
              + " pilots from 0 or from 1; add beam 0 or beam "
              + pilots
              + ", whichever exists, without a value");
    }
    int first = least == 0 ? 0 : 1;
    List<Integer> absent =
        IntStream.range(first, first + pilots)
            .filter(number -> Collections.binarySearch(rising, number) < 0)
            .boxed()
            .toList();
    return new PilotOrder(
        numbers.stream().map(number -> number - first).toList(),
        known,
        List.of(
            "the recording has nothing for "
                + (absent.size() == 1 ? "beam " : "beams ")
                + list(absent)
                + " (counted from "
                + first
                + "); the estimates use the other "
                + rising.size()
                + " pilots"));
  }

  private static String list(List<Integer> numbers) {
    return numbers.stream()
        .limit(LISTED)
        .map(Object::toString)
        .collect(Collectors.joining(", ", "", numbers.size() > LISTED ? ", ..." : ""));
  }
}
