package org.hybridprecoder.readers.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which part of a complex number a column holds, by its header. */
public enum Part {
  WHOLE("whole values"),
  REAL("real parts", Quantity.REAL, Quantity.IN_PHASE),
  IMAGINARY("imaginary parts", Quantity.IMAGINARY, Quantity.QUADRATURE),
  MAGNITUDE("magnitudes", Quantity.MAGNITUDE),
  POWER("powers", Quantity.POWER),
  PHASE("phases", Quantity.PHASE, Quantity.ANGLE, Quantity.AZIMUTH),
  CODE("codes", Quantity.CODE);

  final String plural;

  /** The quantities that may name it; the first does so by itself. */
  @SuppressWarnings("ImmutableEnumChecker") // The list is immutable.
  final List<Quantity> quantities;

  Part(String plural, Quantity... quantities) {
    this.plural = plural;
    this.quantities = List.of(quantities);
  }

  /** The part of each column. I and Q, and an angle beside a magnitude, count only together. */
  public static List<Part> of(List<Column> columns) {
    Predicate<Quantity> some =
        quantity -> columns.stream().anyMatch(column -> column.heading.names(quantity));
    boolean iq = some.test(Quantity.IN_PHASE) && some.test(Quantity.QUADRATURE);
    boolean polar =
        columns.stream()
            .map(column -> named(column.heading))
            .anyMatch(part -> part == MAGNITUDE || part == POWER);
    return columns.stream()
        .map(
            column -> {
              Heading heading = column.heading;
              Part part = named(heading);
              if (part == WHOLE && iq && heading.names(Quantity.IN_PHASE, Quantity.QUADRATURE)) {
                part = heading.names(Quantity.IN_PHASE) ? REAL : IMAGINARY;
              } else if (part == WHOLE
                  && polar
                  && heading.names(Quantity.ANGLE, Quantity.AZIMUTH)) {
                part = PHASE;
              }
              return part != WHOLE && column.isComplex() ? WHOLE : part;
            })
        .toList();
  }

  /** Those of some columns that hold one of these parts. */
  public static List<Column> among(List<Column> columns, Part... wanted) {
    List<Part> parts = of(columns);
    return IntStream.range(0, columns.size())
        .filter(c -> List.of(wanted).contains(parts.get(c)))
        .mapToObj(columns::get)
        .toList();
  }

  /** By one heading alone. A bare unit, as in S21 (dB) or degrees, names its part too. */
  public static Part named(Heading heading) {
    return Stream.of(CODE, PHASE, REAL, IMAGINARY, MAGNITUDE, POWER)
        .filter(part -> heading.names(part.quantities.get(0)))
        .findFirst()
        .orElseGet(
            () ->
                heading.unit(Unit.Dimension.ANGLE).isPresent()
                    ? PHASE
                    : heading.unit(Unit.Dimension.LEVEL).equals(Optional.of(Unit.DB))
                        ? MAGNITUDE
                        : WHOLE);
  }

  /** What must agree between the two parts of one number. */
  List<String> label(Heading heading) {
    return heading.label(
        Stream.concat(quantities.stream(), Stream.of(Quantity.PHASE, Quantity.MAGNITUDE))
            .toArray(Quantity[]::new));
  }
}
