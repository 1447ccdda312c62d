package org.hybridprecoder.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.model.Estimate;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;

/**
 * A device in a chamber, by path lengths and without any of the library's arrays. Each snapshot has
 * a gain and a phase of its own.
 *
 * @param positions in wavelengths
 * @param weights what each element really sends in each beam
 * @param noise the size of the noise, over that of the mean beam
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
record Chamber(double[][] positions, ComplexMatrix weights, double noise, RandomGenerator random) {
  private static final double DISTANCE = 1e7;

  static double[][] panel(int rows, int columns) {
    return IntStream.range(0, rows * columns)
        .mapToObj(n -> new double[] {0, n % columns / 2.0, Math.floorDiv(n, columns) / 2.0})
        .toArray(double[][]::new);
  }

  static double[][] ring(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            n ->
                new double[] {
                  0.7 * Math.cos(2 * Math.PI * n / count),
                  0.7 * Math.sin(2 * Math.PI * n / count),
                  0
                })
        .toArray(double[][]::new);
  }

  /** With random weights. */
  static Chamber of(double[][] positions, int beams, double noise) {
    return new Chamber(
        positions,
        ComplexMatrix.gaussian(positions.length, beams, Seeds.stream(1, 0)),
        noise,
        Seeds.stream(2, 0));
  }

  Complex response(int element, Direction towards) {
    double level = Math.cos(towards.elevationRad());
    double[] user = {
      level * Math.cos(towards.azimuthRad()),
      level * Math.sin(towards.azimuthRad()),
      Math.sin(towards.elevationRad())
    };
    return new Complex(
            0,
            -2
                * Math.PI
                * (MathArrays.distance(MathArrays.scale(DISTANCE, user), positions[element])
                    - DISTANCE))
        .exp();
  }

  Complex[] clean(Direction towards) {
    List<Complex> responses =
        IntStream.range(0, positions.length).mapToObj(n -> response(n, towards)).toList();
    double scale = Math.sqrt(weights.columns()) / weights.norm();
    return IntStream.range(0, weights.columns())
        .mapToObj(
            m ->
                IntStream.range(0, positions.length)
                    .mapToObj(n -> responses.get(n).multiply(weights.get(n, m)))
                    .reduce(Complex.ZERO, Complex::add)
                    .multiply(scale))
        .toArray(Complex[]::new);
  }

  Complex[] pilots(Direction towards) {
    Complex gain = new Complex(random.nextGaussian(), random.nextDouble(2 * Math.PI)).exp();
    return Arrays.stream(clean(towards))
        .map(
            own ->
                own.add(
                        new Complex(random.nextGaussian(), random.nextGaussian())
                            .multiply(noise / Math.sqrt(2)))
                    .multiply(gain))
        .toArray(Complex[]::new);
  }

  double[] powers(Direction towards) {
    return Arrays.stream(pilots(towards)).mapToDouble(own -> own.abs() * own.abs()).toArray();
  }

  static double[] real(Complex[] pilots) {
    return Arrays.stream(pilots).mapToDouble(Complex::getReal).toArray();
  }

  static double[] imaginary(Complex[] pilots) {
    return Arrays.stream(pilots).mapToDouble(Complex::getImaginary).toArray();
  }

  List<Direction> scattered(int count, double reachDeg, double heightDeg) {
    return Stream.generate(
            () ->
                Direction.ofDegrees(
                    random.nextDouble(-reachDeg, reachDeg), heightDeg * random.nextDouble(-1, 1)))
        .limit(count)
        .toList();
  }

  static List<Direction> turntable(double fromDeg, double toDeg, double stepDeg) {
    return DoubleStream.iterate(fromDeg, angle -> angle <= toDeg, angle -> angle + stepDeg)
        .mapToObj(angle -> Direction.ofDegrees(angle, 0))
        .toList();
  }

  BeamSweep.Builder sweep(List<Direction> directions, Function<Direction, double[]> powers) {
    BeamSweep.Builder sweep = BeamSweep.builder(weights.columns());
    directions.forEach(own -> sweep.addPowers(own, powers.apply(own)));
    return sweep;
  }

  BeamSweep sweep(List<Direction> directions, ReceiverType receiver) {
    if (receiver == ReceiverType.POWER) {
      return sweep(directions, this::powers).build();
    }
    BeamSweep.Builder sweep = BeamSweep.builder(weights.columns());
    for (Direction own : directions) {
      Complex[] pilots = pilots(own);
      sweep.addPilots(own, real(pilots), imaginary(pilots));
    }
    return sweep.build();
  }

  static AngleErrors errors(
      List<Direction> users, Function<Direction, Optional<Estimate>> estimate) {
    return new AngleErrors(
        users.stream()
            .map(own -> AngleErrors.Row.of(estimate.apply(own).orElseThrow(), own))
            .toList());
  }

  AngleErrors errors(List<Direction> users, AngleEstimator estimator) {
    return errors(
        users,
        own -> {
          Complex[] pilots = pilots(own);
          return estimator.fromPilots(real(pilots), imaginary(pilots));
        });
  }

  /** The errors of a user who knows the weights and the array. */
  AngleErrors informed(List<Direction> users, UserRegion region, ReceiverType receiver) {
    return errors(
        users, new AngleEstimator(model(receiver), Transmitter.digital(weights), List.of(region)));
  }

  SignalModel model(ReceiverType receiver) {
    return SignalModel.of(
            AntennaArray.of(positions).withConvention(Convention.PHYSICAL),
            10 * Math.log10(weights.columns() / Math.pow(noise * weights.norm(), 2)))
        .withReceiver(receiver);
  }
}
