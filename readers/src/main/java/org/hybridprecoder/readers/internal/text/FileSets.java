package org.hybridprecoder.readers.internal.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.hybridprecoder.core.BadInputException;

/** The files of a folder or of a pattern, one for each setting or element. */
public final class FileSets {
  /** A minus right after a letter or a digit is a hyphen, and a p may stand for the point. */
  private static final String SIGN = "((?<![\\p{L}\\d])-)?";

  private static final Pattern NUMBER = Pattern.compile(SIGN + "\\d+([.p]\\d+)?");

  private FileSets() {}

  public static boolean isSet(Path given) {
    return Files.isDirectory(given) || (!Files.exists(given) && name(given).matches(".*[*?].*"));
  }

  /**
   * In the order of the numbers in their names. Of a folder, those whose names match {@code
   * ending}.
   */
  public static List<Path> of(Path given, String ending) {
    boolean whole = Files.isDirectory(given);
    Path folder = whole ? given : Objects.requireNonNullElse(given.getParent(), Path.of("."));
    String pattern =
        whole
            ? ending
            : Pattern.quote(name(given)).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
    try (Stream<Path> all = Files.list(folder)) {
      // Some systems leave a hidden twin beside each file.
      List<Path> files =
          all.filter(
                  file ->
                      Files.isRegularFile(file)
                          && name(file).matches(pattern)
                          && !name(file).startsWith("."))
              .sorted()
              .toList();
      Map<Path, double[]> numbers = numbers(files);
      return files.stream().sorted(Comparator.comparing(numbers::get, Arrays::compare)).toList();
    } catch (IOException e) {
      throw new BadInputException(folder + ": this folder cannot be read (" + e + ")", e);
    }
  }

  public static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** The part of each name that differs among them, with any number that it cuts into. */
  private static List<String> middles(List<Path> files) {
    List<String> names =
        files.stream().map(file -> name(file).replaceFirst("\\.[^.]*$", "")).toList();
    String prefix =
        StringUtils.getCommonPrefix(names.toArray(String[]::new))
            .replaceFirst(SIGN + "(\\d+[.p]?\\d*)?$", "");
    List<String> tails = names.stream().map(name -> name.substring(prefix.length())).toList();
    String suffix =
        StringUtils.reverse(
                StringUtils.getCommonPrefix(
                    tails.stream().map(StringUtils::reverse).toArray(String[]::new)))
            .replaceFirst("^\\d*[.p]?\\d+", "");
    return tails.stream().map(tail -> tail.substring(0, tail.length() - suffix.length())).toList();
  }

  private static Map<Path, double[]> numbers(List<Path> files) {
    List<String> middles = middles(files);
    boolean hexadecimal = middles.stream().allMatch(middle -> middle.matches("\\p{XDigit}{1,12}"));
    Map<Path, double[]> numbers = new HashMap<>();
    for (int k = 0; k < files.size(); k++) {
      DoubleStream own =
          hexadecimal
              ? DoubleStream.of((double) Long.parseLong(middles.get(k), 16))
              : NUMBER
                  .matcher(middles.get(k))
                  .results()
                  .mapToDouble(found -> Double.parseDouble(found.group().replace('p', '.')));
      numbers.put(files.get(k), own.toArray());
    }
    return numbers;
  }

  /**
   * Refuses a set whose names do not say its order: one number must change, and nothing before it.
   */
  public static void requireOneOrder(Path given, List<Path> files) {
    Map<Path, double[]> numbers = numbers(files);
    List<String> middles = middles(files);
    for (int k = 0; k < files.size(); k++) {
      double[] own = Objects.requireNonNull(numbers.get(files.get(k)));
      boolean ties = k > 0 && Arrays.equals(own, numbers.get(files.get(k - 1)));
      if (ties || own.length != 1 || !middles.get(k).matches("[-+]?\\p{XDigit}.*")) {
        throw new BadInputException(
            given
                + ": the names "
                + name(files.get(Math.max(0, k - 1)))
                + " and "
                + name(files.get(Math.max(1, k)))
                + (ties
                    ? " tie"
                    : own.length > 1
                        ? " hold two changing numbers"
                        : " differ by more than a number")
                + ", so they do not say the order of the codes; name each file by its code alone");
      }
    }
  }
}
