package org.hybridprecoder.io.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.io.internal.report.page.Look;
import org.hybridprecoder.io.internal.report.page.Page;
import org.hybridprecoder.io.internal.report.page.Plot;

/** Curves over the azimuth. */
record Curves(Page page, Evaluation evaluation) implements RegionSections.Drawing {
  private static final int CURVE_POINTS = 301;
  private static final int MOST_POINTS = 4000;

  @Override
  public Lattice pixels(Region region) {
    return region
        .grid()
        .evenly(axis -> Math.max(CURVE_POINTS, Math.min(MOST_POINTS, region.size())));
  }

  @Override
  public void errors(List<Supplier<RegionSections.Errors>> users) {
    users.forEach(user -> page.chart(() -> curves(user.get())));
  }

  @Override
  public void ambiguity(List<Integer> users) {
    page.text(
        "How far apart two angles' responses are, in dB over the noise. The dark diagonal is normal; a dark spot away from it is a pair that gets confused. The ring marks the most confusable pair.");
    users.forEach(user -> page.picture(() -> SectorPictures.ambiguity(evaluation, user)));
  }

  @Override
  public void beams(List<Integer> users) {
    double[] angles = patternAngles();
    page.chart(() -> pattern(angles));
    page.text("Each pilot's own beam, below the strongest. The lines mark the sectors' edges.")
        .picture(() -> SectorPictures.beams(evaluation, angles));
  }

  private Plot curves(RegionSections.Errors errors) {
    Sector sector = evaluation.sectors().get(errors.user());
    double[] angles = errors.lattice().values(0);
    double[] degrees = degrees(angles);
    Plot.Marks line = Plot.Marks.LINE;
    List<Plot.Point> simulated =
        errors.simulated().stream()
            .map(own -> new Plot.Point(own.place().direction().azimuthDeg(), own.angle().rmseDeg()))
            .toList();
    double[] edges = {sector.fromDeg(), sector.toDeg()};
    List<Plot.Curve> curves = new ArrayList<>();
    curves.add(Plot.Curve.of("predicted RMSE", line, degrees, i -> errors.predicted()[i]));
    curves.add(Plot.Curve.of("bound (AEB)", line, degrees, i -> errors.bound()[i]));
    curves.add(new Plot.Curve("simulated RMSE", Plot.Marks.POINTS, simulated));
    curves.add(
        Plot.Curve.of("floor of the worst bound", line, edges, i -> evaluation.floorAebDeg())
            .as(new Look(4, 2)));
    if (errors.steered().isPresent()) {
      double[] theirs = errors.steered().get().get();
      curves.add(
          Plot.Curve.of("steered beams, predicted", line, degrees, i -> theirs[i])
              .as(Look.STEERED));
    }
    return Plot.of(
        "Sector " + sector + " deg",
        "angle of departure (deg)",
        "angle error (deg)",
        Plot.Scale.FROM_ZERO,
        curves);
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
    List<Sector> sectors = evaluation.sectors();
    double power = Math.pow(evaluation.precoder().norm(), 2);
    // Where the array has no data, the curve has a gap.
    double[] gain =
        Arrays.stream(SectorPictures.powers(evaluation, angles))
            .mapToDouble(StatUtils::sum)
            .map(sum -> sum > 0 ? Math.max(-30, 10 * Math.log10(sum / power)) : Double.NaN)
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
