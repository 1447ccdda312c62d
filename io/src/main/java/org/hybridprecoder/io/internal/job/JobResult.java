package org.hybridprecoder.io.internal.job;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.hybridprecoder.io.internal.output.Figures;

/**
 * What a job found.
 *
 * @param files writes all of the result to a folder
 */
public record JobResult(Figures figures, Consumer<Path> files) {}
