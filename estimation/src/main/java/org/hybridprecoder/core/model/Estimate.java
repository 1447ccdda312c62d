package org.hybridprecoder.core.model;

import java.util.Set;
import org.hybridprecoder.core.array.Direction;

/**
 * Where one snapshot of the pilots puts the user.
 *
 * @param user the index of the region that fits best
 * @param direction in a sector, with the known elevation
 * @param deviationRad the RMS error to expect, from the snapshot's own SNR, the stated hardware
 *     errors and the misfit of a calibration or a measured array; mistakes for a sidelobe are not
 *     in it
 * @param snrDb that SNR, as {@link SignalModel#snr} counts it; rough where hardware errors are the
 *     larger noise. For a calibrated device, the mean beam's level over what the fit leaves
 * @param doubts why it may be further off; mostly empty
 */
public record Estimate(
    int user, Direction direction, double deviationRad, double snrDb, Set<Doubt> doubts) {
  /** A reason not to trust an estimate. */
  public enum Doubt {
    /** A distant direction is at least a hundredth as likely. */
    TWIN,

    /** Noise alone could fit as well, or a direction outside the regions fits far better. */
    MISFIT,

    /** It lies on its region's edge, so the user may be beyond. */
    EDGE
  }

  /** Keeps its own copy of the doubts. */
  public Estimate {
    doubts = Set.copyOf(doubts);
  }

  /** Whether there is any doubt. */
  public boolean doubtful() {
    return !doubts.isEmpty();
  }
}
