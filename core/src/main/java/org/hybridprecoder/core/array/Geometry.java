package org.hybridprecoder.core.array;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * The response a = g exp(±j2π p·u) of elements with a field pattern g at known positions, each
 * times the wave of any feed.
 */
final class Geometry implements ArrayModel {
  /** What an element pattern adds to the bandwidth: it changes over about a radian. */
  private static final double PATTERN_BANDWIDTH = 4;

  /** An element that is nearer to a line than this, in radians of phase, lies on it. */
  private static final double OFF_LINE = 1e-2;

  final double elevationDeg;
  final ElementPattern pattern;

  private final double[][] positions;
  final boolean outward;
  private final Convention convention;
  final Illumination light;

  /** The phase by which an element leads if its way to the user is one wavelength shorter. */
  private final double turn;

  /** Phase per unit of cos θ, per unit of sin θ, and the constant part, about the centroid. */
  private final double[][] phase = new double[3][];

  /** Phase per unit of each coordinate of u, about the centroid. */
  private final double[][] byAxis = new double[3][];

  /** The direction of the line on which the elements lie, if they do. */
  private final Optional<Vector3D> line;

  /**
   * {@code outward} says that the elements are evenly spaced on a circle, from +x on, and face away
   * from its centre.
   */
  Geometry(double[][] positions, boolean outward) {
    this(
        positions,
        outward,
        0,
        ElementPattern.ISOTROPIC,
        Convention.PAPER,
        Illumination.even(positions.length));
  }

  private Geometry(
      double[][] positions,
      boolean outward,
      double elevationDeg,
      ElementPattern pattern,
      Convention convention,
      Illumination light) {
    this.convention = convention;
    this.light = light;
    this.positions = positions;
    this.outward = outward;
    this.elevationDeg = elevationDeg;
    this.pattern = pattern;
    double elevation = Math.toRadians(elevationDeg);
    turn = convention == Convention.PHYSICAL ? 2 * Math.PI : -2 * Math.PI;
    for (int axis = 0; axis < 3; axis++) {
      byAxis[axis] = centred(axis, turn);
      phase[axis] = centred(axis, turn * (axis == 2 ? Math.sin(elevation) : Math.cos(elevation)));
    }
    line = line();
  }

  private Optional<Vector3D> line() {
    List<Vector3D> places = IntStream.range(0, positions.length).mapToObj(this::place).toList();
    Vector3D furthest = Collections.max(places, Comparator.comparingDouble(Vector3D::getNormSq));
    return Optional.of(furthest)
        .filter(axis -> Math.hypot(axis.getX(), axis.getY()) > 0)
        .map(Vector3D::normalize)
        .filter(
            axis ->
                places.stream().allMatch(place -> place.crossProduct(axis).getNorm() < OFF_LINE));
  }

  private double[] centred(int axis, double factor) {
    // Subtracting one element first is exact for a far-off origin; a mean of large numbers is not.
    double[] offsets =
        Arrays.stream(positions).mapToDouble(p -> p[axis] - positions[0][axis]).toArray();
    double mean = Arrays.stream(offsets).sum() / offsets.length;
    return Arrays.stream(offsets).map(offset -> factor * (offset - mean)).toArray();
  }

  double[][] positions() {
    return Arrays.stream(positions).map(double[]::clone).toArray(double[][]::new);
  }

  Geometry with(double newElevationDeg, ElementPattern newPattern) {
    return new Geometry(positions, outward, newElevationDeg, newPattern, convention, light);
  }

  @Override
  public Geometry in(Convention newConvention) {
    return new Geometry(positions, outward, elevationDeg, pattern, newConvention, light);
  }

  @Override
  public ArrayModel detuned(double ratio) {
    double[][] scaled =
        Arrays.stream(positions).map(p -> MathArrays.scale(ratio, p)).toArray(double[][]::new);
    return new Geometry(scaled, outward, elevationDeg, pattern, convention, light.detuned(ratio));
  }

  @Override
  public ArrayModel lit(Feed feed, double wavelengthM) {
    double[][] centred = {centred(0, 1), centred(1, 1), centred(2, 1)};
    List<Vector3D> places =
        IntStream.range(0, size())
            .mapToObj(n -> new Vector3D(centred[0][n], centred[1][n], centred[2][n]))
            .toList();
    return new Geometry(
        positions,
        outward,
        elevationDeg,
        pattern,
        convention,
        Illumination.of(feed, wavelengthM, places));
  }

  @Override
  public boolean spansElevation() {
    return true;
  }

  @Override
  public OptionalDouble onItsCone(double azimuthRad, double elevationRad) {
    if (line.isEmpty()) {
      return OptionalDouble.empty();
    }
    Vector3D axis = line.get();
    double known = Math.toRadians(elevationDeg);
    double level = Math.hypot(axis.getX(), axis.getY());
    double bearing = Math.atan2(axis.getY(), axis.getX());
    double off = Math.IEEEremainder(azimuthRad - bearing, 2 * Math.PI);
    double cosine =
        (Math.cos(off) * Math.cos(elevationRad)
                + axis.getZ() / level * (Math.sin(elevationRad) - Math.sin(known)))
            / Math.cos(known);
    // A cone that misses the known elevation comes nearest to it at endfire.
    return OptionalDouble.of(
        azimuthRad - off + Math.copySign(FastMath.acos(Math.max(-1, Math.min(1, cosine))), off));
  }

  @Override
  public int size() {
    return positions.length;
  }

  @Override
  public void respond(double azimuthRad, Dense sample) {
    double cos = exactZero(Math.cos(azimuthRad));
    double sin = exactZero(Math.sin(azimuthRad));
    double gain = 1;
    double gainSlope = 0;
    for (int n = 0; n < positions.length; n++) {
      if (hasOwnGain(n)) {
        double off = offBoresight(azimuthRad, n);
        gain = pattern.amplitude(off, Math.toRadians(elevationDeg));
        gainSlope = pattern.slope(off, Math.toRadians(elevationDeg));
      }
      double angle = phase[0][n] * cos + phase[1][n] * sin + phase[2][n] - turn * light.path(n);
      double rate = gain * (phase[1][n] * cos - phase[0][n] * sin);
      double re = light.amplitude(n) * Math.cos(angle);
      double im = light.amplitude(n) * Math.sin(angle);
      sample.set(n, 0, gain * re, gain * im);
      sample.set(n, 1, gainSlope * re - rate * im, gainSlope * im + rate * re);
    }
  }

  @Override
  public void respond(double azimuthRad, double elevationRad, Dense sample) {
    respond(azimuthRad, elevationRad, 0, sample);
  }

  /**
   * An element at the distance d from a user at the range r leads by r − d. That is written so that
   * it stays exact as r grows without limit. A fourth column is optional.
   */
  @Override
  public void respond(double azimuthRad, double elevationRad, double curvature, Dense sample) {
    double cos = exactZero(Math.cos(azimuthRad));
    double sin = exactZero(Math.sin(azimuthRad));
    double level = Math.cos(elevationRad);
    double up = Math.sin(elevationRad);
    double gain = 1;
    double gainSlope = 0;
    double gainRise = 0;
    for (int n = 0; n < positions.length; n++) {
      if (hasOwnGain(n)) {
        double off = offBoresight(azimuthRad, n);
        gain = pattern.amplitude(off, elevationRad);
        gainSlope = pattern.slope(off, elevationRad) / level;
        gainRise = pattern.rise(off, elevationRad);
      }
      // The element's place towards the user, to the side and upwards, in radians of phase.
      double forward = byAxis[0][n] * cos + byAxis[1][n] * sin;
      double along = forward * level + byAxis[2][n] * up;
      double aside = byAxis[1][n] * cos - byAxis[0][n] * sin;
      double above = byAxis[2][n] * level - forward * up;
      double bend = curvature / turn;
      double across = aside * aside + above * above;
      double nearer = 1 - bend * along;
      double distance = Math.sqrt(nearer * nearer + bend * bend * across);
      double angle = along - bend * across / (distance + nearer) - turn * light.path(n);
      double re = light.amplitude(n) * Math.cos(angle);
      double im = light.amplitude(n) * Math.sin(angle);
      double rate = gain * aside / distance;
      double rise = gain * above / distance;
      sample.set(n, 0, gain * re, gain * im);
      sample.set(n, 1, gainSlope * re - rate * im, gainSlope * im + rate * re);
      sample.set(n, 2, gainRise * re - rise * im, gainRise * im + rise * re);
      if (sample.columns > 3) {
        double byCurvature = -gain * across / (turn * distance * (distance + nearer));
        sample.set(n, 3, -byCurvature * im, byCurvature * re);
      }
    }
  }

  @Override
  public double radius() {
    return IntStream.range(0, size()).mapToDouble(n -> place(n).getNorm()).max().orElseThrow()
        / (2 * Math.PI);
  }

  /** From the centroid, in radians of phase. */
  private Vector3D place(int element) {
    return new Vector3D(byAxis[0][element], byAxis[1][element], byAxis[2][element]);
  }

  @Override
  public ArrayModel focused(double curvature) {
    return new Focused(this, curvature);
  }

  /** Elements that face one way share the first one's gain. */
  private boolean hasOwnGain(int element) {
    return pattern != ElementPattern.ISOTROPIC && (outward || element == 0);
  }

  private double offBoresight(double azimuthRad, int element) {
    return Math.IEEEremainder(azimuthRad - 2 * Math.PI * element / positions.length, 2 * Math.PI);
  }

  @Override
  public double elevationBandwidth(double elevationRad) {
    return bandwidthOf(
        n ->
            Math.hypot(byAxis[0][n], byAxis[1][n]) * Math.abs(Math.sin(elevationRad))
                + Math.abs(byAxis[2][n]) * Math.cos(elevationRad));
  }

  private double bandwidthOf(IntToDoubleFunction fastestRate) {
    return 2 * IntStream.range(0, size()).mapToDouble(fastestRate).max().orElseThrow()
        + (pattern == ElementPattern.ISOTROPIC ? 0 : PATTERN_BANDWIDTH);
  }

  @Override
  public double bandwidth() {
    return bandwidthOf(n -> Math.hypot(phase[0][n], phase[1][n]));
  }

  /**
   * At a multiple of 90 degrees rounding leaves 1e-16, which scaling would blow up into information
   * at endfire.
   */
  private static double exactZero(double value) {
    return Math.abs(value) < 1e-15 ? 0 : value;
  }

  @Override
  public double bandwidth(double elevationRad) {
    return with(Math.toDegrees(elevationRad), pattern).bandwidth();
  }

  @Override
  public Optional<Geometry> layout() {
    return Optional.of(this);
  }

  @Override
  public Optional<ArrayModel> atElevation(double otherDeg) {
    return Optional.of(with(otherDeg, pattern));
  }
}
