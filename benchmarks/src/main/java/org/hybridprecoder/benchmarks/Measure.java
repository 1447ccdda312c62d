package org.hybridprecoder.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.matrix.MatWriter;
import org.hybridprecoder.readers.internal.matrix.Variable;
import org.jspecify.annotations.Nullable;

/** Timing, Python peers and table rows. */
final class Measure {
  /** Keeps results alive, so that the JIT cannot drop the work. */
  static volatile @Nullable Object sink;

  static final String PYTHON = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");

  private Measure() {}

  /** The median time of at least five calls in two seconds, after three seconds of warming up. */
  static double medianMs(Supplier<?> call) {
    times(call, 3);
    return new Median().evaluate(times(call, 2));
  }

  private static double[] times(Supplier<?> call, double seconds) {
    DoubleStream.Builder times = DoubleStream.builder();
    long end = System.nanoTime() + (long) (seconds * 1e9);
    for (int count = 0; count < 5 || System.nanoTime() < end; count++) {
      long start = System.nanoTime();
      sink = call.get();
      times.add((System.nanoTime() - start) / 1e6);
    }
    return times.build().toArray();
  }

  /** The memory that one call allocates on all threads, which bounds what it holds at any time. */
  static double allocatedMb(Supplier<?> call) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] ids = threads.getAllThreadIds();
    long before = Arrays.stream(threads.getThreadAllocatedBytes(ids)).sum();
    sink = call.get();
    return (Arrays.stream(threads.getThreadAllocatedBytes(ids)).sum() - before) / 1e6;
  }

  /**
   * Runs a script of benchmarks/peers on a file of these variables, and reads the JSON that it
   * prints.
   */
  static JsonNode peer(String script, List<Variable> variables, Object... arguments) {
    try {
      Path file =
          Files.write(Files.createTempFile("precoder-peer", ".mat"), MatWriter.bytes(variables));
      try {
        List<String> command =
            new ArrayList<>(List.of(PYTHON, "benchmarks/peers/" + script, file.toString()));
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        return json(command);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a process to its end, and reads the JSON that it prints. */
  static JsonNode json(List<String> command) {
    return parse(output(command));
  }

  static JsonNode parse(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a process to its end, and returns what it prints. */
  static String output(List<String> command) {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      byte[] output = process.getInputStream().readAllBytes();
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException(command + " failed");
      }
      return new String(output, StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void header(String... titles) {
    row((Object[]) titles);
    System.out.println("|---".repeat(titles.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(
                cell ->
                    cell instanceof Double number ? Numbers.rounded(number, 3) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }
}
