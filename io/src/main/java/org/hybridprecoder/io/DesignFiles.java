package org.hybridprecoder.io;

import java.nio.file.Path;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.io.internal.result.DesignResult;
import org.hybridprecoder.io.internal.scenario.Settings;

/**
 * Writes the files of a design. They appear whole or not at all, and a failure leaves earlier ones
 * as they were. A file in their way that no result wrote gets the ending .kept.
 */
public final class DesignFiles {

  private DesignFiles() {}

  /**
   * Writes design.mat, design.npz, summary.json, report.html and, unless the design is digital,
   * phases.csv, baseband.csv and beam-table.csv. Listed rays and measured patterns are copied into
   * the folder. The report simulates the estimator.
   */
  public static void write(Design design, Path folder) {
    new DesignResult(design, Settings.NONE).write(folder, warning -> {});
  }
}
