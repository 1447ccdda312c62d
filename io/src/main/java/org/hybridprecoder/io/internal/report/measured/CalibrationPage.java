package org.hybridprecoder.io.internal.report.measured;

import static org.hybridprecoder.io.internal.report.page.Svg.format;
import static org.hybridprecoder.io.internal.report.page.Svg.label;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.calibration.internal.device.CalibrationData;
import org.hybridprecoder.calibration.internal.device.Observation;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.manifold.Patterns;
import org.hybridprecoder.core.internal.manifold.Readout;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.report.page.Axis;
import org.hybridprecoder.io.internal.report.page.HeatMap;
import org.hybridprecoder.io.internal.report.page.Page;
import org.hybridprecoder.io.internal.report.page.Svg;
import org.hybridprecoder.io.internal.report.page.View;

/**
 * Builds calibration.html: the errors on rows that were left out, and the patterns with the data.
 */
public final class CalibrationPage {
  /** The beams that get a curve, and in two angles a map. */
  private static final int MOST_CURVES = 128;

  private static final int MOST_MAPS = 12;

  /** The points along a curve and along a map, and the rows on a map. */
  private static final int POINTS = 300;

  private static final int PIXELS = 80;
  private static final int DOTS = 150;

  /** A cut through two angles shows this share of the rows, those nearest to it. */
  private static final double NEAR_THE_CUT = 0.15;

  /** Patterns in decibels are drawn down to this far below the strongest. */
  private static final double RANGE_DB = 35;

  /** A curve's frame, in points. */
  private static final int LEFT = 34;

  private static final int TOP = 18;
  private static final int WIDTH = 266;
  private static final int HEIGHT = 110;
  private static final int TICKS = 7;

  private final CalibrationData calibrated;
  private final Patterns patterns;
  private final Readout readout;

  /** The calibrated range of each angle. */
  private final List<Sector> spans;

  private CalibrationPage(CalibrationData calibrated) {
    this.calibrated = calibrated;
    patterns = calibrated.device().patterns();
    readout = patterns.readout();
    List<UserRegion> regions = calibrated.device().coverage().regions();
    spans = IntStream.range(0, patterns.dimension()).mapToObj(axis -> span(regions, axis)).toList();
  }

  private static Sector span(List<UserRegion> regions, int axis) {
    DoubleSummaryStatistics edges =
        regions.stream()
            .map(own -> own.spans().get(axis))
            .flatMapToDouble(own -> DoubleStream.of(own.fromDeg(), own.toDeg()))
            .summaryStatistics();
    return new Sector(edges.getMin(), edges.getMax());
  }

  /** The page of a calibration, with the lines of its table. */
  public static String html(CalibrationData calibrated, Figures figures) {
    Page page =
        new Page("Calibration")
            .warnings(figures.warnings())
            .text(
                "It covers "
                    + calibrated.device().coverage()
                    + " deg. The errors are those of "
                    + calibrated.errors().rows().size()
                    + " rows, each estimated with patterns that were fitted without it and without its neighbours. Another day or another room adds its own.");

    ErrorPage.sections(page, calibrated.errors());
    new CalibrationPage(calibrated).patterns(page);
    return page.details(figures).html();
  }

  private void patterns(Page page) {
    double elevation = spans.size() == 1 ? 0 : spans.get(1).fromRad() + spans.get(1).widthRad() / 2;
    List<Observation> rows =
        calibrated.shown().stream()
            .sorted(
                Comparator.comparingDouble(
                    observation -> Math.abs(observation.point()[1] - elevation)))
            .limit(
                spans.size() == 1
                    ? Long.MAX_VALUE
                    : Math.round(NEAR_THE_CUT * calibrated.shown().size()))
            .toList();
    double[] azimuths = spans.get(0).samplesRad(POINTS);
    double[][] curves =
        Arrays.stream(azimuths)
            .mapToObj(azimuth -> drawn(azimuth, elevation))
            .toArray(double[][]::new);
    HeatMap.Scale scale = scale(curves);
    page.section("Patterns")
        .text(
            "Each beam's share of its row, "
                + (readout.floor() ? "above the row's noise floor" : "in dB")
                + ", against the azimuth in degrees. The lines are the fit, and the dots some of the rows."
                + (spans.size() == 1
                    ? ""
                    : " The curves are the cut at "
                        + Numbers.degrees(elevation)
                        + " deg of elevation, with the rows nearest to it, and the maps show some beams in both angles."));
    page.markup(
        IntStream.range(0, Math.min(MOST_CURVES, patterns.beams()))
            .mapToObj(beam -> curve(beam, azimuths, curves, rows, scale))
            .collect(Collectors.joining()));
    if (spans.size() > 1) {
      page.picture(this::maps);
    }
  }

  private double[] drawn(double azimuth, double elevation) {
    double[] shape = patterns.shapes().at(azimuth, elevation);
    return drawn(MathArrays.scale(1 / (MathArrays.safeNorm(shape) + Double.MIN_NORMAL), shape));
  }

  private double[] drawn(double[] levels) {
    int beams = patterns.beams();
    IntToDoubleFunction size =
        m -> readout.complex() ? Math.hypot(levels[m], levels[beams + m]) : levels[m];
    IntToDoubleFunction decibels =
        m -> 20 / readout.exponent() * Math.log10(Math.max(1e-9, size.applyAsDouble(m)));
    return IntStream.range(0, beams).mapToDouble(readout.floor() ? size : decibels).toArray();
  }

  private double reading(Observation observation, int beam) {
    float[] values = observation.values();
    return drawn(IntStream.range(0, values.length).mapToDouble(c -> values[c]).toArray())[beam];
  }

  private HeatMap.Scale scale(double[][] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).flatMapToDouble(Arrays::stream).summaryStatistics();
    double top = Math.ceil(range.getMax() + 1);
    return readout.floor()
        ? new HeatMap.Scale(
            Math.floor(10 * range.getMin()) / 10, Math.ceil(10 * range.getMax() + 0.5) / 10, "")
        : new HeatMap.Scale(Math.max(top - RANGE_DB, Math.floor(range.getMin() - 1)), top, " dB");
  }

  private String name(int beam) {
    return "beam " + calibrated.numbers().get(calibrated.used().get(beam));
  }

  private String curve(
      int beam, double[] azimuths, double[][] curves, List<Observation> rows, HeatMap.Scale scale) {
    Sector span = spans.get(0);
    Axis across = axis("azimuth", 0);
    Axis down = new Axis("", scale.dark(), scale.white());
    BiFunction<Double, Double, String> place =
        (azimuth, value) ->
            String.format(
                Locale.ROOT,
                "%.1f %.1f",
                LEFT + WIDTH * across.share(Math.toDegrees(azimuth)),
                TOP + HEIGHT * Math.max(0, Math.min(1, down.share(value))));
    String dots =
        rows.stream()
            .filter(observation -> observation.heard(beam) && span.contains(observation.point()[0]))
            .map(
                observation ->
                    "M" + place.apply(observation.point()[0], reading(observation, beam)) + "h0")
            .collect(Collectors.joining());
    String line =
        IntStream.range(0, azimuths.length)
            .mapToObj(k -> place.apply(azimuths[k], curves[k][beam]))
            .collect(Collectors.joining("L", "M", ""));
    return Svg.svg(
        LEFT + WIDTH + 10,
        TOP + HEIGHT + 22,
        label(LEFT + WIDTH / 2.0, 9, name(beam))
            + format(
                "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"none\" stroke=\"#888\"/>",
                LEFT, TOP, WIDTH, HEIGHT)
            + format(
                "<path d=\"%s\" stroke=\"#d55e00\" stroke-width=\"3\" stroke-linecap=\"round\"/>",
                dots)
            + format("<path d=\"%s\" stroke=\"#0072b2\" stroke-width=\"1.4\" fill=\"none\"/>", line)
            + label(LEFT / 2.0, TOP + 4, Numbers.plain(scale.dark()))
            + label(LEFT / 2.0, TOP + HEIGHT - 4, Numbers.plain(scale.white()))
            + across.ticks(TICKS).stream()
                .map(
                    tick ->
                        label(
                            LEFT + WIDTH * across.share(tick),
                            TOP + HEIGHT + 10,
                            Numbers.rounded(tick, 6)))
                .collect(Collectors.joining()));
  }

  private String maps() {
    double[] azimuths = spans.get(0).samplesRad(PIXELS);
    double[] elevations = spans.get(1).samplesRad(PIXELS);
    double[][] values =
        IntStream.range(0, PIXELS * PIXELS)
            .mapToObj(k -> drawn(azimuths[k % PIXELS], elevations[k / PIXELS]))
            .toArray(double[][]::new);
    HeatMap.Scale scale = scale(values);
    int count = Math.min(MOST_MAPS, patterns.beams());
    View view = new View.Flat(axis("azimuth", 0), axis("elevation", 1), PIXELS);
    StringBuilder maps = new StringBuilder();
    for (int k = 0; k < count; k++) {
      int beam = k * patterns.beams() / count;
      double[] own = Arrays.stream(values).mapToDouble(all -> all[beam]).toArray();
      HeatMap map = new HeatMap(name(beam), view, own, scale);
      for (Observation row : Observation.sample(calibrated.shown(), DOTS)) {
        if (row.heard(beam) && spans.get(0).contains(row.point()[0])) {
          map.dot(Point.of(row.point()), reading(row, beam));
        }
      }
      maps.append(map.markup());
    }
    return maps.toString();
  }

  private Axis axis(String name, int axis) {
    return Axis.ofAngle(name, spans.get(axis).fromRad(), spans.get(axis).toRad());
  }
}
