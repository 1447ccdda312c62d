package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.io.MatrixFiles;
import org.hybridprecoder.readers.internal.matrix.MatWriter;
import org.hybridprecoder.readers.internal.matrix.Variable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Arrays and elements from field solvers and chambers, in two angles. */
class PatternCommandsTest {
  private static final String DESIGN =
      "design --convention physical --digital --method steered --pilots 12 --sector 8..24 --elevation-deg -20..-6 --json ";
  private static final String SOLVED = DESIGN + "--boresight z --frequency-ghz 28 ";

  @TempDir static Path shared;
  private static JsonNode named;

  @TempDir Path folder;

  /** Measured responses peak at 0 dB, and the named element at 8 dB. */
  @BeforeAll
  static void designForTheNamedArray() throws IOException {
    named = Run.of(DESIGN + "--array upa:4x4 --element 3gpp --snr-db 2 --out", shared).json();
  }

  /** The same precoder on another description of the array. */
  private static void assertSameBound(String options, Object... array) throws IOException {
    JsonNode judged =
        Run.of(
                "evaluate --json --trials 2 --convention physical --sector 8..24 --elevation-deg -20..-6 "
                    + options,
                Stream.concat(Arrays.stream(array), Stream.of(shared.resolve("design.mat")))
                    .toArray())
            .json();
    for (String field :
        List.of("worst_aeb_deg", "azimuth_aeb_deg", "elevation_aeb_deg", "floor_aeb_deg")) {
      assertThat(judged.path(field).asDouble())
          .as(field)
          .isPositive()
          .isCloseTo(named.path(field).asDouble(), withinPercentage(1));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, false", "6, true"})
  void aTableHasTheBoundOfTheNamedArray(int stepDeg, boolean byElement) throws IOException {
    assertSameBound(
        "--array",
        "measured:"
            + Files.writeString(folder.resolve("chamber.csv"), Panel.table(stepDeg, byElement)));
  }

  @Test
  void anExportOfHfssHasItToo() throws IOException {
    assertSameBound(
        "--boresight z --frequency-ghz 28 --array", "measured:" + Panel.export(folder, 2));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void soHaveTheSourcesOfCst(boolean fromItself) throws IOException {
    for (int n = 0; n < Panel.SIZE; n++) {
      Files.writeString(
          folder.resolve("farfield (f=28) [" + (n + 1) + "].ffs"), Panel.ffs(n, fromItself));
    }
    assertSameBound("--boresight z --array", "measured:" + folder);
  }

  @Test
  void soHasOneElementsPatternOnTheLayout() throws IOException {
    assertSameBound(
        "--array upa:4x4 --boresight z --frequency-ghz 28 --element",
        Files.writeString(folder.resolve("one.ffd"), Panel.ffd(4)));
  }

  @Test
  void soHasAnArrayOfThreeDimensions() throws IOException {
    ByteBuffer cube = ByteBuffer.allocate(16 * Panel.SIZE * 25 * 19).order(ByteOrder.LITTLE_ENDIAN);
    for (int k = 0; k < Panel.SIZE * 25 * 19; k++) {
      Complex own =
          Panel.response(k / (25 * 19), Panel.unit(4 * (k / 19 % 25) - 48, 4 * (k % 19) - 36));
      cube.putDouble(own.getReal()).putDouble(own.getImaginary());
    }
    Path file = folder.resolve("cube.npz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      put(zip, "response", "<c16", "16, 25, 19", cube.array());
      put(zip, "azimuth_deg", "<f8", "25,", steps(25));
      put(zip, "elevation_deg", "<f8", "19,", steps(19));
    }
    assertSameBound("--array", "measured:" + file);
  }

  private static byte[] steps(int count) {
    ByteBuffer angles = ByteBuffer.allocate(8 * count).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, count).forEach(k -> angles.putDouble(4 * k - 2 * (count - 1)));
    return angles.array();
  }

  private static void put(ZipOutputStream zip, String name, String type, String shape, byte[] data)
      throws IOException {
    String header =
        "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }\n";
    zip.putNextEntry(new ZipEntry(name + ".npy"));
    zip.write(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, (byte) header.length(), 0});
    zip.write(header.getBytes(StandardCharsets.US_ASCII));
    zip.write(data);
  }

  @Test
  void aMovedDesignFindsDirectionsBetweenTheSamples() throws IOException {
    Path index = Panel.export(folder.resolve("export"), 6);
    JsonNode made =
        Run.of(SOLVED + "--array", "measured:" + index, "--out", folder.resolve("design")).json();
    assertThat(made.path("array_notes").toString())
        .contains("28 GHz", "the file's +z", "polarisation x", "left-out directions");
    Files.delete(index);
    Path moved = Files.move(folder.resolve("design"), folder.resolve("moved"));
    assertThat(Files.size(moved.resolve("summary.json"))).isLessThan(5000);
    double[][] truth = {{9.3, -7.1}, {17.7, -18.9}, {23.1, -12.4}};
    ComplexMatrix rows =
        ComplexMatrix.of(
                3,
                Panel.SIZE,
                (row, n) -> Panel.response(n, Panel.unit(truth[row][0], truth[row][1])))
            .times(MatrixFiles.read(moved.resolve("design.mat"), "F_opt"));
    Path recording =
        Files.write(
            folder.resolve("pilots.mat"),
            MatWriter.bytes(List.of(new Variable("y", Variable.Type.COMPLEX, rows))));
    List<String> lines = Run.of("estimate", moved, recording).out().lines().toList();
    for (int row = 0; row < 3; row++) {
      for (int angle = 0; angle < 2; angle++) {
        assertThat(Double.parseDouble(lines.get(1 + row).split(",", -1)[2 + angle]))
            .isCloseTo(truth[row][angle], within(0.01));
      }
    }
    assertThat(
            Run.of("design --json", moved.resolve("summary.json"), "--out", moved)
                .json()
                .path("worst_aeb_deg")
                .asDouble())
        .isCloseTo(made.path("worst_aeb_deg").asDouble(), withinPercentage(1e-3));
  }

  @Test
  void aCalibrationInTwoAnglesGivesAnArrayToDesignFor() throws IOException {
    ComplexMatrix precoder = MatrixFiles.read(shared.resolve("design.mat"), "F_opt");
    StringBuilder sweep =
        new StringBuilder("true_azimuth_deg,true_elevation_deg")
            .append(
                IntStream.range(0, 12)
                    .mapToObj(m -> ",re" + m + ",im" + m)
                    .collect(Collectors.joining()));
    for (int k = 0; k < 15 * 14; k++) {
      int azimuth = 2 + 2 * (k % 15);
      int elevation = -2 * (k / 15);
      ComplexMatrix row =
          ComplexMatrix.of(
                  1, Panel.SIZE, (any, n) -> Panel.response(n, Panel.unit(azimuth, elevation)))
              .times(precoder);
      sweep.append("\n" + azimuth + "," + elevation);
      IntStream.range(0, 12)
          .forEach(m -> sweep.append("," + row.real(0, m) + "," + row.imaginary(0, m)));
    }
    Run.of(
            "calibrate --json --design",
            shared,
            "--out",
            folder.resolve("device"),
            Files.writeString(folder.resolve("sweep.csv"), sweep))
        .json();
    assertSameBound("--array", "measured:" + folder.resolve("device/array.csv"));
  }

  @Test
  void whatAnExportLacksIsNamed() throws IOException {
    String array = "measured:" + Panel.export(folder, 10);
    Run.of(DESIGN + "--boresight z --array", array)
        .assertRefused("choose one with --frequency-ghz");
    Run.of(DESIGN + "--boresight z --frequency-ghz 30 --array", array)
        .assertRefused("2 frequencies, from 27 to 28 GHz");
    Run.of(DESIGN + "--frequency-ghz 28 --array", array).assertRefused("check --boresight");
    Run.of(SOLVED + "--polarisation y --array", array)
        .assertRefused("no field in the polarisation y");
    Run.of(SOLVED + "--range-m 2 --array", array).assertRefused("those of the far field");
    Path third = Files.writeString(folder.resolve("port_3.ffd"), Panel.ffd(12));
    Run.of(SOLVED + "--array", array).assertRefused("port_3.ffd: its grid of theta 0..60 in 6");
    Files.writeString(third, Panel.ffd(10).substring(0, 5000));
    Run.of(SOLVED + "--array", array).assertRefused("ends too early");
    Files.delete(third);
    Run.of(SOLVED + "--array", array).assertRefused("port_3.ffd is missing");
    Files.delete(folder.resolve("index.txt"));
    Run.of(SOLVED + "--array", "measured:" + folder).assertRefused("need the index");
    Run.of(
            SOLVED + "--element",
            Files.writeString(folder.resolve("horn.ffe"), "##File Type: Far field\n"))
        .assertRefused("FEKO's .ffe");
  }
}
