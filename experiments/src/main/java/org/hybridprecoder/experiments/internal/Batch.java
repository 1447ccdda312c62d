package org.hybridprecoder.experiments.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.experiments.internal.paper.Claims;
import org.hybridprecoder.experiments.internal.paper.PaperFigures;
import org.hybridprecoder.experiments.internal.publish.Publisher;
import org.hybridprecoder.experiments.internal.run.Runner;
import org.hybridprecoder.experiments.internal.spec.Plan;
import org.hybridprecoder.experiments.internal.spec.SweepParser;
import org.hybridprecoder.experiments.internal.store.Merger;
import org.hybridprecoder.experiments.internal.store.Release;
import org.hybridprecoder.experiments.internal.store.Results;
import org.hybridprecoder.experiments.internal.store.Shard;
import org.hybridprecoder.io.internal.scenario.Value;
import org.hybridprecoder.io.internal.scenario.YamlFile;

/**
 * Sweeps and the paper's figures as the command runs them: in shards, and with their results
 * published.
 *
 * @param out where trials and results are stored
 * @param shard K/N; empty for all trials
 * @param notes hears how each file was read
 */
public record Batch(
    Path out,
    OptionalInt trials,
    Optional<String> shard,
    int threads,
    Consumer<String> notes,
    Consumer<String> progress,
    Consumer<String> warnings) {
  /**
   * A quick run begins with so many trials, which settle most claims, and ends with the paper's at
   * the latest.
   */
  private static final int QUICK_TRIALS = 40;

  private static final int PAPERS_TRIALS = 500;

  /** This release's version. */
  public static String release() {
    return Release.CURRENT;
  }

  /** The names of the paper's figures. */
  public static List<String> figures() {
    return PaperFigures.NAMES;
  }

  /** Joins shards, and returns the page. */
  public static Path merge(List<Path> folders, Path out, Consumer<String> warnings) {
    return Publisher.write(Merger.merge(folders, warnings), out, warnings);
  }

  /**
   * Runs a sweep's file, and returns a line on the outcome. The YAML text {@code keys} overrides
   * the file's keys, and {@code signs} its convention and its shifter.
   */
  public String sweep(Optional<Path> file, String keys, Map<String, Value> signs) {
    return run(List.of(parser(file, keys, trials).parse(signs)));
  }

  /** The labels of a sweep's axes, by their keys. */
  public static Map<String, List<String>> axes(Optional<Path> file, String keys) {
    return parser(file, keys, OptionalInt.empty()).axes();
  }

  private static SweepParser parser(Optional<Path> file, String keys, OptionalInt trials) {
    Value stated = YamlFile.parse(keys, "sweep", Path.of(""));
    return new SweepParser(
        file.map(Plan::nameOf).orElse("sweep"),
        file.map(own -> YamlFile.read(own).under(stated, "sweep")).orElse(stated),
        trials);
  }

  /** Runs some of the paper's figures, or all, and returns a line on the outcome. */
  public String reproduce(List<String> figures) {
    List<Plan> sweeps = PaperFigures.resuming(out, figures, trials);
    String outcome = run(sweeps);
    PaperFigures.copyTo(sweeps, out, warnings);
    return outcome;
  }

  /**
   * Runs the paper's figures with few trials, which double only where the claims are still
   * inconclusive.
   */
  public String reproduceQuickly(List<String> figures) {
    if (trials.isPresent() || shard.isPresent()) {
      throw new BadInputException(
          "--quick chooses the number of trials as it goes, so it does not combine with "
              + (trials.isPresent() ? "--trials" : "--shard"));
    }
    List<Plan> all = PaperFigures.resuming(out, figures, OptionalInt.of(QUICK_TRIALS));
    Runner runner = new Runner(out, Shard.WHOLE, threads, progress, warnings);
    Map<String, Results> latest = new LinkedHashMap<>();
    runner.run(all).forEach(results -> latest.put(results.layout.name(), results));
    for (int count = QUICK_TRIALS; count < PAPERS_TRIALS; ) {
      count = Math.min(PAPERS_TRIALS, 2 * count);
      List<String> open = List.copyOf(Claims.undecided(List.copyOf(latest.values())));
      if (!open.isEmpty()) {
        runner
            .run(PaperFigures.resuming(out, open, OptionalInt.of(count)))
            .forEach(results -> latest.put(results.layout.name(), results));
      }
    }
    PaperFigures.copyTo(all, out, warnings);
    return Publisher.write(List.copyOf(latest.values()), out, warnings).toString();
  }

  private String run(List<Plan> sweeps) {
    Shard part = shard.map(Shard::parse).orElse(Shard.WHOLE);
    sweeps.forEach(sweep -> sweep.sources.notes().forEach(notes));
    List<Results> results = new Runner(out, part, threads, progress, warnings).run(sweeps);
    if (part.equals(Shard.WHOLE)) {
      return Publisher.write(results, out, warnings).toString();
    }
    results.forEach(sweep -> sweep.doubts().forEach(warnings));
    return "shard "
        + shard.orElseThrow()
        + " is finished in "
        + out
        + "; 'precoder merge' joins the shards";
  }
}
