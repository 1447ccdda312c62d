package org.hybridprecoder.io.internal.job;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hybridprecoder.io.internal.output.Figures;

/**
 * What a job found.
 *
 * @param files writes all of the result to a folder
 * @param table the CSV among those files, for a caller that wants no folder
 */
public record JobResult(Figures figures, Consumer<Path> files, Supplier<String> table) {
  /** Of a result without a table. */
  JobResult(Figures figures, Consumer<Path> files) {
    this(figures, files, () -> "");
  }
}
