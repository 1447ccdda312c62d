package org.hybridprecoder.io.internal.report;

import static org.hybridprecoder.io.internal.report.page.Svg.format;
import static org.hybridprecoder.io.internal.report.page.Svg.label;
import static org.hybridprecoder.io.internal.report.page.Svg.raster;
import static org.hybridprecoder.io.internal.report.page.Svg.svg;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.estimation.internal.coordinates.Point;
import org.hybridprecoder.io.internal.report.page.HeatMap;
import org.hybridprecoder.io.internal.report.page.Images;
import org.hybridprecoder.io.internal.report.page.Svg;

/** The report's pictures over the angles, as inline SVG. */
final class SectorPictures {

  private static final int MAP_PIXELS = 220;

  /** Beams are drawn down to this far below the strongest. */
  static final int BEAM_RANGE_DB = 25;

  private SectorPictures() {}

  /** How far the response of each true angle is from that of every other. */
  static String ambiguity(Evaluation evaluation, int user) {
    Sector sector = evaluation.sectors().get(user);
    Dense beams =
        RegionSections.observable(evaluation)
            .seeAll(
                Response.of(
                        Models.propagation(evaluation.model().ofUser(user)).nearestArray(),
                        sector.samplesRad(MAP_PIXELS))
                    .through(Dense.of(evaluation.precoder()).transpose())
                    .steering());
    double snr = evaluation.model().snr();
    HeatMap map =
        new HeatMap(
            "Distance between two angles",
            new HeatMap.Axis("true angle", sector.fromRad(), sector.toRad(), MAP_PIXELS),
            new HeatMap.Axis("other angle", sector.fromRad(), sector.toRad(), MAP_PIXELS),
            IntStream.range(0, MAP_PIXELS * MAP_PIXELS)
                .mapToDouble(
                    k ->
                        10
                            * Math.log10(
                                snr * beams.distance(k % MAP_PIXELS, beams, k / MAP_PIXELS)))
                .toArray(),
            HeatMap.Scale.DISTANCE);
    evaluation
        .confusion()
        .filter(pair -> sector.contains(pair.angleRad()))
        .ifPresent(pair -> map.mark(Point.of(pair.angleRad(), pair.otherRad()), true));
    return map.markup();
  }

  /** A row for each pilot: the power that it sends towards each of some evenly spaced angles. */
  static String beams(Evaluation evaluation, double[] anglesRad) {
    AntennaArray array = Models.propagation(evaluation.model()).nearestArray();
    Dense transposed = Dense.of(evaluation.precoder()).transpose();
    int pilots = transposed.rows;
    double[][] powers =
        Arrays.stream(anglesRad)
            .mapToObj(
                angle ->
                    Response.isKnown(array, angle)
                        ? Response.of(array, angle).through(transposed).steering().rowEnergies()
                        : new double[pilots])
            .toArray(double[][]::new);
    double strongest = Arrays.stream(powers).flatMapToDouble(Arrays::stream).max().orElseThrow();
    int height = Math.max(100, Math.min(14 * pilots, 420));
    StringBuilder body =
        new StringBuilder(
            raster(
                70,
                8,
                780,
                height,
                Images.png(
                    powers.length,
                    pilots,
                    (k, m) ->
                        Svg.shade(-10 * Math.log10(powers[k][m] / strongest) / BEAM_RANGE_DB))));
    for (int m = 0; m < pilots; m += (pilots + 19) / 20) {
      body.append(label(36, 8 + (m + 0.5) * height / pilots, "pilot " + m));
    }
    double span = anglesRad[anglesRad.length - 1] - anglesRad[0];
    for (int tick = 0; tick <= 6; tick++) {
      body.append(
          label(
              70 + 130.0 * tick,
              height + 22,
              Numbers.rounded(
                  Math.rint(10 * Math.toDegrees(anglesRad[0] + tick * span / 6)) / 10, 4)));
    }
    evaluation.sectors().stream()
        .flatMapToDouble(sector -> DoubleStream.of(sector.fromRad(), sector.toRad()))
        .map(edge -> (edge - anglesRad[0]) / span)
        .filter(share -> share >= 0 && share <= 1)
        .forEach(
            share ->
                body.append(
                    format(
                        "<path d=\"M%s 8v%s\" stroke=\"#d55e00\" stroke-width=\"2\"/>",
                        70 + 780 * share, height)));
    body.append(label(460, height + 42, "angle of departure (deg)"))
        .append(raster(868, 8, 14, height, Images.png(1, 60, (x, y) -> Svg.shade(y / 59.0))))
        .append(label(910, 14, "0 dB"))
        .append(label(910, height + 2, -BEAM_RANGE_DB + " dB"));
    return svg(940, height + 54, body);
  }
}
