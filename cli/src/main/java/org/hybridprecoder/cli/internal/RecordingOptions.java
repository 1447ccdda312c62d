package org.hybridprecoder.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.hybridprecoder.io.internal.job.RecordingRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read the recording that a command works on. */
public final class RecordingOptions {
  public static final String UNIT =
      "Of recorded powers: db, linear or amplitude (default: by the header, or by their signs).";

  @Option(names = "--unit", paramLabel = "UNIT", description = UNIT)
  @Nullable String unit;

  @Option(
      names = "--recording-variable",
      paramLabel = "NAME",
      description = "Which of the recording's variables or sheets to take.")
  @Nullable String variable;

  @Option(
      names = "--transpose-recording",
      description = "The recording has a line for each pilot, and not for each snapshot.")
  boolean transposed;

  @Option(
      names = "--missing",
      paramLabel = "MEANING",
      description =
          "What a missing power says: unknown, or weaker, as in a report of the strongest beams (default: weaker with reported-beams, and unknown without).")
  @Nullable String missing;

  public Optional<String> unit() {
    return Optional.ofNullable(unit);
  }

  public RecordingRequest request(Path file) {
    return new RecordingRequest(
        file, unit(), Optional.ofNullable(variable), transposed, Optional.ofNullable(missing));
  }
}
