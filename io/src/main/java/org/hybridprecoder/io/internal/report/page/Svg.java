package org.hybridprecoder.io.internal.report.page;

import java.util.Arrays;
import org.hybridprecoder.core.internal.number.Numbers;

/** The pieces of the inline pictures. */
public final class Svg {
  private Svg() {}

  public static String format(String pattern, Object... values) {
    return pattern.formatted(
        Arrays.stream(values)
            .map(value -> value instanceof Double number ? Numbers.rounded(number, 5) : value)
            .toArray());
  }

  public static String label(double x, double y, Object text) {
    return format("<text x=\"%s\" y=\"%s\">%s</text>", x, y, Page.escape(text.toString()));
  }

  public static String svg(int width, int height, CharSequence body) {
    return format("<svg width=\"%s\" viewBox=\"0 0 %s %s\">%s</svg>", width, width, height, body);
  }

  public static String raster(int x, int y, int width, int height, byte[] png) {
    String box = format("x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"", x, y, width, height);
    return "<image "
        + box
        + " preserveAspectRatio=\"none\" href=\""
        + Page.dataUri(png)
        + "\"/><rect "
        + box
        + " fill=\"none\" stroke=\"#888\"/>";
  }

  /** Dark blue at 0, and white at 1. */
  public static int shade(double share) {
    double light = Math.max(0, Math.min(1, share));
    return ((int) (8 + 247 * light * light) << 16)
        | ((int) (32 + 223 * light) << 8)
        | (int) (80 + 175 * Math.sqrt(light));
  }
}
