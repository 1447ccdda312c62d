package org.hybridprecoder.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;

/** Warm calls of the Python package, beside a whole process. */
final class PythonCalls {
  private PythonCalls() {}

  static void run() {
    JsonNode found =
        Measure.json(
            List.of(Measure.PYTHON, "benchmarks/peers/python_calls.py", "./precoder", "100000"));
    double process = found.path("process_ms").asDouble();
    Measure.header("Call", "First 100, ms", "Warm, ms", "% of a process");
    for (String name : List.of("evaluate", "estimate")) {
      double warm = found.path(name + "_ms").asDouble();
      Measure.row(name, found.path(name + "_first_100_ms").asDouble(), warm, 100 * warm / process);
    }
    System.out.println(
        "\nThe process takes "
            + Math.round(process)
            + " ms. The worker's MB after each 25,000 calls: "
            + IntStream.rangeClosed(1, 4)
                .mapToObj(k -> found.path("mb_after_quarter_" + k).asInt())
                .toList());
  }
}
