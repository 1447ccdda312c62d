package org.hybridprecoder.io.internal.scenario;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.jspecify.annotations.Nullable;

/**
 * A setting as the user wrote it, still as text, with the place that a message about it should
 * name.
 */
public final class Value {
  private static final String DECIMAL = "[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?";

  private final String place;
  private final Path folder;
  private final Optional<String> text;
  private final List<Value> items;
  private final Map<String, Value> fields;

  /** Made once, because it remembers which of its statements the files of one run have used. */
  private @Nullable StatedColumns columns;

  Value(
      String place,
      Path folder,
      Optional<String> text,
      List<Value> items,
      Map<String, Value> fields) {
    this.place = place;
    this.folder = folder;
    this.text = text.map(String::strip);
    this.items = List.copyOf(items);
    this.fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
  }

  /** A value from the command line or a program. */
  public static Value of(String text) {
    return new Value(
        "", Path.of(""), Optional.of(text.replace('\u2212', '-')), List.of(), Map.of());
  }

  /** Several values from the command line or a program. */
  public static Value listOf(List<Value> items) {
    return new Value("", Path.of(""), Optional.empty(), items, Map.of());
  }

  /** This mapping, with the entries of another in place of its own. */
  public Value under(Value other, String field) {
    Map<String, Value> both = new LinkedHashMap<>(fields(field));
    both.putAll(other.fields(field));
    return new Value(place, folder, Optional.empty(), List.of(), both);
  }

  /** Other text that stands at this value's place. */
  public Value withText(String other) {
    return new Value(place, folder, Optional.of(other), List.of(), Map.of());
  }

  /** Runs a conversion, and adds the file and line to its refusal unless it names them. */
  public <T> T located(Supplier<T> conversion) {
    try {
      return conversion.get();
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      if (place.isEmpty() || message.matches("(?s).*, line \\d+: .*")) {
        throw e;
      }
      throw new BadInputException(place + message, e);
    }
  }

  /** A refusal of this value. */
  public BadInputException refusal(String field, String allowed) {
    return new BadInputException(
        place
            + BadInputException.of(field, toString().isEmpty() ? "(nothing)" : this, allowed)
                .getMessage());
  }

  /** Whether this is a single value. */
  public boolean isText() {
    return text.isPresent();
  }

  /** Where the value was written and what it is, which together decide what it means. */
  String identity() {
    return place + text.orElse("") + items.stream().map(Value::identity).toList();
  }

  /** Whether this is a mapping with keys. */
  public boolean isMapping() {
    return !fields.isEmpty();
  }

  /** The single, non-empty value. */
  public String text(String field) {
    return text.filter(t -> !t.isEmpty()).orElseThrow(() -> refusal(field, "a single value"));
  }

  /** The items of a list; anything else is a list of one. */
  public List<Value> items() {
    return isText() || isMapping() ? List.of(this) : items;
  }

  /** The entries of a mapping, by key in lower case with hyphens. */
  public Map<String, Value> fields(String field) {
    if (!items.isEmpty() || !text.orElse("").isEmpty()) {
      throw refusal(field, "lines of the form key: value");
    }
    return fields;
  }

  /** The entries of a mapping, all of whose keys must be known. */
  public Map<String, Value> fields(String field, List<String> known) {
    fields(field)
        .forEach(
            (key, value) ->
                value.located(() -> Checks.choice("key", key, known, Function.identity())));
    return fields;
  }

  /** A finite number. A decimal comma is taken unless it could be a thousands mark. */
  public double number(String field) {
    if (!isNumber()) {
      throw refusal(field, "a finite number, such as 2.5");
    }
    return Double.parseDouble(withDecimalPoint());
  }

  /** Whether {@link #number} would succeed. */
  public boolean isNumber() {
    return withDecimalPoint().matches(DECIMAL)
        && Double.isFinite(Double.parseDouble(withDecimalPoint()));
  }

  private String withDecimalPoint() {
    String plain = text.orElse("");
    return plain.matches("[+-]?\\d+,\\d+([eE][+-]?\\d+)?")
            && !plain.matches("[+-]?[1-9]\\d{0,2},\\d{3}")
        ? plain.replace(',', '.')
        : plain;
  }

  /** A whole number of up to 64 bits. */
  public long wholeLong(String field) {
    String plain = text.orElse("");
    try {
      // 1.000 is a thousand to some and one to others.
      if (plain.matches(DECIMAL) && !plain.matches("[+-]?[1-9]\\d{0,2}\\.000")) {
        return new BigDecimal(plain).longValueExact();
      }
    } catch (ArithmeticException | NumberFormatException e) {
      throw refusal(field, "a whole number of at most 18 digits");
    }
    throw refusal(field, "a whole number, without a thousands mark");
  }

  /** A whole number of up to 32 bits. */
  public int whole(String field) {
    long value = wholeLong(field);
    if (value != (int) value) {
      throw refusal(field, "a whole number of at most 9 digits");
    }
    return (int) value;
  }

  /** Statements about columns, parted by commas or as a list. */
  synchronized StatedColumns columns(String field) {
    if (columns == null) {
      columns = new StatedColumns(list(field));
    }
    return columns;
  }

  /** Words that are parted by commas, or a list. */
  List<String> list(String field) {
    return items().stream().flatMap(item -> Stream.of(item.text(field).split(",", -1))).toList();
  }

  /** True or false. */
  public boolean flag(String field) {
    if (!text.orElse("").matches("(?i)true|yes|on|1|false|no|off|0")) {
      throw refusal(field, "true or false");
    }
    return text(field).matches("(?i)true|yes|on|1");
  }

  /** A file; a relative name counts from the folder of the file that holds it. */
  public Path path(String field) {
    try {
      return folder.resolve(text(field));
    } catch (InvalidPathException e) {
      throw refusal(field, "a file name");
    }
  }

  /** A file that must be there; {@code allowed} says what else the field could be. */
  public Path existing(String field, String allowed) {
    if (!Files.exists(path(field))) {
      throw refusal(field, allowed + "; there is no file " + path(field));
    }
    return path(field);
  }

  @Override
  public String toString() {
    String whole = text.orElseGet(() -> isMapping() ? fields.toString() : items.toString());
    return whole.length() > 200 ? whole.substring(0, 200) + "..." : whole;
  }
}
