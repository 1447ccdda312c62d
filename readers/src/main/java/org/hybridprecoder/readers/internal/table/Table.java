package org.hybridprecoder.readers.internal.table;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.stored.Content;
import org.hybridprecoder.readers.internal.stored.Stored;
import org.hybridprecoder.readers.internal.stored.Variables;
import org.hybridprecoder.readers.internal.stored.Workbook;
import org.hybridprecoder.readers.internal.text.Cells;
import org.hybridprecoder.readers.internal.text.InputFiles;
import org.hybridprecoder.readers.internal.text.RowStream;

/**
 * The one view of a user's file, whatever its format: a {@link Sheet} of headed columns. Text and
 * workbooks are tables already. Of a file of arrays, a reader says only which axis holds its rows.
 * Not thread-safe.
 */
public final class Table {
  /**
   * What the user says about a file.
   *
   * @param variable which of its variables or sheets to take
   */
  public record Request(Optional<String> variable, StatedColumns columns) {
    /** Leaves everything to the file. */
    public static final Request NONE = new Request(Optional.empty(), StatedColumns.NONE);
  }

  /** The file, for messages. */
  public final String source;

  public final Request request;
  private final Content content;
  private final Optional<Variables> variables;
  private final Map<String, NamedArray> opened = new HashMap<>();
  private Optional<Workbook.Tab> tab = Optional.empty();

  private Table(String source, Content content, Request request) {
    this.source = source;
    this.content = content;
    this.request = request;
    variables = content instanceof Variables stored ? Optional.of(stored) : Optional.empty();
    if (content instanceof Content.Text && request.variable().isPresent()) {
      throw Variables.nameless(request.variable().get());
    }
  }

  /** Opens a file for a reader, and puts the file's name before any refusal. */
  public static <T> T read(Path file, Request request, Function<Table, T> reader) {
    return Content.read(
        file, content -> reader.apply(new Table(file.toString(), content, request)));
  }

  /** Opens a recording: a file, or for the name - the lines of standard input as they arrive. */
  public static <T> T follow(Path file, Request request, Function<Table, T> reader) {
    String name = file.toString();
    if (!name.equals("-")) {
      return read(file, request, reader);
    }
    Content arriving =
        new Content.Text(
            () -> {
              throw new BadInputException("standard input cannot be read as a whole here");
            },
            () -> RowStream.following(System.in, name));
    return InputFiles.naming(name, () -> reader.apply(new Table(name, arriving, request)));
  }

  /** Of text that is no file's; {@code source} names it in messages. */
  public static Table ofText(String text, String source, StatedColumns columns) {
    return new Table(source, Content.Text.of(text, source), new Request(Optional.empty(), columns));
  }

  /** Whether it is a file of arrays, and not of lines. */
  public boolean holdsArrays() {
    return variables.isPresent();
  }

  /** Such as "text", "sheet Data" or "MAT level 5". */
  public String format() {
    return variables
        .map(Variables::format)
        .or(() -> tab(Cells::isNumber).map(own -> "sheet " + own.name()))
        .orElse("text");
  }

  private Optional<Workbook.Tab> tab(Predicate<String> isEntry) {
    if (tab.isEmpty() && content instanceof Workbook workbook) {
      tab = Optional.of(workbook.tab(request.variable(), isEntry));
    }
    return tab;
  }

  /** Its lines, one after another, so that a long text takes no memory; empty for arrays. */
  public Optional<RowStream> lines() {
    return content instanceof Content.Text text
        ? Optional.of(text.lines().get())
        : tab(Cells::isNumber).map(own -> RowStream.of(own.rows(), source));
  }

  /** Its lines as one text, of the sheet that holds such entries. */
  public Optional<String> text(Predicate<String> isEntry) {
    return content instanceof Content.Text text
        ? Optional.of(text.text().get())
        : tab(isEntry)
            .map(
                own ->
                    own.rows().stream()
                        .map(row -> row.text() + "\n")
                        .collect(Collectors.joining()));
  }

  /**
   * Its columns. {@code arrangement} is asked only for a file of arrays, and gives those that stand
   * side by side.
   */
  public Sheet sheet(Supplier<List<NamedArray.Block>> arrangement) {
    return lines()
        .map(own -> Sheet.of(own.table(), request.columns()))
        .orElseGet(() -> Sheet.of(arrangement.get(), this));
  }

  /** Every variable with more than one entry; none for a table. */
  public List<NamedArray> arrays() {
    return headed().filter(array -> !array.heading.isIgnored()).toList();
  }

  Stream<NamedArray> headed() {
    return variables.stream().flatMap(stored -> stored.arrays().stream()).map(this::headed);
  }

  /** The variable with this name at the top level, if there is one. */
  public Optional<NamedArray> named(String name) {
    return variables.flatMap(stored -> stored.named(name)).map(this::headed);
  }

  /** The variable that is asked for, or else the only one beside some others; empty for a table. */
  public Optional<NamedArray> chosen(Predicate<NamedArray> other) {
    return variables.map(
        stored ->
            headed(
                request.variable().isPresent()
                    ? stored.choose(request.variable().get())
                    : stored.chooseBeside(
                        headed()
                            .filter(other.or(array -> array.heading.isIgnored()))
                            .map(array -> array.name)
                            .collect(Collectors.toSet()))));
  }

  /** The variable that is asked for, or else the only one of a file of arrays. */
  public NamedArray chosen() {
    return chosen(any -> false).orElseThrow();
  }

  /** The format, with the name of one of its variables. */
  public String describe(NamedArray array) {
    return format() + (array.name.isEmpty() ? "" : ", variable " + array.name);
  }

  private NamedArray headed(Stored.Numeric array) {
    return opened.computeIfAbsent(
        array.name(),
        name -> {
          Heading written = new Heading(name.substring(name.lastIndexOf('.') + 1));
          return new NamedArray(
              array, request.columns().applyTo(List.of(written), source, false).get(0));
        });
  }
}
