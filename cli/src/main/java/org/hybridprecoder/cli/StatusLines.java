package org.hybridprecoder.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Shows a long computation's progress, at most a line every two seconds. A short one stays silent.
 */
final class StatusLines implements Consumer<String> {
  private static final long INTERVAL_NANOS = Duration.ofSeconds(2).toNanos();

  private final PrintWriter stderr;
  private final long start = System.nanoTime();
  private long last = start;

  StatusLines(PrintWriter stderr) {
    this.stderr = stderr;
  }

  @Override
  public synchronized void accept(String message) {
    long now = System.nanoTime();
    if (now - last >= INTERVAL_NANOS) {
      last = now;
      stderr.printf(
          Locale.ROOT, "[%3d s] %s%n", Duration.ofNanos(now - start).toSeconds(), message);
    }
  }
}
