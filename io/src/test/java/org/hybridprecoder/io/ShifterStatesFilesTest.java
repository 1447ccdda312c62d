package org.hybridprecoder.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.io.internal.matrix.MatWriter;
import org.hybridprecoder.io.internal.matrix.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
        "1+0j/0+0.5j/-0.8+0j/0-1j"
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
}
