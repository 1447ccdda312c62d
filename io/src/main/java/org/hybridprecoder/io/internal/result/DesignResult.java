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
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.io.internal.figures.ConventionLine;
import org.hybridprecoder.io.internal.figures.Directions;
import org.hybridprecoder.io.internal.figures.EvaluationFigures;
import org.hybridprecoder.io.internal.figures.SettingFigures;
import org.hybridprecoder.io.internal.figures.Simulation;
import org.hybridprecoder.io.internal.output.Figure;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.report.Report;
import org.hybridprecoder.io.internal.scenario.ScenarioJson;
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

  private static final Figure<Design> GRID_AEB =
      new Figure<>("grid_aeb_deg", "F_opt on design grid", Design::gridAebDeg);

  /** What summary.json and the terminal say. */
  public Figures figures() {
    Scenario scenario = design.scenario();
    Figures figures =
        new Figures(Settings.FORMAT_VERSION).put("scenario", ScenarioJson.of(scenario));
    String hardware =
        scenario.digital() ? "fully digital" : SettingFigures.hardware(scenario.network());
    SettingFigures.add(figures, design.evaluation())
        .line("hardware", hardware + ", " + scenario.pilots() + " pilots");
    design.hybrid().ifPresent(parts -> SettingFigures.addStates(figures, parts.network()));
    boolean decomposes = !scenario.digital() && scenario.method() != Method.STEERED;
    ConventionLine.add(figures, ConventionLine.of(design))
        .line(
            "method",
            Checks.label(scenario.method())
                + (decomposes ? ", decomposer " + scenario.decomposer() : ""));
    new EvaluationFigures(figures, design.evaluation()).addPrediction();
    addSteps(figures);
    if (!settings.stateFiles().isEmpty()) {
      figures.put("state_files", settings.stateFiles());
    }
    return SettingFigures.addFileNotes(figures, settings).warn(design.warnings());
  }

  private void addSteps(Figures figures) {
    boolean onGrid =
        Directions.of(design.evaluation()).dimension() == 1
            && !Models.propagation(design.scenario().model()).findsRange();
    figures.line(onGrid ? GRID_AEB.label() : "worst AEB of F_opt", figures.state(GRID_AEB, design));
    Optional<Double> error = design.hybrid().map(Decomposition::error);
    figures.put("decomposition_error", error);
    error.ifPresent(own -> figures.line("decomposition error", Numbers.rounded(own, 4)));
    LmiSolution step1 = design.step1();
    double gap = step1.certificate().gap();
    figures
        .under("solver")
        .put("name", step1.solver())
        .put("status", step1.status())
        .put("gap", gap)
        .put("iterations", step1.iterations())
        .line(
            "solver",
            "%s, %s, gap %s"
                .formatted(step1.solver(), Checks.label(step1.status()), Numbers.rounded(gap, 2)));
    figures.put("search_stopped", design.stopReason());
    design.stopReason().ifPresent(reason -> figures.line("search stopped", reason));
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
    ForkJoinTask<Simulation> simulation =
        ForkJoinTask.adapt(
                () -> Simulation.ofPage(design.evaluation(), design.scenario().options().seed()))
            .fork();
    ObjectNode keys = ScenarioJson.of(design.scenario());
    Map<String, byte[]> copies = copies(keys);
    List<Integer> order = settings.deviceOrder(design.scenario().array().size());
    if (settings.has(ScenarioKey.DEVICE_ORDER)) {
      order.forEach(keys.putArray(ScenarioKey.DEVICE_ORDER.key())::add);
    }
    Figures figures = figures().put("scenario", keys);
    OutputFolder out =
        ResultFiles.of(
            folder,
            design.digital(),
            design.hybrid(),
            order,
            design.scenario().array().positions(),
            design.scenario().convention(),
            figures);
    copies.forEach(out::add);

    out.add(
            "report.html",
            Report.html(
                "Precoder design", design.evaluation(), simulation.join(), steered.join(), figures))
        .commit(warnings);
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
