package org.hybridprecoder.io.internal.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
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
}
