package org.hybridprecoder.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.readers.internal.array.MeasurementReader;
import org.hybridprecoder.readers.internal.array.Polarisation;
import org.hybridprecoder.readers.internal.hardware.ShifterSweep;
import org.hybridprecoder.readers.internal.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of network analysers and of HFSS, as they name and index them. */
class SolverFilesTest {
  @TempDir Path folder;

  private ShifterSweep.Read shifter(double ghz) {
    return new ShifterSweep(Convention.PHYSICAL, Optional.of(ghz), Optional.empty(), false)
        .read(folder);
  }

  private void writeStates(String names) throws IOException {
    for (String name : names.split(" ", -1)) {
      Files.writeString(
          folder.resolve(name + ".s2p"),
          "# GHz S DB R 50\n28 -inf 0 -3 " + name.hashCode() % 360 + " -3 0 -inf 0\n");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s_0x09 s_0x0A s_0x0f s_0x10", "state9 stateA stateB state10", "08h 0Ah 1Ch 20h",
            "V-3 V-2 V-1 V0", "V_-4 V_-3 V_-2 V_-1",
        "ps-1 ps-2 ps-10 ps-11", "v-1.5 v-1.25 v0 v+2",
            "28GHz_0p5V 28GHz_1p25V 28GHz_1p5V 28GHz_10V", "0deg 45deg 90deg 135deg",
            "s1 s10 s11 s100"
      })
  void theNamesOrderTheCodes(String names) throws IOException {
    writeStates(names);
    assertThat(String.join(" ", shifter(28).files()))
        .isEqualTo(names.replace(" ", ".s2p ") + ".s2p");
  }

  @ParameterizedTest
  @CsvSource({
    "s1 s01, tie",
    "low high, differ by more",
    "r0_c0 r0_c1 r1_c0 r1_c1, two changing numbers",
    "Vm2 Vm1 V0 V3, differ by more"
  })
  void namesThatDoNotSayTheOrderAreRefused(String names, String cause) throws IOException {
    writeStates(names);
    assertThatThrownBy(() -> shifter(28)).hasMessageContaining(cause);
  }

  /** Lines of about 5 ns turn by about half a turn in a step, some less and some more. */
  @Test
  void aCoarseSweepKeepsEveryStateOnItsDelay() throws IOException {
    DoubleBinaryOperator phaseDeg = (code, ghz) -> 90 * code - 360 * ghz * (4.9 + 0.07 * code);
    for (int code = 0; code < 4; code++) {
      Files.writeString(
          folder.resolve("s" + code + ".s2p"),
          "# GHz S MA R 50\n3.5 0 0 1 "
              + phaseDeg.applyAsDouble(code, 3.5)
              + " 0 0 0 0\n3.6 0 0 1 "
              + phaseDeg.applyAsDouble(code, 3.6)
              + " 0 0 0 0\n");
    }
    ShifterSweep.Read read = shifter(3.55);
    for (int code = 0; code < 4; code++) {
      assertThat(
              read.states()
                  .responses()
                  .get(code)
                  .subtract(
                      ComplexUtils.polar2Complex(
                          1, Math.toRadians(phaseDeg.applyAsDouble(code, 3.55))))
                  .abs())
          .isLessThan(1e-9);
    }
    assertThat(read.note()).contains("too coarse");
  }

  private static AntennaArray patterns(Path given) {
    return new MeasurementReader(
            Table.Request.NONE,
            Optional.empty(),
            Optional.of(Polarisation.THETA),
            Optional.empty(),
            Convention.PHYSICAL,
            false)
        .read(given);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Design.xml | <?xml version='1.0'?><Meta><ElementPatterns><Source name='A'><Filename>fields/e.ffd</Filename><ReferenceLocation>0,0,0</ReferenceLocation></Source>"
            + "<Source name='B'><Filename> C:\\run\\fields\\e.ffd </Filename><ReferenceLocation>0, 0.005, 0</ReferenceLocation></Source></ElementPatterns></Meta>",
        "meta.json | {\"element_pattern\": {\"B\": {\"file_name\": \"fields/e.ffd\", \"location\": [0, 0, 0]}, \"A\": {\"file_name\": \"fields/e.ffd\", \"location\": [\"0\", \"5e-3\", \"0\"]}}}"
      })
  void anIndexOfAedt2024PlacesItsElementsInMetres(String name, String index) throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("fields")).resolve("e.ffd"),
        "0 180 19\n-180 180 37\nFrequencies 1\nFrequency 2.8e10\n" + "1 0 0 0\n".repeat(19 * 37));
    Path file = Files.writeString(folder.resolve(name), index);
    ComplexMatrix response = patterns(folder).steering(Direction.ofDegrees(30, 0));
    assertThat(response.get(1, 0).divide(response.get(0, 0)).getArgument())
        .isCloseTo(2 * Math.PI * 0.005 * 0.5 * 28e9 / 299_792_458, within(1e-3));
    Files.writeString(file, index.substring(0, index.length() - 3));
    assertThatThrownBy(() -> patterns(file)).hasMessageContaining("damaged or cut short");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "panel.txt | NAME panel/GAIN 15 dBi/HORIZONTAL 360/0 0/1 0.1 | an MSI Planet file",
        "far.txt | Theta [deg.]  Phi   [deg.]  Abs(Dir.)[dBi   ]   Abs(Theta)[dBi   ]/0 0 1 1 | CST's text export",
        "cut.ffd | 90 90 1/-180 180 3/1 0 0 0/1 0 0 0/1 0 0 0 | holds one cut",
        "huge.ffd | 0 180 2000000/0 360 2000000/1 0 0 0 | ends too early for the 4000000000000 directions",
        "vast.ffd | 0 180 1e15/0 360 9/1 0 0 0 | ends too early for the billions of directions"
      })
  void whatIsNotReadIsRefusedByName(String name, String lines, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
    assertThatThrownBy(() -> patterns(file)).hasMessageContaining(cause);
  }
}
