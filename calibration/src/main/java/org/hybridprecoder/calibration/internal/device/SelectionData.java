package org.hybridprecoder.calibration.internal.device;

import java.util.Optional;
import org.hybridprecoder.core.internal.check.Friends;

/**
 * All that a selection keeps.
 *
 * @param best the chosen beams
 * @param even as many that are evenly spaced
 * @param calibrated the calibration, if the list is a device's
 * @param listed the length of the list
 */
public record SelectionData(
    BeamSubset best, BeamSubset even, Optional<CalibrationData> calibrated, int listed) {

  /**
   * What a selection offers internal code.
   *
   * @param <A> the API's class
   */
  public interface Access<A> extends Friends.Access<A> {
    SelectionData data(A selection);
  }
}
