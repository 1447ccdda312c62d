package org.hybridprecoder.io.internal.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import org.hybridprecoder.core.channel.Ray;
import org.hybridprecoder.core.internal.MeasuredData;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.report.Report;
import org.hybridprecoder.io.internal.report.shown.Simulation;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.readers.internal.array.SavedSamples;
import org.hybridprecoder.readers.internal.rays.RayReader;

/**
 * A design's summary, lines and files.
 *
 * @param settings what it was read from, of whose files the result tells
 */
public record DesignResult(Design design, Settings settings) {
  private static final int REPORT_TRIALS = 500;

  /** The contents of summary.json. */
  public ObjectNode summary() {
    ObjectNode summary = Summaries.of(design);
    settings.stateFiles().forEach(file -> summary.withArrayProperty("state_files").add(file));
    return summary;
  }

  /** The summary as labelled lines. */
  public Map<String, String> lines() {
    return Tables.withNotes(Tables.of(design), settings);
  }

  /**
   * Writes all files. The summary names the folder's own copies in the place of the user's files.
   */
  public void write(Path folder, Consumer<String> warnings) {
    // The summary and the files need only one core.
    ForkJoinTask<Optional<Evaluation>> steered =
        ForkJoinTask.adapt(
                () ->
                    design.scenario().method() == Method.STEERED
                        ? Optional.<Evaluation>empty()
                        : Optional.of(design.steered()))
            .fork();
    ForkJoinTask<Simulation> simulation = ForkJoinTask.adapt(this::simulation).fork();
    ObjectNode summary = summary();
    Map<String, byte[]> copies = copies(summary.withObject("/scenario"));
    OutputFolder out =
        ResultFiles.of(
            folder,
            design.digital(),
            design.hybrid(),
            design.scenario().array().positions(),
            design.scenario().convention(),
            summary);
    copies.forEach(out::add);

    out.add(
            "report.html",
            Report.html(
                "Precoder design",
                design.evaluation(),
                simulation.join(),
                steered.join(),
                design.warnings(),
                lines()))
        .commit(warnings);
  }

  private Simulation simulation() {
    return Simulation.of(
        design.evaluation(),
        Simulation.affordable(design.evaluation(), REPORT_TRIALS),
        design.scenario().options().seed());
  }

  private Map<String, byte[]> copies(ObjectNode keys) {
    Map<String, byte[]> copies = new LinkedHashMap<>();
    List<List<Ray>> listed = design.scenario().model().channel().users();
    if (!listed.isEmpty()) {
      keys.put(ScenarioKey.CHANNEL.key(), ResultFiles.RAYS);
      copies.put(ResultFiles.RAYS, RayReader.text(listed).getBytes(StandardCharsets.UTF_8));
    }
    MeasuredData.of(design.scenario().array())
        .ifPresent(
            data -> {
              keys.put(ScenarioKey.ARRAY.key(), "measured:" + ResultFiles.ARRAY);
              copies.put(ResultFiles.ARRAY, SavedSamples.bytes(data.samples()));
            });
    design
        .scenario()
        .array()
        .element()
        .flatMap(MeasuredData::of)
        .ifPresent(
            data -> {
              keys.put(ScenarioKey.ELEMENT.key(), ResultFiles.ELEMENT);
              copies.put(ResultFiles.ELEMENT, SavedSamples.bytes(data.samples()));
            });
    return copies;
  }
}
