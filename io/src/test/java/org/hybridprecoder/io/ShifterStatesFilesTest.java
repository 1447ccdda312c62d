package org.hybridprecoder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.readers.internal.matrix.MatWriter;
import org.hybridprecoder.readers.internal.matrix.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShifterStatesFilesTest {
  private static final List<Complex> EXPECTED =
      List.of(new Complex(1), new Complex(0, 0.5), new Complex(-0.8), new Complex(0, -1));

  @TempDir Path folder;

  private static void assertRead(String yaml) {
    List<Complex> read = ScenarioFiles.parse(yaml).network().states().orElseThrow().responses();
    assertThat(read)
        .zipSatisfy(
            EXPECTED,
            (state, expected) -> assertThat(state.subtract(expected).abs()).isLessThan(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "code,gain_db,phase_deg/0,0,0/1,-6.0206,90/2,-1.9382,180/3,0,270",
        "Phase [deg];State;S21 (dB)/-90;3;0/0;0;0/180;2;-1,9382/90;1;-6,0206",
        "code gain phase/0 1 0/1 0.5 1.5708/2 0.8 3.1416/3 1 4.7124",
        "phase code,nominal phase (deg),measured phase (deg),amplitude/0,0,0,1/1,80,90,0.5/2,170,180,0.8/3,260,270,1",
        "index,im,re/1,0.5,0/0,0,1/2,0,-0.8/3,-1,0",
        "code,I,Q/0,1,0/1,0,0.5/2,-0.8,0/3,0,-1",
        "1+0j/0+0.5j/-0.8+0j/0-1j",
        "state,Insertion Loss (dB),Phase Shift (deg)/0,0,0/1,6.0206,90/2,1.9382,180/3,0,270",
        "code,IL,phase,Return Loss (dB)/0,0,0,12/1,6.0206,90,14/2,1.9382,180,11/3,0,270,9",
        "code,loss_db,phase_deg/0,0,0/1,-6.0206,90/2,-1.9382,180/3,0,270",
        "code,attenuation [dB],delay_deg/0,0,0/1,6.0206,90/2,1.9382,180/3,0,270",
        "code,gain_error_db,phase_deg/0,0,0/1,-6.0206,90/2,-1.9382,180/3,0,270",
        "code,Amplitude Imbalance (dB),Phase Error (deg)/0,0,0/1,-6.0206,0/2,-1.9382,0/3,0,0",
        "code,gain_db,gain_error_db,nominal_phase_deg,phase_error_deg/0,0,1,5,-5/1,-6.0206,2,80,10/2,-1.9382,1,180,0/3,0,2,273,-3",
        "code,gain,phase_deg/00,1,0/01,0.5,90/11,1,270/10,0.8,180",
        "code,gain,phase_deg/0,1,0/1,0.5,90/10,0.8,180/11,1,270",
        "control word,gain,phase_deg/0b11,1,270/0b01,0.5,90/0b00,1,0/0b10,0.8,180",
        "Code (hex),gain,phase_deg/0x03,1,270/0x00,1,0/0x01,0.5,90/0x02,0.8,180",
        "state,gain,phase_deg/S3,1,270/S0,1,0/S1,0.5,90/S2,0.8,180",
        "state,gain,phase_deg/270,1,270/0,1,0/90,0.5,90/180,0.8,180",
        "code,gain,phase_deg/3.000e+00,1,270/0.000e+00,1,0/1.000e+00,0.5,90/2.000e+00,0.8,180",
        "code,Vctrl (V),gain,current_mA,phase_deg,S11 (dB),VSWR,remark/0,0,1,3,0,-12,1.2,ok/1,4.5,0.5,3,90,-11,1.3,ok/2,9,0.8,4,180,-9,1.1,hot/3,16,1,4,270,-8,1.5,ok",
        "code,voltage,gain,phase_deg/0,0,1,0/1,2.5,0.5,90/2,5,0.8,180/3,9,1,270",
        "voltage,re,im/0,1,0/2.5,0,0.5/5,-0.8,0/9,0,-1"
      })
  void aTableIsReadAsItsHeaderSays(String lines) throws IOException {
    assertRead(
        "states: " + Files.writeString(folder.resolve("states.txt"), lines.replace('/', '\n')));
  }

  @Test
  void variablesAndListsAreReadToo() throws IOException {
    BiFunction<String, double[], Variable> vector =
        (name, values) ->
            new Variable(
                name, Variable.Type.REAL, ComplexMatrix.of(1, 4, (r, c) -> new Complex(values[c])));
    assertRead(
        "states: "
            + Files.write(
                folder.resolve("s.mat"),
                MatWriter.bytes(
                    List.of(
                        vector.apply("phase_deg", new double[] {0, 90, 180, 270}),
                        vector.apply("gain", new double[] {1, 0.5, 0.8, 1})))));
    assertRead(
        "states: [{code: 3, re: 0, im: -1}, {code: 0, im: 0, re: 1}, {code: 1, re: 0, im: 0.5}, {code: 2, re: -0.8, im: 0}]");
  }

  private String states(String lines) throws IOException {
    return "states: " + Files.writeString(folder.resolve("states.txt"), lines.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "freq_GHz,gain,phase_deg/26,1,5/26,1,99/26,1,170/26,1,260/28,1,0/28,0.5,90/28,0.8,180/28,1,270",
        "code,Frequency (MHz),gain,phase_deg/0,27990,1,0/0,29000,1,4/1,27990,0.5,90/1,29000,1,80/2,27990,0.8,180/2,29000,1,170/3,27990,1,270/3,29000,1,250",
        "f,gain,phase_deg/2.6e10,1,5/2.8e10,1,0/2.6e10,1,99/2.8e10,0.5,90/2.6e10,1,170/2.8e10,0.8,180/2.6e10,1,260/2.8e10,1,270",
        "code,gain_26GHz,phase_26GHz,gain_28GHz,phase_28GHz/0,1,5,1,0/1,1,99,0.5,90/2,1,170,0.8,180/3,1,260,1,270"
      })
  void theCarrierChoosesAmongFrequencies(String lines) throws IOException {
    String states = states(lines);
    assertRead(states + "\nfrequency-ghz: 28");
    assertThatThrownBy(() -> ScenarioFiles.parse(states))
        .hasMessageContaining("choose one with --frequency-ghz");
    assertThatThrownBy(() -> ScenarioFiles.parse(states + "\nfrequency-ghz: 27"))
        .hasMessageContaining("one of the file's 2 frequencies");
  }

  @Test
  void sixteenCodesMayBeHexadecimalWithoutAPrefix() throws IOException {
    String lines =
        IntStream.range(0, 16)
            .map(k -> 15 - k)
            .mapToObj(code -> "/" + Integer.toHexString(code) + "," + 22 * code)
            .collect(Collectors.joining());
    assertThat(
            ScenarioFiles.parse(states("code,phase_deg" + lines))
                .network()
                .states()
                .orElseThrow()
                .responses()
                .get(11)
                .getArgument())
        .isCloseTo(Math.toRadians(242 - 360), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "temp,phase_deg/25,0/25,178/85,3/85,171 | parts the lines into 2 equal groups",
        "pol,phase_deg/H,0/H,178/V,3/V,171 | parts the lines into 2 equal groups",
        "b1,b0,phase_deg/0,0,0/1,0,180/0,1,90/1,1,270 | add a column named code",
        "code,phase_error/0,1/1,-2 | names no unit",
        "code,loss (linear),phase_deg/0,1,0/1,2,180 | is read only in dB",
        "code,phase_deg/0,0/1.5,180 | which is not a whole number"
      })
  void whatCouldBeMisreadIsRefused(String lines, String cause) {
    assertThatThrownBy(() -> ScenarioFiles.parse(states(lines))).hasMessageContaining(cause);
  }
}
