package org.hybridprecoder.io.internal.result;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.ElementPattern;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.internal.Spherical;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Angles;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.model.AngleBound;
import org.hybridprecoder.core.model.DirectionBound;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.core.near.Range;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.ShifterStates;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.PositionErrors;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.io.internal.report.Report;
import org.hybridprecoder.io.internal.report.shown.Directions;
import org.hybridprecoder.io.internal.report.shown.Simulation;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.readers.internal.matrix.Reading;

/** Results as a few labelled lines, for the terminal and the report. */
public final class Tables {
  private Tables() {}

  /** The lines of a design. */
  public static Map<String, String> of(Design design) {
    Scenario scenario = design.scenario();
    Map<String, String> rows = setting(design.evaluation());
    rows.put(
        "hardware",
        (scenario.digital() ? "fully digital" : hardware(scenario.network()))
            + ", "
            + scenario.pilots()
            + " pilots");
    design.hybrid().ifPresent(parts -> putStates(rows, parts.network()));
    rows.put(Report.CONVENTION, ConventionLine.of(design));
    rows.put(
        "method",
        Checks.label(scenario.method())
            + (scenario.digital() || scenario.method() == Method.STEERED
                ? ""
                : ", decomposer " + scenario.decomposer()));
    putQuality(rows, design.evaluation());
    rows.put(
        Directions.of(design.evaluation()).dimension() > 1
                || Models.propagation(scenario.model()).findsRange()
            ? "worst AEB of F_opt"
            : "F_opt on design grid",
        degrees(design.gridAebDeg()));
    design
        .hybrid()
        .ifPresent(parts -> rows.put("decomposition error", Numbers.rounded(parts.error(), 4)));
    LmiSolution step1 = design.step1();
    rows.put(
        "solver",
        step1.solver()
            + ", "
            + Checks.label(step1.status())
            + ", gap "
            + Numbers.rounded(step1.certificate().gap(), 2));
    design.stopReason().ifPresent(reason -> rows.put("search stopped", reason));
    return rows;
  }

  /** The lines of an evaluation. */
  public static Map<String, String> of(Evaluation evaluation, Simulation simulation) {
    Map<String, String> rows = setting(evaluation);
    Transmitter sent = evaluation.transmitter();
    if (sent.analog().isPresent()) {
      rows.put(
          "hardware",
          chains(sent.rfChains(), sent.isSwitched())
              + ", "
              + sent.precoder().columns()
              + " pilots");
    }
    rows.put(
        Report.CONVENTION,
        ConventionLine.of(evaluation.model().array().convention().orElse(Convention.PAPER)));
    return withEvaluation(rows, evaluation, simulation);
  }

  /** The lines of a calibrated device's evaluation, after those that describe the device. */
  public static Map<String, String> ofDevice(
      Map<String, String> device, Evaluation evaluation, Simulation simulation) {
    Map<String, String> rows = new LinkedHashMap<>(device);
    putRegions(rows, evaluation);
    withEvaluation(rows, evaluation, simulation)
        .put("floor", degrees(evaluation.floorAebDeg()) + ", the worst AEB of all its beams");
    return rows;
  }

  private static Map<String, String> withEvaluation(
      Map<String, String> rows, Evaluation evaluation, Simulation simulation) {
    putQuality(rows, evaluation);
    Rmse worst = simulation.worst().angle();
    rows.put(
        "worst simulated RMSE",
        degrees(worst.rmseDeg())
            + " at "
            + Directions.of(evaluation).where(simulation.worst().place())
            + " (95%: "
            + Numbers.rounded(Math.toDegrees(worst.lowRad()), 3)
            + " to "
            + Numbers.rounded(Math.toDegrees(worst.highRad()), 3)
            + ", "
            + worst.trials()
            + " trials)");
    evaluation
        .position()
        .ifPresent(
            any ->
                rows.put(
                    "  of the position",
                    metres(simulation.worstPosition().rmseM())
                        + " at "
                        + Directions.of(evaluation).where(simulation.worstPosition().place())));
    simulation
        .listed()
        .ifPresent(
            listed -> {
              rows.put(
                  "listed users",
                  listed.inside()
                      + " of "
                      + listed.users()
                      + " in the regions, "
                      + listed.trials()
                      + " trials each");
              listed
                  .errors()
                  .ifPresent(errors -> rows.put("their error", ErrorFigures.line(errors)));
            });
    return rows;
  }

  /** The lines of a bare decomposition. */
  public static Map<String, String> of(
      Decomposition result, Convention convention, String decomposer) {
    DecompositionProblem problem = result.problem();
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put(
        "matrix",
        problem.target().rows()
            + " elements x "
            + problem.target().columns()
            + " pilots, power "
            + Numbers.rounded(Math.pow(problem.target().norm(), 2), 4));
    rows.put("hardware", hardware(result.network()));
    putStates(rows, result.network());
    rows.put(Report.CONVENTION, ConventionLine.of(convention, result.network()));
    rows.put("decomposer", decomposer);
    rows.put("decomposition error", Numbers.rounded(result.error(), 4));
    rows.put("floor", Numbers.rounded(result.errorFloor(), 4) + ", at any resolution");
    return rows;
  }

  /** The lines of an estimation, before those on its recording. */
  public static Map<String, String> ofEstimation(Scenario scenario) {
    Map<String, String> rows = of(scenario.array());
    putPropagation(rows, scenario.model());
    rows.put(Report.CONVENTION, ConventionLine.of(scenario.convention()));
    return rows;
  }

  private static Map<String, String> of(AntennaArray array) {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put(
        "array",
        array.name().orElse(array.size() + " elements")
            + (array.pattern() == ElementPattern.ISOTROPIC
                ? array
                    .element()
                    .flatMap(AntennaArray::name)
                    .map(file -> ", pattern of " + file)
                    .orElse("")
                : ", " + array.pattern().label() + " pattern"));
    if (!array.notes().isEmpty()) {
      rows.put("read as", String.join("; ", array.notes()));
    }
    return rows;
  }

  private static void putPropagation(Map<String, String> rows, SignalModel model) {
    if (!model.ranges().isEmpty()) {
      rows.put(
          "range",
          String.join(", ", model.ranges().stream().map(Range::toString).toList())
              + " m at "
              + Numbers.plain(model.array().frequencyGhz().orElseThrow())
              + " GHz, "
              + (model.ranges().get(0).isKnown()
                  ? "known"
                  : "unknown; the goal is the " + Checks.label(model.goal())));
    }
    Channel channel = model.channel();
    if (!channel.equals(Channel.LINE_OF_SIGHT)) {
      rows.put(
          "channel",
          (channel.users().isEmpty()
                  ? channel.name()
                  : channel.users().size()
                      + " listed users, seen from "
                      + Numbers.plain(channel.facingDeg())
                      + " deg")
              + (Double.isFinite(channel.kFactorDb())
                  ? ", echoes "
                      + Numbers.plain(Math.rint(10 * channel.kFactorDb()) / 10)
                      + " dB below the direct path"
                  : ", no echoes")
              + (channel.users().isEmpty() && model.band().isPresent()
                  ? ", delay spread " + Numbers.plain(channel.delaySpreadNs()) + " ns"
                  : ""));
    }
    model
        .band()
        .ifPresent(
            band ->
                rows.put(
                    "band",
                    band.subcarriers()
                        + " subcarriers over "
                        + Numbers.plain(band.bandwidthMhz())
                        + " MHz at "
                        + Numbers.plain(model.array().frequencyGhz().orElseThrow())
                        + " GHz"));
  }

  private static void putRegions(Map<String, String> rows, Evaluation evaluation) {
    rows.put(
        Directions.of(evaluation).dimension() > 1 ? "patches" : "sectors",
        String.join(", ", evaluation.regions().stream().map(UserRegion::toString).toList())
            + (Directions.of(evaluation).dimension() > 1
                ? " deg, as (azimuth, elevation)"
                : " deg"));
  }

  private static Map<String, String> setting(Evaluation evaluation) {
    AntennaArray array = evaluation.model().array();
    Map<String, String> rows = of(array);
    putRegions(rows, evaluation);
    rows.put(
        "power and SNR",
        decibels(Math.pow(evaluation.precoder().norm(), 2))
            + " dBm, "
            + decibels(evaluation.model().snr())
            + " dB");
    if (evaluation.model().receiver() == ReceiverType.POWER) {
      rows.put("receiver", "measures only the pilots' powers");
    }
    putPropagation(rows, evaluation.model());
    Transmitter transmitter = evaluation.transmitter();
    rows.put(
        "strongest element",
        decibels(PowerLimit.ELEMENT.powerMw(evaluation.precoder()) / array.size())
            + " dBm, "
            + decibels(
                PowerLimit.ELEMENT.powerMw(evaluation.precoder())
                    / PowerLimit.TOTAL.powerMw(evaluation.precoder()))
            + " dB above the mean");
    rows.put(
        "hardware errors",
        transmitter.phaseErrorDeg() == 0 && transmitter.gainErrorDb() == 0
            ? "none stated"
            : Numbers.plain(transmitter.phaseErrorDeg())
                + " deg and "
                + Numbers.plain(transmitter.gainErrorDb())
                + " dB RMS at each "
                + (transmitter.analog().isPresent() ? "phase shifter" : "element"));
    return rows;
  }

  private static void putQuality(Map<String, String> rows, Evaluation evaluation) {
    evaluation.position().ifPresent(errors -> putPosition(rows, evaluation, errors));
    AngleBound worst = evaluation.worst();
    rows.put(
        "predicted RMSE",
        degrees(evaluation.predictedRmseDeg())
            + " at the worst angle, "
            + degrees(evaluation.predictedMeanRmseDeg())
            + " over all");
    rows.put(
        "worst AEB",
        degrees(worst.aebDeg())
            + " at "
            + Directions.of(evaluation).name(evaluation.worstDirection().direction())
            + " deg");
    if (Directions.of(evaluation).dimension() > 1 && worst.estimable()) {
      DirectionBound parts = evaluation.worstDirection();
      rows.put(
          "there, by angle",
          degrees(Math.toDegrees(parts.azimuthAebRad()))
              + " in azimuth, "
              + degrees(Math.toDegrees(parts.elevationAebRad()))
              + " in elevation");
    }
    rows.put(
        "floor",
        degrees(evaluation.floorAebDeg())
            + (evaluation.transmitter().powerLimit() == PowerLimit.ELEMENT
                ? " under the element limit"
                : "")
            + (worst.estimable()
                ? "; the worst AEB is "
                    + Numbers.rounded(worst.aebDeg() / evaluation.floorAebDeg(), 4)
                    + " x that"
                : ""));
    rows.put(
        "most confusable",
        evaluation
            .confusion()
            .map(
                pair ->
                    pair(evaluation)
                        + ", probability "
                        + (pair.probability() < 1e-15
                            ? "below 1e-15"
                            : Numbers.rounded(pair.probability(), 2))
                        + (evaluation.ambiguous() ? ": AMBIGUOUS" : ": harmless"))
            .orElse("no pair of distant angles"));
    evaluation
        .farFieldFromWavelengths()
        .ifPresent(
            from ->
                rows.put(
                    "holds from",
                    Numbers.rounded(from, 2)
                        + " wavelengths"
                        + evaluation
                            .model()
                            .array()
                            .frequencyGhz()
                            .map(
                                any ->
                                    ", or "
                                        + Numbers.rounded(
                                            from * Spherical.wavelength(evaluation.model().array()),
                                            2)
                                        + " m")
                            .orElse("")
                        + "; for nearer users give --range-m"));
  }

  private static String pair(Evaluation evaluation) {
    Directions names = Directions.of(evaluation);
    List<Place> pair = evaluation.confusedPlaces();
    return (Models.propagation(evaluation.model()).findsRange()
            ? names.where(pair.get(0))
            : names.name(pair.get(0).direction()))
        + " and "
        + names.where(pair.get(1));
  }

  private static void putPosition(
      Map<String, String> rows, Evaluation evaluation, PositionErrors errors) {
    rows.put(
        "position RMSE",
        metres(errors.predictedRmseM())
            + " predicted at the worst place, "
            + metres(errors.predictedMeanRmseM())
            + " over all");
    rows.put(
        "worst PEB",
        metres(errors.worst().pebM())
            + " at "
            + Directions.of(evaluation).where(errors.worst().place()));
    rows.put("floor of the PEB", metres(errors.floorPebM()));
  }

  private static String metres(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value, 4) + " m" : "cannot be estimated";
  }

  private static String chains(int count, boolean switched) {
    return count + (switched ? " switched" : "") + (count == 1 ? " RF chain" : " RF chains");
  }

  private static String hardware(AnalogNetwork network) {
    Wiring wiring = network.wiring();
    return chains(network.rfChains(), network.isSwitched())
        + (wiring.equals(Wiring.FULL)
            ? ""
            : wiring.name().map(name -> ", wiring " + name).orElse(", wired by a table"))
        + ", "
        + (network.resolution().bits().isPresent() ? network.resolution() + "-bit" : "unquantised")
        + " phases";
  }

  private static void putStates(Map<String, String> rows, AnalogNetwork network) {
    network
        .states()
        .map(ShifterStates::responses)
        .ifPresent(
            states -> {
              DoubleSummaryStatistics gains =
                  states.stream()
                      .mapToDouble(Complex::abs)
                      .filter(gain -> gain > 0)
                      .summaryStatistics();
              double off =
                  IntStream.range(0, states.size())
                      .mapToDouble(
                          code ->
                              Angles.apart(
                                  states.get(code).divide(states.get(0)).getArgument(),
                                  2 * Math.PI * code / states.size()))
                      .filter(Double::isFinite)
                      .max()
                      .orElse(0);
              rows.put(
                  "measured states",
                  "gains of "
                      + decibels(Math.pow(gains.getMin(), 2))
                      + " to "
                      + decibels(Math.pow(gains.getMax(), 2))
                      + " dB, phases up to "
                      + Numbers.degrees(off)
                      + " deg off their nominal steps from code 0");
            });
  }

  private static String decibels(double ratio) {
    return Numbers.plain(Math.rint(1000 * Math.log10(ratio)) / 100);
  }

  private static String degrees(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value, 4) + " deg" : "cannot be estimated";
  }

  /** Some lines, after one that says how the matrix was read. */
  public static Map<String, String> withReading(Map<String, String> lines, Reading reading) {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put(
        "matrix read as",
        reading.matrix().rows()
            + " x "
            + reading.matrix().columns()
            + "; "
            + String.join("; ", reading.notes()));
    rows.putAll(lines);
    return rows;
  }

  /** Some lines, and more on how the files of the hardware and of the rays were read. */
  public static Map<String, String> withNotes(Map<String, String> lines, Settings settings) {
    Map<String, String> rows = new LinkedHashMap<>(lines);
    settings.fileNotes().forEach((key, note) -> rows.put(key.key() + " read as", note));
    return rows;
  }
}
