package org.hybridprecoder.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Warnings, and a long computation's progress. Progress comes every two seconds at first and then
 * ever more rarely, so a short run stays silent and a long one's log stays short.
 */
public final class StatusLines implements Consumer<String> {
  private static final long INTERVAL_NANOS = Duration.ofSeconds(2).toNanos();

  private final PrintWriter stderr;
  private final long start = System.nanoTime();
  private long last = start;

  public StatusLines(PrintWriter stderr) {
    this.stderr = stderr;
  }

  @Override
  public synchronized void accept(String message) {
    long now = System.nanoTime();
    if (now - last >= Math.max(INTERVAL_NANOS, (now - start) / 30)) {
      last = now;
      stderr.printf(
          Locale.ROOT, "[%3d s] %s%n", Duration.ofNanos(now - start).toSeconds(), message);
    }
  }

  public void warn(String warning) {
    stderr.println("warning: " + warning);
  }
}
