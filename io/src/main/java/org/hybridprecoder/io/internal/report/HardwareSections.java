package org.hybridprecoder.io.internal.report;

import static org.hybridprecoder.io.internal.report.page.Svg.format;
import static org.hybridprecoder.io.internal.report.page.Svg.label;
import static org.hybridprecoder.io.internal.report.page.Svg.raster;
import static org.hybridprecoder.io.internal.report.page.Svg.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.io.internal.report.page.Images;
import org.hybridprecoder.io.internal.report.page.Page;

/**
 * The report's sections on what the hardware does: its wiring, its phases, and each element's
 * power.
 */
final class HardwareSections {
  /** Up to this many elements, each gets its number. */
  private static final int NUMBERED = 64;

  private static final int BLUE = 0x0072B2;
  private static final int WHITE = 0xFFFFFF;

  /** Steps of the golden angle keep neighbouring chains' colours apart, however many there are. */
  private static final double GOLDEN_DEG = 137.5;

  private final Transmitter sent;
  private final int chains;

  /** For each element, the chains that feed it. */
  private final List<int[]> feeds;

  private HardwareSections(Transmitter sent) {
    this.sent = sent;
    chains = sent.rfChains();
    feeds = new ArrayList<>();
    sent.analog()
        .ifPresent(
            analog ->
                IntStream.range(0, analog.rows()).forEach(n -> feeds.add(chainsOf(analog, n))));
  }

  private int[] chainsOf(ComplexMatrix analog, int element) {
    return IntStream.range(0, analog.columns())
        .filter(c -> isSet(analog, element, c))
        .map(c -> c % chains)
        .distinct()
        .toArray();
  }

  private static boolean isSet(ComplexMatrix analog, int element, int column) {
    return analog.real(element, column) != 0 || analog.imaginary(element, column) != 0;
  }

  static void addTo(Page page, Transmitter sent, Optional<double[][]> positions) {
    HardwareSections sections = new HardwareSections(sent);
    sent.analog().ifPresent(analog -> sections.network(page, analog));
    page.section("Element power")
        .text(
            "Each element's power, summed over the pilots. The line is the mean"
                + (sent.powerLimit() == PowerLimit.ELEMENT
                    ? "; the strongest element is at its limit."
                    : "."))
        .markup(sections.powers());
    if (positions.isPresent()) {
      boolean apart = sections.areSubarrays();
      IntUnaryOperator colour =
          n -> apart ? Images.hue(GOLDEN_DEG * sections.feeds.get(n)[0]) : BLUE;
      page.section("Elements")
          .text(
              "Numbered from 0, as in phases.csv"
                  + (apart ? ", in the colour of their chain." : "."))
          .markup(elements(positions.get(), colour));
    }
  }

  private boolean areSubarrays() {
    return chains > 1 && !feeds.isEmpty() && feeds.stream().allMatch(own -> own.length == 1);
  }

  private void network(Page page, ComplexMatrix analog) {
    page.section("Wiring");
    if (feeds.stream().allMatch(own -> own.length == chains)) {
      page.text(
          chains == 1 ? "The one chain feeds every element." : "Every chain feeds every element.");
    } else {
      Images.Pixels cells =
          (n, c) ->
              Arrays.stream(feeds.get(n)).anyMatch(own -> own == c)
                  ? Images.hue(GOLDEN_DEG * c)
                  : WHITE;
      page.text("A filled cell is a phase shifter between a chain and an element.")
          .markup(svg(940, height(chains) + 30, grid(chains, c -> "chain " + c, cells)));
    }
    page.section("Phases")
        .text(
            "The phase of each shifter's entry in F_RF"
                + (sent.isSwitched() ? " in each pilot" : "")
                + ", in degrees.")
        .markup(phases(analog));
  }

  private static int height(int rows) {
    return Math.min((rows > 16 ? 16 : 26) * rows, 520);
  }

  /** A column for each element. */
  private StringBuilder grid(int rows, IntFunction<String> names, Images.Pixels colours) {
    int elements = feeds.size();
    int height = height(rows);
    StringBuilder body =
        new StringBuilder(raster(70, 4, 860, height, Images.png(elements, rows, colours)));
    for (int row = 0; row < rows; row += (rows + 31) / 32) {
      body.append(label(34, 4 + (row + 0.5) * height / rows, names.apply(row)));
    }
    return body.append(elementAxis(elements, height));
  }

  private static String elementAxis(int elements, int height) {
    return IntStream.iterate(0, n -> n < elements, n -> n + (elements + 23) / 24)
        .mapToObj(n -> label(70 + (n + 0.5) * 860 / elements, height + 16, n))
        .collect(Collectors.joining("", label(34, height + 16, "element"), ""));
  }

  /**
   * A row for each chain, of each pilot if they switch. Switched sub-arrays share one row for each
   * pilot.
   */
  private String phases(ComplexMatrix analog) {
    boolean byPilot = sent.isSwitched() && (chains == 1 || areSubarrays());
    int rows = analog.columns() / (byPilot ? chains : 1);
    BiFunction<Integer, Integer, Optional<Double>> phase =
        (n, row) ->
            Optional.of(byPilot ? row * chains + (chains == 1 ? 0 : feeds.get(n)[0]) : row)
                .filter(c -> isSet(analog, n, c))
                .map(c -> (Math.rint(Math.toDegrees(analog.get(n, c).getArgument())) + 360) % 360);
    StringBuilder body =
        grid(
            rows,
            row ->
                byPilot
                    ? "pilot " + row
                    : sent.isSwitched()
                        ? "p" + row / chains + " ch" + row % chains
                        : "chain " + row,
            (n, row) -> phase.apply(n, row).map(Images::hue).orElse(WHITE));
    int height = height(rows);
    for (int row = 0; row < rows && rows <= 32 && feeds.size() <= 32; row++) {
      for (int n = 0; n < feeds.size(); n++) {
        body.append(
            label(
                70 + (n + 0.5) * 860 / feeds.size(),
                4 + (row + 0.5) * height / rows,
                phase.apply(n, row).map(Numbers::plain).orElse("")));
      }
    }
    body.append(raster(70, height + 36, 360, 10, Images.png(90, 1, (x, y) -> Images.hue(4.0 * x))));
    for (int degrees = 0; degrees <= 360; degrees += 90) {
      body.append(label(70 + degrees, height + 58, degrees + "°"));
    }
    return svg(940, height + 70, body);
  }

  private String powers() {
    int height = 130;
    double[] powers = Dense.of(sent.precoder()).rowEnergies();
    DoubleSummaryStatistics range = Arrays.stream(powers).summaryStatistics();
    double scale = (height - 10) / range.getMax();
    double width = 860.0 / powers.length;
    StringBuilder bars = new StringBuilder();
    for (int n = 0; n < powers.length; n++) {
      double tall = scale * powers[n];
      bars.append(
          format("M%s %sv%sh%sv%sz", 70 + (n + 0.1) * width, height, -tall, 0.8 * width, tall));
    }
    return svg(
        940,
        height + 30,
        format(
                "<path d=\"%s\" fill=\"#%06x\"/><path d=\"M70 %sh860\" stroke=\"#d55e00\" stroke-width=\"2\"/>",
                bars, BLUE, height - scale * range.getAverage())
            + label(34, 10, Numbers.rounded(range.getMax(), 3) + " mW")
            + label(34, height - 4, "0")
            + elementAxis(powers.length, height));
  }

  /** The elements in the plane of their two longest axes, to scale. */
  private static String elements(double[][] positions, IntUnaryOperator colour) {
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
      double middle = ranges.get(across).getMin() + extent.applyAsDouble(across) / 2;
      double x = 470 + scale * (positions[n][across] - middle);
      double y = 30 + scale * (ranges.get(up).getMax() - positions[n][up]);
      body.append(
          format(
              "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"#%06x\"><title>element %s</title></circle>",
              x, y, stride > 2 ? 1.5 : 5.0, colour.applyAsInt(n), n));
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
}
