package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.design.internal.network.DigitalArray;
import org.hybridprecoder.design.internal.network.Frame;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Precoding;
import org.hybridprecoder.design.internal.search.RobustMethod;
import org.hybridprecoder.design.internal.search.SteeredMethod;
import org.hybridprecoder.estimation.internal.error.IntervalErrors;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Prediction;
import org.hybridprecoder.estimation.internal.estimate.Appraiser;
import org.hybridprecoder.estimation.internal.estimate.Reception;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A parameter space from outside: a user in the near field of a panel, at an unknown azimuth,
 * elevation and range.
 */
class ThirdCoordinateTest {
  private static final int SIDE = 5;
  private static final double SNR = 3000;

  /**
   * Lengths are in wavelengths, and the error is the distance in space. Two wavelengths between the
   * elements put the user near.
   */
  private static final class NearField implements ParameterSpace {
    private static final double SPACING = 2;

    @Override
    public List<Coordinate> coordinates() {
      double beamwidth = 1 / (SPACING * SIDE);
      return List.of(
          new Coordinate("azimuth", 0.05, 0.17, beamwidth, 2 * Math.PI),
          new Coordinate("elevation", -0.2, -0.1, beamwidth, Double.POSITIVE_INFINITY),
          new Coordinate("range", 12, 16, 5, Double.POSITIVE_INFINITY));
    }

    @Override
    public int ports() {
      return SIDE * SIDE;
    }

    static Vector3D position(Point point) {
      return new Vector3D(point.third(), new Vector3D(point.first(), point.second()));
    }

    static Vector3D element(int n) {
      return new Vector3D(0, SPACING * (n % SIDE - 2), SPACING * (Math.floorDiv(n, SIDE) - 2));
    }

    @Override
    public Dense sample(Point point) {
      Vector3D outwards = new Vector3D(point.first(), point.second());
      List<Vector3D> axes =
          List.of(
              new Vector3D(point.first() + Math.PI / 2, 0),
              new Vector3D(point.first(), point.second() + Math.PI / 2),
              outwards);
      Dense sample = new Dense(ports(), 4);
      for (int n = 0; n < ports(); n++) {
        Vector3D path = position(point).subtract(element(n));
        double phase = -2 * Math.PI * (path.getNorm() - point.third());
        sample.set(n, 0, Math.cos(phase), Math.sin(phase));
        for (int axis = 0; axis < 3; axis++) {
          double rate =
              -2 * Math.PI * path.normalize().subtract(outwards).dotProduct(axes.get(axis));
          sample.set(n, 1 + axis, -rate * Math.sin(phase), rate * Math.cos(phase));
        }
      }
      return sample;
    }

    @Override
    public double scale(Point point, int axis) {
      return axis == 0 ? point.third() * Math.cos(point.second()) : axis == 1 ? point.third() : 1;
    }

    @Override
    public double distance(Point first, Point second) {
      return position(first).distance(position(second));
    }

    @Override
    public Direction direction(Point point) {
      return new Direction(point.first(), point.second());
    }

    @Override
    public Point point(Direction direction) {
      return Point.of(direction.azimuthRad(), direction.elevationRad(), middle().third());
    }
  }

  private static final Region REGION = new Region(new NearField());
  private static final Point USER = Point.of(0.093, -0.141, 13.7);

  private static MeasurementModel measurement(ReceiverType receiver) {
    return new MeasurementModel(List.of(REGION), receiver, SNR, ShifterErrors.NONE);
  }

  private static ComplexMatrix random(int pilots) {
    ComplexMatrix drawn = ComplexMatrix.gaussian(SIDE * SIDE, pilots, Seeds.stream(1, 0));
    return drawn.times(1 / drawn.norm());
  }

  /**
   * Real and imaginary parts in units of the noise, from the paths alone, for x, y, z and the
   * gain's two parts.
   */
  private static RealVector received(ComplexMatrix precoder, RealVector unknown) {
    Vector3D user = new Vector3D(unknown.getSubVector(0, 3).toArray());
    ComplexMatrix pilots =
        precoder
            .transpose()
            .times(
                ComplexMatrix.of(
                    SIDE * SIDE,
                    1,
                    (n, c) ->
                        ComplexUtils.polar2Complex(
                                Math.sqrt(SNR), -2 * Math.PI * user.distance(NearField.element(n)))
                            .multiply(new Complex(unknown.getEntry(3), unknown.getEntry(4)))));
    return new ArrayRealVector(
        IntStream.range(0, 2 * pilots.rows())
            .mapToDouble(k -> k % 2 == 0 ? pilots.real(k / 2, 0) : pilots.imaginary(k / 2, 0))
            .toArray());
  }

  private static RealVector unknown(Point point) {
    return new ArrayRealVector(NearField.position(point).toArray(), new double[] {1, 0});
  }

  /** The squared bound on the position, from a Fisher matrix of central differences. */
  private static double bound(ComplexMatrix precoder, Point point) {
    double step = 1e-5;
    RealMatrix slopes = MatrixUtils.createRealMatrix(2 * precoder.columns(), 5);
    for (int k = 0; k < 5; k++) {
      RealVector move =
          MatrixUtils.createRealIdentityMatrix(5).getColumnVector(k).mapMultiply(step);
      slopes.setColumnVector(
          k,
          received(precoder, unknown(point).add(move))
              .subtract(received(precoder, unknown(point).subtract(move)))
              .mapDivide(2 * step));
    }
    return MatrixUtils.inverse(slopes.transpose().multiply(slopes).scalarMultiply(2))
        .getSubMatrix(0, 2, 0, 2)
        .getTrace();
  }

  @Test
  void theBoundIsThatOfAFiniteDifferenceFisherMatrix() {
    ComplexMatrix precoder = random(8);
    List<Point> points = REGION.grid().evenly(axis -> 3).points();
    assertThat(
            new IntervalErrors(
                    measurement(ReceiverType.COHERENT),
                    REGION,
                    Shifters.digital(Dense.of(precoder)),
                    IntervalErrors.Mistakes.PLAIN)
                .at(points))
        .zipSatisfy(
            points,
            (error, point) ->
                assertThat(error.variance())
                    .isCloseTo(bound(precoder, point), withinPercentage(1e-3)));
  }

  @ParameterizedTest
  @EnumSource(ReceiverType.class)
  void theEstimatorFindsThePosition(ReceiverType receiver) {
    ComplexMatrix precoder = random(16);
    Point found =
        estimate(
            Appraiser.of(measurement(receiver), Shifters.digital(Dense.of(precoder))).get(),
            received(precoder, unknown(USER)));
    assertThat(REGION.space().distance(found, USER)).isLessThan(1e-4);
  }

  private static Point estimate(Appraiser worker, RealVector parts) {
    Dense pilots = new Dense(parts.getDimension() / 2, 1);
    IntStream.range(0, pilots.rows)
        .forEach(m -> pilots.set(m, 0, parts.getEntry(2 * m), parts.getEntry(2 * m + 1)));
    return worker
        .appraise(Reception.whole(pilots.scale(1 / pilots.norm())))
        .orElseThrow()
        .fit()
        .point();
  }

  @Test
  void theSearchBeatsFocusedBeamsAndItsPredictionHoldsInASimulation() {
    MeasurementModel measurement = measurement(ReceiverType.COHERENT);
    Network array =
        new DigitalArray(SIDE * SIDE, new Frame(8, 8, Frame.Filling.MIXED), PowerLimit.TOTAL);
    Precoding focused = SteeredMethod.design(measurement, array);
    Precoding design =
        new RobustMethod(measurement, array, Optional.empty(), 0.1, 1, line -> {})
            .design(Dense.of(random(8)), List.of(focused))
            .sent();
    ComplexMatrix precoder = design.transmitter().precoder();
    ToDoubleFunction<Precoding> worst =
        own ->
            REGION.grid().evenly(axis -> 3).points().stream()
                .mapToDouble(point -> bound(own.transmitter().precoder(), point))
                .max()
                .orElseThrow();
    assertThat(worst.applyAsDouble(design)).isLessThan(0.8 * worst.applyAsDouble(focused));

    Appraiser worker = Appraiser.of(measurement, Shifters.digital(Dense.of(precoder))).get();
    RandomGenerator random = Seeds.stream(2, 0);
    DescriptiveStatistics errors = new DescriptiveStatistics();
    for (int trial = 0; trial < 2000; trial++) {
      Point truth =
          Point.of(3, axis -> random.nextDouble(REGION.grid().low(axis), REGION.grid().high(axis)));
      RealVector noisy =
          received(precoder, unknown(truth))
              .map(part -> part + Math.sqrt(0.5) * random.nextGaussian());
      errors.addValue(REGION.space().distance(estimate(worker, noisy), truth));
    }
    assertThat(Prediction.of(measurement, design.shifters(measurement)).mean())
        .isCloseTo(errors.getQuadraticMean(), withinPercentage(10));
  }
}
