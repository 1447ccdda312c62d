package org.hybridprecoder.io.internal.job;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.result.CodebookResult;
import org.hybridprecoder.io.internal.result.ResultFiles;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.tracking.BeamTable;

/** Designs a list of beams for rounds of pilots. */
public final class CodebookJob implements Job {
  private final Optional<Path> file;
  private final Settings settings;
  private final Scenario scenario;
  private final int beams;
  private final int perRound;

  /** {@code file} is the scenario that the settings came from. */
  public CodebookJob(Optional<Path> file, Settings settings, int beams, int perRound) {
    this.file = file;
    this.settings = settings;
    this.beams = beams;
    this.perRound = perRound;
    scenario = settings.scenario();
  }

  @Override
  public void requireRoom(Path folder) {
    new Inputs(Stream.concat(file.stream(), settings.files()))
        .requireKept(folder, ResultFiles.NAMES);
  }

  @Override
  public JobResult run(Monitor monitor) {
    CodebookResult found =
        new CodebookResult(
            BeamTable.design(scenario, beams, perRound, monitor::progress),
            scenario,
            perRound,
            settings);
    return new JobResult(found.figures(), folder -> found.write(folder, monitor::warn));
  }
}
