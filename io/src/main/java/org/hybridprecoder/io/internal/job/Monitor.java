package org.hybridprecoder.io.internal.job;

/** Hears of a job while it runs, from any thread. */
public interface Monitor {
  /** Something that the user should know, as a sentence. It may come again in the summary. */
  void warn(String warning);

  /** Roughly how long the work will take, before it begins. */
  void announce(double seconds);

  /** What is being done now. */
  void progress(String message);
}
