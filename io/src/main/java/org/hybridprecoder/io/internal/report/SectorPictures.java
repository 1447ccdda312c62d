package org.hybridprecoder.io.internal.report;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.io.internal.report.page.Axis;
import org.hybridprecoder.io.internal.report.page.HeatMap;
import org.hybridprecoder.io.internal.report.page.View;

/** The report's pictures over the angles, as inline SVG. */
final class SectorPictures {

  private static final int MAP_PIXELS = 220;
  private static final int BEAMS_WIDTH = 780;

  /** Beams are drawn down to this far below the strongest. */
  static final int BEAM_RANGE_DB = 25;

  private SectorPictures() {}

  /** How far the response of each true angle is from that of every other. */
  static String ambiguity(Evaluation evaluation, int user) {
    Sector sector = evaluation.sectors().get(user);
    AntennaArray array = Models.propagation(evaluation.model().ofUser(user)).nearestArray();
    Dense steering = Response.of(array, sector.samplesRad(MAP_PIXELS)).steering();
    Dense beams =
        RegionSections.observable(evaluation)
            .seeAll(Dense.of(evaluation.precoder()).transpose().times(steering));
    double snr = evaluation.model().snr();
    double[] distances = new double[MAP_PIXELS * MAP_PIXELS];
    Arrays.setAll(
        distances,
        k -> 10 * Math.log10(snr * beams.distance(k % MAP_PIXELS, beams, k / MAP_PIXELS)));
    Axis across = Axis.ofAngle("true angle", sector.fromRad(), sector.toRad());
    View view =
        new View.Flat(
            across, new Axis("other angle (deg)", across.low(), across.high()), MAP_PIXELS);
    HeatMap map =
        new HeatMap("Distance between two angles", view, distances, HeatMap.Scale.DISTANCE);
    evaluation
        .confusion()
        .filter(pair -> sector.contains(pair.angleRad()))
        .ifPresent(pair -> map.mark(Point.of(pair.angleRad(), pair.otherRad()), true));
    return map.markup();
  }

  /** A row for each pilot: the power that it sends towards each of some evenly spaced angles. */
  static String beams(Evaluation evaluation, double[] anglesRad) {
    double[][] powers = powers(evaluation, anglesRad);
    int pilots = evaluation.precoder().columns();
    double strongest = Arrays.stream(powers).flatMapToDouble(Arrays::stream).max().orElseThrow();
    View view =
        new View.Flat(
            Axis.ofAngle("angle of departure", anglesRad[0], anglesRad[anglesRad.length - 1]),
            new Axis("pilot", -0.5, pilots - 0.5, 1),
            powers.length,
            Math.max(100.0, Math.min(14 * pilots, 420)) / BEAMS_WIDTH);
    double[] decibels =
        IntStream.range(0, pilots * powers.length)
            .mapToDouble(
                k -> 10 * Math.log10(powers[k % powers.length][k / powers.length] / strongest))
            .toArray();
    HeatMap map =
        new HeatMap("", view, decibels, new HeatMap.Scale(-BEAM_RANGE_DB, 0, " dB"), BEAMS_WIDTH);
    for (Sector sector : evaluation.sectors()) {
      map.line(sector.fromDeg());
      map.line(sector.toDeg());
    }
    return map.markup();
  }

  /** For each angle, the power that each pilot sends there; 0 where the array has no data. */
  static double[][] powers(Evaluation evaluation, double[] anglesRad) {
    AntennaArray array = Models.propagation(evaluation.model()).nearestArray();
    Dense transposed = Dense.of(evaluation.precoder()).transpose();
    DoubleFunction<double[]> powers =
        angle ->
            Response.isKnown(array, angle)
                ? transposed.times(Response.of(array, angle).steering()).rowEnergies()
                : new double[transposed.rows];
    return Arrays.stream(anglesRad).mapToObj(powers).toArray(double[][]::new);
  }
}
