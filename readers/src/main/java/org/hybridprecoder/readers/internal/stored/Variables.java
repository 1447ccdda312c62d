package org.hybridprecoder.readers.internal.stored;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;

/** A file's variables, and the choice among them. A struct's fields are named as in {@code s.F}. */
public final class Variables implements Content {
  /** Real files nest a few levels; a damaged one may nest for ever. */
  static final int DEEPEST = 8;

  private static final int MOST_VARIABLES = 10_000;
  private static final int LISTED = 40;

  private final String format;
  private final List<Stored> top;

  Variables(String format, List<Stored> top) {
    this.format = format;
    this.top = top;
  }

  /** The name of the format, such as "MAT level 5". */
  public String format() {
    return format;
  }

  /** The numeric variable with this name at the top level, found without opening any struct. */
  public Optional<Stored.Numeric> named(String name) {
    return numeric(top.stream().filter(variable -> variable.name().equals(name))).findFirst();
  }

  /** Every numeric variable with more than one entry. */
  public List<Stored.Numeric> arrays() {
    return numeric(leaves().stream()).filter(variable -> !variable.scalar()).toList();
  }

  /** The variable, or the field of a struct, that is asked for. */
  public Stored.Numeric choose(String wanted) {
    return named(wanted).orElseGet(() -> nested(wanted));
  }

  /** The only array beside some that mean something else. */
  public Stored.Numeric chooseBeside(Set<String> others) {
    List<Stored> leaves = leaves().stream().filter(leaf -> !others.contains(leaf.name())).toList();
    // A sparse matrix or a cell may be what the user means, so it counts as a rival; text does not.
    List<Stored> rivals =
        leaves.stream()
            .filter(leaf -> !(leaf instanceof Stored.Numeric array && array.scalar()))
            .toList();
    return only(rivals.isEmpty() ? leaves : rivals);
  }

  private Stored.Numeric nested(String wanted) {
    List<Stored> leaves = leaves();
    if (leaves.size() == 1 && leaves.get(0).name().isEmpty()) {
      throw nameless(wanted);
    }
    List<Stored> exact = leaves.stream().filter(leaf -> leaf.name().equals(wanted)).toList();
    List<Stored> matching =
        !exact.isEmpty()
            ? exact
            : leaves.stream()
                .filter(
                    leaf ->
                        leaf.name().endsWith("." + wanted) || leaf.name().startsWith(wanted + "."))
                .toList();
    if (matching.isEmpty() && !leaves.isEmpty()) {
      throw BadInputException.of("variable", wanted, "one of " + list(leaves));
    }
    return only(matching);
  }

  /** The refusal of a variable's name by a format that has none. */
  public static BadInputException nameless(String wanted) {
    return BadInputException.of(
        "variable", wanted, "none, because this format holds one matrix without a name");
  }

  private static Stored.Numeric only(List<Stored> candidates) {
    if (candidates.isEmpty()) {
      throw new BadInputException("the file holds no numeric variable");
    }
    if (candidates.size() > 1) {
      throw new BadInputException(
          "the file holds several variables ("
              + list(candidates)
              + "); choose one with --variable, or with --array-variable or --recording-variable for those");
    }
    if (candidates.get(0) instanceof Stored.Other other) {
      throw new BadInputException("variable " + other.name() + " " + other.cause());
    }
    return (Stored.Numeric) candidates.get(0);
  }

  private static String list(List<Stored> variables) {
    return variables.stream().limit(LISTED).map(Stored::name).collect(Collectors.joining(", "));
  }

  private static Stream<Stored.Numeric> numeric(Stream<Stored> variables) {
    return variables.filter(Stored.Numeric.class::isInstance).map(Stored.Numeric.class::cast);
  }

  private List<Stored> leaves() {
    List<Stored> leaves = new ArrayList<>();
    collect(top, "", 0, new AtomicInteger(), leaves);
    return leaves;
  }

  private static void collect(
      List<Stored> level, String prefix, int depth, AtomicInteger seen, List<Stored> leaves) {
    if (depth > DEEPEST || seen.addAndGet(level.size()) > MOST_VARIABLES) {
      throw new BadInputException(
          "it has too many or too deeply nested variables; save the matrix alone");
    }
    for (Stored variable : level) {
      String name = prefix + variable.name();
      if (variable instanceof Stored.Struct struct) {
        collect(struct.fields().get(), name + ".", depth + 1, seen, leaves);
      } else if (variable instanceof Stored.Numeric array) {
        leaves.add(new Stored.Numeric(name, array.scalar(), array.tensor(), array.stream()));
      } else if (variable instanceof Stored.Other other) {
        leaves.add(new Stored.Other(name, other.cause()));
      }
    }
  }
}
