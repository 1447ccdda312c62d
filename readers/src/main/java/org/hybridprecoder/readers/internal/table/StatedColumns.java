package org.hybridprecoder.readers.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;

/**
 * What the user says that some columns are: the value of {@code --columns}. A statement gives them
 * another header, so it serves every reader. It remembers which statements found a column.
 * Thread-safe.
 */
public final class StatedColumns {
  public static final StatedColumns NONE = new StatedColumns(List.of());

  /** The meaning of a column that is to be left out. */
  public static final String IGNORE = "ignore";

  private static final Pattern NUMBERS = Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9}))?");

  /** Names that can stand in an option, between single quotes if need be. */
  private static final String PLAIN = "[\\p{L}_][\\p{L}\\d_ .()\\[\\]/-]*";

  /**
   * @param columns a name, a pattern with *, a number or a range, perhaps after a file's name and a
   *     colon
   */
  private record Statement(String columns, String meaning) {
    @Override
    public String toString() {
      return columns + "=" + meaning;
    }
  }

  private final List<Statement> statements;

  /** The first file in which each statement found a column. */
  private final Map<Statement, String> used = new ConcurrentHashMap<>();

  /** Of entries such as {@code level=gain_db}. */
  public StatedColumns(List<String> entries) {
    statements = entries.stream().map(StatedColumns::statement).toList();
  }

  private static Statement statement(String entry) {
    String[] sides = entry.strip().split("\\s*=\\s*", -1);
    if (sides.length != 2 || sides[0].isEmpty()) {
      throw BadInputException.of(
          "columns", entry, "COLUMN=MEANING, as in level=gain_db, 3=ignore or 'b*=pathloss_db'");
    }
    Heading meaning = new Heading(sides[1]);
    if (!sides[1].equals(IGNORE) && (meaning.isEmpty() || !meaning.unknownWords().isEmpty())) {
      throw BadInputException.of(
          "columns",
          entry,
          "ignore, or a meaning in the words of a header, such as gain_db, pathloss_db, zenith_deg, beam or cell");
    }
    return new Statement(sides[0], sides[1]);
  }

  /**
   * A file's headings, with those that are stated in their place. Of several columns that one
   * statement names, each keeps its number, or else gets the next.
   *
   * @param counted whether they are columns, which have numbers, and not variables
   */
  public List<Heading> applyTo(List<Heading> headings, String file, boolean counted) {
    List<Heading> stated = new ArrayList<>(headings);
    for (Statement statement : statements) {
      String columns =
          statement.columns.replaceFirst("^" + Pattern.quote(shortName(file) + ":"), "");
      Matcher numbers = NUMBERS.matcher(columns);
      IntStream meant = IntStream.range(0, headings.size());
      if (numbers.matches()) {
        int first = Integer.parseInt(numbers.group(1));
        int last = numbers.group(2) == null ? first : Integer.parseInt(numbers.group(2));
        meant = meant.filter(c -> counted && c + 1 >= first && c + 1 <= last);
      } else {
        String pattern = "(?iu)" + Pattern.quote(columns).replace("*", "\\E.*\\Q");
        meant = meant.filter(c -> headings.get(c).text().matches(pattern));
      }
      int[] found = meant.toArray();
      if (found.length > 0
          && !used.computeIfAbsent(statement, any -> file).equals(file)
          && NUMBERS.matcher(statement.columns).matches()) {
        throw BadInputException.of(
            "columns",
            statement,
            "a number with its file, since "
                + used.get(statement)
                + " has such a column too: "
                + shortName(file)
                + ":"
                + statement);
      }
      for (int k = 0; k < found.length; k++) {
        Heading own = headings.get(found[k]);
        boolean alone = found.length == 1 || statement.meaning.equals(IGNORE);
        stated.set(
            found[k],
            own.statedAs(statement.meaning + (alone ? "" : " " + own.number().orElse(k))));
      }
    }
    return stated;
  }

  private static String shortName(String file) {
    return file.replaceFirst(".*[/\\\\]", "");
  }

  /** Refuses a statement that found no column in any of the files that were read. */
  public void requireUsed() {
    for (Statement statement : statements) {
      if (!used.containsKey(statement)) {
        throw BadInputException.of(
            "columns",
            statement,
            "a column or a variable of a file that is read; none has " + statement.columns);
      }
    }
  }

  /** The option that gives some columns of one file a meaning, as it is typed in a shell. */
  static String option(List<Column> columns, String meaning) {
    Column first = columns.get(0);
    Set<String> patterns =
        columns.stream()
            .map(column -> column.heading.written().replaceAll("\\d+", "*"))
            .collect(Collectors.toSet());
    String value =
        columns.size() > 1
                && patterns.size() == 1
                && first.heading.isNumbered()
                && first.heading.written().matches(PLAIN)
            ? patterns.iterator().next() + "=" + meaning
            : columns.stream()
                .map(column -> selector(column) + "=" + meaning)
                .distinct()
                .collect(Collectors.joining(","));
    return "--columns " + (value.matches("[\\w=,.:/-]*") ? value : "'" + value + "'");
  }

  private static String selector(Column column) {
    String file = shortName(column.file());
    return column.heading.written().matches(PLAIN)
        ? column.heading.written()
        : (file.matches("[\\w .-]+") ? file + ":" : "") + (column.index + 1);
  }
}
