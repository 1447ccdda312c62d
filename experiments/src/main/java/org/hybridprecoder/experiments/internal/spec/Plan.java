package org.hybridprecoder.experiments.internal.spec;

import java.nio.file.Path;
import java.util.List;

/** A sweep, checked and expanded into units of work. */
public final class Plan {
  public final Layout layout;
  public final List<WorkUnit> units;

  /** For each unit, a checksum of its scenario and its share of the trials. */
  public final List<String> digests;

  /**
   * Whether F_opt is a random matrix, as in the paper's Scenario I, and not the result of Step 1.
   */
  public final boolean randomTarget;

  public final Sources sources;

  /**
   * The files of the arrays and of the hardware.
   *
   * @param notes how each was read, a line each
   * @param warnings what is doubtful about them, a sentence each
   */
  public record Sources(List<Path> files, List<String> notes, List<String> warnings) {}

  Plan(
      Layout layout,
      List<WorkUnit> units,
      List<String> digests,
      boolean randomTarget,
      Sources sources) {
    this.sources = sources;
    this.layout = layout;
    this.units = List.copyOf(units);
    this.digests = digests;
    this.randomTarget = randomTarget;
  }

  /** Whether a trial's time is one of its results. */
  public boolean isTimed() {
    return layout.metrics().contains(Metric.RUNTIME_MS);
  }

  /** Whether a decomposer must record its iterations. */
  public boolean needsHistory() {
    return layout.metrics().stream().anyMatch(Metric::needsHistory);
  }

  /** What the results of a sweep file are called: its name, without its ending or odd letters. */
  public static String nameOf(Path file) {
    return file.getFileName()
        .toString()
        .replaceFirst("(?<=.)\\.[^.]*$", "")
        .replaceAll("[^A-Za-z0-9_-]", "_");
  }
}
