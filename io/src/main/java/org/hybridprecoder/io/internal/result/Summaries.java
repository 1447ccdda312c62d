package org.hybridprecoder.io.internal.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.Spherical;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.model.DirectionBound;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.PositionErrors;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.io.internal.report.shown.Directions;
import org.hybridprecoder.io.internal.report.shown.Simulation;
import org.hybridprecoder.io.internal.scenario.ScenarioJson;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.readers.internal.matrix.Reading;

/**
 * The contents of summary.json. A number that is not finite is written as null, with a warning that
 * says why.
 */
public final class Summaries {

  private Summaries() {}

  /** The summary of a design. */
  public static ObjectNode of(Design design) {
    ObjectNode summary = begin();
    summary.set("scenario", ScenarioJson.of(design.scenario()));
    summary.put(ConventionLine.FIELD, ConventionLine.of(design));
    putQuality(summary, design.evaluation());
    put(summary, "grid_aeb_deg", design.gridAebDeg());
    summary.put("decomposition_error", design.hybrid().map(Decomposition::error).orElse(null));
    LmiSolution step1 = design.step1();
    summary
        .putObject("solver")
        .put("name", step1.solver())
        .put("status", Checks.label(step1.status()))
        .put("gap", step1.certificate().gap())
        .put("iterations", step1.iterations());
    summary.put("search_stopped", design.stopReason().orElse(null));
    design.warnings().forEach(summary.putArray("warnings")::add);
    return summary;
  }

  /** The summary of a bare decomposition. */
  public static ObjectNode of(
      Decomposition result,
      Convention convention,
      String source,
      String decomposer,
      DecomposerOptions options) {
    ObjectNode summary = begin().put("matrix", source);
    DecompositionProblem problem = result.problem();
    Scenario.Builder stated =
        Scenario.builder()
            .digital(true)
            .rfChains(problem.rfChains())
            .resolution(problem.resolution())
            .decomposer(decomposer)
            .options(options);
    if (convention != Convention.PAPER) {
      stated.convention(convention);
    }
    result.network().shifter().ifPresent(stated::shifter);
    summary.set(
        "scenario",
        ScenarioJson.of(
                stated.build(), Optional.of(result.network()), ScenarioKey.Command.DECOMPOSE)
            .without(ScenarioKey.ARRAY.key()));
    summary.put(ConventionLine.FIELD, ConventionLine.of(convention, result.network()));
    put(summary, "power_mw", Math.pow(problem.target().norm(), 2));
    return summary
        .put("decomposition_error", result.error())
        .put("decomposition_floor", result.errorFloor());
  }

  /** The summary of an evaluation; of the scenario only the keys that bear on it are kept. */
  public static ObjectNode of(
      Evaluation evaluation,
      Simulation simulation,
      String source,
      Scenario scenario,
      Optional<AnalogNetwork> network) {
    ObjectNode summary = begin().put("matrix", source);
    ObjectNode keys = ScenarioJson.of(scenario, network, ScenarioKey.Command.EVALUATE);
    summary.set(
        "scenario",
        keys.put(
            ScenarioKey.POWER_DBM.key(),
            10 * Math.log10(scenario.powerLimit().powerMw(evaluation.precoder()))));
    summary.put(ConventionLine.FIELD, ConventionLine.of(scenario.convention()));
    return withEvaluation(summary, evaluation, simulation);
  }

  /** The summary of a calibrated device's evaluation, which has no scenario but its users. */
  public static ObjectNode ofDevice(Evaluation evaluation, Simulation simulation, String source) {
    ObjectNode summary = begin().put("device", source);
    evaluation
        .regions()
        .forEach(region -> summary.withArrayProperty("sectors").add(region.toString()));
    return withEvaluation(
        summary.put(ScenarioKey.RECEIVER.key(), Checks.label(evaluation.model().receiver())),
        evaluation,
        simulation);
  }

  private static ObjectNode withEvaluation(
      ObjectNode summary, Evaluation evaluation, Simulation simulation) {
    putQuality(summary, evaluation);
    summary
        .put("worst_rmse_deg", simulation.worst().angle().rmseDeg())
        .put("trials", simulation.worst().angle().trials());
    boolean findsRange = Models.propagation(evaluation.model()).findsRange();
    if (findsRange) {
      put(summary, "worst_rmse_m", simulation.worstPosition().rmseM());
    }
    ArrayNode points = summary.putArray("rmse");
    for (Rmse.At point : simulation.points()) {
      ObjectNode own = points.addObject().put("angle_deg", point.place().direction().azimuthDeg());
      Directions.of(evaluation).afterAzimuth(point.place().direction(), own::put);
      own.put("rmse_deg", point.angle().rmseDeg())
          .put("low_deg", Math.toDegrees(point.angle().lowRad()))
          .put("high_deg", Math.toDegrees(point.angle().highRad()));
      if (findsRange) {
        put(own, "range_m", point.place().rangeM());
        put(own, "rmse_m", point.rmseM());
      }
    }
    evaluation.warnings().forEach(summary.putArray("warnings")::add);
    simulation
        .listed()
        .ifPresent(
            listed -> {
              ObjectNode own =
                  summary
                      .putObject("listed_users")
                      .put("users", listed.users())
                      .put("in_regions", listed.inside())
                      .put("trials", listed.trials());
              listed
                  .errors()
                  .ifPresent(
                      errors -> {
                        ErrorFigures.addTo(own, errors).put("doubtful_share", errors.doubtful());
                        ObjectNode percentiles = own.putObject("percentiles_deg");
                        IntStream.of(10, 25, 50, 75, 90, 95, 99, 100)
                            .forEach(
                                percent ->
                                    percentiles.put(
                                        Integer.toString(percent), errors.percentileDeg(percent)));
                      });
              listed.warning().ifPresent(summary.withArrayProperty("warnings")::add);
            });
    return summary;
  }

  /** The beginning of an estimation's summary. */
  public static ObjectNode ofEstimation(
      String design, String recording, SignalModel model, List<UserRegion> regions) {
    ObjectNode summary = begin().put("design", design).put("recording", recording);
    regions.forEach(region -> summary.withArrayProperty("sectors").add(region.toString()));
    model.array().notes().forEach(summary.putArray("array_notes")::add);
    return summary.put(ScenarioKey.RECEIVER.key(), Checks.label(model.receiver()));
  }

  private static void putQuality(ObjectNode summary, Evaluation evaluation) {
    evaluation.model().array().notes().forEach(summary.putArray("array_notes")::add);
    put(summary, "predicted_rmse_deg", evaluation.predictedRmseDeg());
    put(summary, "predicted_mean_rmse_deg", evaluation.predictedMeanRmseDeg());
    put(summary, "worst_aeb_deg", evaluation.worst().aebDeg());
    put(summary, "worst_angle_deg", evaluation.worst().angleDeg());
    DirectionBound worst = evaluation.worstDirection();
    Directions directions = Directions.of(evaluation);
    directions.afterAzimuth(
        worst.direction(), (field, value) -> put(summary, "worst_" + field, value));
    if (directions.dimension() > 1) {
      put(summary, "azimuth_aeb_deg", Math.toDegrees(worst.azimuthAebRad()));
      put(summary, "elevation_aeb_deg", Math.toDegrees(worst.elevationAebRad()));
    }
    put(summary, "floor_aeb_deg", evaluation.floorAebDeg());
    summary.put("ambiguous", evaluation.ambiguous()).putNull("most_confusable");
    evaluation
        .confusion()
        .ifPresent(
            worstPair ->
                summary
                    .putObject("most_confusable")
                    .put("angle_deg", Math.toDegrees(worstPair.angleRad()))
                    .put("other_deg", Math.toDegrees(worstPair.otherRad()))
                    .put("probability", worstPair.probability()));
    ObjectNode pair = summary.withObject("/most_confusable");
    directions.afterAzimuth(evaluation.confusedDirections().get(0), pair::put);
    directions.afterAzimuth(
        evaluation.confusedDirections().get(1),
        (field, value) -> pair.put("other_" + field, value));
    if (Models.propagation(evaluation.model()).findsRange()) {
      put(pair, "range_m", evaluation.confusedPlaces().get(0).rangeM());
      put(pair, "other_range_m", evaluation.confusedPlaces().get(1).rangeM());
      putPosition(summary, evaluation.position());
    }
    evaluation
        .farFieldFromWavelengths()
        .ifPresent(
            from -> {
              summary.put("far_field_from_wavelengths", from);
              evaluation
                  .model()
                  .array()
                  .frequencyGhz()
                  .ifPresent(
                      any ->
                          summary.put(
                              "far_field_from_m",
                              from * Spherical.wavelength(evaluation.model().array())));
            });
  }

  /** A range without an end leaves no finite error. */
  private static void putPosition(ObjectNode summary, Optional<PositionErrors> errors) {
    BiConsumer<String, ToDoubleFunction<PositionErrors>> field =
        (name, value) ->
            put(summary, name, errors.map(value::applyAsDouble).orElse(Double.POSITIVE_INFINITY));
    field.accept("predicted_rmse_m", PositionErrors::predictedRmseM);
    field.accept("predicted_mean_rmse_m", PositionErrors::predictedMeanRmseM);
    field.accept("worst_peb_m", own -> own.worst().pebM());
    field.accept("worst_peb_range_m", own -> own.worst().rangeM());
    field.accept("worst_peb_angle_deg", own -> own.worst().place().direction().azimuthDeg());
    field.accept("floor_peb_m", PositionErrors::floorPebM);
  }

  /** Indented JSON in ASCII, with a final line end. */
  public static String text(JsonNode summary) {
    return Json.write(summary, true) + "\n";
  }

  private static ObjectNode begin() {
    return JsonNodeFactory.instance.objectNode().put("format_version", Settings.FORMAT_VERSION);
  }

  private static void put(ObjectNode node, String field, double value) {
    node.put(field, Double.isFinite(value) ? Double.valueOf(value) : null);
  }

  /** Adds how the matrix was read, and puts the doubts about that before the other warnings. */
  public static ObjectNode withReading(ObjectNode summary, Reading reading) {
    reading.notes().forEach(summary.putArray("matrix_notes")::add);
    ArrayNode warnings = summary.arrayNode();
    reading.warnings().forEach(warnings::add);
    summary
        .path("warnings")
        .valueStream()
        .filter(warning -> !reading.warnings().contains(warning.asText()))
        .forEach(warnings::add);
    return summary.set("warnings", warnings);
  }
}
