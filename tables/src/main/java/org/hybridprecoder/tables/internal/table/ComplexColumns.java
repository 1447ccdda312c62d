package org.hybridprecoder.tables.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * Columns of complex numbers, put together from the parts that a header names: real and imaginary,
 * or a magnitude with a phase, in any order.
 *
 * @param columns in the order of their numbers if the header has such, otherwise of the file
 * @param form what the file holds, such as "magnitudes in dB and phases in degrees"
 */
public record ComplexColumns(List<Joined> columns, String form) {
  /**
   * One column of complex numbers.
   *
   * @param parts the one or two columns of the file that it is made of
   * @param value its entry in a row
   */
  public record Joined(List<Column> parts, IntFunction<Complex> value) {
    /** The heading of its first part. */
    public Heading heading() {
      return parts.get(0).heading;
    }

    /** Whether a row lacks one of its parts. */
    public boolean isMissing(int row) {
      return parts.stream().anyMatch(part -> part.isMissing(row));
    }

    /** Its entry in a row, unless a part is missing. */
    public Optional<Complex> unlessMissing(int row) {
      for (Column part : parts) {
        if (part.unlessMissing(row).isEmpty()) {
          return Optional.empty();
        }
      }
      return Optional.of(value.apply(row));
    }
  }

  /** Columns that are whole numbers already. */
  public static ComplexColumns whole(List<Column> columns) {
    return new ComplexColumns(
        sorted(
            columns.stream().map(column -> new Joined(List.of(column), column::number)).toList()),
        columns.stream().anyMatch(Column::isComplex) ? "complex entries" : "real entries");
  }

  /** Columns that are a real and an imaginary part in turn. */
  public static ComplexColumns inTurn(List<Column> columns) {
    return new ComplexColumns(
        IntStream.range(0, columns.size() / 2)
            .mapToObj(k -> cartesian(columns.get(2 * k), columns.get(2 * k + 1)))
            .toList(),
        "a real and an imaginary part in turn, by position");
  }

  /**
   * Pairs columns by their headings. Phases may stand alone, as phasors, and so may magnitudes or
   * real parts.
   *
   * @param phaseUnit of phases whose own heading names none
   */
  public static ComplexColumns named(List<Column> columns, Optional<Unit> phaseUnit) {
    List<Part> parts = Part.of(columns);
    Map<Part, List<Column>> byPart = new EnumMap<>(Part.class);
    for (int c = 0; c < columns.size(); c++) {
      byPart.computeIfAbsent(parts.get(c), part -> new ArrayList<>()).add(columns.get(c));
    }
    Function<Part, List<Column>> of = part -> byPart.getOrDefault(part, List.of());
    Part size =
        byPart.containsKey(Part.POWER) && !byPart.containsKey(Part.MAGNITUDE)
            ? Part.POWER
            : Part.MAGNITUDE;
    boolean cartesian =
        byPart.containsKey(Part.IMAGINARY)
            || (byPart.containsKey(Part.REAL) && !byPart.containsKey(Part.PHASE));
    // Magnitudes and phases beside real and imaginary parts only repeat them.
    boolean both = byPart.containsKey(Part.IMAGINARY) && byPart.containsKey(Part.REAL);
    Set<Part> allowed =
        both
            ? EnumSet.complementOf(EnumSet.of(Part.WHOLE))
            : cartesian
                ? EnumSet.of(Part.REAL, Part.IMAGINARY)
                : EnumSet.of(size, Part.PHASE, Part.CODE);
    for (Part part : byPart.keySet()) {
      if (!allowed.contains(part)) {
        Column other =
            columns.get(
                IntStream.range(0, parts.size())
                    .filter(c -> allowed.contains(parts.get(c)))
                    .findFirst()
                    .orElseThrow());
        throw of.apply(part)
            .get(0)
            .refusal(
                "does not go with "
                    + other
                    + "; name every column's part, as re and im or as magnitude and phase_deg, or remove it");
      }
    }
    if (cartesian) {
      return cartesian(of.apply(Part.REAL), of.apply(Part.IMAGINARY));
    }
    if (byPart.containsKey(Part.CODE) && !byPart.containsKey(Part.PHASE)) {
      throw of.apply(Part.CODE)
          .get(0)
          .refusal("holds codes; say of how many bits, as with --entries codes:2");
    }
    return polar(size, of.apply(size), of.apply(Part.PHASE), phaseUnit);
  }

  private static ComplexColumns cartesian(List<Column> real, List<Column> imaginary) {
    for (Column part : Stream.concat(real.stream(), imaginary.stream()).toList()) {
      if (isInDecibels(part)) {
        throw part.refusal("is in dB, which a real or imaginary part cannot be");
      }
    }
    return imaginary.isEmpty()
        ? whole(real)
        : new ComplexColumns(
            paired(Part.REAL, real, Part.IMAGINARY, imaginary, ComplexColumns::cartesian),
            "real and imaginary parts");
  }

  private static Joined cartesian(Column real, Column imaginary) {
    return new Joined(
        List.of(real, imaginary), row -> new Complex(real.real(row), imaginary.real(row)));
  }

  private static ComplexColumns polar(
      Part size, List<Column> sizes, List<Column> phases, Optional<Unit> phaseUnit) {
    requireKnownUnits(sizes, size.quantities.get(0));
    requireKnownUnits(phases, Quantity.PHASE);
    String sizeForm =
        size.plural + (sizes.stream().anyMatch(ComplexColumns::isInDecibels) ? " in dB" : "");
    if (phases.isEmpty()) {
      return new ComplexColumns(
          sorted(
              sizes.stream()
                  .map(
                      column ->
                          new Joined(
                              List.of(column),
                              row -> new Complex(amplitude(size, column, row, true))))
                  .toList()),
          sizeForm);
    }
    Optional<Unit> named =
        phases.stream()
            .flatMap(column -> column.heading.unit(Unit.Dimension.ANGLE).stream())
            .findFirst()
            .or(() -> phaseUnit);
    Unit usual =
        named
            .or(() -> Column.evidentAngleUnit(phases))
            .orElseThrow(
                () ->
                    phases
                        .get(0)
                        .refusal(
                            "could be in degrees or radians; name it phase_deg or phase_rad, or for a matrix add --entries phase-deg or phase-rad"));
    BiFunction<Column, Integer, Complex> phasor =
        (column, row) ->
            phasor(column.real(row) * column.heading.unit(Unit.Dimension.ANGLE).orElse(usual).size);
    String phaseForm =
        "phases in " + usual.plural + (named.isEmpty() ? " (judged by their size)" : "");
    if (sizes.isEmpty()) {
      return new ComplexColumns(
          sorted(
              phases.stream()
                  .map(column -> new Joined(List.of(column), row -> phasor.apply(column, row)))
                  .toList()),
          phaseForm);
    }
    return new ComplexColumns(
        paired(
            size,
            sizes,
            Part.PHASE,
            phases,
            (magnitude, phase) ->
                new Joined(
                    List.of(magnitude, phase),
                    row ->
                        phasor.apply(phase, row).multiply(amplitude(size, magnitude, row, false)))),
        sizeForm + " and " + phaseForm);
  }

  /** The unit phasor at so many degrees, the same to the bit on every machine. */
  public static Complex phasor(double degrees) {
    double radians = Math.toRadians(Math.IEEEremainder(degrees, 360));
    return new Complex(StrictMath.cos(radians), StrictMath.sin(radians));
  }

  private static void requireKnownUnits(List<Column> columns, Quantity quantity) {
    for (Column column : columns) {
      Optional<String> unknown = column.heading.unknownInBrackets(quantity);
      if (unknown.isPresent()) {
        throw column.unknownUnit(unknown.get(), quantity);
      }
    }
  }

  private static boolean isInDecibels(Column column) {
    return column.heading.unit(Unit.Dimension.LEVEL).equals(Optional.of(Unit.DB));
  }

  private static double amplitude(Part size, Column column, int row, boolean maySign) {
    double value = column.real(row);
    if (isInDecibels(column)) {
      return StrictMath.pow(10, value / 20);
    }
    if (value < 0 && (size == Part.POWER || !maySign)) {
      throw column.refusal(row, "which is negative; if the column is in dB, say so in its name");
    }
    return size == Part.POWER ? Math.sqrt(value) : value;
  }

  /** Each first part with the next second part of its own label. */
  private static List<Joined> paired(
      Part first,
      List<Column> firsts,
      Part second,
      List<Column> seconds,
      BiFunction<Column, Column, Joined> join) {
    Map<List<String>, Deque<Column>> waiting = new LinkedHashMap<>();
    boolean single =
        firsts.size() == 1
            && seconds.size() == 1
            && !(firsts.get(0).heading.isNumbered() && seconds.get(0).heading.isNumbered());
    BiFunction<Part, Column, List<String>> label =
        (part, column) -> single ? List.of() : part.label(column.heading);
    seconds.forEach(
        column ->
            waiting
                .computeIfAbsent(label.apply(second, column), key -> new ArrayDeque<>())
                .add(column));
    List<Joined> joined = new ArrayList<>();
    for (Column column : firsts) {
      Column partner = waiting.getOrDefault(label.apply(first, column), new ArrayDeque<>()).poll();
      if (partner == null) {
        throw column.refusal("has no column of " + second.plural + " with the same number or name");
      }
      joined.add(join.apply(column, partner));
    }
    Optional<Column> left = waiting.values().stream().flatMap(Deque::stream).findFirst();
    if (left.isPresent()) {
      throw left.get()
          .refusal("has no column of " + first.plural + " with the same number or name");
    }
    return sorted(joined);
  }

  /** A header sorted as text has 10 before 2. */
  private static List<Joined> sorted(List<Joined> columns) {
    boolean numbered =
        columns.stream().allMatch(column -> column.heading().number().isPresent())
            && columns.stream().map(column -> column.heading().number()).distinct().count()
                == columns.size()
            && columns.stream()
                    .map(column -> column.heading().text().replaceAll("\\d", ""))
                    .distinct()
                    .count()
                == 1;
    return numbered
        ? columns.stream()
            .sorted(Comparator.comparingInt(column -> column.heading().number().orElseThrow()))
            .toList()
        : columns;
  }
}
