package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.io.CodebookFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrackCommandsTest {
  @TempDir Path folder;
  private final InputStream usual = System.in;

  @AfterEach
  void restoreInput() {
    System.setIn(usual);
  }

  private Path codebook(String more) throws IOException {
    Path out = folder.resolve("book");
    Run.of(
            "codebook --array ula:8 --sector -40..40 --shifter leads --beams 24 --per-round 3 --power-dbm 0 --effort 0.05 --json"
                + more
                + " --out",
            out)
        .json();
    return out;
  }

  /** From the device's table of codes alone. */
  private static Complex pilot(List<String> table, int beam, double degrees) {
    String[] cells = table.get(1 + beam).split(",", -1);
    return IntStream.range(0, 8)
        .mapToObj(
            n ->
                ComplexUtils.polar2Complex(
                    1,
                    Math.PI
                        * (Integer.parseInt(cells[4 + n]) / 2.0
                            + n * Math.sin(Math.toRadians(degrees)))))
        .reduce(Complex.ZERO, Complex::add);
  }

  private List<JsonNode> live(Path book, String input) {
    System.setIn(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
    Run run = Run.of("track", book);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.out()
        .lines()
        .map(line -> assertDoesNotThrow(() -> new ObjectMapper().readTree(line)))
        .toList();
  }

  @Test
  void aBadLineGetsAnErrorAndTheTrackGoesOn() throws IOException {
    Path book = codebook("");
    List<String> table = Files.readAllLines(book.resolve("beam-table.csv"));
    String readings =
        live(book, "")
            .get(0)
            .path("beams")
            .valueStream()
            .map(beam -> pilot(table, beam.asInt(), 21))
            .map(own -> String.format(Locale.ROOT, "%.6f%+.6fj", own.getReal(), own.getImaginary()))
            .collect(Collectors.joining(",", "", "\n"));
    List<JsonNode> answers = live(book, "1j,2j\n1j,x,2j\n1,2,3\n" + readings + "\n" + readings);
    assertThat(answers.subList(1, 4))
        .allMatch(own -> own.has("error") && own.get("beams").equals(answers.get(0).get("beams")));
    assertThat(answers.get(4).path("azimuth_deg").asDouble()).isCloseTo(21, within(0.5));
    assertThat(answers.subList(5, 7)).containsExactly(answers.get(0), answers.get(4));
  }

  @Test
  void aCalibratedDeviceFollowsUsersWhoseRowsTakeTurns() throws IOException {
    List<String> table =
        Files.readAllLines(codebook(" --receiver power").resolve("beam-table.csv"));
    Random random = new Random(1);
    String header =
        "user,true_azimuth_deg"
            + IntStream.range(0, 24)
                .mapToObj(k -> ",beam" + k + "_db")
                .collect(Collectors.joining());
    BiFunction<String, Double, String> row =
        (user, degrees) ->
            user
                + ","
                + degrees
                + IntStream.range(0, 24)
                    .mapToObj(
                        k ->
                            ","
                                + (10 * Math.log10(Math.pow(pilot(table, k, degrees).abs(), 2) + 2)
                                    - 70
                                    + 0.3 * random.nextGaussian()))
                    .collect(Collectors.joining());
    Path sweep =
        Files.write(
            folder.resolve("sweep.csv"),
            Stream.concat(
                    Stream.of(header),
                    IntStream.rangeClosed(-160, 160).mapToObj(k -> row.apply("a", k / 4.0)))
                .toList());
    Path log =
        Files.write(
            folder.resolve("log.csv"),
            Stream.concat(
                    Stream.of(header),
                    IntStream.range(0, 120)
                        .mapToObj(k -> row.apply("<i>" + k % 2, (k % 2 - 0.5) * (k - 60))))
                .toList());
    Run.of("calibrate --json --out", folder.resolve("device"), sweep).json();
    JsonNode summary =
        Run.of(
                "track --per-round 3 --speed-deg 1.5 --json --out",
                folder.resolve("out"),
                folder.resolve("device"),
                log)
            .json();
    assertThat(summary.path("tracks").asInt()).isEqualTo(2);
    assertThat(summary.path("p90_error_deg").asDouble()).isLessThan(1);
    assertThat(folder.resolve("out/track.csv"))
        .content(StandardCharsets.UTF_8)
        .hasLineCount(121)
        .startsWith("row,track,azimuth_deg,std_deg,doubtful,error_deg,sent_0");
    assertThat(folder.resolve("out/tracking.html"))
        .content(StandardCharsets.UTF_8)
        .contains("The track")
        .doesNotContain("<i>");
  }

  @Test
  void aLoopBeatsAFixedDesignOfItsEnergyAndACodebooksPowerIsEachBeams() throws IOException {
    Path book = codebook(" --rf-chains 1 --switched");
    JsonNode loop =
        Run.of("evaluate --rounds 4 --trials 200 --json --out", folder.resolve("out"), book).json();
    assertThat(loop.path("median_error_deg").asDouble())
        .isLessThan(0.8 * loop.path("fixed").path("median_error_deg").asDouble());
    assertThat(folder.resolve("out/evaluation.csv"))
        .content(StandardCharsets.UTF_8)
        .hasLineCount(5);
    assertThat(
            Run.of("evaluate --trials 0 --json", book)
                .json()
                .path("scenario")
                .path("power-dbm")
                .asDouble())
        .isCloseTo(10 * Math.log10(24), within(1e-9));
    assertThat(CodebookFiles.tracker(book, 3).build().beams()).hasSize(3);
  }

  @Test
  void whatDoesNotCombineIsRefusedByName() throws IOException {
    Path book = codebook("");
    Run.of("track --per-round 5", book).assertRefused("at most 4");
    Run.of("track --receiver power --steady-phase", book).assertRefused("steady-phase");
    Run.of("track --out", folder.resolve("out"), book).assertRefused("live track");
    Run.of("evaluate --speed-deg 1", book).assertRefused("--rounds");
    Run.of("evaluate --rounds 2 --channel rician:10", book).assertRefused("a channel");
  }
}
