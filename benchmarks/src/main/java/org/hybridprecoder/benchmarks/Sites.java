package org.hybridprecoder.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.internal.number.Seeds;

/**
 * Whole processes of {@code site} and {@code locate}, on logs that a separate NumPy program
 * simulates from path lengths.
 */
final class Sites {
  private static final Path FOLDER = Path.of("benchmarks/target/site");
  private static final Path LOG = FOLDER.resolveSibling("site.csv");
  private static final String PEER = "benchmarks/peers/numpy_site.py";
  private static final String NOISE_DBM = "-85";
  private static final int RANDOM = 20;

  /** The fixes at one place, which give its RMSE to about 5%. */
  private static final int TRIALS = 200;

  private Sites() {}

  private static DesignRun design(String arguments) {
    Launcher.Run run = Launcher.CURRENT.run("site --json --out " + FOLDER + " " + arguments);
    return new DesignRun(run.seconds(), run.megabytes(), Measure.parse(run.output()));
  }

  private static String simulated(String arguments) {
    return new Launcher(List.of(Measure.PYTHON, "examples/python/simulate_site.py"))
        .run(FOLDER + " " + NOISE_DBM + " " + arguments)
        .output();
  }

  private static Launcher.Run locate(String log) {
    return Launcher.CURRENT.run("locate --json " + FOLDER + " " + written(LOG, log));
  }

  private static double error(Launcher.Run located, String field) {
    return Measure.parse(located.output()).path("errors").path(field).asDouble();
  }

  private static Path written(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void hall() {
    Measure.header(
        "Method",
        "Seconds",
        "Peak MB",
        "Worst PEB",
        "NumPy's",
        "Predicted RMSE: worst",
        "Mean",
        "Simulated",
        "90th percentile",
        "Within two deviations");
    for (String method : List.of("steered", "robust")) {
      DesignRun run = design("examples/sites/hall.yaml --method " + method);
      Launcher.Run located = locate(simulated("20000"));
      double bound =
          Measure.json(List.of(Measure.PYTHON, PEER, "bound", FOLDER.toString(), NOISE_DBM, "0.1"))
              .path("worst")
              .asDouble();
      Measure.row(
          method,
          run.seconds(),
          run.megabytes(),
          run.figure("worst_peb_m"),
          bound,
          run.figure("predicted_rmse_m"),
          run.figure("predicted_mean_rmse_m"),
          error(located, "rmse_m"),
          error(located, "p90_m"),
          error(located, "within_two_std"));
      if (method.equals("robust")) {
        speed(located);
      }
    }
    String blocked = simulated("3000 --k-db 10 --blocked se");
    Measure.header("90th percentile with a blocked station", "Without that station");
    Measure.row(
        error(locate(blocked), "p90_m"),
        error(locate(blocked.replaceAll("(?m)^\\d+,se,.*\\n", "")), "p90_m"));
  }

  private static void speed(Launcher.Run ours) {
    Measure.header("Whole process", "Seconds", "Peak MB", "RMSE");
    Measure.row("`precoder locate`", ours.seconds(), ours.megabytes(), error(ours, "rmse_m"));
    for (String search : List.of("best 0.2", "best 0.1", "best 0.05", "mean 0.3", "mean 0.2")) {
      String job = search.substring(0, 4);
      String step = search.substring(5);
      Launcher.Run theirs =
          new Launcher(List.of(Measure.PYTHON, PEER))
              .run(String.join(" ", job, FOLDER.toString(), NOISE_DBM, step, LOG.toString()));
      Measure.row(
          "NumPy, the " + job + " of a grid of " + step + " m",
          theirs.seconds(),
          theirs.megabytes(),
          Measure.parse(theirs.output()).path("rmse").asDouble());
    }
  }

  static void office() {
    Measure.header(
        "Seconds", "Peak MB", "Predicted RMSE: worst", "Steered", "Mean", "Steered", "Simulated");
    DesignRun run = design("examples/sites/office.yaml");
    JsonNode steered = run.summary().path("steered");
    Measure.row(
        run.seconds(),
        run.megabytes(),
        run.figure("predicted_rmse_m"),
        steered.path("predicted_rmse_m").asDouble(),
        run.figure("predicted_mean_rmse_m"),
        steered.path("predicted_mean_rmse_m").asDouble(),
        error(locate(simulated("2000")), "rmse_m"));
  }

  static void random() {
    Measure.header(
        "Stations",
        "Worst predicted RMSE, m",
        "Over steered beams'",
        "The same, simulated",
        "Predicted over simulated mean RMSE",
        "Within two deviations");
    for (int index = 0; index < RANDOM; index++) {
      RandomGenerator random = Seeds.stream(2027, index);
      String hardware =
          any(random, "array: upa:4x4", "array: upa:4x8", "array: ula:8", "array: ula:16")
              + "\n"
              + any(
                  random,
                  "rf-chains: 1\nswitched: true\nreceiver: power",
                  "rf-chains: 1\nswitched: true",
                  "rf-chains: 6")
              + "\npower-dbm: "
              + random.nextInt(14, 27);
      int stations = random.nextInt(3, 6);
      int x = random.nextInt(5, 16);
      int y = random.nextInt(4, 11);
      Path site =
          written(
              FOLDER.resolveSibling("site.yaml"), hardware + "\n" + room(random, stations, x, y));
      double steered = worstSimulated(design(site + " --method steered"), x, y);
      DesignRun run = design(site + " --effort 0.2");
      Launcher.Run located = locate(simulated("1000"));
      Measure.row(
          stations + " of " + hardware.replace("\n", ", "),
          run.figure("predicted_rmse_m"),
          run.figure("predicted_rmse_m")
              / run.summary().path("steered").path("predicted_rmse_m").asDouble(),
          worstSimulated(run, x, y) / steered,
          run.figure("predicted_mean_rmse_m") / error(located, "rmse_m"),
          error(located, "within_two_std"));
    }
  }

  /**
   * The largest simulated RMSE of the last design: at its predicted worst place, and on a grid of 5
   * by 5 over the area within ±x and ±y.
   */
  private static double worstSimulated(DesignRun run, int x, int y) {
    JsonNode worst = run.summary().path("worst_place_m");
    List<String> places =
        new ArrayList<>(List.of(place(worst.path(0).asDouble(), worst.path(1).asDouble())));
    for (int k = 0; k < 25; k++) {
      places.add(place(x * (k % 5 - 2) / 2.0, y * (Math.floorDiv(k, 5) - 2) / 2.0));
    }
    Path log = written(LOG, simulated(TRIALS * places.size() + String.join("", places)));
    List<String> lines =
        Launcher.CURRENT.run("locate " + FOLDER + " " + log).output().lines().skip(1).toList();
    double[] squares = new double[places.size()];
    for (int k = 0; k < lines.size(); k++) {
      String error = lines.get(k).substring(lines.get(k).lastIndexOf(',') + 1);
      squares[k % squares.length] += Math.pow(Double.parseDouble(error), 2);
    }
    return Math.sqrt(StatUtils.max(squares) / TRIALS);
  }

  private static String place(double x, double y) {
    return String.format(Locale.ROOT, " --at %.4f %.4f", x, y);
  }

  private static String any(RandomGenerator random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Stations around the area within ±x and ±y, each facing about its middle. */
  private static String room(RandomGenerator random, int stations, int x, int y) {
    StringBuilder text =
        new StringBuilder(
            "frequency-ghz: 28\npilots: 12\nbits: %s\nnoise-dbm: %s\narea: {x: -%s..%3$s, y: -%s..%4$s, z: 1.5}\nstations:\n"
                .formatted(random.nextInt(2, 5), NOISE_DBM, x, y));
    for (int k = 0; k < stations; k++) {
      double angle = 2 * Math.PI * (k + random.nextDouble(0.6)) / stations;
      double east = 1.5 * x * Math.cos(angle);
      double north = 1.5 * y * Math.sin(angle);
      text.append(
          "  - {name: s%s, at: [%s, %s, %s], bearing-deg: %s, downtilt-deg: %s}\n"
              .formatted(
                  k,
                  east,
                  north,
                  random.nextDouble(2.5, 6),
                  Math.toDegrees(Math.atan2(-north, -east)) + random.nextDouble(-10, 10),
                  random.nextInt(0, 20)));
    }
    return text.toString();
  }
}
