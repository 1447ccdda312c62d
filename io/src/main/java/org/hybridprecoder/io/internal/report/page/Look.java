package org.hybridprecoder.io.internal.report.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.style.markers.Marker;

/**
 * How a curve is drawn. Curves differ in marker and dash as well as colour, so they survive
 * printing in grey. Markers are hollow, so curves that coincide all show.
 *
 * @param series chooses the colour and the marker
 * @param dash chooses the line
 */
public record Look(int series, int dash) {
  /** Okabe and Ito's colours, without the yellow. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x000000, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9
  };

  private static final float[][] DASHES = {{}, {9, 5}, {2, 4}, {11, 4, 2, 4}};

  /** Each marker is a regular polygon: its corners, and the angle of the first in degrees. */
  private static final int[][] POLYGONS = {
    {24, 0}, {4, 45}, {3, 90}, {4, 0}, {3, -90}, {5, 90}, {3, 0}, {3, 180}, {6, 0}
  };

  /** The series that each of our methods has on every chart, by a word in its name. */
  private static final Map<String, Integer> OURS = Map.of("robust", 0, "paper", 1, "steered", 3);

  /** That of steered beams beside a design. */
  public static final Look STEERED = new Look(3, 3);

  /**
   * The series of each of some methods. Others than ours take those that are left, in turn. Their
   * colours may repeat, but not that of one of ours among them.
   */
  public static List<Integer> ofMethods(List<String> names) {
    List<Integer> ours = names.stream().flatMap(Look::ours).toList();
    PrimitiveIterator.OfInt free =
        IntStream.iterate(0, k -> k + 1)
            .filter(k -> !OURS.containsValue(k) && !ours.contains(k % COLOURS.length))
            .iterator();
    List<Integer> series = new ArrayList<>();
    for (String name : names) {
      series.add(
          ours(name).filter(own -> !series.contains(own)).findFirst().orElseGet(free::nextInt));
    }
    return series;
  }

  private static Stream<Integer> ours(String name) {
    return Stream.of(name.toLowerCase(Locale.ROOT).split("\\W+", -1))
        .flatMap(word -> Stream.ofNullable(OURS.get(word)));
  }

  Color colour() {
    return new Color(COLOURS[series % COLOURS.length]);
  }

  BasicStroke stroke() {
    float[] own = DASHES[dash % DASHES.length];
    return new BasicStroke(
        1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, own.length == 0 ? null : own, 0);
  }

  Marker marker() {
    int[] polygon = POLYGONS[series % POLYGONS.length];
    return new Marker() {
      @Override
      public void paint(Graphics2D graphics, double x, double y, int size) {
        // Fewer corners enclose less, so they reach further.
        double radius = size * (0.4 + 0.9 / polygon[0]);
        Path2D outline = new Path2D.Double();
        for (int k = 0; k < polygon[0]; k++) {
          double angle = Math.toRadians(polygon[1] + 360.0 * k / polygon[0]);
          if (k == 0) {
            outline.moveTo(x + radius * Math.cos(angle), y - radius * Math.sin(angle));
          }
          outline.lineTo(x + radius * Math.cos(angle), y - radius * Math.sin(angle));
        }
        outline.closePath();
        graphics.setStroke(new BasicStroke(1.3f));
        graphics.draw(outline);
      }
    };
  }
}
