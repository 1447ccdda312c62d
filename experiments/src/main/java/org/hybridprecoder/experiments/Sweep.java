package org.hybridprecoder.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.experiments.internal.publish.Publisher;
import org.hybridprecoder.experiments.internal.run.Runner;
import org.hybridprecoder.experiments.internal.spec.Plan;
import org.hybridprecoder.experiments.internal.spec.SweepParser;
import org.hybridprecoder.experiments.internal.store.Results;
import org.hybridprecoder.experiments.internal.store.Shard;
import org.hybridprecoder.io.internal.scenario.Value;
import org.hybridprecoder.io.internal.scenario.YamlFile;

/**
 * An experiment: every method at every point of some axes, for a number of seeded trials. It is
 * written as for {@code precoder sweep}. Immutable; it prints nothing, and honours interruption.
 */
public final class Sweep {
  private final Value settings;
  private final Plan plan;
  private final int threads;
  private final Consumer<String> progress;

  private Sweep(Value settings, Plan plan, int threads, Consumer<String> progress) {
    this.settings = settings;
    this.plan = plan;
    this.threads = threads;
    this.progress = progress;
  }

  /**
   * Reads a sweep file. Its results are named after it.
   *
   * @throws BadInputException naming the file, the line and the cause
   */
  public static Sweep read(Path file) {
    return of(Plan.nameOf(file), YamlFile.read(file));
  }

  /**
   * Reads a sweep from YAML text. Its results are named {@code sweep}, and file names in it count
   * from the working directory.
   *
   * @throws BadInputException naming the line and the cause
   */
  public static Sweep parse(String yaml) {
    return of("sweep", YamlFile.parse(yaml, "sweep", Path.of("")));
  }

  private static Sweep of(String name, Value settings) {
    return new Sweep(
        settings,
        new SweepParser(name, settings, OptionalInt.empty()).parse(),
        Runtime.getRuntime().availableProcessors(),
        message -> {});
  }

  /** Runs this many trials at each point, in place of the sweep's own number. */
  public Sweep withTrials(int trials) {
    return new Sweep(
        settings,
        new SweepParser(plan.layout.name(), settings, OptionalInt.of(trials)).parse(),
        threads,
        progress);
  }

  /** Runs this many trials side by side; by default one a core. Only run times depend on it. */
  public Sweep withThreads(int count) {
    return new Sweep(settings, plan, Runner.checkedThreads(count), progress);
  }

  /** Reports progress as short lines of text, from any thread. */
  public Sweep withProgress(Consumer<String> listener) {
    return new Sweep(settings, plan, threads, listener);
  }

  /**
   * Runs the trials that a folder does not hold yet, and writes the table, the charts and the page
   * there.
   *
   * @throws BadInputException if the folder holds trials of a sweep that has changed since
   * @throws NoResultException if every trial failed, or the folder cannot be written
   * @throws CancellationException if the thread is interrupted; a later run resumes
   */
  public SweepTable run(Path folder) {
    List<String> warnings = new ArrayList<>();
    List<Results> results =
        new Runner(folder, Shard.WHOLE, threads, progress, warnings::add).run(List.of(plan));
    Publisher.write(results, folder, warnings::add);
    return new SweepTable(results.get(0), warnings);
  }
}
