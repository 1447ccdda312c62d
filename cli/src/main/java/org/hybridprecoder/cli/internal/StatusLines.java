package org.hybridprecoder.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Warnings, and a long computation's progress. A terminal gets one line that is redrawn. Anything
 * else gets plain lines, every two seconds at first and then ever more rarely, so a short run stays
 * silent and a long one's log stays short.
 */
public final class StatusLines implements Consumer<String>, AutoCloseable {
  /** Set by the launcher if standard error is a terminal, which Java cannot tell. */
  private static final String TERMINAL = "precoder.terminal";

  private static final long INTERVAL_NANOS = Duration.ofSeconds(2).toNanos();

  private final PrintWriter stderr;
  private final LongSupplier clock;
  private final Optional<ProgressBar> bar;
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
  public synchronized void accept(String message) {
    long now = clock.getAsLong();
    if (bar.isPresent()) {
      bar.get().show(message, now);
    } else if (now - last >= Math.max(INTERVAL_NANOS, (now - start) / 30)) {
      last = now;
      stderr.printf(
          Locale.ROOT, "[%3d s] %s%n", Duration.ofNanos(now - start).toSeconds(), message);
    }
  }

  public synchronized void warn(String warning) {
    close();
    stderr.println("warning: " + warning);
  }

  /** Clears the terminal's line, for what is printed next. */
  @Override
  public synchronized void close() {
    bar.ifPresent(ProgressBar::clear);
  }
}
