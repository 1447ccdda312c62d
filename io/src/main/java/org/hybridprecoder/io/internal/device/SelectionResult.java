package org.hybridprecoder.io.internal.device;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hybridprecoder.calibration.Selection;
import org.hybridprecoder.calibration.internal.device.BeamSubset;
import org.hybridprecoder.calibration.internal.device.SelectionData;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.report.measured.SelectionPage;
import org.hybridprecoder.io.internal.report.shown.Simulation;
import org.hybridprecoder.io.internal.result.ErrorFigures;
import org.hybridprecoder.io.internal.result.Summaries;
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

  private static final int TRIALS = 500;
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
  public ObjectNode summary() {
    ObjectNode summary =
        JsonNodeFactory.instance
            .objectNode()
            .put("format_version", Fields.FORMAT_VERSION)
            .put("listed", selection.listed());
    put(summary, choice.best());
    evaluation
        .regions()
        .forEach(region -> summary.withArrayProperty("sectors").add(region.toString()));
    put(summary.putObject("evenly_spaced"), choice.even());
    logFormat.addTo(summary);
    if (choice.calibrated().isEmpty()) {
      summary.set("scenario", scenario());
    }
    evaluation.warnings().forEach(summary.putArray("warnings")::add);
    return summary;
  }

  private void put(ObjectNode node, BeamSubset some) {
    some.beams().forEach(node.putArray("beams")::add);
    ownNumbers(some).ifPresent(numbers -> numbers.forEach(node.putArray("beam_numbers")::add));
    Evaluation own = some.evaluation();
    node.put("predicted_rmse_deg", own.predictedRmseDeg())
        .put("predicted_mean_rmse_deg", own.predictedMeanRmseDeg())
        .put("worst_aeb_deg", own.worst().estimable() ? Double.valueOf(own.worst().aebDeg()) : null)
        .put("ambiguous", own.ambiguous());
    some.errors().ifPresent(errors -> ErrorFigures.addTo(node.putObject("left_out"), errors));
  }

  /** The device's own numbers of some beams, if those are not their places. */
  private Optional<List<Integer>> ownNumbers(BeamSubset some) {
    return choice
        .calibrated()
        .map(calibrated -> some.beams().stream().map(calibrated.numbers()::get).toList())
        .filter(numbers -> !numbers.equals(some.beams()));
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
            .phaseErrorDeg(sent.phaseErrorDeg())
            .gainErrorDb(sent.gainErrorDb())
            .powerLimit(sent.powerLimit())
            .digital(true)
            .pilots(Checks.MAX_PILOTS)
            .build();
    return ScenarioJson.of(scenario, Optional.empty(), ScenarioKey.Command.ESTIMATE)
        .without(ScenarioKey.POWER_DBM.key());
  }

  /** The summary as labelled lines. */
  public Map<String, String> lines() {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("list", selection.listed() + " beams, counted from 0");
    lines.put(
        "users in",
        evaluation.regions().stream().map(UserRegion::toString).collect(Collectors.joining(", "))
            + " deg");
    put(lines, "chosen beams", "", choice.best());
    put(lines, "evenly spaced beams", "their ", choice.even());
    return lines;
  }

  private void put(Map<String, String> lines, String label, String prefix, BeamSubset some) {
    Function<List<Integer>, String> list =
        numbers -> numbers.stream().map(Object::toString).collect(Collectors.joining(", "));
    Evaluation own = some.evaluation();
    lines.put(
        label,
        list.apply(some.beams())
            + ownNumbers(some)
                .map(numbers -> " (the device's own " + list.apply(numbers) + ")")
                .orElse(""));
    lines.put(
        prefix + "predicted RMSE",
        Numbers.rounded(own.predictedRmseDeg(), 4)
            + " deg at the worst angle, "
            + Numbers.rounded(own.predictedMeanRmseDeg(), 4)
            + " deg over all"
            + (own.ambiguous() ? ": AMBIGUOUS" : ""));
    some.errors()
        .ifPresent(errors -> lines.put(prefix + "left-out error", ErrorFigures.line(errors)));
  }

  /** Writes its files. The page simulates the estimator. */
  public void write(Path folder, long seed, Consumer<String> warnings) {
    ObjectNode summary = summary();
    OutputFolder out = new OutputFolder(folder).supersede(SavedBeams.MATRIX);
    choice
        .calibrated()
        .ifPresentOrElse(
            calibrated -> {
              summary.set("regions", DeviceJson.regions(evaluation.regions()));
              summary.set(
                  "device", DeviceJson.of(calibrated, choice.best().device().orElseThrow()));
            },
            () -> out.add(SavedBeams.MATRIX, MatWriter.bytes(matrices())));
    out.add(SavedBeams.SELECTION, Summaries.text(summary))
        .add(
            PAGE,
            SelectionPage.html(
                selection,
                Simulation.of(evaluation, Simulation.affordable(evaluation, TRIALS), seed),
                lines()))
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
