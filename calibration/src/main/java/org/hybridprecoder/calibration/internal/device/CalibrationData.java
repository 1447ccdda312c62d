package org.hybridprecoder.calibration.internal.device;

import java.util.List;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.AngleEstimator;

/**
 * All that a calibration keeps.
 *
 * @param numbers the device's own number of each of the sweep's beams
 * @param used the places of those that have a pattern
 * @param rows how many the fit took
 * @param errors on rows that the fit did not see
 * @param samples some of those, moved so that they miss the final patterns as they missed the ones
 *     fitted without them. They judge any choice of beams
 * @param shown some rows on the scale of the patterns at unit length, to draw beside them
 * @param notes how the sweep was read and fitted, a phrase each
 * @param warnings what a user should know, a sentence each
 */
public record CalibrationData(
    Device device,
    List<Integer> numbers,
    List<Integer> used,
    int rows,
    AngleErrors errors,
    List<Observation> samples,
    List<Observation> shown,
    List<String> notes,
    List<String> warnings) {
  /** The places in the sweep of the beams that a device sends. */
  public List<Integer> places(Device sending) {
    return sending.sent().stream().map(used::get).toList();
  }

  /** For snapshots of all the sweep's beams. */
  public AngleEstimator estimator(List<? extends UserRegion> users) {
    return device.estimator(users).among(places(device), numbers.size());
  }

  /**
   * What a calibration offers internal code.
   *
   * @param <A> the API's class
   */
  public interface Access<A> extends Friends.Access<A> {
    CalibrationData data(A calibration);

    /** The calibration of saved data, which has no fitted array. */
    A restore(CalibrationData saved);
  }
}
