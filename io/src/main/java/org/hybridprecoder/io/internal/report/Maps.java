package org.hybridprecoder.io.internal.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.design.Evaluation;

/** The report's pictures that are not curves, as inline SVG. */
final class Maps {
  /** Up to this many elements, each gets its number. */
  private static final int NUMBERED = 64;

  private static final int MAP_PIXELS = 220;

  /**
   * The distance between two responses, in dB over the noise, at the dark and the white end of the
   * ambiguity map.
   */
  static final int DARK_DB = 10;

  static final int WHITE_DB = 25;

  private Maps() {}

  private static String format(String pattern, Object... values) {
    return pattern.formatted(
        Arrays.stream(values)
            .map(value -> value instanceof Double number ? Numbers.rounded(number, 5) : value)
            .toArray());
  }

  private static String label(double x, double y, Object text) {
    return format("<text x=\"%s\" y=\"%s\">%s</text>", x, y, Page.escape(text.toString()));
  }

  private static String svg(int width, int height, CharSequence body) {
    return format("<svg width=\"%s\" viewBox=\"0 0 %s %s\">%s</svg>", width, width, height, body);
  }

  private static String raster(int x, int y, int width, int height, byte[] png) {
    String box = format("x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"", x, y, width, height);
    return "<image "
        + box
        + " preserveAspectRatio=\"none\" href=\""
        + Page.dataUri(png)
        + "\"/><rect "
        + box
        + " fill=\"none\" stroke=\"#888\"/>";
  }

  /** The elements in the plane of their two longest axes, to scale. */
  static String elements(double[][] positions) {
    List<DoubleSummaryStatistics> ranges =
        IntStream.range(0, 3)
            .mapToObj(
                axis -> Arrays.stream(positions).mapToDouble(p -> p[axis]).summaryStatistics())
            .toList();
    IntToDoubleFunction extent = axis -> ranges.get(axis).getMax() - ranges.get(axis).getMin();
    List<Integer> axes =
        Stream.of(0, 1, 2)
            .sorted(
                Comparator.comparingDouble(axis -> -Math.rint(1e6 * extent.applyAsDouble(axis))))
            .toList();
    // The axes of a plane keep their usual order, so that the picture is not a mirror image.
    boolean line = extent.applyAsDouble(axes.get(1)) == 0;
    int across = line ? axes.get(0) : Math.min(axes.get(0), axes.get(1));
    int up = axes.get(0) + axes.get(1) - across;
    double scale = Math.min(880 / extent.applyAsDouble(across), 380 / extent.applyAsDouble(up));
    double height = scale * extent.applyAsDouble(up);
    StringBuilder body = new StringBuilder();
    int stride =
        (positions.length + NUMBERED - 1)
            / NUMBERED
            * (height == 0 && positions.length > NUMBERED / 2 ? 2 : 1);
    for (int n = 0; n < positions.length; n++) {
      double x =
          470
              + scale
                  * (positions[n][across]
                      - ranges.get(across).getMin()
                      - extent.applyAsDouble(across) / 2);
      double y = 30 + scale * (ranges.get(up).getMax() - positions[n][up]);
      body.append(
          format(
              "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"#0072b2\"><title>element %s</title></circle>",
              x, y, stride > 2 ? 1.5 : 4.0, n));
      body.append(n % stride == 0 ? label(x, y - 13, n) : "");
    }
    IntFunction<String> span =
        axis ->
            "xyz".charAt(axis)
                + ", "
                + Numbers.rounded(extent.applyAsDouble(axis), 4)
                + " wavelengths";
    return svg(
        940,
        (int) height + 70,
        body.append(
            label(
                470,
                height + 56,
                "across: " + span.apply(across) + (height > 0 ? "; up: " + span.apply(up) : ""))));
  }

  /** A row for each chain and a column for each element. */
  static String phases(Decomposition parts) {
    int elements = parts.analog().rows();
    int chains = parts.analog().columns();
    int height = Math.min(26 * chains, 420);
    StringBuilder body =
        new StringBuilder(
            raster(
                70,
                4,
                860,
                height,
                Images.png(elements, chains, (n, c) -> Images.hue(parts.phaseDeg(n, c)))));
    for (int c = 0; c < chains; c += (chains + 15) / 16) {
      double y = 4 + (c + 0.5) * height / chains;
      body.append(label(36, y, "chain " + c));
      for (int n = 0; n < elements && elements <= 32 && chains <= 16; n++) {
        body.append(label(70 + (n + 0.5) * 860 / elements, y, Math.round(parts.phaseDeg(n, c))));
      }
    }
    for (int n = 0; n < elements; n += (elements + 23) / 24) {
      body.append(label(70 + (n + 0.5) * 860 / elements, height + 16, n));
    }
    body.append(label(36, height + 16, "element"))
        .append(raster(70, height + 36, 360, 10, Images.png(90, 1, (x, y) -> Images.hue(4.0 * x))));
    for (int degrees = 0; degrees <= 360; degrees += 90) {
      body.append(label(70 + degrees, height + 58, degrees + "°"));
    }
    return svg(940, height + 70, body);
  }

  /** How far the response of each true angle is from that of every other. */
  static String ambiguity(Evaluation evaluation, Sector sector) {
    Dense transposed = HermitianEigen.compact(evaluation.precoder()).transpose();
    Dense beams =
        Response.of(evaluation.model().array(), sector.samplesRad(MAP_PIXELS))
            .through(transposed)
            .steering();
    double snr = evaluation.model().snr() * Math.pow(evaluation.precoder().norm(), 2);
    StringBuilder body =
        new StringBuilder(
            raster(
                70,
                8,
                380,
                380,
                Images.png(
                    MAP_PIXELS,
                    MAP_PIXELS,
                    (x, y) ->
                        shade(
                            10 * Math.log10(snr * beams.distance(x, beams, MAP_PIXELS - 1 - y))))));
    for (int tick = 0; tick <= 4; tick++) {
      String angle = Numbers.degrees(sector.fromRad() + tick * sector.widthRad() / 4);
      body.append(label(70 + 95.0 * tick, 402, angle)).append(label(46, 388 - 95.0 * tick, angle));
    }
    body.append(label(260, 422, "true angle (deg)"))
        .append("<g transform=\"rotate(-90)\">")
        .append(label(-198, 10, "other angle (deg)"))
        .append("</g>");
    body.append(
        raster(
            480,
            8,
            14,
            380,
            Images.png(1, 60, (x, y) -> shade(WHITE_DB - (WHITE_DB - DARK_DB) * y / 59.0))));
    for (int db = DARK_DB; db <= WHITE_DB; db += 5) {
      body.append(label(518, 388 - 380.0 * (db - DARK_DB) / (WHITE_DB - DARK_DB), db + " dB"));
    }
    evaluation
        .confusion()
        .filter(pair -> sector.contains(pair.angleRad()))
        .ifPresent(
            pair ->
                body.append(
                    format(
                        "<circle cx=\"%s\" cy=\"%s\" r=\"9\" fill=\"none\" stroke=\"#d55e00\" stroke-width=\"2\"/>",
                        70 + 380 * (pair.angleRad() - sector.fromRad()) / sector.widthRad(),
                        388 - 380 * (pair.otherRad() - sector.fromRad()) / sector.widthRad())));
    return svg(550, 434, body);
  }

  private static int shade(double decibels) {
    double light = Math.max(0, Math.min(1, (decibels - DARK_DB) / (WHITE_DB - DARK_DB)));
    return ((int) (8 + 247 * light * light) << 16)
        | ((int) (32 + 223 * light) << 8)
        | (int) (80 + 175 * Math.sqrt(light));
  }
}
