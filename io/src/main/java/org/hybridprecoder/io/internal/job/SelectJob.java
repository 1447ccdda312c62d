package org.hybridprecoder.io.internal.job;

import java.nio.file.Path;
import org.hybridprecoder.calibration.Selection;
import org.hybridprecoder.calibration.Selector;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.io.internal.device.SavedBeams;
import org.hybridprecoder.io.internal.device.SelectionResult;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.scenario.Value;

/** Chooses some of a calibrated device's beams, or of a matrix's columns. */
public final class SelectJob implements Job {
  private final Sender sent;
  private final Settings options;

  public SelectJob(Path list, Request request) {
    sent = Sender.of(list, request);
    options = request.options();
  }

  @Override
  public void requireRoom(Path folder) {
    SavedBeams.requireNoDesign(folder);
    new Inputs(sent.files()).requireKept(folder, SelectionResult.NAMES);
  }

  @Override
  public JobResult run(Monitor monitor) {
    sent.columns().requireUsed();
    sent.warnings().forEach(monitor::warn);
    int pilots =
        options
            .get(ScenarioKey.PILOTS, Value::whole)
            .orElseThrow(() -> new BadInputException("missing required option: '--pilots'"));
    Selector plain =
        new Selector()
            .withEffort(options.options().effort())
            .withSeed(sent.seed())
            .withReportedBeams(sent.model().reportedBeams())
            .withProgress(monitor::progress);
    Selector selector =
        options.get(ScenarioKey.POWER_DBM, Value::number).map(plain::withPowerDbm).orElse(plain);
    Selection selection =
        sent instanceof SentDevice device
            ? selector.select(device.calibration(), sent.regions(), pilots)
            : selector.select(sent.model(), sent.regions(), whole(), pilots);
    SelectionResult found = new SelectionResult(selection, sent.logFormat());
    return new JobResult(
        found.figures().after(sent.described()),
        folder -> found.write(folder, sent.seed(), monitor::warn));
  }

  /** Places in a part of a list would not be those of its recordings. */
  private Transmitter whole() {
    if (sent.pilots().isSelection()) {
      throw BadInputException.of(
          "MATRIX", sent.source(), "a calibration or a matrix; this is a selection already");
    }
    return sent.transmitter();
  }
}
