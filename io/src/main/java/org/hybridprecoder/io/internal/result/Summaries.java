package org.hybridprecoder.io.internal.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.model.DirectionBound;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.numerics.internal.check.Checks;
import org.hybridprecoder.report.internal.Directions;
import org.hybridprecoder.report.internal.Simulation;
import org.hybridprecoder.tables.internal.matrix.Reading;

/**
 * The contents of summary.json. A number that is not finite is written as null, with a warning that
 * says why.
 */
public final class Summaries {

  private Summaries() {}

  /** The summary of a design. */
  public static ObjectNode of(Design design) {
    ObjectNode summary = begin();
    summary.set("scenario", of(design.scenario()));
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
    putStep2(
        summary.putObject("scenario"),
        problem.rfChains(),
        problem.resolution(),
        decomposer,
        options);
    if (convention != Convention.PAPER) {
      summary.withObject("/scenario").put(ScenarioKey.CONVENTION.key(), Checks.label(convention));
    }
    result
        .network()
        .shifter()
        .ifPresent(
            way ->
                summary.withObject("/scenario").put(ScenarioKey.SHIFTER.key(), Checks.label(way)));
    putNetwork(summary.withObject("/scenario"), result.network());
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
    ObjectNode keys =
        of(scenario).retain(ScenarioKey.ofEvaluation().stream().map(ScenarioKey::key).toList());
    network.ifPresent(stated -> putNetwork(keys, stated));
    summary.set(
        "scenario",
        keys.put(
            ScenarioKey.POWER_DBM.key(),
            10 * Math.log10(scenario.powerLimit().powerMw(evaluation.precoder()))));
    summary.put(ConventionLine.FIELD, ConventionLine.of(scenario.convention()));
    putQuality(summary, evaluation);
    summary
        .put("worst_rmse_deg", simulation.worst().error().rmseDeg())
        .put("trials", simulation.worst().error().trials());
    ArrayNode points = summary.putArray("rmse");
    for (Simulation.Point point : simulation.points()) {
      ObjectNode own = points.addObject().put("angle_deg", point.direction().azimuthDeg());
      if (Directions.haveTwoAngles(evaluation)) {
        own.put("elevation_deg", point.direction().elevationDeg());
      }
      own.put("rmse_deg", point.error().rmseDeg())
          .put("low_deg", Math.toDegrees(point.error().lowRad()))
          .put("high_deg", Math.toDegrees(point.error().highRad()));
    }
    evaluation.warnings().forEach(summary.putArray("warnings")::add);
    return summary;
  }

  /** The beginning of an estimation's summary. */
  public static ObjectNode ofEstimation(String design, String recording, Scenario scenario) {
    ObjectNode summary = begin().put("design", design).put("recording", recording);
    scenario
        .regions()
        .forEach(region -> summary.withArrayProperty("sectors").add(region.toString()));
    scenario.array().notes().forEach(summary.putArray("array_notes")::add);
    return summary
        .put(ScenarioKey.CONVENTION.key(), Checks.label(scenario.convention()))
        .put(ScenarioKey.RECEIVER.key(), Checks.label(scenario.receiver()));
  }

  private static void putQuality(ObjectNode summary, Evaluation evaluation) {
    evaluation.model().array().notes().forEach(summary.putArray("array_notes")::add);
    put(summary, "predicted_rmse_deg", evaluation.predictedRmseDeg());
    put(summary, "predicted_mean_rmse_deg", evaluation.predictedMeanRmseDeg());
    put(summary, "worst_aeb_deg", evaluation.worst().aebDeg());
    put(summary, "worst_angle_deg", evaluation.worst().angleDeg());
    DirectionBound worst = evaluation.worstDirection();
    if (Directions.haveTwoAngles(evaluation)) {
      put(summary, "worst_elevation_deg", worst.direction().elevationDeg());
      put(summary, "azimuth_aeb_deg", Math.toDegrees(worst.azimuthAebRad()));
      put(summary, "elevation_aeb_deg", Math.toDegrees(worst.elevationAebRad()));
    }
    put(summary, "floor_aeb_deg", evaluation.floorAebDeg());
    summary.put("ambiguous", evaluation.ambiguous()).putNull("most_confusable");
    evaluation
        .confusion()
        .ifPresent(
            pair ->
                summary
                    .putObject("most_confusable")
                    .put("angle_deg", Math.toDegrees(pair.angleRad()))
                    .put("other_deg", Math.toDegrees(pair.otherRad()))
                    .put("probability", pair.probability()));
    if (Directions.haveTwoAngles(evaluation)) {
      summary
          .withObject("/most_confusable")
          .put("elevation_deg", evaluation.confusedDirections().get(0).elevationDeg())
          .put("other_elevation_deg", evaluation.confusedDirections().get(1).elevationDeg());
    }
  }

  /** Every key of a scenario, in a form that reads back as a scenario file. */
  public static ObjectNode of(Scenario scenario) {
    ObjectNode keys = JsonNodeFactory.instance.objectNode();
    AntennaArray array = scenario.array();
    array
        .name()
        .ifPresentOrElse(
            name -> keys.put(ScenarioKey.ARRAY.key(), name),
            () -> {
              ArrayNode rows = keys.putArray(ScenarioKey.ARRAY.key());
              Arrays.stream(array.positions().orElseThrow())
                  .forEach(p -> rows.addArray().add(p[0]).add(p[1]).add(p[2]));
            });
    if (array.positions().isPresent()) {
      keys.put(ScenarioKey.ELEMENT.key(), array.pattern().label())
          .put(ScenarioKey.ELEVATION_DEG.key(), array.elevationDeg());
    }
    if (scenario.regions().get(0) instanceof Patch) {
      scenario.regions().stream()
          .map(region -> ((Patch) region).elevations().toString())
          .forEach(keys.putArray(ScenarioKey.ELEVATION_DEG.key())::add);
    }
    scenario.sectors().stream()
        .map(Sector::toString)
        .forEach(keys.putArray(ScenarioKey.SECTOR.key())::add);
    // Keys that release 1.0.0 lacked stay out at their defaults, or its journals would count as
    // changed.
    array
        .convention()
        .ifPresent(stated -> keys.put(ScenarioKey.CONVENTION.key(), Checks.label(stated)));
    scenario
        .shifter()
        .ifPresent(stated -> keys.put(ScenarioKey.SHIFTER.key(), Checks.label(stated)));
    if (scenario.phaseErrorDeg() != 0) {
      keys.put(ScenarioKey.PHASE_ERROR_DEG.key(), scenario.phaseErrorDeg());
    }
    if (scenario.gainErrorDb() != 0) {
      keys.put(ScenarioKey.GAIN_ERROR_DB.key(), scenario.gainErrorDb());
    }
    if (scenario.receiver() != ReceiverType.COHERENT) {
      keys.put(ScenarioKey.RECEIVER.key(), Checks.label(scenario.receiver()));
    }
    if (scenario.powerLimit() != PowerLimit.TOTAL) {
      keys.put(ScenarioKey.POWER_LIMIT.key(), Checks.label(scenario.powerLimit()));
    }
    if (!scenario.digital() && array.size() > 1) {
      putNetwork(keys, scenario.network());
    }
    keys.put(ScenarioKey.DIGITAL.key(), scenario.digital());
    keys.put(ScenarioKey.PILOTS.key(), scenario.pilots());
    keys.put(ScenarioKey.POWER_DBM.key(), scenario.powerDbm());
    keys.put(ScenarioKey.SNR_DB.key(), scenario.snrDb());
    keys.put(ScenarioKey.USER_ANTENNAS.key(), scenario.userAntennas());
    keys.put(ScenarioKey.METHOD.key(), Checks.label(scenario.method()));
    keys.put(ScenarioKey.SOLVER.key(), scenario.solver());
    return putStep2(
        keys,
        scenario.rfChains(),
        scenario.resolution(),
        scenario.decomposer(),
        scenario.options());
  }

  /**
   * The keys in which a network differs from the paper's. Tables stand whole, so that their files
   * may change or go.
   */
  private static void putNetwork(ObjectNode keys, AnalogNetwork network) {
    if (network.wiring().name().isEmpty()) {
      IntStream.range(0, network.elements())
          .mapToObj(
              n ->
                  IntStream.range(0, network.rfChains())
                      .mapToObj(chain -> network.isWired(n, chain) ? "1" : "0")
                      .collect(Collectors.joining(" ")))
          .forEach(keys.putArray(ScenarioKey.WIRING.key())::add);
    } else if (!network.wiring().equals(Wiring.FULL)) {
      keys.put(ScenarioKey.WIRING.key(), network.wiring().name().orElseThrow());
    }
    if (network.isSwitched()) {
      keys.put(ScenarioKey.SWITCHED.key(), true);
    }
    network
        .states()
        .ifPresent(
            states -> {
              ArrayNode rows = keys.putArray(ScenarioKey.STATES.key());
              states
                  .responses()
                  .forEach(
                      state ->
                          rows.addObject()
                              .put("code", rows.size() - 1)
                              .put("re", state.getReal())
                              .put("im", state.getImaginary()));
            });
  }

  private static ObjectNode putStep2(
      ObjectNode keys,
      int rfChains,
      PhaseResolution resolution,
      String decomposer,
      DecomposerOptions options) {
    keys.put(ScenarioKey.RF_CHAINS.key(), rfChains);
    put(keys, ScenarioKey.BITS, resolution);
    put(keys, ScenarioKey.START_BITS, options.startResolution());
    keys.put(ScenarioKey.EFFORT.key(), options.effort());
    keys.put(ScenarioKey.DECOMPOSER.key(), decomposer);
    options.start().ifPresent(start -> keys.put(ScenarioKey.START.key(), Checks.label(start)));
    keys.put(ScenarioKey.RHO_SCALE.key(), options.rhoScale());
    return keys.put(ScenarioKey.SEED.key(), options.seed());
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

  private static void put(ObjectNode keys, ScenarioKey key, PhaseResolution resolution) {
    resolution
        .bits()
        .ifPresentOrElse(
            bits -> keys.put(key.key(), bits), () -> keys.put(key.key(), resolution.toString()));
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
