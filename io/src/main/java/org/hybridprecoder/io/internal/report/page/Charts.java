package org.hybridprecoder.io.internal.report.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.hybridprecoder.core.NoResultException;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Draws {@link Plot}s with XChart. The legend is outside the data, and curves differ in marker and
 * dash as well as colour, so they survive printing in grey.
 */
public final class Charts {
  private static final int WIDTH = 940;
  private static final int HEIGHT = 440;

  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 14);

  /** The band that holds the title, and the title's least distance from its edges, in points. */
  private static final int TITLE_HEIGHT = 26;

  private static final int TITLE_MARGIN = 6;

  /** Okabe and Ito's colours, without the yellow. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x000000, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9
  };

  private static final float[][] DASHES = {{}, {9, 5}, {2, 4}, {11, 4, 2, 4}};

  static {
    // Charts are only ever drawn into files; without this, a stale DISPLAY would stop them.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.CROSS,
          SeriesMarkers.TRIANGLE_DOWN,
          SeriesMarkers.PLUS,
          SeriesMarkers.TRAPEZOID,
          SeriesMarkers.RECTANGLE);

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
    BufferedImage image =
        new BufferedImage(
            (int) (WIDTH * zoom), (int) (HEIGHT * zoom), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(zoom, zoom);
    paint(plot, graphics);
    graphics.dispose();
    return Images.png(image);
  }

  /** The chart as an SVG document. */
  public static String svg(Plot plot) {
    try {
      var graphics =
          new SVGGraphics2D(
              DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
      graphics.getGeneratorContext().setPrecision(2);
      graphics.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
      paint(plot, graphics);
      var root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + WIDTH + " " + HEIGHT);
      // XChart draws letters as outlines, so the words are repeated here for searches and screen
      // readers.
      root.insertBefore(root.getOwnerDocument().createElement("title"), root.getFirstChild())
          .setTextContent(plot.title().replaceAll("\\p{Cc}", " "));
      StringWriter text = new StringWriter();
      graphics.stream(root, text, true, true);
      return text.toString();
    } catch (ParserConfigurationException | IOException e) {
      throw new NoResultException("cannot draw an SVG chart: " + e.getMessage(), e);
    }
  }

  private static void paint(Plot plot, Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, WIDTH, HEIGHT);
    if (!plot.title().isEmpty()) {
      paintTitle(plot.title(), graphics);
    }
    graphics.translate(0, TITLE_HEIGHT);
    chart(plot).paint(graphics, WIDTH, HEIGHT - TITLE_HEIGHT);
  }

  /** XChart would centre it over the data and cut a long one off. Ours shrinks to fit. */
  private static void paintTitle(String title, Graphics2D graphics) {
    TextLayout text = new TextLayout(title, TITLE, graphics.getFontRenderContext());
    double scale = Math.min(1, (WIDTH - 2 * TITLE_MARGIN) / text.getAdvance());
    double left = (WIDTH - scale * text.getAdvance()) / 2;
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(Color.BLACK);
    graphics.fill(
        text.getOutline(
            new AffineTransform(scale, 0, 0, scale, left, TITLE_HEIGHT - TITLE_MARGIN)));
  }

  private static XYChart chart(Plot plot) {
    XYChart chart = new XYChart(WIDTH, HEIGHT - TITLE_HEIGHT);
    chart.setXAxisTitle(plot.xLabel());
    chart.setYAxisTitle(plot.yLabel());
    style(chart.getStyler(), plot);
    for (int i = 0; i < plot.curves().size(); i++) {
      Plot.Curve curve = plot.curves().get(i);
      if (curve.points().stream().noneMatch(plot::shows)) {
        continue;
      }
      XYSeries series =
          chart.addSeries(
              curve.name(),
              curve.points().stream().mapToDouble(Plot.Point::x).toArray(),
              curve.points().stream()
                  .mapToDouble(point -> plot.shows(point) ? point.y() : Double.NaN)
                  .toArray());
      Color colour = new Color(COLOURS[i % COLOURS.length]);
      float[] dash = DASHES[i % DASHES.length];
      series.setLineColor(colour);
      series
          .setMarkerColor(colour)
          .setMarker(
              curve.marks() == Plot.Marks.LINE
                  ? SeriesMarkers.NONE
                  : MARKERS.get(i % MARKERS.size()));
      series.setLineStyle(
          new BasicStroke(
              1.6f,
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              10,
              dash.length == 0 ? null : dash,
              0));
      series.setXYSeriesRenderStyle(
          curve.marks() == Plot.Marks.POINTS
              ? XYSeries.XYSeriesRenderStyle.Scatter
              : XYSeries.XYSeriesRenderStyle.Line);
    }
    // XChart puts ticks at odd places if the x values are evenly spaced. An invisible point between
    // them makes it choose round ones.
    DoubleSummaryStatistics span = plot.shown().mapToDouble(Plot.Point::x).summaryStatistics();
    chart
        .addSeries(
            " ",
            new double[] {span.getMin() + 0.0137 * (span.getMax() - span.getMin())},
            new double[] {plot.shown().findFirst().orElseThrow().y()})
        .setMarker(SeriesMarkers.NONE)
        .setShowInLegend(false);
    return chart;
  }

  private static void style(XYStyler style, Plot plot) {
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    style
        .setChartBackgroundColor(Color.WHITE)
        .setLegendBorderColor(Color.WHITE)
        .setLegendPosition(Styler.LegendPosition.OutsideE)
        .setLegendSeriesLineLength(44)
        .setLegendPadding(6);
    style.setLegendFont(font.deriveFont(12f)).setPlotContentSize(0.95).setMarkerSize(8);

    style
        .setAxisTitleFont(font)
        .setAxisTickLabelsFont(font.deriveFont(12f))
        .setPlotGridLinesColor(new Color(0xE4E4E4))
        .setPlotGridLinesStroke(new BasicStroke(0.8f))
        .setLocale(Locale.ROOT);
    style.setYAxisLogarithmic(plot.scale() == Plot.Scale.LOG).setDecimalPattern("0.#########");
    if (plot.scale() == Plot.Scale.FROM_ZERO) {
      style.setYAxisMin(0.0);
    }
    if (plot.scale() == Plot.Scale.LOG) {
      // Only whole decades get labels, so a range with one of them is stretched to the nearer next
      // one.
      var range = plot.shown().mapToDouble(point -> Math.log10(point.y())).summaryStatistics();
      double low = Math.floor(range.getMin());
      double high = Math.ceil(range.getMax());
      if (high - low < 3 && range.getMin() - low < high - range.getMax()) {
        style.setYAxisMin(Math.pow(10, low));
      } else if (high - low < 3) {
        style.setYAxisMax(Math.pow(10, high));
      }
    }
  }
}
