package org.hybridprecoder.calibration.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.calibration.internal.device.Observation;

/**
 * A sweep as it was given.
 *
 * @param numbers the device's own number of each beam
 * @param constant the places of the beams whose readings are all the same, or all missing
 * @param weaker whether a missing beam was weaker than the others of its row
 * @param notes how it was read, a phrase each
 */
public record SweepData(
    List<Observation> observations,
    List<Integer> numbers,
    List<Integer> constant,
    boolean weaker,
    List<String> notes) {
  /** Whether its readings are complex. */
  public boolean complex() {
    return observations.get(0).complex();
  }

  /** The places of the beams that tell anything. */
  List<Integer> used() {
    return IntStream.range(0, numbers.size())
        .boxed()
        .filter(beam -> !constant.contains(beam))
        .toList();
  }

  /** Names the others. */
  Optional<String> unused() {
    String names =
        constant.stream()
            .map(beam -> numbers.get(beam).toString())
            .collect(Collectors.joining(", "));
    return constant.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (constant.size() == 1
                    ? "the column of beam " + names + " is"
                    : "the columns of beams " + names + " are")
                + " constant or empty, which tells no angle");
  }
}
