package org.hybridprecoder.io.internal.report.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.text.AttributedString;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.number.Extremes;
import org.hybridprecoder.core.internal.number.Numbers;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * A chart of one or more panels, one below the other, which share a title, a legend and their
 * vertical range and label. XChart draws each panel.
 *
 * @param panels none is empty. Each may have a title of its own
 * @param names those that stand for 1, 2, 3 across; empty for numbers
 */
public record Panels(
    String title, List<Plot> panels, List<String> names, int width, int panelHeight) {
  /**
   * A column of a journal is 3.5 inches wide. At this width, letters of 13 units print at 7.8
   * points.
   */
  static final int COLUMN = 420;

  static final double COLUMN_INCHES = 3.5;

  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  private static final Font TITLE = TEXT.deriveFont(Font.BOLD, 14);
  private static final FontRenderContext OUTLINES = new FontRenderContext(null, true, true);

  /** The height of a line of text, the margin beside it, and the length of a legend's sample. */
  private static final int LINE = 18;

  private static final int MARGIN = 6;
  private static final int SAMPLE = 34;
  private static final int MARKER = 7;

  /** For a report's page. */
  static Panels ofPage(Plot plot) {
    return new Panels(plot.title(), List.of(plot), List.of(), 940, 390);
  }

  /** For one column of a paper. */
  public static Panels ofColumn(String title, List<Plot> panels, List<String> names) {
    return new Panels(title, panels, names, COLUMN, panels.size() == 1 ? 290 : 215);
  }

  private boolean isTitled() {
    return !panels.get(0).title().isEmpty() && !panels.get(0).title().equals(title);
  }

  int height() {
    return paintTop(new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR).createGraphics())
        + panels.size() * (panelHeight + (isTitled() ? LINE : 0));
  }

  void paint(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    int top = paintTop(graphics);
    paintVerticalLabel(graphics, top);
    for (Plot panel : panels) {
      top = isTitled() ? paintCentred(graphics, panel.title(), TEXT, top, width) : top;
      Graphics2D own = (Graphics2D) graphics.create(LINE, top, width - LINE, panelHeight);
      chart(panel).paint(own, width - LINE, panelHeight);
      own.dispose();
      top += panelHeight;
    }
  }

  /** Beside all panels, since XChart would cut off a label that is longer than one of them. */
  private void paintVerticalLabel(Graphics2D graphics, int top) {
    // The last two lines hold the ticks and the label across.
    int bottom = height() - 2 * LINE;
    Graphics2D turned = (Graphics2D) graphics.create();
    turned.translate(0, bottom);
    turned.rotate(-Math.PI / 2);
    paintCentred(turned, panels.get(0).yLabel(), TEXT, MARGIN / 2, bottom - top);
    turned.dispose();
  }

  /** Paints the title and the legend, and returns their height. */
  private int paintTop(Graphics2D graphics) {
    int top = MARGIN;
    if (!title.isEmpty()) {
      LineBreakMeasurer lines =
          new LineBreakMeasurer(
              new AttributedString(title, Map.of(TextAttribute.FONT, TITLE)).getIterator(),
              OUTLINES);
      while (lines.getPosition() < title.length()) {
        int from = lines.getPosition();
        lines.nextLayout(width - 2 * MARGIN);
        top =
            paintCentred(
                graphics, title.substring(from, lines.getPosition()).strip(), TITLE, top, width);
      }
    }
    Map<String, Plot.Curve> legend = new LinkedHashMap<>();
    panels.forEach(panel -> shown(panel).forEach(curve -> legend.putIfAbsent(curve.name(), curve)));
    double left = MARGIN;
    top += MARGIN;
    for (Plot.Curve curve : legend.values()) {
      TextLayout name = new TextLayout(" " + curve.name(), TEXT, OUTLINES);
      if (left > MARGIN && left + SAMPLE + name.getAdvance() > width - MARGIN) {
        left = MARGIN;
        top += LINE;
      }
      Look look = curve.look().orElseThrow();
      graphics.setColor(look.colour());
      if (curve.marks() != Plot.Marks.POINTS) {
        graphics.setStroke(look.stroke());
        graphics.draw(new Line2D.Double(left, top + LINE / 2.0, left + SAMPLE, top + LINE / 2.0));
      }
      if (curve.marks() != Plot.Marks.LINE) {
        look.marker().paint(graphics, left + SAMPLE / 2.0, top + LINE / 2.0, MARKER);
      }
      paintText(graphics, name, left + SAMPLE, top, width);
      left += SAMPLE + name.getAdvance() + 2 * MARGIN;
    }
    return top + LINE;
  }

  private static int paintCentred(Graphics2D graphics, String line, Font font, int top, int right) {
    TextLayout text = new TextLayout(" " + line + " ", font, OUTLINES);
    paintText(graphics, text, Math.max(0, (right - text.getAdvance()) / 2), top, right);
    return top + LINE;
  }

  /** As outlines, which look the same without our fonts. One that would be cut off shrinks. */
  private static void paintText(
      Graphics2D graphics, TextLayout text, double left, int top, int right) {
    double scale = Math.min(1, (right - left) / text.getAdvance());
    graphics.setColor(Color.BLACK);
    graphics.fill(
        text.getOutline(new AffineTransform(scale, 0, 0, scale, left, top + text.getAscent() + 1)));
  }

  /** The curves with anything to draw, each with its look. */
  private static Stream<Plot.Curve> shown(Plot plot) {
    return IntStream.range(0, plot.curves().size())
        .mapToObj(k -> plot.curves().get(k).as(plot.curves().get(k).look().orElse(new Look(k, k))))
        .filter(curve -> curve.points().stream().anyMatch(plot::shows));
  }

  private XYChart chart(Plot plot) {
    XYChart chart = new XYChart(width - LINE, panelHeight);
    chart.setXAxisTitle(plot.xLabel());
    style(chart.getStyler(), plot.scale());
    for (Plot.Curve curve : shown(plot).toList()) {
      List<Plot.Point> points =
          curve.points().stream().filter(point -> Double.isFinite(point.x())).toList();
      XYSeries series =
          chart.addSeries(
              curve.name(),
              points.stream().mapToDouble(Plot.Point::x).toArray(),
              points.stream()
                  .mapToDouble(point -> plot.shows(point) ? point.y() : Double.NaN)
                  .toArray());
      Look look = curve.look().orElseThrow();
      series.setLineColor(look.colour()).setLineStyle(look.stroke());
      series
          .setMarkerColor(look.colour())
          .setMarker(curve.marks() == Plot.Marks.LINE ? SeriesMarkers.NONE : look.marker());
      series.setXYSeriesRenderStyle(
          curve.marks() == Plot.Marks.POINTS
              ? XYSeries.XYSeriesRenderStyle.Scatter
              : XYSeries.XYSeriesRenderStyle.Line);
    }
    // XChart puts ticks at odd places if the values are evenly spaced. An invisible point between
    // them makes it choose round ones.
    chart
        .addSeries(
            " ",
            new double[] {offGrid(plot, Plot.Point::x)},
            new double[] {offGrid(plot, Plot.Point::y)})
        .setMarker(SeriesMarkers.NONE);
    return chart;
  }

  private static double offGrid(Plot plot, ToDoubleFunction<Plot.Point> along) {
    DoubleSummaryStatistics span = plot.shown().mapToDouble(along).summaryStatistics();
    return span.getMin() + 0.0137 * (span.getMax() - span.getMin());
  }

  private void style(XYStyler style, Plot.Scale scale) {
    style.setChartBackgroundColor(Color.WHITE).setLegendVisible(false).setChartPadding(MARGIN);
    style.setPlotContentSize(0.93).setMarkerSize(MARKER);
    style
        .setAxisTitleFont(TEXT)
        .setAxisTickLabelsFont(TEXT)
        .setAxisTitlePadding(MARGIN)
        .setXAxisTickMarkSpacingHint(55)
        .setYAxisTickMarkSpacingHint(32)
        .setPlotGridLinesColor(new Color(0xE4E4E4))
        .setPlotGridLinesStroke(new BasicStroke(0.8f))
        .setLocale(Locale.ROOT);
    style.setYAxisLogarithmic(scale == Plot.Scale.LOG).setDecimalPattern("0.#########");
    List<Plot.Point> points = panels.stream().flatMap(Plot::shown).toList();
    DoubleSummaryStatistics across = points.stream().mapToDouble(Plot.Point::x).summaryStatistics();
    if (!names.isEmpty()) {
      style.setxAxisTickLabelsFormattingFunction(
          x ->
              x == Math.rint(x) && x >= 1 && x <= names.size()
                  ? names.get(x.intValue() - 1)
                  : Numbers.plain(x));
    }
    double span = across.getMax() - across.getMin();
    if (span > 0 && points.stream().allMatch(point -> point.x() == Math.rint(point.x()))) {
      // Counts get no ticks between them. XChart drops a name that reaches beyond the edge, and a
      // logarithmic axis that is shorter than a step across. Room at the ends prevents both.
      double room = Math.max(names.isEmpty() ? 0 : 0.4, (2.9 - span) / 2);
      style.setXAxisMin(across.getMin() - room).setXAxisMax(across.getMax() + room);
      style.setXAxisTickMarkSpacingHint(
          (int)
              Extremes.clamp(
                  0.7 * width / (span + 2 * room),
                  style.getXAxisTickMarkSpacingHint(),
                  panelHeight / 2.0));
    }
    DoubleSummaryStatistics range = points.stream().mapToDouble(Plot.Point::y).summaryStatistics();
    style
        .setYAxisMin(scale == Plot.Scale.FROM_ZERO ? 0 : range.getMin())
        .setYAxisMax(range.getMax());
    if (scale == Plot.Scale.LOG) {
      // Only whole decades get labels, so a range with one of them is stretched to the nearer next
      // one.
      double low = Math.floor(Math.log10(range.getMin()));
      double high = Math.ceil(Math.log10(range.getMax()));
      if (high - low < 3 && Math.log10(range.getMin()) - low < high - Math.log10(range.getMax())) {
        style.setYAxisMin(Math.pow(10, low));
      } else if (high - low < 3) {
        style.setYAxisMax(Math.pow(10, high));
      }
    }
  }
}
