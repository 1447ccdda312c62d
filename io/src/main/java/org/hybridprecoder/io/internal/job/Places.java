package org.hybridprecoder.io.internal.job;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.Spherical;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.io.internal.figures.ErrorProfile;
import org.hybridprecoder.io.internal.output.Csv;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.readers.internal.matrix.Matrices;

/** The places at which a wrapper asks for a response or a likelihood. */
public final class Places {
  private Places() {}

  /**
   * A file's rows: the azimuth in degrees, perhaps the elevation, and then perhaps the range in
   * metres.
   */
  private static List<Place> read(Path file, double elevationDeg, double rangeM) {
    ComplexMatrix rows = Matrices.DEFAULT.read(file).matrix();
    Checks.count("columns of at (azimuth, elevation, range)", rows.columns(), 1, 3);
    return IntStream.range(0, rows.rows())
        .mapToObj(
            k ->
                new Place(
                    Direction.ofDegrees(
                        rows.real(k, 0), rows.columns() > 1 ? rows.real(k, 1) : elevationDeg),
                    rows.columns() > 2 ? rows.real(k, 2) : rangeM))
        .toList();
  }

  /**
   * Those of a file for a model's users. A coordinate that it lacks is in the middle of the first
   * user's.
   */
  static List<Place> read(Path file, SignalModel model, List<UserRegion> regions) {
    ParameterSpace space = Models.propagation(model).spaces(regions).get(0);
    Place middle = space.place(space.middle());
    return read(file, middle.direction().elevationDeg(), middle.rangeM());
  }

  /** Those of an evaluation's table. */
  static List<Place> across(SignalModel model, List<UserRegion> regions) {
    return Models.propagation(model).spaces(regions).stream()
        .flatMap(space -> ErrorProfile.lattice(space).points().stream().map(space::place))
        .toList();
  }

  /** Three lines, with each place's azimuth, elevation and range. */
  static Stream<String> rows(List<Place> places) {
    return Stream.<ToDoubleFunction<Place>>of(
            own -> own.direction().azimuthDeg(),
            own -> own.direction().elevationDeg(),
            Place::rangeM)
        .map(part -> Csv.numbers(places.stream().mapToDouble(part)));
  }

  /**
   * A line for each place of a file, with the real and the imaginary part of each element's
   * response there.
   */
  public static Stream<String> responses(Path file, Settings settings, Cache cache) {
    AntennaArray array =
        (settings.has(ScenarioKey.COLUMNS) ? Cache.NONE : cache)
            .get(
                AntennaArray.class,
                List.of(settings.definition()),
                () -> settings.array().withConvention(settings.convention()),
                any -> settings.files());
    settings.columns().requireUsed();
    return read(file, array.elevationDeg(), Double.POSITIVE_INFINITY).stream()
        .map(place -> at(array, place.rangeM()).steering(place.direction()))
        .map(
            own ->
                Csv.numbers(
                    IntStream.range(0, 2 * own.rows())
                        .mapToDouble(
                            k -> k % 2 == 0 ? own.real(k / 2, 0) : own.imaginary(k / 2, 0))));
  }

  private static AntennaArray at(AntennaArray array, double rangeM) {
    if (Double.isInfinite(rangeM)) {
      return array;
    }
    Spherical.requireOutside(array, rangeM);
    return Spherical.focused(array, rangeM);
  }
}
