package org.hybridprecoder.io.internal.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChartsTest {
  @ParameterizedTest
  @ValueSource(ints = {10, 80, 200})
  void aTitleOfAnyLengthIsCentredAndWhole(int letters) throws IOException {
    assumeThat(Images.missingFonts()).isEmpty();
    Plot.Curve curve =
        Plot.Curve.of(
            "a legend that pushes the data aside", Plot.Marks.BOTH, new double[] {1, 2}, i -> i);
    Plot plot = Plot.of("H".repeat(letters), "x", "y", Plot.Scale.LINEAR, List.of(curve));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(Charts.png(plot, 1)));
    IntSummaryStatistics inked =
        IntStream.range(0, image.getWidth())
            .filter(x -> IntStream.range(0, 24).anyMatch(y -> image.getRGB(x, y) != 0xFFFFFFFF))
            .summaryStatistics();
    assertThat(inked.getMin()).isBetween(3, image.getWidth() / 2);
    assertThat(image.getWidth() - 1 - inked.getMax())
        .isBetween(inked.getMin() - 3, inked.getMin() + 3);
  }

  /** A column of pixels through the turned label crosses each letter I once. */
  @ParameterizedTest
  @ValueSource(ints = {5, 40})
  void aVerticalLabelIsWholeThoughLongerThanAPanel(int letters) throws IOException {
    assumeThat(Images.missingFonts()).isEmpty();
    Plot.Curve curve = Plot.Curve.of("a", Plot.Marks.BOTH, new double[] {1, 2}, i -> i);
    Plot plot = Plot.of("", "x", "I ".repeat(letters), Plot.Scale.LINEAR, List.of(curve));
    BufferedImage image =
        ImageIO.read(
            new ByteArrayInputStream(
                Charts.png(Panels.ofColumn("", List.of(plot, plot), List.of()), 4)));
    IntPredicate inked = y -> (image.getRGB(4 * 12, y) & 0xFF) < 128;
    // The legend ends above this.
    IntStream rows = IntStream.range(4 * 30, image.getHeight());
    assertThat(rows.filter(y -> inked.test(y) && !inked.test(y - 1)).count()).isEqualTo(letters);
  }

  @Test
  void noOtherMethodHasTheColourOfOurs() {
    List<String> names =
        IntStream.range(0, 20).mapToObj(k -> k == 19 ? "robust" : "m" + k).toList();
    List<Look> looks = Look.ofMethods(names).stream().map(series -> new Look(series, 0)).toList();
    assertThat(looks).doesNotHaveDuplicates();
    assertThat(looks.stream().map(Look::colour)).containsOnlyOnce(looks.get(19).colour());
  }

  @Test
  void ourMethodsKeepTheirLookInAnyCompany() {
    List<Integer> few = Look.ofMethods(List.of("robust", "paper"));
    List<Integer> many =
        Look.ofMethods(
            List.of("mine", "the paper's design", "Robust design", "robust, 3 bits", "steered"));
    assertThat(many).doesNotHaveDuplicates().endsWith(Look.STEERED.series());
    assertThat(List.of(many.get(2), many.get(1))).isEqualTo(few);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 12})
  void namesAcrossAndDecadesUpHaveTheirLabelsInAColumn(int count) throws IOException {
    assumeThat(Images.missingFonts()).isEmpty();
    double[] x = IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    Plot plot =
        Plot.of(
            "",
            "x",
            "",
            Plot.Scale.LINEAR,
            List.of(
                Plot.Curve.of("a", Plot.Marks.BOTH, x, i -> 0.01),
                Plot.Curve.of("b", Plot.Marks.BOTH, x, i -> 10)));
    Panels chart =
        Panels.ofColumn(
            "", List.of(plot, plot), DoubleStream.of(x).mapToObj(own -> "ula:" + own).toList());
    assertThat(Charts.svg(chart)).contains("width=\"3.5in\"");
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(Charts.png(chart, 1)));
    // Without labels, the grey frame would stand here.
    assertThat(IntStream.range(60, 200).filter(y -> (image.getRGB(30, y) & 0xFF) < 200).count())
        .isBetween(1L, 60L);
  }
}
