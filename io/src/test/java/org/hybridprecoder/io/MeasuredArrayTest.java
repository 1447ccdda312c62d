package org.hybridprecoder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Scenario;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuredArrayTest {
  @TempDir Path folder;

  /**
   * At 30 dB: every half degree, with a tenth of the rows holed, a gap of two degrees, and repeats
   * that differ by rounding.
   */
  private Path measure(AntennaArray array, Sector range, boolean driftingPhase) throws IOException {
    RandomGenerator random = Seeds.stream(1, 0);
    StringBuilder text =
        new StringBuilder("Chamber run\nangle" + ",re,im".repeat(array.size()) + "\n");
    double[] angles = range.samplesRad(1 + (int) (2 * (range.toDeg() - range.fromDeg())));
    double noise = Math.sqrt(1e-3) * array.steering(0).norm() / Math.sqrt(array.size());
    for (int k = 0; k < angles.length; k++) {
      double degrees = Math.toDegrees(angles[k]);
      for (int repeat = 0; repeat <= (k % 7 == 0 ? 1 : 0) && Math.abs(degrees - 12) > 1; repeat++) {
        ComplexMatrix seen =
            array
                .steering(angles[k])
                .minus(ComplexMatrix.gaussian(array.size(), 1, random).times(noise));
        Complex common =
            new Complex(0, driftingPhase ? random.nextDouble(7) : 40 * Math.sin(angles[k]))
                .exp()
                .multiply(1e-3);
        int hole = random.nextInt(10 * array.size());
        text.append(degrees + repeat * 1e-6);
        for (int n = 0; n < array.size(); n++) {
          text.append(
              n == hole
                  ? ",,"
                  : ","
                      + seen.get(n, 0).multiply(common).getReal()
                      + ","
                      + seen.get(n, 0).multiply(common).getImaginary());
        }
        text.append('\n');
      }
    }
    return Files.writeString(folder.resolve("measured.csv"), text);
  }

  @ParameterizedTest
  @CsvSource({
    "ula:16, isotropic, -60, 60, 5..20, false",
    "ula:32, cosine, -70, 70, 5..15, true",
    "uca:12, isotropic, 0, 360, -15..15, false",
    "'nested:3,4', 3gpp, -45, 45, 35..45, true"
  })
  @Tag("soak")
  void aDesignFromNoisyMeasurementsIsWithinTenPerCentOfOneFromTheExactModel(
      String layout, String element, double from, double to, String sector, boolean driftingPhase)
      throws IOException {
    Scenario exact =
        ScenarioFiles.parse("array: '" + layout + "'\nelement: " + element + "\nsector: " + sector);
    Scenario measured =
        ScenarioFiles.parse(
            "array: 'measured:"
                + measure(exact.array(), new Sector(from, to), driftingPhase)
                + "'\nsector: "
                + sector);
    double truth =
        exact
            .model()
            .worstBound(new Designer().design(measured).precoder(), exact.sectors())
            .aebDeg();
    assertThat(truth / new Designer().design(exact).worst().aebDeg()).isLessThan(1.10);
    assertThat(String.join("; ", measured.array().notes()))
        .matches(
            ".* repeats averaged; .* predicts them to -(2[5-9]|3[01])\\S* dB.* [1-9]\\d* of \\d+ rows left out for empty cells \\(line \\d+.*");
  }

  @Test
  void aSectorOutsideTheDataAndDataThatAreNoiseAreRefused() throws IOException {
    Scenario beyond =
        ScenarioFiles.parse(
            "array: 'measured:"
                + measure(AntennaArray.linear(8), new Sector(-30, 30), false)
                + "'\nsector: 25..35");
    assertThatThrownBy(() -> new Designer().design(beyond))
        .hasMessageContaining("sector = 25..35: allowed is a sector within the measured angles");
    double[] angles = IntStream.range(0, 60).asDoubleStream().toArray();
    assertThatThrownBy(
            () ->
                AntennaArray.measured(
                    "noise", angles, ComplexMatrix.gaussian(8, 60, Seeds.stream(1, 0))))
        .hasMessageContaining("no smooth model");
  }
}
