package org.hybridprecoder.io.internal.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.io.internal.text.TextTable;

/**
 * Decides which columns of a layout are the coordinates. A choice maps an axis (0 to 2 for x to z)
 * to a column.
 */
final class ColumnChoice {
  static final String ASK = "; choose with array-columns, such as 2,3,4 or x=E,y=N";

  private static final Pattern NAME =
      Pattern.compile(
          "(?:(?:pos(?:ition)?|coord(?:inate)?)[-_ .]*)?(?<base>.*?)(?:[-_ .]*(?:pos(?:ition)?|coord(?:inate)?))?"
              + "(?:[-_ /]+(?:in )?(?<bare>"
              + LengthUnit.ANY
              + ")|\\s*[(\\[]\\s*(?<bracketed>[^)\\]]*?)\\s*[)\\]])?:?");
  private static final List<List<String>> SYSTEMS =
      List.of(
          List.of("x", "y", "z"), List.of("e|east|easting", "n|north|northing", "u|up|height|h|z"));

  private ColumnChoice() {}

  private static Matcher name(String header) {
    Matcher name =
        NAME.matcher(
            header
                .substring(0, Math.min(80, header.length()))
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\R", " "));
    if (!name.matches()) {
      throw new AssertionError("the pattern matches any line");
    }
    return name;
  }

  /** The unit in a header such as x (mm) or x_m. */
  static Optional<String> unit(String header) {
    Matcher name = name(header);
    return Optional.ofNullable(name.group("bare"))
        .or(() -> Optional.ofNullable(name.group("bracketed")))
        .filter(unit -> unit.matches(LengthUnit.ANY));
  }

  /** One coordinate runs along y, like a linear array; two are x and y. */
  static Map<Integer, Integer> inOrder(List<Integer> columns) {
    Map<Integer, Integer> choice = new TreeMap<>();
    for (int i = 0; i < columns.size(); i++) {
      choice.put(columns.size() == 1 ? 1 : i, columns.get(i));
    }
    return choice;
  }

  /** The user's choice: names or numbers from 1, each perhaps with its axis. */
  static Map<Integer, Integer> given(List<String> wanted, List<String> names) {
    List<Integer> columns =
        wanted.stream()
            .map(entry -> entry.replaceFirst("(?i)^[xyz]\\s*=\\s*", ""))
            .map(
                entry ->
                    IntStream.range(0, names.size())
                        .filter(
                            c ->
                                entry.matches("\\d+")
                                    ? entry.equals(Integer.toString(c + 1))
                                    : entry.equalsIgnoreCase(names.get(c))
                                        || entry.equalsIgnoreCase(name(names.get(c)).group("base")))
                        .findFirst()
                        .orElseThrow(
                            () ->
                                BadInputException.of(
                                    "array-columns",
                                    entry,
                                    "a number from 1 to "
                                        + names.size()
                                        + (names.stream().allMatch(String::isEmpty)
                                            ? ""
                                            : ", or one of " + String.join(", ", names)))))
            .toList();
    Map<Integer, Integer> choice = new TreeMap<>();
    for (int i = 0; i < wanted.size(); i++) {
      if (wanted.get(i).matches("(?i)[xyz]\\s*=.*")) {
        choice.put("xyz".indexOf(Character.toLowerCase(wanted.get(i).charAt(0))), columns.get(i));
      }
    }
    if (columns.isEmpty()
        || columns.size() > 3
        || Set.copyOf(columns).size() < columns.size()
        || (!choice.isEmpty() && choice.size() < columns.size())) {
      throw BadInputException.of(
          "array-columns",
          String.join(",", wanted),
          "one to three different columns, all or none with an axis, or the word rows");
    }
    return choice.isEmpty() ? inOrder(columns) : choice;
  }

  /** The columns that a header calls x, y, z or east, north, up; empty if it names none. */
  static Map<Integer, Integer> named(List<String> names) {
    List<Map<Integer, Integer>> found = new ArrayList<>();
    for (List<String> system : SYSTEMS) {
      Map<Integer, Integer> choice = new TreeMap<>();
      for (int axis = 0; axis < 3; axis++) {
        for (int c = 0; c < names.size(); c++) {
          if (name(names.get(c)).group("base").matches(system.get(axis))
              && choice.put(axis, c) != null) {
            throw new BadInputException("several columns could be " + "xyz".charAt(axis) + ASK);
          }
        }
      }
      found.add(choice);
    }
    // On its own, n is more often an index than north.
    boolean compass = found.get(1).containsKey(0) && found.get(1).containsKey(1);
    if (compass && (found.get(0).containsKey(0) || found.get(0).containsKey(1))) {
      throw new BadInputException("it has both x, y and east, north columns" + ASK);
    }
    Map<Integer, Integer> choice = found.get(compass ? 1 : 0);
    return choice.size() == 1 ? inOrder(List.copyOf(choice.values())) : choice;
  }

  /** Without names: the numeric columns, less those that only number the elements. */
  static Map<Integer, Integer> guessed(TextTable table, List<String> names) {
    if (names.stream()
        .anyMatch(header -> name(header).group("base").matches("lat(itude)?|lon(g|gitude)?"))) {
      throw new BadInputException("latitude and longitude are not lengths; convert them to metres");
    }
    boolean unnamed = names.stream().allMatch(String::isEmpty);
    List<Integer> left =
        table.numeric.stream()
            .filter(
                c ->
                    unnamed
                        || !name(names.get(c))
                            .group("base")
                            .matches(
                                "|#|i|n|id|idx|index|no\\.?|nr\\.?|num(ber)?|ant(enna)?|element|name")
                        || name(names.get(c)).group("base").length() < names.get(c).length())
            .toList();
    if (left.size() == 4 && table.isCounter(left.get(0))) {
      return inOrder(left.subList(1, 4));
    }
    if (left.isEmpty() || left.size() > 3) {
      throw new BadInputException(
          "it has "
              + table.numeric.size()
              + " columns of numbers, and no header names the coordinates"
              + ASK);
    }
    if (left.size() > 1 && table.isCounter(left.get(0))) {
      throw new BadInputException(
          "column "
              + (left.get(0) + 1)
              + " could be a coordinate or only number the elements"
              + ASK);
    }
    return inOrder(left);
  }
}
