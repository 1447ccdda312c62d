package org.hybridprecoder.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * The launcher starts a design under Java's quick compiler alone, which wins on a short run. A long
 * one must leave before it has printed anything, or read what cannot be read again.
 */
public final class QuickStart {
  /** On this exit status the launcher starts the command again, with the optimising compiler. */
  public static final int AGAIN = 75;

  private static final String QUICK = "precoder.quick";

  /** Up to this estimate of the work, optimising costs more than it gains. */
  private static final double BRIEF_SECONDS = 3;

  /** Reading a larger file is a long run by itself. */
  private static final long SMALL_BYTES = 1 << 20;

  /** Unwinds the command, which then exits with {@link #AGAIN}. */
  public static final class Leave extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private QuickStart() {}

  /** Leaves a quick start unless these files are small, and can be read twice. */
  public static void beforeReading(Stream<Path> files) {
    if (Boolean.getBoolean(QUICK) && !files.allMatch(QuickStart::isSmallFile)) {
      throw new Leave();
    }
  }

  /** Leaves a quick start unless the work is brief. */
  public static void beforeWork(double seconds) {
    if (Boolean.getBoolean(QUICK) && seconds > BRIEF_SECONDS) {
      throw new Leave();
    }
  }

  private static boolean isSmallFile(Path path) {
    return Files.isRegularFile(path)
        && !path.startsWith("/dev")
        && path.toFile().length() <= SMALL_BYTES;
  }
}
