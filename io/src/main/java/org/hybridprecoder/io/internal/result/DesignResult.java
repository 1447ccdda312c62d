package org.hybridprecoder.io.internal.result;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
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
import org.hybridprecoder.io.internal.report.Report;
import org.hybridprecoder.io.internal.scenario.Settings;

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
        new Figures(Settings.FORMAT_VERSION).put("scenario", ResultFiles.keys(scenario, settings));
    String hardware =
        scenario.digital() ? "fully digital" : SettingFigures.hardware(scenario.network());
    SettingFigures.add(figures, design.evaluation())
        .line("hardware", hardware + ", " + scenario.pilots() + " pilots");
    design.hybrid().ifPresent(parts -> SettingFigures.addStates(figures, parts.network()));
    boolean decomposes = !scenario.digital() && scenario.method() != Method.STEERED;
    figures.line(
        "method",
        Checks.label(scenario.method())
            + (decomposes ? ", decomposer " + scenario.decomposer() : ""));
    new EvaluationFigures(figures, design.evaluation()).addPrediction();
    ConventionLine.add(figures, ConventionLine.of(design));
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

  /** Writes all files. */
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
    Figures figures = figures();
    ResultFiles.ofScenario(
            folder, design.scenario(), settings, design.digital(), design.hybrid(), figures)
        .add(
            "report.html",
            Report.html(
                "Precoder design", design.evaluation(), simulation.join(), steered.join(), figures))
        .commit(warnings);
  }
}
