package org.hybridprecoder.io;

import java.nio.file.Path;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.io.internal.ResultFiles;
import org.hybridprecoder.io.internal.Summaries;

/**
 * Writes the files of a result. They appear whole or not at all, and a failure leaves earlier ones
 * as they were.
 */
public final class DesignFiles {
  private DesignFiles() {}

  /** Writes design.mat, summary.json and, unless the design is digital, phases.csv. */
  public static void write(Design design, Path folder) {
    ResultFiles.of(
            folder,
            design.digital(),
            design.hybrid(),
            design.scenario().array().positions(),
            Summaries.of(design))
        .commit();
  }
}
