package org.hybridprecoder.io.internal.job;

import java.nio.file.Path;
import java.util.List;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.site.SiteResult;
import org.hybridprecoder.site.SiteDesigner;
import org.hybridprecoder.site.Station;

/** Designs the beams of a site, or judges those that it has. */
public final class SiteJob implements Job {
  private final SiteFile file;

  /** {@code options} override the keys of every station. */
  public SiteJob(Path given, Settings options) {
    file = new SiteFile(given, options, SiteFile.Use.SITE);
    file.site.stations().stream().map(Station::name).forEach(SiteResult::requireFolderName);
  }

  @Override
  public void requireRoom(Path folder) {
    Inputs inputs = new Inputs(file.files.stream());
    inputs.requireKept(folder, List.of(SiteResult.SUMMARY, SiteResult.PAGE));
    for (Station station : file.site.stations()) {
      OutputFolder.requireUsable(folder.resolve(station.name()));
      inputs.requireKept(
          folder,
          SiteResult.OF_A_STATION.stream().map(name -> station.name() + "/" + name).toList());
    }
  }

  @Override
  public JobResult run(Monitor monitor) {
    SiteResult result =
        new SiteResult(
            new SiteDesigner().withProgress(monitor::progress).design(file.site),
            file.designed,
            file.kept);
    return new JobResult(
        result.figures(),
        folder -> {
          monitor.progress("writing the report");
          result.write(folder, monitor::warn);
        });
  }
}
