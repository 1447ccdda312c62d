package org.hybridprecoder.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.MatrixFiles;

/** {@code precoder estimate} on recordings that a separate NumPy script simulates. */
final class Estimates {
  private static final Path FOLDER = DesignRun.FOLDER;
  private static final int ROWS = 50_000;
  private static final int FEW_ROWS = 4000;
  private static final int MANY_ROWS = 1_000_000;

  /** An SNR at which only noise is left. */
  private static final int SILENT_DB = -100;

  private Estimates() {}

  static void accuracy() {
    Measure.header(
        "Design",
        "RMSE at 10 dB",
        "Over the bound, at 10 and 30 dB",
        "Within one deviation, %",
        "Doubtful, %: users",
        "Noise",
        "Outside");
    String patch = "--array upa:8x8 --sector -10..10 --elevation-deg -10..10";
    String radio = "--rf-chains 1 --switched --receiver power";
    for (String options :
        List.of(
            "",
            "--phase-error-deg 5",
            patch,
            radio,
            radio + " --array ula:16 --sector -60..60",
            radio + " --bits 3 " + patch)) {
      DesignRun.of(options);
      JsonNode weak = judged(10, ROWS);
      JsonNode strong = judged(30, ROWS);
      Function<JsonNode, String> ratio =
          run ->
              Numbers.rounded(
                  run.path("rmse_deg").asDouble() / run.path("bound_deg").asDouble(), 3);
      Measure.row(
          DesignRun.cell(options),
          weak.path("rmse_deg").asDouble(),
          ratio.apply(weak) + ", " + ratio.apply(strong),
          percent(weak, "within") + ", " + percent(strong, "within"),
          percent(weak, "doubtful"),
          percent(judged(SILENT_DB, FEW_ROWS), "doubtful"),
          percent(
              judged(10, FEW_ROWS, "--azimuth=" + (options.contains("-60") ? "68..85" : "20..60")),
              "doubtful"));
    }
  }

  private static String percent(JsonNode run, String field) {
    return Numbers.rounded(100 * run.path(field).asDouble(), 3);
  }

  private static JsonNode judged(int snrDb, int rows, String... more) {
    estimate(record("recording.npy", snrDb, rows, more));
    return Measure.json(
        List.of(
            Measure.PYTHON,
            "benchmarks/peers/numpy_estimates.py",
            "judge",
            FOLDER.toString(),
            Integer.toString(snrDb)));
  }

  private static Path record(String name, int snrDb, int rows, String... more) {
    Path file = FOLDER.resolve(name);
    Measure.json(
        Stream.concat(
                Stream.of(
                    Measure.PYTHON,
                    "examples/python/simulate_recording.py",
                    FOLDER.toString(),
                    file.toString(),
                    "--rows=" + rows,
                    "--snr-db=" + snrDb,
                    "--truth=" + FOLDER.resolve("truth.csv")),
                Stream.of(more))
            .toList());
    return file;
  }

  /** Returns the rows a second of the whole process, under a small heap. */
  private static double estimate(Path recording) {
    long start = System.nanoTime();
    JsonNode summary =
        Measure.json(
            List.of(
                "env",
                "JAVA_OPTS=-Xmx256m",
                "./precoder",
                "estimate",
                FOLDER.toString(),
                recording.toString(),
                "--json",
                "--out",
                FOLDER.toString()));
    return summary.path("rows").asDouble() * 1e9 / (System.nanoTime() - start);
  }

  static void speed() {
    DesignRun.of("");
    Measure.header("Estimator", "Rows a second", "RMSE");
    for (String name : List.of("recording.csv", "recording.npy")) {
      double speed = estimate(record(name, 10, MANY_ROWS));
      Measure.row(
          "`precoder estimate` on `" + name + "`, the whole process",
          speed,
          Numbers.rounded(
              Measure.json(
                      List.of(
                          Measure.PYTHON,
                          "benchmarks/peers/numpy_estimates.py",
                          "judge",
                          FOLDER.toString(),
                          "10"))
                  .path("rmse_deg")
                  .asDouble(),
              4));
    }
    double ours = judged(10, ROWS).path("rmse_deg").asDouble();
    ComplexMatrix recording = MatrixFiles.read(FOLDER.resolve("recording.npy")).transpose();
    Dense rows = Dense.of(recording);
    AngleEstimator estimator =
        new Designer().design(Scenario.builder().build()).evaluation().estimator();
    Measure.row(
        "`AngleEstimator`, in memory",
        1000
            * ROWS
            / Measure.medianMs(
                () ->
                    IntStream.range(0, ROWS)
                        .parallel()
                        .mapToObj(k -> estimator.fromPilots(rows.re[k], rows.im[k]))
                        .toList()),
        Numbers.rounded(ours, 4));
    // The coarsest grid whose error is within 1% of ours is the fastest of equal accuracy.
    double theirs = Double.POSITIVE_INFINITY;
    for (int points = 128; theirs > 1.01 * ours; points += 64) {
      JsonNode peer =
          Measure.json(
              List.of(
                  Measure.PYTHON,
                  "benchmarks/peers/numpy_estimates.py",
                  "search",
                  FOLDER.toString(),
                  Integer.toString(points)));
      theirs = peer.path("rmse_deg").asDouble();
      Measure.row(
          "NumPy, in memory, a grid of " + points,
          peer.path("rows_per_s").asDouble(),
          Numbers.rounded(theirs, 4));
    }
  }
}
