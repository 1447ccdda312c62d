package org.hybridprecoder.io.internal.report.page;

import static org.hybridprecoder.io.internal.report.page.Svg.format;
import static org.hybridprecoder.io.internal.report.page.Svg.label;
import static org.hybridprecoder.io.internal.report.page.Svg.raster;
import static org.hybridprecoder.io.internal.report.page.Svg.svg;

import java.util.function.IntFunction;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.estimation.internal.coordinates.Lattice;
import org.hybridprecoder.estimation.internal.coordinates.Point;

/** One map over two angles, as inline SVG. */
public final class HeatMap {
  public static final int LEFT = 56;
  public static final int TOP = 26;
  public static final int WIDTH = 340;

  /** A map keeps the patch's shape between these heights. */
  private static final int LOWEST = 130;

  private final Axis across;
  private final Axis up;
  private final Scale scale;
  private final int height;
  private final StringBuilder body = new StringBuilder();

  /** So many pixels of an angle, from one edge to the other in radians. */
  public record Axis(String name, double low, double high, int count) {
    private static Axis of(String name, Lattice lattice, int axis) {
      return new Axis(name, lattice.low(axis), lattice.high(axis), lattice.count(axis));
    }

    private double span() {
      return high - low;
    }

    private String tick(int quarters) {
      return Numbers.degrees(low + quarters * span() / 4);
    }
  }

  /** The values at the white and at the dark end, and their unit. */
  public record Scale(double white, double dark, String unit) {
    /** Of the distance between two responses, over the noise. */
    public static final Scale DISTANCE = new Scale(25, 10, " dB");

    /** The colour bar rises with the value. */
    private double bar(double share) {
      return Math.min(white, dark) + share * Math.abs(white - dark);
    }

    public int colour(double value) {
      return Svg.shade((value - dark) / (white - dark));
    }
  }

  /** With a value for each direction of an even lattice. */
  public HeatMap(String title, Lattice lattice, double[] values, Scale scale) {
    this(title, Axis.of("azimuth", lattice, 0), Axis.of("elevation", lattice, 1), values, scale);
  }

  public HeatMap(String title, Axis across, Axis up, double[] values, Scale scale) {
    this.across = across;
    this.up = up;
    this.scale = scale;
    height = (int) Math.max(LOWEST, Math.min(WIDTH, WIDTH * up.span() / across.span()));
    body.append(label(LEFT + WIDTH / 2.0, 12, title))
        .append(raster(LEFT, TOP, WIDTH, height, picture(across.count(), values, scale)));
  }

  /** An axis's name with its unit, and its label at each quarter. */
  public record Ticks(String name, IntFunction<String> label) {}

  /** A picture of the usual width, with its axes and its colour bar. */
  public static String framed(
      CharSequence picture, int height, Scale scale, Ticks across, Ticks up) {
    StringBuilder all = new StringBuilder(picture);
    for (int tick = 0; tick <= 4; tick++) {
      all.append(label(LEFT + WIDTH * tick / 4.0, TOP + height + 12, across.label().apply(tick)))
          .append(label(LEFT - 18, TOP + height * (1 - tick / 4.0), up.label().apply(tick)))
          .append(
              label(
                  LEFT + WIDTH + 52,
                  TOP + height * (1 - tick / 4.0),
                  Numbers.rounded(Math.rint(1e6 * scale.bar(tick / 4.0)) / 1e6, 3) + scale.unit()));
    }
    all.append(label(LEFT + WIDTH / 2.0, TOP + height + 30, across.name()))
        .append("<g transform=\"rotate(-90)\">")
        .append(label(-TOP - height / 2.0, 8, up.name()))
        .append("</g>")
        .append(
            raster(
                LEFT + WIDTH + 10,
                TOP,
                12,
                height,
                Images.png(1, 60, (x, y) -> scale.colour(scale.bar(1 - y / 59.0)))));
    return svg(LEFT + WIDTH + 84, TOP + height + 42, all);
  }

  /** A pixel for each direction. */
  public static byte[] picture(int width, double[] values, Scale scale) {
    int rows = values.length / width;
    return Images.png(width, rows, (x, y) -> scale.colour(values[(rows - 1 - y) * width + x]));
  }

  private double x(Point at) {
    return LEFT + WIDTH * (at.first() - across.low()) / across.span();
  }

  private double y(Point at) {
    return TOP + height * (up.high() - at.second()) / up.span();
  }

  /** Adds a dot in the colour of its own value. */
  public HeatMap dot(Point at, double value) {
    body.append(dot(x(at), y(at), value, scale));
    return this;
  }

  public static String dot(double x, double y, double value, Scale scale) {
    return format(
        "<circle cx=\"%s\" cy=\"%s\" r=\"5\" fill=\"#%06x\" stroke=\"#d55e00\"><title>%s</title></circle>",
        x, y, scale.colour(value), Numbers.rounded(value, 3) + scale.unit());
  }

  /** Marks a direction, with a ring or with a spot. */
  public HeatMap mark(Point at, boolean ring) {
    body.append(format("<circle cx=\"%s\" cy=\"%s\" r=\"%s\"", x(at), y(at), ring ? 9 : 4))
        .append(
            ring
                ? " fill=\"none\" stroke=\"#d55e00\" stroke-width=\"2\"/>"
                : " fill=\"#d55e00\"/>");
    return this;
  }

  public String markup() {
    return framed(
        body,
        height,
        scale,
        new Ticks(across.name() + " (deg)", across::tick),
        new Ticks(up.name() + " (deg)", up::tick));
  }
}
