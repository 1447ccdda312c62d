package org.hybridprecoder.readers.internal.hardware;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.table.ComplexColumns;
import org.hybridprecoder.readers.internal.text.Carrier;
import org.hybridprecoder.readers.internal.text.InputFiles;
import org.hybridprecoder.readers.internal.text.Words;

/**
 * Reads the transmission S21 of a two-port Touchstone file, of version 1 or 2, as the IBIS Open
 * Forum specifies it. Used once.
 */
final class Touchstone {
  /** A line of noise parameters has so many numbers. */
  private static final int NOISE = 5;

  private final NavigableMap<Double, Complex> transmission = new TreeMap<>();

  /** The option line's defaults. */
  private double unitGhz = 1;

  private String form = "ma";
  private boolean hasOptions;

  private boolean second;

  /** Which of a frequency's pairs is S21, and how many it has. */
  private int place = 1;

  private int pairs = 4;
  private boolean ordered;
  private OptionalInt stated = OptionalInt.empty();

  /** The keyword that the lines stand under. */
  private String section = "network data";

  private final List<Double> numbers = new ArrayList<>();

  private Touchstone() {}

  /** S21 at each frequency, in GHz. */
  static NavigableMap<Double, Complex> read(Path file) {
    if (file.toString().matches("(?i).*\\.s(?!2p)\\d+p")) {
      throw new BadInputException(file + ": a shifter's file must have two ports");
    }
    Touchstone reader = new Touchstone();
    List<String> lines = InputFiles.text(file).lines().toList();
    for (int k = 0; k < lines.size(); k++) {
      String line = lines.get(k).replaceFirst("!.*", "").strip().toLowerCase(Locale.ROOT);
      InputFiles.naming(file + ", line " + (k + 1), () -> reader.take(line));
    }
    int count = reader.transmission.size();
    if (count == 0 || !reader.numbers.isEmpty() || reader.stated.orElse(count) != count) {
      throw new BadInputException(
          file
              + ": it is cut short or is no Touchstone file: it has "
              + count
              + " whole frequencies"
              + reader.stated.stream().mapToObj(own -> " of " + own).findFirst().orElse(""));
    }
    return reader.transmission;
  }

  private Touchstone take(String line) {
    if (line.startsWith("[")) {
      keyword(line.replaceAll("^\\[|].*", "").strip(), line.replaceFirst("[^]]*]?", "").strip());
    } else if (line.startsWith("#")) {
      options(line.substring(1).strip().split("\\s+", -1));
    } else if (!line.isEmpty() && section.equals("network data")) {
      data(line.split("\\s+", -1));
    }
    return this;
  }

  private void keyword(String name, String value) {
    if (section.equals("begin information") && !name.equals("end information")) {
      return;
    }
    section = name;
    switch (name) {
      case "version" -> second = true;
      case "number of ports" -> {
        if (!value.matches("0*2")) {
          throw new BadInputException(
              "a shifter's file must have two ports, and this has " + value);
        }
      }
      case "two-port data order" -> {
        ordered = value.matches("12_21|21_12");
        place = pairs == 4 && value.equals("12_21") ? 2 : 1;
      }
      case "number of frequencies" -> stated = OptionalInt.of((int) number(value));
      case "matrix format" -> {
        if (!value.equals("full")) {
          pairs = 3;
          place = 1;
        }
      }
      case "mixed-mode order" ->
          throw new BadInputException("mixed-mode parameters are not read; save single-ended ones");
      case "network data" -> {
        if (pairs == 4 && !ordered) {
          throw new BadInputException(
              "version 2 needs [Two-Port Data Order], with 12_21 or 21_12, to tell S21 from S12");
        }
      }
      default -> {}
    }
  }

  /** Only the first option line counts. */
  private void options(String[] words) {
    for (int k = 0; k < words.length && !hasOptions; k++) {
      switch (words[k]) {
        case "hz" -> unitGhz = 1e-9;
        case "khz" -> unitGhz = 1e-6;
        case "mhz" -> unitGhz = 1e-3;
        case "ghz" -> unitGhz = 1;
        case "ri", "ma", "db" -> form = words[k];
        case "r" -> k++;
        case "y", "z", "h", "g" ->
            throw new BadInputException(
                "it holds " + words[k].toUpperCase(Locale.ROOT) + " parameters; save S parameters");
        default -> {
          if (!words[k].matches("s|[\\d.]*")) {
            throw new BadInputException("the option line has the unknown word " + words[k]);
          }
        }
      }
    }
    hasOptions = true;
  }

  private static double number(String word) {
    return Optional.of(word)
        .filter(own -> !own.isEmpty())
        .flatMap(own -> Words.parse(own.replace(',', '.')).stream().boxed().findFirst())
        .orElseThrow(() -> new BadInputException(word + " is not a finite number"));
  }

  private void data(String[] words) {
    if (!hasOptions) {
      throw new BadInputException(
          "the option line, such as # GHz S MA R 50, must come before the data");
    }
    if (numbers.isEmpty()
        && !transmission.isEmpty()
        && unitGhz * number(words[0]) <= transmission.lastKey()) {
      if (second || words.length != NOISE) {
        throw new BadInputException("the frequencies must rise");
      }
      section = "noise data";
      return;
    }
    // scikit-rf writes a parameter of 0 so.
    Arrays.stream(words)
        .map(word -> word.equals("-inf") && form.equals("db") ? -Double.MAX_VALUE : number(word))
        .forEach(numbers::add);
    if (numbers.size() > 1 + 2 * pairs || (!second && numbers.size() < 1 + 2 * pairs)) {
      throw new BadInputException(
          "a frequency of a two-port has "
              + (1 + 2 * pairs)
              + " numbers, and this has "
              + numbers.size());
    }
    if (numbers.size() == 1 + 2 * pairs) {
      double first = numbers.get(1 + 2 * place);
      double other = numbers.get(2 + 2 * place);
      transmission.put(
          unitGhz * numbers.get(0),
          form.equals("ri")
              ? new Complex(first, other)
              : ComplexColumns.phasor(other)
                  .multiply(form.equals("db") ? Math.pow(10, first / 20) : first));
      numbers.clear();
    }
  }

  /**
   * The two frequencies of a sweep around the carrier, with their S21. At one of its frequencies,
   * both are that.
   */
  record Between(double lowGhz, Complex low, double stepGhz, Complex high) {
    static Between of(NavigableMap<Double, Complex> sweep, double ghz) {
      Map.Entry<Double, Complex> below = sweep.floorEntry(ghz);
      Map.Entry<Double, Complex> above = sweep.ceilingEntry(ghz);
      if (below == null || above == null || below.equals(above)) {
        Complex own =
            Objects.requireNonNull(
                sweep.get(Carrier.among(List.copyOf(sweep.keySet()), Optional.of(ghz), "data")));
        return new Between(ghz, own, 1, own);
      }
      return new Between(
          below.getKey(), below.getValue(), above.getKey() - below.getKey(), above.getValue());
    }

    /**
     * Of the phase, in degrees a gigahertz. Whole turns between the two cannot be seen, so it is
     * that nearest to an expected one.
     */
    double slope(double expected) {
      double turn = Math.toDegrees(high.multiply(low.conjugate()).getArgument());
      return expected + Math.IEEEremainder(turn - expected * stepGhz, 360) / stepGhz;
    }

    /** The size and the phase change evenly. */
    Complex at(double ghz, double expectedSlope) {
      double share = (ghz - lowGhz) / stepGhz;
      return share == 0
          ? low
          : ComplexUtils.polar2Complex(
              (1 - share) * low.abs() + share * high.abs(),
              low.getArgument() + Math.toRadians((ghz - lowGhz) * slope(expectedSlope)));
    }
  }
}
