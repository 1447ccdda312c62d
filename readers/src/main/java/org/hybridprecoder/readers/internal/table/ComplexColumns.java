package org.hybridprecoder.readers.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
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
      for (Column part : parts) {
        if (part.isMissing(row)) {
          return true;
        }
      }
      return false;
    }

    /** Its entry in a row, and NaN if a part is missing. */
    public Complex orNan(int row) {
      return isMissing(row) ? Complex.NaN : value.apply(row);
    }
  }

  /** All columns of the file that it uses. */
  public List<Column> parts() {
    return columns.stream().flatMap(joined -> joined.parts().stream()).toList();
  }

  /** Columns that are whole numbers already. */
  public static ComplexColumns whole(List<Column> columns) {
    return alone(
        columns,
        Column::number,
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
   * @param gain what a linear gain is; see {@link Level#of(Heading, Level)}
   */
  public static ComplexColumns named(List<Column> columns, Optional<Unit> phaseUnit, Level gain) {
    List<Part> parts = Part.of(columns);
    Part size =
        parts.contains(Part.POWER) && !parts.contains(Part.MAGNITUDE) ? Part.POWER : Part.MAGNITUDE;
    boolean cartesian =
        parts.contains(Part.IMAGINARY)
            || (parts.contains(Part.REAL) && !parts.contains(Part.PHASE));
    // Magnitudes and phases beside real and imaginary parts only repeat them.
    boolean both = parts.contains(Part.IMAGINARY) && parts.contains(Part.REAL);
    Set<Part> allowed =
        both
            ? EnumSet.complementOf(EnumSet.of(Part.WHOLE))
            : cartesian
                ? EnumSet.of(Part.REAL, Part.IMAGINARY)
                : EnumSet.of(size, Part.PHASE, Part.CODE);
    for (int c = 0; c < columns.size(); c++) {
      if (!allowed.contains(parts.get(c))) {
        Column other = Part.among(columns, allowed.toArray(Part[]::new)).get(0);
        throw columns
            .get(c)
            .ask(
                "does not go with "
                    + other
                    + "; name every column's part, as re and im or as magnitude and phase_deg, or leave it out",
                StatedColumns.IGNORE);
      }
    }
    if (cartesian) {
      ComplexColumns joined =
          cartesian(Part.among(columns, Part.REAL), Part.among(columns, Part.IMAGINARY));
      List<Column> others = Part.among(columns, Part.MAGNITUDE, Part.POWER, Part.PHASE, Part.CODE);
      return others.isEmpty()
          ? joined
          : new ComplexColumns(
              joined.columns, joined.form + ", with " + Sheet.list(others) + " left out");
    }
    if (parts.contains(Part.CODE) && !parts.contains(Part.PHASE)) {
      throw columns
          .get(parts.indexOf(Part.CODE))
          .refusal("holds codes; say of how many bits, as with --entries codes:2");
    }
    return polar(size, Part.among(columns, size), Part.among(columns, Part.PHASE), phaseUnit, gain);
  }

  private static ComplexColumns cartesian(List<Column> real, List<Column> imaginary) {
    for (Column part : Stream.concat(real.stream(), imaginary.stream()).toList()) {
      if (Level.unit(part.heading).equals(Optional.of(Unit.DB))) {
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
      Part size,
      List<Column> magnitudes,
      List<Column> angles,
      Optional<Unit> phaseUnit,
      Level gain) {
    Stream.concat(magnitudes.stream(), angles.stream())
        .forEach(
            column ->
                column.refuse(
                    Quantity.ERROR,
                    "and the whole value is needed here",
                    angles.contains(column) ? "phase_deg" : "gain_db"));
    Map<Column, SizeColumn> sizes = new LinkedHashMap<>();
    SizeColumn.of(magnitudes, Heading.NONE, column -> Level.of(column.heading, gain))
        .forEach(own -> sizes.put(own.column(), own.checked()));
    String sizeForm =
        sizes.values().stream()
            .map(SizeColumn::form)
            .distinct()
            .collect(Collectors.joining(" or "));
    if (angles.isEmpty()) {
      // Without phases, a weight's sign stands in its amplitude.
      return alone(
          magnitudes,
          (column, row) -> {
            SizeColumn own = Objects.requireNonNull(sizes.get(column));
            return new Complex(
                own.level() == Level.AMPLITUDE && gain == Level.AMPLITUDE
                    ? column.real(row)
                    : own.amplitude(row));
          },
          sizeForm);
    }
    for (Column column : angles) {
      AngleColumn.requirePhaseUnit(column);
      column.refuse(Quantity.LAG, "whose sign depends on the convention", "phase_deg");
    }
    Optional<Unit> named = AngleColumn.named(angles).or(() -> phaseUnit);
    Unit usual =
        named
            .or(() -> AngleColumn.evident(angles))
            .orElseThrow(
                () ->
                    angles
                        .get(0)
                        .refusal(
                            "could be in degrees or radians; name it phase_deg or phase_rad, or for a matrix add --entries phase-deg or phase-rad"
                                + Sheet.ask(angles, "phase_deg", "phase_rad")));
    BiFunction<Column, Integer, Complex> phasor =
        (column, row) ->
            phasor(column.real(row) * column.heading.unit(Unit.Dimension.ANGLE).orElse(usual).size);
    String phaseForm =
        "phases in " + usual.plural + (named.isEmpty() ? " (judged by their size)" : "");
    if (magnitudes.isEmpty()) {
      return alone(angles, phasor, phaseForm);
    }
    return new ComplexColumns(
        paired(
            size,
            magnitudes,
            Part.PHASE,
            angles,
            (magnitude, phase) -> {
              SizeColumn own = Objects.requireNonNull(sizes.get(magnitude));
              return new Joined(
                  List.of(magnitude, phase),
                  row -> phasor.apply(phase, row).multiply(own.amplitude(row)));
            }),
        sizeForm + " and " + phaseForm);
  }

  /** Columns that each give a number by themselves. */
  public static ComplexColumns alone(
      List<Column> columns, BiFunction<Column, Integer, Complex> value, String form) {
    return new ComplexColumns(
        sorted(
            columns.stream()
                .map(column -> new Joined(List.of(column), row -> value.apply(column, row)))
                .toList()),
        form);
  }

  /** The unit phasor at so many degrees, the same to the bit on every machine. */
  public static Complex phasor(double degrees) {
    double radians = Math.toRadians(Math.IEEEremainder(degrees, 360));
    return new Complex(StrictMath.cos(radians), StrictMath.sin(radians));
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
