package org.hybridprecoder.calibration.internal.device;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;

/**
 * The directions that a calibration knows.
 *
 * @param regions sectors or patches, apart where the sweep has a gap
 * @param slackDeg along each axis, how far a user's own region may reach beyond. Scattered angles
 *     stop a little short of the round edge that was meant
 */
public record Coverage(List<UserRegion> regions, List<Double> slackDeg) {
  /** The number of angles that were swept. */
  public int dimension() {
    return slackDeg.size();
  }

  /** Refuses users outside the data. */
  public void require(List<? extends UserRegion> users) {
    Checks.users(users);
    for (UserRegion user : users) {
      if (user.dimension() != dimension()) {
        throw new BadInputException(
            dimension() == 1
                ? "the device was calibrated in one plane only, so it cannot tell elevation; drop elevation-deg"
                : "the device was calibrated in two angles, so it needs a range of elevation-deg; for one cut, calibrate on the rows of that cut");
      }
      if (regions.stream().noneMatch(known -> holds(known, user))) {
        throw BadInputException.of("sector", user, "one within the calibrated angles, " + this);
      }
    }
  }

  private boolean holds(UserRegion known, UserRegion user) {
    Sector outer = known.azimuths();
    Sector inner = user.azimuths();
    double turn =
        360 * Math.rint((outer.fromDeg() + outer.toDeg() - inner.fromDeg() - inner.toDeg()) / 720);
    List<Sector> outerSpans = known.spans();
    return IntStream.range(0, dimension())
        .allMatch(
            axis -> {
              Sector span = user.spans().get(axis);
              double shift = axis == 0 ? turn : 0;
              return outerSpans.get(axis).widthRad() > 2 * Math.PI - 1e-6
                  || (span.fromDeg() + shift >= outerSpans.get(axis).fromDeg() - slackDeg.get(axis)
                      && span.toDeg() + shift <= outerSpans.get(axis).toDeg() + slackDeg.get(axis));
            });
  }

  @Override
  public String toString() {
    return regions.stream().map(UserRegion::toString).collect(Collectors.joining(" and "));
  }
}
