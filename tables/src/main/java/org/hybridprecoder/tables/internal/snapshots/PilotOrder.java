package org.hybridprecoder.tables.internal.snapshots;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;

/**
 * Which pilot each of a log's columns, or each of its beam numbers, stands for.
 *
 * @param pilots one for each, counted from 0
 * @param warnings what may have been meant otherwise
 */
record PilotOrder(List<Integer> pilots, List<String> warnings) {
  private static final int LISTED = 8;

  /** Of columns without numbers, which must be all pilots. */
  static PilotOrder inTurn(int columns, int pilots) {
    if (columns != pilots) {
      throw new BadInputException(
          "it has "
              + columns
              + (columns == 1 ? " column" : " columns")
              + ", and the design has "
              + pilots
              + " pilots; "
              + advice(columns, pilots));
    }
    return new PilotOrder(IntStream.range(0, pilots).boxed().toList(), List.of());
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
  static PilotOrder of(List<Integer> numbers, int pilots) {
    List<Integer> rising = numbers.stream().sorted().toList();
    int least = rising.get(0);
    int most = rising.get(rising.size() - 1);
    boolean gapless = most - least == rising.size() - 1;
    if (rising.size() == pilots) {
      return new PilotOrder(
          numbers.stream().map(number -> Collections.binarySearch(rising, number)).toList(),
          gapless
              ? List.of()
              : List.of(
                  "the recording's beams are numbered "
                      + list(rising)
                      + ", and were taken in that order as the design's "
                      + pilots
                      + " pilots"));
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
