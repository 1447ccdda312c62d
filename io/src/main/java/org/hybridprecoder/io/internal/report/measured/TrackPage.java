package org.hybridprecoder.io.internal.report.measured;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.Estimate;
import org.hybridprecoder.io.internal.figures.ErrorFigures;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.report.page.Page;
import org.hybridprecoder.io.internal.report.page.Plot;

/** Shows a replayed track, and a simulated loop. */
public final class TrackPage {
  /** One round of a recording. */
  public record Step(
      String user, Estimate estimate, Optional<AngleErrors.Row> miss, List<Integer> beams) {}

  private TrackPage() {}

  /** Builds tracking.html from the first rounds, and the errors of all. */
  public static String html(
      String title,
      List<Step> first,
      boolean elevations,
      Optional<AngleErrors> errors,
      Figures figures) {
    List<Step> steps =
        first.stream()
            .collect(Collectors.groupingBy(Step::user, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .flatMap(List::stream)
            .toList();
    ToDoubleFunction<Step> azimuth = step -> step.estimate.direction().azimuthDeg();
    Page page =
        new Page(title)
            .warnings(figures.warnings())
            .section("The track")
            .text(
                "These are the first "
                    + steps.size()
                    + " rounds, one user or pass after another. A round is doubtful while the user is not yet found, is lost, or is blocked.")
            .chart(
                () ->
                    plot(
                        "Azimuth",
                        "azimuth (deg)",
                        Plot.Scale.LINEAR,
                        line("estimate", steps, azimuth),
                        line(
                            "truth",
                            steps,
                            step ->
                                step.miss.map(AngleErrors.Row::trueAzimuthDeg).orElse(Double.NaN)),
                        dots(
                            "doubtful",
                            steps,
                            step ->
                                DoubleStream.of(azimuth.applyAsDouble(step))
                                    .filter(any -> step.estimate.doubtful()))));
    if (elevations) {
      page.chart(
          () ->
              plot(
                  "Elevation",
                  "elevation (deg)",
                  Plot.Scale.LINEAR,
                  line("estimate", steps, step -> step.estimate.direction().elevationDeg())));
    }
    page.chart(
            () ->
                plot(
                    "The deviation that each round gave",
                    "angle (deg)",
                    Plot.Scale.LOG,
                    line("std_deg", steps, step -> Math.toDegrees(step.estimate.deviationRad())),
                    dots(
                        "real error",
                        steps,
                        step -> step.miss.stream().mapToDouble(AngleErrors.Row::errorDeg))))
        .chart(
            () ->
                plot(
                    "The beams that were sent",
                    "beam, from 0",
                    Plot.Scale.LINEAR,
                    dots(
                        "sent",
                        steps,
                        step -> step.beams.stream().limit(16).mapToDouble(Integer::doubleValue))));
    errors.ifPresent(own -> ErrorPage.sections(page.section("Real errors"), own));
    return page.details(figures).html();
  }

  private static Plot plot(String title, String up, Plot.Scale scale, Plot.Curve... curves) {
    return new Plot(title, "round", up, scale, List.of(curves));
  }

  /** It breaks between users. */
  private static Plot.Curve line(String name, List<Step> steps, ToDoubleFunction<Step> value) {
    List<Plot.Point> points = new ArrayList<>();
    for (int k = 0; k < steps.size(); k++) {
      if (k > 0 && !steps.get(k).user.equals(steps.get(k - 1).user)) {
        points.add(new Plot.Point(k, Double.NaN));
      }
      points.add(new Plot.Point(k, value.applyAsDouble(steps.get(k))));
    }
    return new Plot.Curve(name, Plot.Marks.LINE, points);
  }

  private static Plot.Curve dots(
      String name, List<Step> steps, Function<Step, DoubleStream> values) {
    return new Plot.Curve(
        name,
        Plot.Marks.POINTS,
        IntStream.range(0, steps.size())
            .boxed()
            .flatMap(k -> values.apply(steps.get(k)).mapToObj(y -> new Plot.Point(k, y)))
            .toList());
  }

  /**
   * Builds the evaluation.html of a loop, beside a fixed design with the energy of all its rounds.
   */
  public static String ofLoop(
      String title, List<AngleErrors> rounds, AngleErrors fixed, Figures figures) {
    double[] counts = IntStream.rangeClosed(1, rounds.size()).asDoubleStream().toArray();
    return new Page(title)
        .warnings(figures.warnings())
        .compare(
            ErrorFigures.HEADLINE,
            List.of(
                Map.entry("After the last round", rounds.get(rounds.size() - 1)),
                Map.entry("A fixed design of the same energy", fixed)))
        .section("Round by round")
        .text(
            "Users begin anywhere in the region. The fixed design spends the energy of all rounds at once, on a user who stands.")
        .chart(
            () ->
                Plot.of(
                    "Simulated error",
                    "rounds",
                    "angle error (deg)",
                    Plot.Scale.FROM_ZERO,
                    List.of(
                        Plot.Curve.of("RMSE", Plot.Marks.BOTH, counts, k -> rounds.get(k).rmsDeg()),
                        Plot.Curve.of(
                            "median",
                            Plot.Marks.BOTH,
                            counts,
                            k -> rounds.get(k).percentileDeg(50)),
                        Plot.Curve.of(
                            "RMSE of the fixed design",
                            Plot.Marks.LINE,
                            counts,
                            k -> fixed.rmsDeg()))))
        .details(figures)
        .html();
  }
}
