package org.hybridprecoder.cli;

import org.hybridprecoder.experiments.internal.Batch;
import picocli.CommandLine;

/** What {@code --version} prints. */
final class Version implements CommandLine.IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"hybrid-precoder " + Batch.release()};
  }
}
