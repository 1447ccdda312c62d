package org.hybridprecoder.io;

import java.nio.file.Path;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.io.internal.job.TrackJob;
import org.hybridprecoder.tracking.Tracker;

/** Reads the lists of beams that {@code precoder track} takes. */
public final class CodebookFiles {
  private CodebookFiles() {}

  /**
   * Begins the settings of a tracker for the folder of a codebook, a design, a calibration or a
   * selection.
   *
   * @throws BadInputException naming the file and the cause
   */
  public static Tracker.Builder tracker(Path folder, int perRound) {
    return TrackJob.tracker(folder, perRound);
  }
}
