package org.hybridprecoder.core.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Angles;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.estimation.internal.estimate.StudentLaw;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;

/**
 * How well each place explains one snapshot of the pilots, when the gain and the noise are unknown.
 * Add the logarithms of independent snapshots to join them, such as those of several stations.
 *
 * <p>Its peak is the estimate of least squares, from powers with the noise taken out, and is as
 * wide as {@link Estimate#deviationRad} says. So it counts the stated hardware errors and echoes,
 * and a calibrated device's misfit. Its tails are those of Student's t, since the noise is learnt
 * from the readings. Immutable.
 */
public final class Likelihood {
  private final Supplier<AngleEstimator.Location> location;
  private final StudentLaw law;
  private final List<ParameterSpace> spaces;

  /**
   * Places whose pilots are computed once, for all snapshots of the estimator that {@link
   * AngleEstimator#grid} was asked. Thread-safe.
   */
  public static final class Grid {
    private final List<ParameterSpace> spaces;
    private final StudentLaw.Points points;

    Grid(List<ParameterSpace> spaces, List<Place> places) {
      Checks.count("places", places.size(), 1, Integer.MAX_VALUE);
      this.spaces = spaces;
      points =
          new StudentLaw.Points(
              places.stream().<Supplier<Dense>>map(place -> () -> response(place)).toList());
    }

    /**
     * Users may differ in their known range, so a place counts as that of the user in whose
     * azimuths it lies.
     */
    private Dense response(Place place) {
      ParameterSpace space =
          Collections.min(
              spaces,
              Comparator.comparingDouble(
                  own ->
                      Angles.apart(own.middle().first(), place.direction().azimuthRad())
                          - own.coordinates().get(0).width() / 2));
      return space.sample(space.point(place)).view(0, 1);
    }
  }

  Likelihood(
      Supplier<AngleEstimator.Location> location, StudentLaw law, List<ParameterSpace> spaces) {
    this.location = location;
    this.law = law;
    this.spaces = spaces;
  }

  /**
   * The snapshot's own estimate, with its deviation and its doubts. It is made when first asked
   * for.
   */
  public AngleEstimator.Location location() {
    return location.get();
  }

  /**
   * This likelihood with a multiple of its variance. That allows for errors which the readings
   * cannot show, such as one of the array's mounting.
   *
   * @param factor at least 1
   */
  public Likelihood widened(double factor) {
    return new Likelihood(
        location, law.widened(Checks.range("factor", factor, 1, Double.MAX_VALUE)), spaces);
  }

  /**
   * The natural logarithm at a place, less that at the peak. It can be above 0 outside the regions,
   * and slightly at a twin of the peak. In a sector the place's elevation is not read, and its
   * range is read only if the model estimates that.
   *
   * @throws BadInputException if a measured array or a calibrated device has no data there
   */
  public double log(Place place) {
    return log(new Grid(spaces, List.of(place)))[0];
  }

  /**
   * That logarithm at each place of a grid.
   *
   * @throws BadInputException if the grid is another estimator's
   */
  public double[] log(Grid grid) {
    if (!grid.spaces.equals(spaces)) {
      throw new BadInputException("the grid was made by another estimator than the likelihood");
    }
    return law.at(grid.points);
  }
}
