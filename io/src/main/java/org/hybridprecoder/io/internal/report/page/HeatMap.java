package org.hybridprecoder.io.internal.report.page;

import static org.hybridprecoder.io.internal.report.page.Svg.format;
import static org.hybridprecoder.io.internal.report.page.Svg.label;
import static org.hybridprecoder.io.internal.report.page.Svg.raster;
import static org.hybridprecoder.io.internal.report.page.Svg.svg;

import java.util.function.BiFunction;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.estimation.internal.space.Point;

/** One map of values, with its axes, its colour bar and some marks, as inline SVG. */
public final class HeatMap {
  private static final int LEFT = 56;
  private static final int TOP = 26;

  /** Two maps of this width stand side by side. */
  private static final int WIDTH = 340;

  private static final int THUMBNAIL = 110;

  /** The least distance of two ticks, across and up, at which their labels stay apart. */
  private static final int APART_ACROSS = 45;

  private static final int APART_UP = 24;

  private final View view;
  private final Scale scale;
  private final int width;
  private final int height;
  private final StringBuilder body = new StringBuilder();

  /** The values at the white and at the dark end, and their unit. */
  public record Scale(double white, double dark, String unit) {
    /** Of the distance between two responses, over the noise. */
    public static final Scale DISTANCE = new Scale(25, 10, " dB");

    public int colour(double value) {
      return Svg.shade((value - dark) / (white - dark));
    }
  }

  /** Of the usual width. */
  public HeatMap(String title, View view, double[] values, Scale scale) {
    this(title, view, values, scale, WIDTH);
  }

  public HeatMap(String title, View view, double[] values, Scale scale, int width) {
    this.view = view;
    this.scale = scale;
    this.width = width;
    height = (int) (width * view.shape());
    body.append(label(LEFT + width / 2.0, 12, title))
        .append(raster(LEFT, TOP, width, height, view.picture(width, height, values, scale)));
  }

  /** A small map without axes. */
  public static String thumbnail(String title, View view, double[] values, Scale scale) {
    int height = (int) (THUMBNAIL * view.shape());
    return svg(
        THUMBNAIL + 8,
        height + 20,
        label(THUMBNAIL / 2.0, 8, title)
            + raster(1, 16, THUMBNAIL, height, view.picture(THUMBNAIL, height, values, scale)));
  }

  private double x(double across) {
    return LEFT + width * view.across().share(across);
  }

  private double y(Axis axis, double value) {
    return TOP + height * (1 - axis.share(value));
  }

  private HeatMap draw(Point point, BiFunction<Double, Double, String> markup) {
    view.place(point).ifPresent(at -> body.append(markup.apply(x(at.x()), y(view.up(), at.y()))));
    return this;
  }

  private static String circle(double x, double y, int radius, String fill, String title) {
    return format(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\" stroke=\"#d55e00\" stroke-width=\"1.5\"><title>%s</title></circle>",
        x, y, radius, fill, title);
  }

  /** Adds a dot in the colour of its own value. */
  public HeatMap dot(Point at, double value) {
    return draw(
        at,
        (x, y) ->
            circle(
                x,
                y,
                5,
                format("#%06x", scale.colour(value)),
                Numbers.rounded(value, 3) + scale.unit()));
  }

  /** Marks a point, with a ring or with a spot. */
  public HeatMap mark(Point at, boolean ring) {
    return draw(at, (x, y) -> circle(x, y, ring ? 9 : 4, ring ? "none" : "#d55e00", ""));
  }

  /** Writes a number at a point. */
  public HeatMap number(Point at, int number) {
    return draw(at, (x, y) -> circle(x, y, 8, "#fff", "") + label(x, y, number));
  }

  /** Draws a named spot, with a line in the direction that it faces. */
  public HeatMap pointer(Point at, double angleRad, String name) {
    return draw(
        at,
        (x, y) ->
            format(
                    "<path d=\"M%s %sl%s %s\" stroke=\"#d55e00\" stroke-width=\"3\"/>",
                    x, y, 20 * Math.cos(angleRad), -20 * Math.sin(angleRad))
                + circle(x, y, 5, "#fff", "")
                + label(x, y + (Math.sin(angleRad) > 0 ? 15 : -15), name));
  }

  /** Draws a line up the map, if it shows that value of its first axis. */
  public void line(double across) {
    if (across >= view.across().low() && across <= view.across().high()) {
      body.append(
          format(
              "<path d=\"M%s %sv%s\" stroke=\"#d55e00\" stroke-width=\"2\"/>",
              x(across), TOP, height));
    }
  }

  public String markup() {
    StringBuilder all = new StringBuilder(body);
    Axis bar =
        new Axis("", Math.min(scale.white(), scale.dark()), Math.max(scale.white(), scale.dark()));
    for (double tick : view.across().ticks(width / APART_ACROSS)) {
      all.append(label(x(tick), TOP + height + 12, Numbers.rounded(tick, 6)));
    }
    for (double tick : view.up().ticks(height / APART_UP)) {
      all.append(label(LEFT - 18, y(view.up(), tick), Numbers.rounded(tick, 6)));
    }
    for (double tick : bar.ticks(height / APART_UP)) {
      all.append(label(LEFT + width + 52, y(bar, tick), Numbers.rounded(tick, 6) + scale.unit()));
    }
    all.append(label(LEFT + width / 2.0, TOP + height + 30, view.across().label()))
        .append("<g transform=\"rotate(-90)\">")
        .append(label(-TOP - height / 2.0, 8, view.up().label()))
        .append("</g>")
        .append(
            raster(
                LEFT + width + 10,
                TOP,
                12,
                height,
                Images.png(1, 60, (x, y) -> scale.colour(bar.at(1 - y / 59.0)))));
    return svg(LEFT + width + 84, TOP + height + 42, all);
  }
}
