package org.hybridprecoder.io.internal.figures;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.Spherical;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.AngleBound;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.PositionBound;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.PositionErrors;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.io.internal.output.Figure;
import org.hybridprecoder.io.internal.output.Figures;

/** The figures of a precoder's quality: predicted, bounded and simulated. */
public final class EvaluationFigures {
  public static final Figure<Evaluation> WORST_RMSE =
      new Figure<>(
          "predicted_rmse_deg", "Predicted RMSE, worst angle", Evaluation::predictedRmseDeg);
  public static final Figure<Evaluation> MEAN_RMSE =
      new Figure<>(
          "predicted_mean_rmse_deg",
          "Predicted RMSE, all angles",
          Evaluation::predictedMeanRmseDeg);
  private static final Figure<Evaluation> AEB =
      new Figure<>("worst_aeb_deg", "Worst bound (AEB)", own -> own.worst().aebDeg());
  public static final Figure<Evaluation> FLOOR =
      new Figure<>("floor_aeb_deg", "Floor", Evaluation::floorAebDeg);
  private static final Figure<Evaluation> AMBIGUOUS =
      new Figure<>("ambiguous", "Ambiguous", Evaluation::ambiguous);
  private static final Figure<Evaluation> AZIMUTH_AEB =
      new Figure<>(
          "azimuth_aeb_deg",
          "In azimuth",
          own -> Math.toDegrees(own.worstDirection().azimuthAebRad()));
  private static final Figure<Evaluation> ELEVATION_AEB =
      new Figure<>(
          "elevation_aeb_deg",
          "In elevation",
          own -> Math.toDegrees(own.worstDirection().elevationAebRad()));
  private static final Figure<Evaluation> WORST_RMSE_M =
      ofPosition("predicted_rmse_m", "Position RMSE, worst place", PositionErrors::predictedRmseM);
  private static final Figure<Evaluation> MEAN_RMSE_M =
      ofPosition(
          "predicted_mean_rmse_m", "Position RMSE, all places", PositionErrors::predictedMeanRmseM);
  private static final Figure<Evaluation> PEB =
      ofPosition("worst_peb_m", "Worst bound (PEB)", own -> own.worst().pebM());
  private static final Figure<Evaluation> FLOOR_M =
      ofPosition("floor_peb_m", "Floor of the PEB", PositionErrors::floorPebM);
  public static final Figure<Simulation> SIMULATED =
      new Figure<>("worst_rmse_deg", "Worst simulated RMSE", own -> own.worst().angle().rmseDeg());
  public static final Figure<Simulation> SIMULATED_M =
      new Figure<>("worst_rmse_m", "Worst simulated", own -> own.worstPosition().rmseM());

  /** Those that a page begins with, of the angles and of the position. */
  public static final List<Figure<Evaluation>> HEADLINE =
      List.of(WORST_RMSE, MEAN_RMSE, AEB, FLOOR, AMBIGUOUS);

  public static final List<Figure<Evaluation>> HEADLINE_M =
      List.of(WORST_RMSE_M, MEAN_RMSE_M, PEB, FLOOR_M);

  /** Those by which two precoders compare, likewise. */
  public static final List<Figure<Evaluation>> COMPARED =
      List.of(WORST_RMSE, MEAN_RMSE, AEB, AMBIGUOUS);

  public static final List<Figure<Evaluation>> COMPARED_M =
      List.of(WORST_RMSE_M, MEAN_RMSE_M, PEB, AMBIGUOUS);

  private final Figures figures;
  private final Evaluation evaluation;
  private final Directions directions;
  private final boolean findsRange;

  /** For adding an evaluation's figures to a result's. */
  public EvaluationFigures(Figures figures, Evaluation evaluation) {
    this.figures = figures;
    this.evaluation = evaluation;
    directions = Directions.of(evaluation);
    findsRange = Models.propagation(evaluation.model()).findsRange();
  }

  /** A range without an end leaves no finite error. */
  private static Figure<Evaluation> ofPosition(
      String field, String label, Function<PositionErrors, Double> value) {
    return new Figure<>(
        field, label, own -> own.position().map(value).orElse(Double.POSITIVE_INFINITY));
  }

  private String state(Figure<Evaluation> figure) {
    return figures.state(figure, evaluation);
  }

  /** Adds the predicted errors, the bounds, the floor and the ambiguity. */
  public EvaluationFigures addPrediction() {
    figures.lead("verdict", verdict());
    if (findsRange) {
      addPosition();
    }
    figures.lead(
        "predicted RMSE",
        state(WORST_RMSE) + " at the worst angle, " + state(MEAN_RMSE) + " over all");
    addBound();
    addConfusion();
    evaluation.farFieldFromWavelengths().ifPresent(this::addFarField);
    return this;
  }

  /** Whether the precoder can be used at all, and then how much room it leaves. */
  private String verdict() {
    if (!evaluation.worst().estimable()) {
      return "UNUSABLE: some directions cannot be estimated";
    }
    if (evaluation.ambiguous()) {
      return "AMBIGUOUS: users may be taken for a distant direction; see the warning";
    }
    boolean ofPosition =
        evaluation.position().isPresent() && evaluation.model().goal() == Goal.POSITION;
    double ratio =
        ofPosition
            ? evaluation.position().map(own -> own.predictedRmseM() / own.floorPebM()).orElseThrow()
            : evaluation.predictedRmseDeg() / evaluation.floorAebDeg();
    return "unambiguous; the worst RMSE is "
        + Numbers.rounded(ratio, 3)
        + " x the floor, the best possible bound";
  }

  private void addPosition() {
    HEADLINE_M.forEach(this::state);
    Optional<PositionBound> worst = evaluation.position().map(PositionErrors::worst);
    figures
        .put("worst_peb_range_m", worst.map(PositionBound::rangeM))
        .put("worst_peb_angle_deg", worst.map(own -> own.place().direction().azimuthDeg()));
    worst.ifPresent(
        own ->
            figures
                .lead(
                    "position RMSE",
                    state(WORST_RMSE_M)
                        + " predicted at the worst place, "
                        + state(MEAN_RMSE_M)
                        + " over all")
                .line("worst PEB", state(PEB) + " at " + directions.where(own.place()))
                .line("floor of the PEB", state(FLOOR_M)));
  }

  private void addBound() {
    AngleBound worst = evaluation.worst();
    Direction where = evaluation.worstDirection().direction();
    figures.line("worst AEB", state(AEB) + " at " + directions.name(where) + " deg");
    directions.put(figures, "worst_", "angle_deg", where);
    if (directions.dimension() > 1) {
      String parts = state(AZIMUTH_AEB) + " in azimuth, " + state(ELEVATION_AEB) + " in elevation";
      if (worst.estimable()) {
        figures.line("there, by angle", parts);
      }
    }
    String ratio = Numbers.rounded(worst.aebDeg() / evaluation.floorAebDeg(), 4);
    figures.line(
        "floor",
        state(FLOOR)
            + limit(evaluation)
            + (worst.estimable() ? "; the worst AEB is " + ratio + " x that" : ""));
  }

  /** What follows the word floor, if that holds under a limit on single elements. */
  public static String limit(Evaluation evaluation) {
    PowerLimit limit = evaluation.transmitter().powerLimit();
    return limit == PowerLimit.TOTAL ? "" : " under the " + Checks.label(limit) + " limit";
  }

  private void addConfusion() {
    state(AMBIGUOUS);
    Place truth = evaluation.confusedPlaces().get(0);
    Place other = evaluation.confusedPlaces().get(1);
    double probability = evaluation.confusion().orElseThrow().probability();
    Figures pair = figures.under("most_confusable");
    directions.put(pair, "", "angle_deg", truth.direction());
    directions.put(pair, "other_", "deg", other.direction());
    pair.put("probability", probability);
    if (findsRange) {
      pair.put("range_m", truth.rangeM()).put("other_range_m", other.rangeM());
    }
    pair.line(
        "most confusable",
        "%s and %s, probability %s: %s"
            .formatted(
                findsRange ? directions.where(truth) : directions.name(truth.direction()),
                directions.where(other),
                probability < 1e-15 ? "below 1e-15" : Numbers.rounded(probability, 2),
                evaluation.ambiguous() ? "AMBIGUOUS" : "harmless"));
  }

  private void addFarField(double wavelengths) {
    AntennaArray array = evaluation.model().array();
    String from = Numbers.rounded(wavelengths, 2) + " wavelengths";
    figures.put("far_field_from_wavelengths", wavelengths);
    if (array.frequencyGhz().isPresent()) {
      double metres = wavelengths * Spherical.wavelength(array);
      figures.put("far_field_from_m", metres);
      from += ", or " + Numbers.rounded(metres, 2) + " m";
    }
    figures.line("holds from", from + "; for nearer users give --range-m");
  }

  /** Adds the simulated errors, and all warnings. */
  public Figures addSimulation(Simulation simulation) {
    figures.put("trials", simulation.trials()).warn(evaluation.warnings());
    if (simulation.trials() == 0) {
      return figures.put(SIMULATED.field(), Optional.empty()).put("rmse", List.of());
    }
    Rmse worst = simulation.worst().angle();
    figures.lead(
        "worst simulated RMSE",
        "%s at %s (95%%: %s to %s, %s trials)"
            .formatted(
                figures.state(SIMULATED, simulation),
                directions.where(simulation.worst().place()),
                Numbers.rounded(Math.toDegrees(worst.lowRad()), 3),
                Numbers.rounded(Math.toDegrees(worst.highRad()), 3),
                worst.trials()));
    if (findsRange) {
      String line =
          figures.state(SIMULATED_M, simulation)
              + " at "
              + directions.where(simulation.worstPosition().place());
      evaluation.position().ifPresent(any -> figures.lead("  of the position", line));
    }
    simulation.points().forEach(this::addPoint);
    simulation.listed().ifPresent(this::addListed);
    return figures;
  }

  private void addPoint(Rmse.At point) {
    Figures own = figures.nextOf("rmse");
    directions.put(own, "", "angle_deg", point.place().direction());
    own.put("rmse_deg", point.angle().rmseDeg())
        .put("low_deg", Math.toDegrees(point.angle().lowRad()))
        .put("high_deg", Math.toDegrees(point.angle().highRad()));
    if (findsRange) {
      own.put("range_m", point.place().rangeM()).put("rmse_m", point.rmseM());
    }
  }

  private void addListed(Simulation.Listed listed) {
    Figures own =
        figures
            .under("listed_users")
            .put("users", listed.users())
            .put("in_regions", listed.inside())
            .put("trials", listed.trials())
            .line(
                "listed users",
                "%s of %s in the regions, %s trials each"
                    .formatted(listed.inside(), listed.users(), listed.trials()))
            .warn(listed.warning());
    if (listed.errors().isPresent()) {
      AngleErrors errors = listed.errors().get();
      ErrorFigures.add(own, "their error", errors).state(ErrorFigures.DOUBTFUL, errors);
      Figures percentiles = own.under("percentiles_deg");
      IntStream.of(10, 25, 50, 75, 90, 95, 99, 100)
          .forEach(
              percent -> percentiles.put(Integer.toString(percent), errors.percentileDeg(percent)));
    }
  }
}
