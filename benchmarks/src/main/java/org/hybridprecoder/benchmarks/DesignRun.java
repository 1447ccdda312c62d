package org.hybridprecoder.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;

/** One whole process of {@code precoder design}, from its start to its written files. */
record DesignRun(double seconds, double megabytes, JsonNode summary) {
  static final Path FOLDER = Path.of("benchmarks/target/design");

  static DesignRun of(String options) {
    return of(Launcher.CURRENT, options);
  }

  static DesignRun of(Launcher launcher, String options) {
    // A release's files would not be known as a result's, and be kept under other names.
    Path folder = launcher.equals(Launcher.CURRENT) ? FOLDER : FOLDER.resolveSibling("released");
    Launcher.Run run = launcher.run("design --json --out " + folder + " " + options);
    return new DesignRun(run.seconds(), run.megabytes(), Measure.parse(run.output()));
  }

  double figure(String field) {
    return summary.path(field).asDouble();
  }

  /** An error in the unit of the design's goal. */
  double error(String name) {
    return figure(summary.hasNonNull(name + "_m") ? name + "_m" : name + "_deg");
  }

  String ambiguous() {
    return summary.path("ambiguous").asBoolean() ? "yes" : "no";
  }

  /** Options as a table's cell. */
  static String cell(String options) {
    return options.isEmpty() ? "none" : "`" + options + "`";
  }
}
