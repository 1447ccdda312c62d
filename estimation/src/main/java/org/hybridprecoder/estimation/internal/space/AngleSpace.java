package org.hybridprecoder.estimation.internal.space;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.AzimuthScan;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.Readout;
import org.hybridprecoder.core.internal.number.Angles;

/** The directions of a user in the far field of an array, or at its known range. */
abstract class AngleSpace implements ParameterSpace {
  final AntennaArray array;
  private final List<Coordinate> coordinates;

  private AngleSpace(AntennaArray array, List<Coordinate> coordinates) {
    this.array = array;
    this.coordinates = coordinates;
  }

  static AngleSpace of(AntennaArray array, UserRegion region) {
    if (region instanceof Patch patch) {
      array.requireCovered(patch);
      return new Both(array, patch);
    }
    return new Azimuth(array, region.azimuths());
  }

  private static Coordinate azimuth(Sector sector, double beamwidthRad) {
    return new Coordinate("azimuth", sector.fromRad(), sector.toRad(), beamwidthRad, 2 * Math.PI);
  }

  @Override
  public List<Coordinate> coordinates() {
    return coordinates;
  }

  @Override
  public double misfit() {
    return Response.misfit(array);
  }

  @Override
  public Optional<Readout> readout() {
    return Response.readout(array);
  }

  @Override
  public int ports() {
    return array.size();
  }

  /** This space, widened by so many beamwidths. */
  abstract AngleSpace around(double beamwidths);

  @Override
  public abstract AngleSpace detuned(double ratio);

  /**
   * The azimuths up to so many degrees past the edges, as far as a measured array's data go on
   * without a gap.
   */
  final Sector widened(double reachDeg) {
    double from = Math.toDegrees(coordinates.get(0).low());
    double to = Math.toDegrees(coordinates.get(0).high());
    double further = Math.max(0, Math.min(reachDeg, 180 - (to - from) / 2));
    double low = Math.max(-360, known(from, -further));
    return new Sector(low, Math.min(Math.min(360, low + 359.999), known(to, further)));
  }

  private double known(double edgeDeg, double furtherDeg) {
    int steps = 8 * Azimuth.AROUND;
    int step = 0;
    while (step < steps
        && AzimuthScan.isCovered(
            array, Math.toRadians(edgeDeg + furtherDeg * (step + 1) / steps))) {
      step++;
    }
    return edgeDeg + furtherDeg * step / steps;
  }

  /** A sector of azimuths, at a known elevation. */
  static final class Azimuth extends AngleSpace {
    /**
     * The surroundings reach so many beamwidths: all around most arrays, with a short scan on the
     * largest.
     */
    private static final int AROUND = 40;

    private final Sector sector;

    Azimuth(AntennaArray array, Sector sector) {
      super(array, List.of(azimuth(sector, array.beamwidthRad())));
      this.sector = sector;
      AzimuthScan.requireScannable(array, sector);
    }

    @Override
    public Dense sample(Point point) {
      return Response.sample(array, point.first());
    }

    @Override
    public double scale(Point point, int axis) {
      return 1;
    }

    @Override
    public double distance(Point first, Point second) {
      return Angles.apart(first.first(), second.first());
    }

    @Override
    public Point steerable(Point wanted) {
      Coordinate own = coordinates().get(0);
      return AzimuthScan.isCovered(array, wanted.first())
          ? wanted
          : Point.of(Math.max(own.low(), Math.min(own.high(), wanted.first())));
    }

    @Override
    public AngleSpace detuned(double ratio) {
      return new Azimuth(Response.detuned(array, ratio), sector);
    }

    @Override
    public ParameterSpace surroundings() {
      return around(AROUND);
    }

    @Override
    AngleSpace around(double beamwidths) {
      return new Azimuth(array, widened(Math.toDegrees(beamwidths * array.beamwidthRad())));
    }

    @Override
    public Direction direction(Point point) {
      return new Direction(point.first(), Math.toRadians(array.elevationDeg()));
    }

    @Override
    public Point point(Direction direction) {
      return Point.of(direction.azimuthRad());
    }

    @Override
    public String noun() {
      return "sector";
    }
  }

  /** A patch of azimuths and elevations. Errors are angles along the great circle. */
  static final class Both extends AngleSpace {
    /** As for a sector; a scan in two angles costs the square. */
    private static final int AROUND = 6;

    /** Past the zenith there are no elevations, and near it the azimuths crowd. */
    private static final double HIGHEST_BEAM_DEG = 89;

    private static final double HIGHEST_AROUND_DEG = 85;

    private final Patch patch;

    Both(AntennaArray array, Patch patch) {
      super(array, coordinates(array, patch));
      this.patch = patch;
    }

    private static List<Coordinate> coordinates(AntennaArray array, Patch patch) {
      Sector elevations = patch.elevations();
      double beamheight =
          Arrays.stream(elevations.samplesRad(9))
              .map(elevation -> Response.beamheightRad(array, elevation))
              .min()
              .orElseThrow();
      double flattestDeg = Math.max(elevations.fromDeg(), Math.min(0, elevations.toDeg()));
      return List.of(
          azimuth(patch.azimuths(), Response.beamwidthRad(array, Math.toRadians(flattestDeg))),
          new Coordinate(
              "elevation",
              elevations.fromRad(),
              elevations.toRad(),
              beamheight,
              Double.POSITIVE_INFINITY));
    }

    @Override
    public Dense sample(Point point) {
      return Response.sample(array, point.first(), point.second());
    }

    @Override
    public double scale(Point point, int axis) {
      return axis == 0 ? Math.cos(point.second()) : 1;
    }

    @Override
    public double distance(Point first, Point second) {
      return direction(first).apartRad(direction(second));
    }

    @Override
    public Point steerable(Point wanted) {
      double highest = Math.toRadians(HIGHEST_BEAM_DEG);
      return wanted.with(1, Math.max(-highest, Math.min(highest, wanted.second())));
    }

    @Override
    public AngleSpace detuned(double ratio) {
      return new Both(Response.detuned(array, ratio), patch);
    }

    @Override
    public ParameterSpace surroundings() {
      return around(AROUND);
    }

    @Override
    AngleSpace around(double beamwidths) {
      double reach = Math.toDegrees(beamwidths * array.beamwidthRad());
      return new Both(
          array,
          new Patch(
              widened(reach),
              Math.max(-HIGHEST_AROUND_DEG, Math.min(0, patch.fromElevationDeg() - reach)),
              Math.min(HIGHEST_AROUND_DEG, Math.max(0, patch.toElevationDeg() + reach))));
    }

    @Override
    public Direction direction(Point point) {
      return new Direction(point.first(), point.second());
    }

    @Override
    public Point point(Direction direction) {
      return Point.of(direction.azimuthRad(), direction.elevationRad());
    }

    @Override
    public String noun() {
      return "patch";
    }

    @Override
    public String toString() {
      return patch.toString();
    }
  }
}
