package org.hybridprecoder.io.internal.device;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hybridprecoder.calibration.Selection;
import org.hybridprecoder.calibration.internal.device.BeamSubset;
import org.hybridprecoder.calibration.internal.device.SelectionData;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.figures.ErrorFigures;
import org.hybridprecoder.io.internal.figures.EvaluationFigures;
import org.hybridprecoder.io.internal.figures.SettingFigures;
import org.hybridprecoder.io.internal.figures.Simulation;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.report.measured.SelectionPage;
import org.hybridprecoder.io.internal.scenario.ScenarioJson;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.readers.internal.matrix.Marks;
import org.hybridprecoder.readers.internal.matrix.MatWriter;
import org.hybridprecoder.readers.internal.matrix.Variable;

/** A selection as a summary, a table and files. */
public final class SelectionResult {
  private static final String PAGE = "selection.html";

  /** Every file that it writes, or removes as outdated. */
  public static final List<String> NAMES = List.of(SavedBeams.SELECTION, PAGE, SavedBeams.MATRIX);

  private static final SelectionData.Access<Selection> SELECTIONS = Friends.of(Selection.class);

  private final Selection selection;
  private final Evaluation evaluation;
  private final SelectionData choice;
  private final LogFormat logFormat;

  /** {@code logFormat} says how recordings of its list are read. */
  public SelectionResult(Selection selection, LogFormat logFormat) {
    this.selection = selection;
    this.logFormat = logFormat;
    evaluation = selection.evaluation();
    choice = SELECTIONS.data(selection);
  }

  /** What selection.json has beside a device. */
  public Figures figures() {
    Figures figures =
        new Figures(Fields.FORMAT_VERSION)
            .put("listed", selection.listed())
            .line("list", selection.listed() + " beams, counted from 0")
            .put("sectors", evaluation.regions())
            .line("users in", SettingFigures.listed(evaluation.regions()) + " deg");
    add(figures, "chosen beams", "", choice.best());
    add(figures.under("evenly_spaced"), "evenly spaced beams", "their ", choice.even());
    logFormat.addTo(figures);
    if (choice.calibrated().isEmpty()) {
      figures.put("scenario", scenario());
    }
    return figures.warn(evaluation.warnings());
  }

  private void add(Figures figures, String label, String prefix, BeamSubset some) {
    String beams = SettingFigures.listed(some.beams());
    List<Integer> numbers =
        choice
            .calibrated()
            .map(calibrated -> some.beams().stream().map(calibrated.numbers()::get).toList())
            .orElse(some.beams());
    figures.put("beams", some.beams());
    if (!numbers.equals(some.beams())) {
      figures.put("beam_numbers", numbers);
      beams += " (the device's own " + SettingFigures.listed(numbers) + ")";
    }
    Evaluation own = some.evaluation();
    EvaluationFigures.COMPARED.forEach(figure -> figures.state(figure, own));
    figures
        .lead(label, beams)
        .lead(
            prefix + "predicted RMSE",
            "%s at the worst angle, %s over all%s"
                .formatted(
                    figures.state(EvaluationFigures.WORST_RMSE, own),
                    figures.state(EvaluationFigures.MEAN_RMSE, own),
                    own.ambiguous() ? ": AMBIGUOUS" : ""));
    some.errors()
        .ifPresent(
            errors ->
                ErrorFigures.add(figures.under("left_out"), prefix + "left-out error", errors));
  }

  /**
   * The keys under which the saved columns are evaluated again. Their own power and states are in
   * the matrix.
   */
  private ObjectNode scenario() {
    SignalModel model = evaluation.model();
    Transmitter sent = evaluation.transmitter();
    Scenario.Builder builder =
        Scenario.builder().channel(model.channel()).ranges(model.ranges()).goal(model.goal());
    model.band().ifPresent(builder::band);
    Scenario scenario =
        builder
            .array(model.array())
            .regions(evaluation.regions())
            .snrDb(Math.rint(1e13 * Math.log10(model.snr())) / 1e12)
            .receiver(model.receiver())
            .reportedBeams(model.reportedBeams())
            .phaseErrorDeg(sent.phaseErrorDeg())
            .gainErrorDb(sent.gainErrorDb())
            .powerLimit(sent.powerLimit())
            .digital(true)
            .pilots(Checks.MAX_PILOTS)
            .build();
    return ScenarioJson.of(scenario, Optional.empty(), ScenarioKey.Command.ESTIMATE)
        .without(ScenarioKey.POWER_DBM.key());
  }

  /** Writes its files. The page simulates the estimator. */
  public void write(Path folder, long seed, Consumer<String> warnings) {
    Figures figures = figures();
    OutputFolder out = new OutputFolder(folder).supersede(SavedBeams.MATRIX);
    if (choice.calibrated().isPresent()) {
      figures
          .put("regions", DeviceJson.regions(evaluation.regions()))
          .put(
              "device",
              DeviceJson.of(choice.calibrated().get(), choice.best().device().orElseThrow()));
    } else {
      out.add(SavedBeams.MATRIX, MatWriter.bytes(matrices()));
    }
    Simulation simulation = Simulation.ofPage(evaluation, seed);
    out.add(SavedBeams.SELECTION, figures.json())
        .add(PAGE, SelectionPage.html(selection, simulation, figures))
        .commit(warnings);
  }

  private List<Variable> matrices() {
    Transmitter sent = evaluation.transmitter();
    List<Variable> variables =
        new ArrayList<>(List.of(new Variable("F_opt", Variable.Type.COMPLEX, sent.precoder())));
    sent.analog()
        .ifPresent(
            analog -> {
              variables.add(new Variable("F_RF", Variable.Type.COMPLEX, analog));
              variables.add(new Variable("F_BB", Variable.Type.COMPLEX, sent.baseband()));
            });
    variables.addAll(
        new Marks(
                sent.isSwitched(),
                evaluation.model().array().convention().equals(Optional.of(Convention.PHYSICAL)),
                false,
                false)
            .variables());
    return variables;
  }
}
