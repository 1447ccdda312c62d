package org.hybridprecoder.cli.internal;

import java.util.Optional;
import org.hybridprecoder.io.internal.job.RoundsRequest;
import org.hybridprecoder.io.internal.scenario.Value;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a loop of rounds is like. */
public final class RoundOptions {
  @Option(
      names = "--per-round",
      paramLabel = "K",
      description = "The beams of a round (default: a codebook's own).")
  @Nullable Integer perRound;

  @Option(
      names = "--speed-deg",
      paramLabel = "S",
      description = "The most that a user's angle moves in a round (default: 0).")
  @Nullable String speed;

  @Option(
      names = "--steady-phase",
      description = "The gain's phase holds from round to round, and not only within one.")
  boolean steadyPhase;

  @Option(
      names = "--noise-db",
      paramLabel = "DB",
      description = "The noise power, in the readings' unit (default: learnt).")
  @Nullable String noise;

  public RoundsRequest request() {
    return new RoundsRequest(
        Optional.ofNullable(perRound),
        Optional.ofNullable(speed).map(text -> Value.of(text).number("speed-deg")),
        steadyPhase,
        Optional.ofNullable(noise).map(text -> Value.of(text).number("noise-db")));
  }
}
