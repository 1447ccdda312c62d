package org.hybridprecoder.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Runs whole processes of the command.
 *
 * @param words what comes before its arguments
 */
record Launcher(List<String> words) {
  /** The zip's launcher, as a release has it. That of a checkout first looks for stale sources. */
  static final Launcher CURRENT =
      new Launcher(
          List.of(
              "env",
              "PRECODER_JAR=" + Path.of("cli/target/precoder.jar").toAbsolutePath(),
              "sh",
              "cli/src/main/dist/precoder"));

  /** One process's time and peak resident memory, and what it printed. */
  record Run(double seconds, double megabytes, String output) {}

  /** Release 1.2.0, built from its commit. */
  static Launcher release() {
    Path folder = Path.of("benchmarks/target/releases/1.2.0");
    Path script = folder.resolve("bin/precoder");
    if (!Files.exists(script)) {
      Measure.output(List.of(".ci/build-release", "1.2.0", folder.toString()));
    }
    return new Launcher(List.of("sh", script.toString()));
  }

  /** The arguments are split at spaces. */
  Run run(String arguments) {
    Path peak = Path.of("benchmarks/target/peak-kilobytes");
    List<String> command =
        new ArrayList<>(List.of("/usr/bin/time", "-f", "%M", "-o", peak.toString()));
    command.addAll(words);
    Arrays.stream(arguments.split(" ", -1)).filter(word -> !word.isEmpty()).forEach(command::add);
    long start = System.nanoTime();
    String output = Measure.output(command);
    double seconds = (System.nanoTime() - start) / 1e9;
    try {
      return new Run(seconds, Double.parseDouble(Files.readString(peak).strip()) / 1e3, output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
