package org.hybridprecoder.io.internal.report.page;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.internal.number.Numbers;

/** Writes charts as PNG and SVG. */
public final class Charts {
  static {
    // Charts are only ever drawn into files; without this, a stale DISPLAY would stop them.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  /** The zoom of a chart that is drawn only to load its code. */
  private static final double THUMBNAIL = 0.2;

  private Charts() {}

  /**
   * Loads the fonts and the drawing code in the background. That takes as long as all charts of a
   * report, and the start of a command leaves a core idle.
   */
  public static void prepare() {
    Thread thread =
        new Thread(
            () -> {
              if (Images.missingFonts().isEmpty()) {
                double[] x = {1, 2};
                png(
                    Plot.of(
                        "a",
                        "b",
                        "c",
                        Plot.Scale.LINEAR,
                        List.of(Plot.Curve.of("d", Plot.Marks.BOTH, x, i -> i))),
                    THUMBNAIL);
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  /** The chart as a PNG image, with some pixels to a point. */
  public static byte[] png(Plot plot, double zoom) {
    return png(Panels.ofPage(plot), zoom);
  }

  /** Such an image of a chart of any shape. */
  public static byte[] png(Panels chart, double zoom) {
    BufferedImage image =
        new BufferedImage(
            (int) (chart.width() * zoom),
            (int) (chart.height() * zoom),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(zoom, zoom);
    chart.paint(graphics);
    graphics.dispose();
    return Images.png(image);
  }

  /** The chart as an SVG document, as wide as a column of a journal. */
  public static String svg(Panels chart) {
    try {
      var graphics =
          new SVGGraphics2D(
              DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
      graphics.getGeneratorContext().setPrecision(2);
      chart.paint(graphics);
      var root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + chart.width() + " " + chart.height());
      root.setAttribute("width", Panels.COLUMN_INCHES + "in");
      root.setAttribute(
          "height",
          Numbers.rounded(Panels.COLUMN_INCHES * chart.height() / chart.width(), 4) + "in");
      // XChart draws letters as outlines, so the words are repeated here for searches and screen
      // readers.
      root.insertBefore(root.getOwnerDocument().createElement("title"), root.getFirstChild())
          .setTextContent(chart.title().replaceAll("\\p{Cc}", " "));
      StringWriter text = new StringWriter();
      graphics.stream(root, text, true, true);
      return text.toString();
    } catch (ParserConfigurationException | IOException e) {
      throw new NoResultException("cannot draw an SVG chart: " + e.getMessage(), e);
    }
  }
}
