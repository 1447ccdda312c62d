package org.hybridprecoder.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.core.lmi.SdpaFormat;

/** CSDP and SDPA on the exported Step 1 problems, as whole processes at their default settings. */
final class ExportedProblems {
  private static final int LIMIT_SECONDS = 30;
  private static final Path PROBLEM = Path.of("benchmarks/target/step1.dat-s");
  private static final Path PRINTED = Path.of("benchmarks/target/step1.log");

  private ExportedProblems() {}

  static void times() {
    Measure.header(
        "Problem",
        "ipm, ms",
        "CSDP, ms",
        "Ratio",
        "Optima differ by",
        "SDPA, ms",
        "Ratio",
        "Optima differ by");
    SolverComparison.problems()
        .forEach(
            (name, problem) -> {
              SdpBackend ipm = SdpBackends.find("ipm", problem.kind());
              double ours = Measure.medianMs(() -> problem.solve(ipm, SolverComparison.OPTIONS));
              double optimum =
                  -problem.solve(ipm, SolverComparison.OPTIONS).certificate().achieved()
                      / problem.objectiveScale();
              List<Object> cells = new ArrayList<>(List.of(name, ours));
              try {
                Files.writeString(PROBLEM, SdpaFormat.of(problem));
                cells.addAll(
                    peer(ours, optimum, "Dual objective value:", "csdp", PROBLEM.toString()));
                cells.addAll(
                    peer(
                        ours,
                        optimum,
                        "objValPrimal =",
                        "sdpa",
                        "-ds",
                        PROBLEM.toString(),
                        "-o",
                        PROBLEM + ".out"));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
              Measure.row(cells.toArray());
            });
  }

  /**
   * Its time, the ratio to ours, and how far the optimum that it prints after a label is from ours.
   */
  private static List<Object> peer(double oursMs, double optimum, String label, String... command)
      throws IOException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(PRINTED.toFile())
            .start();
    process.onExit().completeOnTimeout(process, LIMIT_SECONDS, TimeUnit.SECONDS).join();
    double ms = (System.nanoTime() - start) / 1e6;
    if (process.isAlive()) {
      process.destroyForcibly().onExit().join();
      return List.of("over " + 1000 * LIMIT_SECONDS, "over " + Numbers.rounded(ms / oursMs, 2), "");
    }
    Matcher value =
        Pattern.compile(Pattern.quote(label) + " *(\\S+)").matcher(Files.readString(PRINTED));
    return List.of(
        ms,
        ms / oursMs,
        value.find() ? Math.abs(Double.parseDouble(value.group(1)) / optimum - 1) : "no answer");
  }
}
