package org.hybridprecoder.io.internal.job;

import java.nio.file.Path;

/** One piece of work, whose inputs have been read. */
public interface Job {
  /** Refuses a folder in which the result would replace an input, or a result of another kind. */
  void requireRoom(Path folder);

  /** Does the work. */
  JobResult run(Monitor monitor);
}
