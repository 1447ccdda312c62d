package org.hybridprecoder.io.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.estimation.internal.coordinates.Lattice;
import org.hybridprecoder.estimation.internal.space.Region;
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
    return Plot.of(
        "Sector " + sector + " deg",
        "angle of departure (deg)",
        "angle error (deg)",
        Plot.Scale.FROM_ZERO,
        Stream.concat(
                Stream.of(
                    Plot.Curve.of(
                        "predicted RMSE",
                        Plot.Marks.LINE,
                        degrees(angles),
                        i -> errors.predicted()[i]),
                    Plot.Curve.of(
                        "bound (AEB)", Plot.Marks.LINE, degrees(angles), i -> errors.bound()[i]),
                    new Plot.Curve(
                        "simulated RMSE",
                        Plot.Marks.POINTS,
                        errors.simulated().stream()
                            .map(
                                point ->
                                    new Plot.Point(
                                        point.place().direction().azimuthDeg(),
                                        point.angle().rmseDeg()))
                            .toList()),
                    Plot.Curve.of(
                        "floor of the worst bound",
                        Plot.Marks.LINE,
                        new double[] {sector.fromDeg(), sector.toDeg()},
                        i -> evaluation.floorAebDeg())),
                errors.steered().stream()
                    .map(Supplier::get)
                    .map(
                        theirs ->
                            Plot.Curve.of(
                                "steered beams, predicted",
                                Plot.Marks.LINE,
                                degrees(angles),
                                i -> theirs[i])))
            .toList());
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
    AntennaArray array = Models.propagation(evaluation.model()).nearestArray();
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
