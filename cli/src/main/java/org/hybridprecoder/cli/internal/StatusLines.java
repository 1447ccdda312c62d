package org.hybridprecoder.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.io.internal.job.Monitor;

/**
 * Warnings, and a long computation's progress. A terminal gets one line that is redrawn. Anything
 * else gets plain lines, every two seconds at first and then ever more rarely, so a short run stays
 * silent and a long one's log stays short.
 */
public final class StatusLines implements Monitor, AutoCloseable {
  /** Set by the launcher if standard error is a terminal, which Java cannot tell. */
  private static final String TERMINAL = "precoder.terminal";

  private static final long INTERVAL_NANOS = Duration.ofSeconds(2).toNanos();

  private static final double LONG_SECONDS = 60;

  private final PrintWriter stderr;
  private final LongSupplier clock;
  private final Optional<ProgressBar> bar;
  private final Set<String> warned = new HashSet<>();
  private final long start;
  private long last;

  public StatusLines(PrintWriter stderr) {
    this(stderr, Boolean.getBoolean(TERMINAL), System::nanoTime);
  }

  StatusLines(PrintWriter stderr, boolean terminal, LongSupplier clock) {
    this.stderr = stderr;
    this.clock = clock;
    start = clock.getAsLong();
    last = start;
    bar = terminal ? Optional.of(new ProgressBar(stderr, start)) : Optional.empty();
  }

  @Override
  public synchronized void progress(String message) {
    long now = clock.getAsLong();
    if (bar.isPresent()) {
      bar.get().show(message, now);
    } else if (now - last >= Math.max(INTERVAL_NANOS, (now - start) / 30)) {
      last = now;
      stderr.printf(
          Locale.ROOT, "[%3d s] %s%n", Duration.ofNanos(now - start).toSeconds(), message);
    }
  }

  @Override
  public synchronized void warn(String warning) {
    if (warned.add(warning)) {
      close();
      stderr.println("warning: " + warning);
      stderr.flush();
    }
  }

  /** Says about how long the work will take, if a user might not want to wait. */
  @Override
  public synchronized void announce(double seconds) {
    if (seconds >= LONG_SECONDS) {
      double minutes = seconds / 60;
      stderr.println(
          "note: this may take about "
              + (minutes < 100
                  ? Numbers.rounded(minutes, 1) + " min"
                  : Numbers.rounded(minutes / 60, 1) + " h")
              + " on two cores; narrower regions and fewer pilots take less");
      stderr.flush();
    }
  }

  /** Clears the terminal's line, for what is printed next. */
  @Override
  public synchronized void close() {
    bar.ifPresent(ProgressBar::clear);
  }
}
