package org.hybridprecoder.io.internal.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.PositionErrors;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Sketch;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;
import org.hybridprecoder.io.internal.figures.ConventionLine;
import org.hybridprecoder.io.internal.figures.EvaluationFigures;
import org.hybridprecoder.io.internal.figures.Simulation;
import org.hybridprecoder.io.internal.output.Figure;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.report.page.Page;
import org.hybridprecoder.io.internal.report.page.Plot;

/** Builds report.html: the verdict first, then the evidence. */
public final class Report {

  private static final int MOST_USERS = 4;

  /** A predicted error within this factor of the floor leaves little to gain. */
  private static final double NEAR_FLOOR = 1.25;

  /** The chart of hardware errors spans good shifters to poor ones, in this many steps. */
  private static final double POOR_SHIFTERS_DEG = 10;

  private static final int ERROR_STEPS = 5;

  /** Its means are over about so many points. */
  private static final int ERROR_POINTS = 400;

  private final Evaluation evaluation;
  private final Simulation simulation;
  private final Optional<Evaluation> steered;
  private final Page page;

  private Report(
      String title, Evaluation evaluation, Simulation simulation, Optional<Evaluation> steered) {
    this.steered = steered;
    this.evaluation = evaluation;
    this.simulation = simulation;
    this.page = new Page(title);
  }

  /**
   * The page for a precoder.
   *
   * @param steered evenly steered beams on the same hardware, to show beside it
   */
  public static String html(
      String title,
      Evaluation evaluation,
      Simulation simulation,
      Optional<Evaluation> steered,
      Figures figures) {
    Report report = new Report(title, evaluation, simulation, steered);
    report.verdict(figures.warnings());
    // The beams depend on the convention, so it stands with the verdict.
    Optional.ofNullable(figures.lines().get(ConventionLine.LABEL))
        .ifPresent(line -> report.page.text("The convention is " + line + "."));
    report.evidence();
    HardwareSections.addTo(
        report.page, evaluation.transmitter(), evaluation.model().array().positions());
    return report.page.details(figures).html();
  }

  /**
   * Begins the page for a calibrated device's beams or a choice of beams, of whose hardware it says
   * nothing.
   *
   * @param steered evenly spaced beams, to show beside them
   */
  public static Page ofBeams(
      String title,
      Evaluation evaluation,
      Simulation simulation,
      Optional<Evaluation> steered,
      Figures figures) {
    Report report = new Report(title, evaluation, simulation, steered);
    report.page.warnings(figures.warnings());
    report.tiles();
    report
        .page
        .section("Angle error")
        .text(
            "The predicted error counts outliers on sidelobes, and the bound does not. Any simulation draws the noise that the prediction assumes, so only rows at known angles can show that this is wrong.");
    RegionSections sections = new RegionSections(report.page, evaluation, simulation, steered);
    sections.errors(report.shown());
    report.page.section("Ambiguity");
    sections.ambiguity(report.shown());
    return report.page;
  }

  /** The page for a codebook, given all its beams as pilots. */
  public static String ofCodebook(Evaluation all, Figures figures) {
    Page page =
        new Page("Codebook")
            .warnings(figures.warnings())
            .section("Beam pattern")
            .text(
                "Any opening round comes first, and then layers of ever narrower beams. Each is a pilot here. To see what a loop achieves with them, run precoder evaluate with --rounds.");
    new RegionSections(page, all, Simulation.of(all, 0, 0), Optional.empty()).beams(List.of(0));
    return page.details(figures).html();
  }

  /** Present if they are the goal. */
  private static Optional<PositionErrors> positions(Evaluation evaluation) {
    return evaluation.position().filter(any -> evaluation.model().goal() == Goal.POSITION);
  }

  private void verdict(List<String> warnings) {

    double distance =
        positions(evaluation)
            .map(own -> own.predictedRmseM() / own.floorPebM())
            .orElse(evaluation.predictedRmseDeg() / evaluation.floorAebDeg());
    if (warnings.isEmpty()) {
      String size =
          distance < 2
              ? Numbers.rounded(Math.max(0, 100 * (distance - 1)), 2) + "% above"
              : Numbers.rounded(distance, 3) + " times";
      page.notice(
          distance < NEAR_FLOOR,
          (distance < NEAR_FLOOR ? "Good. " : "Usable. ")
              + "No angle is ambiguous, and the worst predicted error is "
              + size
              + " the floor, which no precoder of this power can beat on ideal hardware"
              + EvaluationFigures.limit(evaluation)
              + ".");
    }
    page.warnings(warnings);
    steered
        .flatMap(beams -> EchoSections.steeredBetter(evaluation, beams))
        .ifPresent(note -> page.notice(false, note));
    tiles();
  }

  private void tiles() {
    if (evaluation.position().isPresent()) {
      tiles(EvaluationFigures.HEADLINE_M, EvaluationFigures.SIMULATED_M);
    }
    tiles(EvaluationFigures.HEADLINE, EvaluationFigures.SIMULATED);
  }

  private void tiles(List<Figure<Evaluation>> predicted, Figure<Simulation> simulated) {
    Map<String, String> cells = Page.cells(predicted, evaluation);
    if (simulation.trials() > 0) {
      cells.put(simulated.label(), simulated.cell(simulation));
    }
    page.tiles(cells);
  }

  /** With many users, those with the largest simulated error. */
  private List<Integer> shown() {
    ToDoubleFunction<Integer> worst =
        user ->
            simulation.byUser().get(user).stream()
                .mapToDouble(own -> own.angle().rmseRad())
                .max()
                .orElse(0);
    return IntStream.range(0, evaluation.regions().size())
        .boxed()
        .sorted(Comparator.comparingDouble(worst).reversed())
        .limit(MOST_USERS)
        .sorted()
        .toList();
  }

  private void evidence() {
    RegionSections sections = new RegionSections(page, evaluation, simulation, steered);
    int users = evaluation.regions().size();
    List<Integer> shown = shown();
    page.section(positions(evaluation).isPresent() ? "Position error" : "Angle error")
        .text(
            "The predicted error counts outliers on sidelobes and the stated hardware errors and echoes; the bound counts none of them."
                + (simulation.trials() == 0
                    ? ""
                    : " The simulation has "
                        + simulation.trials()
                        + " trials at each point. A rare outlier is missing from most points, and lifts a few far above the prediction. Points dip at the edges because no estimate lies beyond them.")
                + (shown.size() < users
                    ? " These are the "
                        + shown.size()
                        + (simulation.trials() == 0 ? " first of " : " worst of ")
                        + users
                        + " users."
                    : ""));
    sections.errors(shown);
    steered.ifPresent(this::compare);
    EchoSections.addTo(page, evaluation, simulation, steered);
    page.section("Hardware errors")
        .text(
            "The predicted error of this precoder on shifters with other phase errors, if the estimator allows for them. A design for the real error does better.");
    page.chart(() -> againstPhaseError(evaluation));
    page.section("Ambiguity");
    sections.ambiguity(shown);
    page.section("Beam pattern");
    sections.beams(shown);
  }

  private void compare(Evaluation beams) {
    page.section("Beside steered beams")
        .text(
            "What the same hardware gives with beams that are steered evenly across each user's region, at their best spread.")
        .compare(
            positions(evaluation).isPresent()
                ? EvaluationFigures.COMPARED_M
                : EvaluationFigures.COMPARED,
            List.of(Map.entry("This design", evaluation), Map.entry("Steered beams", beams)));
  }

  static Plot againstPhaseError(Evaluation evaluation) {
    Transmitter sent = evaluation.transmitter();
    double last = Math.max(POOR_SHIFTERS_DEG, sent.phaseErrorDeg());
    double[] errors =
        IntStream.rangeClosed(0, ERROR_STEPS).mapToDouble(k -> last * k / ERROR_STEPS).toArray();
    SignalModel model = evaluation.model().withGoal(Goal.ANGLE);
    List<Region> regions = Models.regions(model, evaluation.regions());
    List<Double> tried =
        DoubleStream.concat(Arrays.stream(errors), DoubleStream.of(sent.phaseErrorDeg()))
            .distinct()
            .boxed()
            .toList();
    List<double[]> sketched =
        tried.parallelStream()
            .map(error -> sketch(model, regions, sent.withErrors(error, sent.gainErrorDb())))
            .toList();
    // A sketch may miss the worst point by a few per cent, so it gives only the change from the
    // stated error.
    double[] stated = sketched.get(tried.indexOf(sent.phaseErrorDeg()));
    return Plot.of(
        "Predicted error against phase error",
        "RMS phase error of each " + (sent.analog().isPresent() ? "shifter" : "element") + " (deg)",
        "predicted RMSE (deg)",
        Plot.Scale.FROM_ZERO,
        List.of(
            Plot.Curve.of(
                "worst angle",
                Plot.Marks.BOTH,
                errors,
                i -> evaluation.predictedRmseDeg() * sketched.get(i)[0] / stated[0]),
            Plot.Curve.of(
                "all angles",
                Plot.Marks.BOTH,
                errors,
                i -> evaluation.predictedMeanRmseDeg() * sketched.get(i)[1] / stated[1]),
            Plot.Curve.of(
                "as stated",
                Plot.Marks.POINTS,
                new double[] {sent.phaseErrorDeg()},
                i -> evaluation.predictedRmseDeg())));
  }

  /** The worst and the mean error, roughly. */
  private static double[] sketch(SignalModel model, List<Region> regions, Transmitter sent) {
    MeasurementModel measurement = Models.measurement(model, regions, sent);
    Shifters shifters = Models.shifters(measurement, sent);
    return new double[] {
      Sketch.worst(measurement, shifters), Sketch.mean(measurement, shifters, ERROR_POINTS)
    };
  }
}
