package org.hybridprecoder.io.internal.result;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.scenario.Value;
import org.hybridprecoder.io.internal.scenario.YamlFile;

/**
 * What a codebook's summary says beside a design's.
 *
 * @param perRound the beams of the rounds that it was made for
 * @param most the beams that its hardware can send in one round
 * @param opening how many of its first beams are the opening round
 */
public record SavedRounds(int perRound, int most, int opening) {
  private static final String FIELD = "codebook";

  /** Empty for anything but a codebook's folder. */
  public static Optional<SavedRounds> find(Path folder) {
    return Optional.of(folder.resolve("summary.json"))
        .filter(Files::isRegularFile)
        .map(file -> YamlFile.read(file).fields("summary").get(FIELD))
        .map(
            own ->
                new SavedRounds(
                    count(own, "per-round"), count(own, "most-per-round"), count(own, "opening")));
  }

  private static int count(Value saved, String key) {
    return Optional.ofNullable(saved.fields(FIELD).get(key))
        .orElseThrow(() -> saved.refusal(FIELD, "a mapping with " + key))
        .whole(key);
  }

  void addTo(Figures figures, int beams) {
    figures
        .under(FIELD)
        .put("beams", beams)
        .put("per_round", perRound)
        .put("most_per_round", most)
        .put("opening", opening)
        .lead("beams", beams + ", of which a round sends " + perRound)
        .lead(
            "opening round",
            opening == 0
                ? "none; the first rounds narrow the region down"
                : "beams 0 to " + (opening - 1));
  }
}
