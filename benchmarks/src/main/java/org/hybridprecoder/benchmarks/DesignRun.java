package org.hybridprecoder.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * One whole process of {@code precoder design}, from its start to its written files.
 *
 * @param seconds the median over the repeats
 */
record DesignRun(double seconds, JsonNode summary) {
  static final Path FOLDER = Path.of("benchmarks/target/design");

  static DesignRun of(String options, int repeats) {
    List<String> command =
        new ArrayList<>(List.of("./precoder", "design", "--json", "--out", FOLDER.toString()));
    Arrays.stream(options.split(" ", -1)).filter(word -> !word.isEmpty()).forEach(command::add);
    double[] seconds = new double[repeats];
    JsonNode summary = JsonNodeFactory.instance.missingNode();
    for (int i = 0; i < repeats; i++) {
      long start = System.nanoTime();
      summary = Measure.json(command);
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    return new DesignRun(new Median().evaluate(seconds), summary);
  }

  double figure(String field) {
    return summary.path(field).asDouble();
  }

  String ambiguous() {
    return summary.path("ambiguous").asBoolean() ? "yes" : "no";
  }

  /** Options as a table's cell. */
  static String cell(String options) {
    return options.isEmpty() ? "none" : "`" + options + "`";
  }
}
