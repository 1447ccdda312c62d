package org.hybridprecoder.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hybridprecoder.core.internal.number.Numbers;

/** Whole processes of the command, from start to written files. */
final class DesignTimes {
  private DesignTimes() {}

  static void run() {
    Measure.header("Options", "Seconds", "Worst AEB, deg", "Over the floor", "Ambiguous");
    for (String options :
        List.of(
            "",
            "--method paper",
            "--array ula:256 --rf-chains 16",
            "--array ula:64 --sector -60..60 --rf-chains 32")) {
      List<String> command =
          new ArrayList<>(
              List.of(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-jar",
                  "cli/target/precoder.jar",
                  "design",
                  "--json",
                  "--out",
                  "benchmarks/target/design"));
      Arrays.stream(options.split(" ", -1)).filter(word -> !word.isEmpty()).forEach(command::add);
      double[] seconds = new double[options.contains("--array") ? 1 : 5];
      JsonNode summary = JsonNodeFactory.instance.missingNode();
      for (int i = 0; i < seconds.length; i++) {
        long start = System.nanoTime();
        summary = Measure.json(command);
        seconds[i] = (System.nanoTime() - start) / 1e9;
      }
      Arrays.sort(seconds);
      double worst = summary.path("worst_aeb_deg").asDouble();
      Measure.row(
          options.isEmpty() ? "none" : "`" + options + "`",
          seconds[seconds.length / 2],
          worst,
          Numbers.rounded(worst / summary.path("floor_aeb_deg").asDouble(), 4),
          summary.path("ambiguous").asBoolean() ? "yes" : "no");
    }
  }
}
