package org.hybridprecoder.io.internal.job;

import java.nio.file.Path;
import java.util.Optional;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.io.internal.result.SavedRounds;
import org.hybridprecoder.tracking.Tracker;

/**
 * What the user says of a loop.
 *
 * @param perRound by default that of a codebook
 */
public record RoundsRequest(
    Optional<Integer> perRound,
    Optional<Double> speedDeg,
    boolean steadyPhase,
    Optional<Double> noiseDb) {
  /** Whether anything is said. */
  public boolean isStated() {
    return perRound.isPresent() || speedDeg.isPresent() || steadyPhase || noiseDb.isPresent();
  }

  /** The settings for the beams at a path. */
  Tracker.Builder tracker(Path given, Sender sent) {
    Optional<SavedRounds> saved = SavedRounds.find(given);
    int beams =
        perRound
            .or(() -> saved.map(SavedRounds::perRound))
            .orElseThrow(() -> new BadInputException("missing required option: '--per-round'"));
    saved
        .filter(own -> beams > own.most())
        .ifPresent(
            own -> {
              throw BadInputException.of(
                  "per-round",
                  beams,
                  "at most "
                      + own.most()
                      + ", which is all that this codebook's hardware can send in a round");
            });
    if (sent.regions().size() > 1) {
      throw new BadInputException(
          "tracking does not combine with several sectors; give one with --sector");
    }
    Tracker.Builder builder =
        Tracker.builder(sent.model(), sent.transmitter(), sent.regions().get(0), beams)
            .opening(saved.map(SavedRounds::opening).orElse(0))
            .speedDeg(speedDeg.orElse(0.0))
            .steadyPhase(steadyPhase);
    return noiseDb.map(builder::noiseDb).orElse(builder);
  }
}
