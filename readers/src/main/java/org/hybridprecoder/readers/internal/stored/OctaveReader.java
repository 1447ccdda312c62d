package org.hybridprecoder.readers.internal.stored;

import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.text.Cells;
import org.hybridprecoder.readers.internal.text.InputFiles;

/**
 * Reads what Octave's {@code save} writes by default. A variable is lines of the form {@code # key:
 * value}, beginning with its name and type, and then its numbers. Structs, cells and anonymous
 * functions say how many of the variables that follow are their own.
 */
final class OctaveReader {
  private static final Pattern START =
      Pattern.compile("(?m)^[#%] name: (.*)\\n[#%] type: (?:global )?(.*)$");
  private static final Pattern KEY = Pattern.compile("[#%] (\\w+): *(\\S*).*");
  private static final Pattern NUMBER = Pattern.compile("[^\\s(),]+");

  private final Iterator<Block> blocks;

  /** A variable's own text, up to the next name. */
  private record Block(String name, String type, Map<String, String> keys, String numbers) {
    long count(String key) {
      String value = keys.getOrDefault(key, "");
      if (!value.matches("\\d{1,9}")) {
        throw new BufferUnderflowException();
      }
      return Long.parseLong(value);
    }

    /** The sizes, which stand before the numbers if there is a count of them. */
    long[] sizes() {
      if (keys.containsKey("ndims")) {
        return values()
            .limit(Math.min(64, count("ndims")))
            .mapToLong(size -> (long) size)
            .toArray();
      }
      return keys.containsKey("size")
          ? new long[] {count("size"), count("size")}
          : keys.containsKey("rows") ? new long[] {count("rows"), count("columns")} : new long[0];
    }

    double entries() {
      return Arrays.stream(sizes()).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    DoubleStream values() {
      return NUMBER.matcher(numbers).results().mapToDouble(number -> parse(number.group()));
    }
  }

  private OctaveReader(List<Block> blocks) {
    this.blocks = blocks.iterator();
  }

  /** A file that is cut short after its first line is Octave's too. */
  static boolean recognises(String text) {
    Matcher start = START.matcher(text);
    return start.find()
        ? start
            .group(2)
            .matches(".*(scalar|matrix|string|struct|cell|range|bool|handle|object|class).*")
        : text.startsWith("# Created by Octave")
            && text.lines().allMatch(line -> line.isBlank() || line.startsWith("#"));
  }

  static List<Stored> variables(String text) {
    List<MatchResult> starts = START.matcher(text).results().toList();
    // Octave ends every line, so a last number without a line end may have lost digits.
    if (!text.endsWith("\n")) {
      throw new BufferUnderflowException();
    }
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      Map<String, String> keys = new HashMap<>();
      StringBuilder numbers = new StringBuilder();
      text.substring(
              starts.get(i).end(),
              i + 1 < starts.size() ? starts.get(i + 1).start() : text.length())
          .lines()
          .forEach(
              line -> {
                Matcher key = KEY.matcher(line);
                if (key.matches()) {
                  keys.putIfAbsent(key.group(1), key.group(2));
                } else if (!line.startsWith("#") && !line.startsWith("%")) {
                  numbers.append(line).append(' ');
                }
              });
      blocks.add(
          new Block(
              starts.get(i).group(1).strip(),
              starts.get(i).group(2).strip(),
              keys,
              numbers.toString()));
    }
    OctaveReader reader = new OctaveReader(blocks);
    List<Stored> variables = new ArrayList<>();
    while (reader.blocks.hasNext()) {
      variables.addAll(reader.next(1, 0));
    }
    return variables;
  }

  /** The next variables of one level, without those that are text. */
  private List<Stored> next(double count, int depth) {
    List<Stored> variables = new ArrayList<>();
    for (long k = 0; k < count; k++) {
      if (!blocks.hasNext() || depth > 4 * Variables.DEEPEST) {
        throw new BufferUnderflowException();
      }
      Block block = blocks.next();
      String type = block.type();
      boolean hasMembers =
          type.matches("(scalar )?struct|class")
              || (type.equals("function handle") && block.keys().containsKey("length"));
      List<Stored> members =
          next(
              type.equals("cell") ? block.entries() : hasMembers ? block.count("length") : 0,
              depth + 1);
      if (type.equals("scalar struct")) {
        variables.add(new Stored.Struct(block.name(), () -> members));
      } else if (type.startsWith("sparse")) {
        variables.add(Stored.Other.sparse(block.name()));
      } else if (type.matches("(\\w+ )*(scalar|matrix)|bool|null_matrix|(double_)?range")) {
        variables.add(
            new Stored.Numeric(
                block.name(), !type.endsWith("range") && block.entries() <= 1, () -> array(block)));
      } else if (!type.endsWith("string")) {
        variables.add(Stored.Other.notNumeric(block.name()));
      }
    }
    return variables;
  }

  private static Tensor array(Block block) {
    long[] sizes = block.sizes();
    boolean byColumns = block.keys().containsKey("ndims");
    // The stream's buffer is copied once.
    InputFiles.requireMemory(16L * NUMBER.matcher(block.numbers()).results().count());
    double[] values = block.values().skip(byColumns ? sizes.length : 0).toArray();
    if (block.type().endsWith("range")) {
      return range(values);
    }
    int parts = block.type().contains("complex") ? 2 : 1;
    if (byColumns) {
      requireCount(values, (long) parts * Tensor.count(sizes));
      return Tensor.of(
          sizes,
          true,
          k -> values[parts * k],
          Optional.<IntToDoubleFunction>of(k -> values[2 * k + 1]).filter(part -> parts == 2));
    }
    int[] shape = StoredArray.shape(sizes);
    boolean diagonal = block.type().contains("diagonal");
    boolean permutation = block.type().startsWith("permutation");
    requireCount(
        values,
        (long) parts
            * (diagonal || permutation ? Math.min(shape[0], shape[1]) : shape[0] * shape[1]));
    IntFunction<Complex> value =
        k -> new Complex(values[parts * k], parts == 2 ? values[2 * k + 1] : 0);
    boolean ofColumns = "c".equals(block.keys().get("orient"));
    return Tensor.of(
        new StoredArray(
            shape[0],
            shape[1],
            parts == 2,
            permutation
                ? (r, c) ->
                    (ofColumns ? values[c] == r + 1 : values[r] == c + 1)
                        ? Complex.ONE
                        : Complex.ZERO
                : diagonal
                    ? (r, c) -> r == c ? value.apply(r) : Complex.ZERO
                    : (r, c) -> value.apply(r * shape[1] + c)));
  }

  /** Base, limit and increment. The limit counts as reached within rounding. */
  private static Tensor range(double[] values) {
    requireCount(values, 3);
    int[] shape =
        StoredArray.shape(1, (long) Math.floor((values[1] - values[0]) / values[2] + 1 + 1e-9));
    return Tensor.of(
        new long[] {1, shape[1]}, true, k -> values[0] + k * values[2], Optional.empty());
  }

  private static void requireCount(double[] values, long needed) {
    if (values.length != needed) {
      throw new BadInputException(
          "damaged or cut short: its size needs "
              + needed
              + " numbers, and there are "
              + values.length);
    }
  }

  private static double parse(String number) {
    return number.matches("[+-]?(NaN|NA|Inf)")
        ? Double.NaN
        : Cells.parse(number)
            .filter(value -> value.getImaginary() == 0)
            .orElseThrow(BufferUnderflowException::new)
            .getReal();
  }
}
