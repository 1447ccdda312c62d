package org.hybridprecoder.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.hybridprecoder.experiments.internal.publish.Publisher;
import org.hybridprecoder.experiments.internal.run.Runner;
import org.hybridprecoder.experiments.internal.spec.Plan;
import org.hybridprecoder.experiments.internal.spec.SweepParser;
import org.hybridprecoder.experiments.internal.store.Merger;
import org.hybridprecoder.experiments.internal.store.Results;
import org.hybridprecoder.experiments.internal.store.Shard;
import org.hybridprecoder.io.internal.scenario.YamlFile;

/** Runs and merges shards as the command does, and collects the warnings. */
final class Runs {
  final List<String> warnings = new ArrayList<>();

  List<Results> shard(Path file, String shard, Path folder) {
    return new Runner(folder, Shard.parse(shard), 2, message -> {}, warnings::add)
        .run(
            List.of(
                new SweepParser(Plan.nameOf(file), YamlFile.read(file), OptionalInt.empty())
                    .parse()));
  }

  void merge(Path out, Path... folders) {
    Publisher.write(Merger.merge(List.of(folders), warnings::add), out, warnings::add);
  }

  /** Runs a sweep file into a folder on one thread, for a test that kills the process. */
  public static void main(String[] args) {
    Sweep.read(Path.of(args[0])).withThreads(1).run(Path.of(args[1]));
  }
}
