package org.hybridprecoder.experiments.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.experiments.internal.spec.Plan;
import org.hybridprecoder.experiments.internal.store.Journal;
import org.hybridprecoder.experiments.internal.store.Results;
import org.hybridprecoder.experiments.internal.store.Shard;
import org.hybridprecoder.experiments.internal.store.Trial;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.output.OutputFolder;

/**
 * Runs sweeps on several threads, storing each trial as it ends, and resuming what a folder already
 * holds.
 */
public final class Runner {
  private final Path folder;
  private final Shard shard;
  private final int threads;
  private final Consumer<String> progress;
  private final Consumer<String> warnings;

  /** Progress and warnings are lines of text. */
  public Runner(
      Path folder, Shard shard, int threads, Consumer<String> progress, Consumer<String> warnings) {
    OutputFolder.requireUsable(folder);
    this.folder = folder;
    this.shard = shard;
    this.threads = checkedThreads(threads);
    this.progress = progress;
    this.warnings = warnings;
  }

  /** Refuses an impossible number of threads. */
  public static int checkedThreads(int threads) {
    return Checks.count("threads", threads, 1, 4096);
  }

  /** Runs this shard's missing trials. The results are complete only if the shard is the whole. */
  public List<Results> run(List<Plan> sweeps) {
    sweeps.forEach(
        sweep ->
            Journal.requireCompatible(
                Journal.path(folder, sweep.layout.name(), shard), sweep.layout));
    for (Plan sweep : sweeps) {
      String name = sweep.layout.name();
      new Inputs(sweep.sources.files().stream())
          .requireKept(folder, List.of(name + ".csv", name + ".html"));
      sweep.sources.warnings().forEach(warnings);
    }
    List<Results> results = sweeps.stream().map(sweep -> new Results(sweep.layout)).toList();
    List<Journal> journals = new ArrayList<>();
    try {
      try {
        Files.createDirectories(folder);
        for (Results sweep : results) {
          journals.add(
              new Journal(
                  Journal.path(folder, sweep.layout.name(), shard), shard, sweep, warnings));
        }
        for (int s = 0; s < sweeps.size(); s++) {
          results.get(s).forgetBlanketFailures(sweeps.get(s).units);
        }
        work(sweeps, results, journals);
      } finally {
        for (Journal journal : journals) {
          journal.close();
        }
      }
    } catch (IOException e) {
      throw new NoResultException(
          "cannot store trials in " + folder + " (" + e.getMessage() + "); a rerun resumes", e);
    }
    return results;
  }

  private void work(List<Plan> sweeps, List<Results> results, List<Journal> journals)
      throws IOException {
    long total = results.stream().mapToLong(sweep -> sweep.missing(shard)).sum();
    Schedule schedule = new Schedule(sweeps, results, shard);
    Trials trials = new Trials();
    AtomicLong finished = new AtomicLong();
    long start = System.nanoTime();
    Callable<Boolean> worker =
        () -> {
          for (Optional<Schedule.Task> next = schedule.next();
              next.isPresent();
              next = schedule.next()) {
            Checks.notInterrupted();
            Schedule.Task task = next.get();
            List<Trial> measured = trials.run(task.places(), task.trial());
            for (int k = 0; k < measured.size(); k++) {
              PlannedUnit place = task.places().get(k);
              journals.get(place.sweep()).append(place.index(), task.trial(), measured.get(k));
              results.get(place.sweep()).put(place.index(), task.trial(), measured.get(k));
            }
            long done = finished.addAndGet(measured.size());
            long left =
                (long)
                    ((System.nanoTime() - start) / 1e9 * (double) (total - done) / (double) done);
            progress.accept(
                done
                    + " of "
                    + total
                    + " trials, about "
                    + (left < 120 ? left + " s" : left / 60 + " min")
                    + " left");
          }
          return true;
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Boolean> ended : pool.invokeAll(Collections.nCopies(threads, worker))) {
        ended.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted; a rerun resumes");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw new NoResultException("a worker stopped (" + e.getCause() + "); a rerun resumes", e);
    } finally {
      pool.shutdownNow();
    }
  }
}
