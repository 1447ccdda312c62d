package org.hybridprecoder.calibration.internal.device;

import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.design.Evaluation;

/**
 * Some beams of a list, and what to expect of them.
 *
 * @param beams their places in the list, ascending
 * @param device as it sends them, if the list is a calibrated device's
 * @param errors on that calibration's left-out rows
 */
public record BeamSubset(
    List<Integer> beams,
    Evaluation evaluation,
    Optional<Device> device,
    Optional<AngleErrors> errors) {
  /** Fewer rows say too little of a region's errors, and those of the whole coverage stand in. */
  private static final int ENOUGH = 30;

  /** Of the beams that a calibrated device sends, with errors that are measured for them. */
  public static BeamSubset of(
      CalibrationData calibrated, List<? extends UserRegion> users, Device sending) {
    LeftOut inside = LeftOut.within(users, sending, calibrated.samples());
    LeftOut telling =
        inside.folds().get(0).observations().size() >= ENOUGH
            ? inside
            : LeftOut.within(sending.coverage().regions(), sending, calibrated.samples());
    Device device = telling.withErrors(sending);
    return new BeamSubset(
        calibrated.places(device),
        device.evaluation(users),
        Optional.of(device),
        inside.errors(device));
  }

  /** Of a matrix's columns. */
  public static BeamSubset of(List<Integer> beams, Evaluation evaluation) {
    return new BeamSubset(beams, evaluation, Optional.empty(), Optional.empty());
  }
}
