package org.hybridprecoder.io.internal.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.internal.scan.Scan;
import org.hybridprecoder.core.model.AngleBound;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.io.internal.result.Simulation;

/** Builds report.html: the verdict first, then the evidence. */
public final class Report {
  private static final int MOST_SECTORS = 4;
  private static final int CURVE_POINTS = 301;

  /** A predicted error within this factor of the floor leaves little to gain. */
  private static final double NEAR_FLOOR = 1.25;

  /** The chart of hardware errors spans good shifters to poor ones, in this many steps. */
  private static final double POOR_SHIFTERS_DEG = 10;

  private static final int ERROR_STEPS = 5;

  private final Evaluation evaluation;
  private final Simulation simulation;
  private final Optional<Evaluation> steered;
  private final Page page;
  private final Optional<String> missingFonts = Images.missingFonts();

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
   * @param facts the lines of its table
   */
  public static String html(
      String title,
      Evaluation evaluation,
      Simulation simulation,
      Optional<Evaluation> steered,
      List<String> warnings,
      Map<String, String> facts) {
    Report report = new Report(title, evaluation, simulation, steered);
    report.verdict(warnings);
    report.evidence();
    Page page = report.page;
    HardwareSections.addTo(page, evaluation.transmitter(), evaluation.model().array().positions());
    return page.section("Details")
        .table(
            List.of(),
            facts.entrySet().stream().map(row -> List.of(row.getKey(), row.getValue())).toList())
        .html();
  }

  private void verdict(List<String> warnings) {

    double distance = evaluation.predictedRmseDeg() / evaluation.floorAebDeg();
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
              + (evaluation.transmitter().powerLimit() == PowerLimit.ELEMENT
                  ? " under the element limit."
                  : "."));
    }
    warnings.forEach(warning -> page.notice(false, "Warning: " + warning + "."));
    Map<String, String> tiles = new LinkedHashMap<>();
    tiles.put("Predicted RMSE, worst angle", degrees(evaluation.predictedRmseDeg()));
    tiles.put("Predicted RMSE, all angles", degrees(evaluation.predictedMeanRmseDeg()));
    tiles.put("Worst bound (AEB)", degrees(evaluation.worst().aebDeg()));
    tiles.put("Floor", degrees(evaluation.floorAebDeg()));
    tiles.put("Worst simulated RMSE", degrees(simulation.worst().rmseDeg()));
    tiles.put("Ambiguous", evaluation.ambiguous() ? "yes" : "no");
    page.tiles(tiles);
    missingFonts.ifPresent(reason -> page.notice(false, reason));
  }

  private void evidence() {
    List<Sector> sectors = evaluation.sectors();
    // With many users, those with the largest simulated error are shown.
    List<Integer> shown =
        IntStream.range(0, sectors.size())
            .boxed()
            .sorted(
                Comparator.comparingDouble(s -> -new Simulation(simulated(s)).worst().rmseRad()))
            .limit(MOST_SECTORS)
            .sorted()
            .toList();
    page.section("Angle error")
        .text(
            "The predicted error, with mistakes between distant angles and the stated hardware errors; the bound, without either; and the simulated RMSE over "
                + simulation.worst().trials()
                + " trials at each angle. A rare mistake is missing from most points, and lifts a few far above the prediction. Points dip at the edges because the estimator searches only the sector."
                + (shown.size() < sectors.size()
                    ? " These are the " + shown.size() + " worst of " + sectors.size() + " sectors."
                    : ""));
    shown.forEach(s -> chart(errors(s)));
    steered.ifPresent(this::compare);
    page.section("Hardware errors")
        .text(
            "The predicted error of this precoder on shifters with other phase errors, if the estimator allows for them. A design for the real error does better.");
    chart(againstPhaseError());
    page.section("Ambiguity")
        .text(
            "How far apart two angles' responses are, in dB over the noise. The dark diagonal is normal; a dark spot away from it is a pair that gets confused. The ring marks the most confusable pair.");
    shown.forEach(s -> page.markup(Maps.ambiguity(evaluation, sectors.get(s))));
    page.section("Beam pattern");
    double[] angles = patternAngles();
    chart(pattern(angles));
    page.text("Each pilot's own beam, below the strongest. The lines mark the sectors' edges.")
        .markup(Maps.beams(evaluation, angles));
  }

  private void compare(Evaluation beams) {
    BiFunction<String, Evaluation, List<String>> row =
        (name, own) ->
            List.of(
                name,
                degrees(own.predictedRmseDeg()),
                degrees(own.predictedMeanRmseDeg()),
                degrees(own.worst().aebDeg()),
                own.ambiguous() ? "yes" : "no");
    page.section("Beside steered beams")
        .text(
            "What the same hardware gives with beams that are steered evenly across each sector, at their best spread.")
        .table(
            List.of(
                "Precoder",
                "Predicted RMSE, worst angle",
                "Over all angles",
                "Worst bound",
                "Ambiguous"),
            List.of(row.apply("This design", evaluation), row.apply("Steered beams", beams)));
  }

  private static String degrees(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value, 3) + "°" : "none";
  }

  private void chart(Plot plot) {
    if (missingFonts.isEmpty() && !plot.isEmpty()) {
      page.image(Charts.png(plot, 1), plot.title());
    }
  }

  private List<Rmse> simulated(int sector) {
    return simulation
        .points()
        .subList(sector * Simulation.ANGLES, (sector + 1) * Simulation.ANGLES);
  }

  private Plot errors(int index) {
    Sector sector = evaluation.sectors().get(index);
    double[] angles =
        sector.samplesRad(
            Math.max(
                CURVE_POINTS,
                Math.min(4000, Scan.grid(evaluation.model().array(), sector).length)));
    List<AngleBound> bounds = evaluation.model().bounds(evaluation.precoder(), angles);
    double[] predicted = evaluation.predictedRmseDeg(index, angles);
    return Plot.of(
        "Sector " + sector + " deg",
        "angle of departure (deg)",
        "angle error (deg)",
        Plot.Scale.FROM_ZERO,
        Stream.concat(
                Stream.of(
                    Plot.Curve.of(
                        "predicted RMSE", Plot.Marks.LINE, degrees(angles), i -> predicted[i]),
                    Plot.Curve.of(
                        "bound (AEB)",
                        Plot.Marks.LINE,
                        degrees(angles),
                        i -> bounds.get(i).aebDeg()),
                    new Plot.Curve(
                        "simulated RMSE",
                        Plot.Marks.POINTS,
                        simulated(index).stream()
                            .map(
                                point ->
                                    new Plot.Point(
                                        Math.toDegrees(point.angleRad()), point.rmseDeg()))
                            .toList()),
                    Plot.Curve.of(
                        "floor of the worst bound",
                        Plot.Marks.LINE,
                        new double[] {sector.fromDeg(), sector.toDeg()},
                        i -> evaluation.floorAebDeg())),
                steered.stream()
                    .map(beams -> beams.predictedRmseDeg(index, angles))
                    .map(
                        theirs ->
                            Plot.Curve.of(
                                "steered beams, predicted",
                                Plot.Marks.LINE,
                                degrees(angles),
                                i -> theirs[i])))
            .toList());
  }

  private Plot againstPhaseError() {
    Transmitter sent = evaluation.transmitter();
    double last = Math.max(POOR_SHIFTERS_DEG, sent.phaseErrorDeg());
    double[] errors =
        IntStream.rangeClosed(0, ERROR_STEPS).mapToDouble(k -> last * k / ERROR_STEPS).toArray();
    List<Evaluation> predicted =
        Arrays.stream(errors)
            .parallel()
            .mapToObj(
                error -> evaluation.withTransmitter(sent.withErrors(error, sent.gainErrorDb())))
            .toList();
    return Plot.of(
        "Predicted error against phase error",
        "RMS phase error of each " + (sent.analog().isPresent() ? "shifter" : "element") + " (deg)",
        "predicted RMSE (deg)",
        Plot.Scale.FROM_ZERO,
        List.of(
            Plot.Curve.of(
                "worst angle", Plot.Marks.BOTH, errors, i -> predicted.get(i).predictedRmseDeg()),
            Plot.Curve.of(
                "all angles",
                Plot.Marks.BOTH,
                errors,
                i -> predicted.get(i).predictedMeanRmseDeg()),
            Plot.Curve.of(
                "as stated",
                Plot.Marks.POINTS,
                new double[] {sent.phaseErrorDeg()},
                i -> evaluation.predictedRmseDeg())));
  }

  private double[] patternAngles() {
    AntennaArray array = evaluation.model().array();
    List<Sector> sectors = evaluation.sectors();
    double margin = Math.max(2, Math.min(60, Math.toDegrees(10 * array.beamwidthRad())));
    double from = sectors.stream().mapToDouble(Sector::fromDeg).min().orElseThrow() - margin;
    double to = sectors.stream().mapToDouble(Sector::toDeg).max().orElseThrow() + margin;
    Sector known = array.coverage();
    Sector view =
        array.positions().isEmpty()
            ? known
            : new Sector(
                Math.max(-360, from), Math.min(Math.min(360, to), Math.max(-360, from) + 359.9));
    return view.samplesRad(2 * CURVE_POINTS);
  }

  private Plot pattern(double[] angles) {
    AntennaArray array = evaluation.model().array();
    List<Sector> sectors = evaluation.sectors();
    Dense transposed = HermitianEigen.compact(evaluation.precoder()).transpose();
    double[] gain =
        Arrays.stream(angles)
            .map(
                angle ->
                    !Response.isKnown(array, angle)
                        ? Double.NaN
                        : Math.max(
                            -30,
                            10
                                * Math.log10(
                                    Response.of(array, angle)
                                        .through(transposed)
                                        .steering()
                                        .energy())))
            .toArray();
    double[] degrees = degrees(angles);
    return new Plot(
        "Power of all pilots together",
        "angle of departure (deg)",
        "gain over one isotropic element (dB)",
        Plot.Scale.LINEAR,
        List.of(
            Plot.Curve.of("pattern", Plot.Marks.LINE, degrees, i -> gain[i]),
            Plot.Curve.of(
                "inside the sectors",
                Plot.Marks.POINTS,
                degrees,
                i ->
                    sectors.stream().anyMatch(sector -> sector.contains(angles[i]))
                        ? gain[i]
                        : Double.NaN)));
  }

  private static double[] degrees(double[] anglesRad) {
    return Arrays.stream(anglesRad).map(Math::toDegrees).toArray();
  }
}
