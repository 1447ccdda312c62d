package org.hybridprecoder.io.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.Estimate;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.io.internal.output.Csv;
import org.hybridprecoder.io.internal.output.Figures;

/** How results name the directions of users in one kind of region. */
public final class Directions {
  private final ParameterSpace space;

  /** The users all have the same coordinates. */
  public Directions(AntennaArray array, List<UserRegion> regions) {
    space = ParameterSpace.of(array, regions.get(0));
  }

  /** Those of an evaluation. */
  public static Directions of(Evaluation evaluation) {
    return new Directions(evaluation.model().array(), evaluation.regions());
  }

  /** The number of unknown angles. */
  public int dimension() {
    return space.dimension();
  }

  /** The field of one, such as azimuth_deg. */
  private String field(int axis) {
    return space.coordinates().get(axis).name() + "_deg";
  }

  /** All those fields, for a table's header. */
  public String fields() {
    return IntStream.range(0, dimension()).mapToObj(this::field).collect(Collectors.joining(","));
  }

  /** A direction's cells below them. */
  public String cells(Direction direction) {
    return Csv.numbers(IntStream.range(0, dimension()).mapToDouble(axis -> value(direction, axis)));
  }

  /**
   * An estimate against the true angles in degrees; empty unless they are known. Those that are not
   * estimated do not count.
   */
  public Optional<AngleErrors.Row> miss(Estimate estimate, double[] truthDeg) {
    int angles = Math.min(truthDeg.length, dimension());
    if (angles == 0 || !Arrays.stream(truthDeg, 0, angles).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    return Optional.of(
        angles == 1
            ? AngleErrors.Row.of(estimate, truthDeg[0])
            : AngleErrors.Row.of(estimate, Direction.ofDegrees(truthDeg[0], truthDeg[1])));
  }

  /** One angle of a direction. */
  private double value(Direction direction, int axis) {
    return Math.toDegrees(space.point(direction).along(axis));
  }

  /** Adds a direction's fields, whose names begin with a prefix. The azimuth's ends as given. */
  void put(Figures figures, String prefix, String azimuth, Direction direction) {
    figures.put(prefix + azimuth, direction.azimuthDeg());
    IntStream.range(1, dimension())
        .forEach(axis -> figures.put(prefix + field(axis), value(direction, axis)));
  }

  /** The azimuth in degrees, or all coordinates in brackets. */
  public String name(Direction direction) {
    return space.name(space.point(direction));
  }

  /** A place's coordinates with their unit, and with the range unless that is infinite. */
  public String where(Place place) {
    return name(place.direction())
        + " deg"
        + (Double.isFinite(place.rangeM()) ? ", " + Numbers.rounded(place.rangeM(), 4) + " m" : "");
  }
}
