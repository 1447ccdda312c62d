package org.hybridprecoder.site;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.design.Scenario;

/**
 * A small room with a station in each corner, and what its users receive, from the length of every
 * path.
 */
final class Room {
  static final double GHZ = 28;
  static final double NOISE_DBM = -88;
  static final double WAVELENGTH_M = 0.299792458 / GHZ;
  static final Area AREA = Area.rectangle(1, 11, 1, 7, 1);

  static final List<Pose> POSES =
      List.of(pose(0, 0, 35), pose(12, 0, 145), pose(12, 8, -145), pose(0, 8, -35));

  private Room() {}

  private static Pose pose(double x, double y, double bearingDeg) {
    return new Pose(new Position(x, y, 3), bearingDeg, 15, 0);
  }

  static Scenario.Builder hardware(AntennaArray array) {
    return Scenario.builder()
        .array(array.atFrequencyGhz(GHZ))
        .convention(Convention.PHYSICAL)
        .rfChains(1)
        .switched(true)
        .resolution(PhaseResolution.ofBits(3))
        .pilots(8)
        .snrDb(Site.snrDb(GHZ, NOISE_DBM))
        .options(DecomposerOptions.defaults().withEffort(0.08));
  }

  static List<Station> stations(Scenario scenario) {
    return IntStream.range(0, POSES.size())
        .mapToObj(k -> Station.of("s" + k, POSES.get(k), scenario))
        .toList();
  }

  static Position user(Area area, RandomGenerator random) {
    return Position.of(axis -> area.low().along(axis) + area.extent(axis) * random.nextDouble());
  }

  /**
   * A vector of a station's axes in the site's: Rz(bearing) Ry(downtilt) Rx(slant), written out.
   */
  static double[] turned(Pose pose, double[] own) {
    double[] v = own.clone();
    rotate(v, 1, 2, pose.slantDeg());
    rotate(v, 2, 0, pose.downtiltDeg());
    rotate(v, 0, 1, pose.bearingDeg());
    return v;
  }

  private static void rotate(double[] v, int from, int to, double degrees) {
    Complex turned =
        new Complex(v[from], v[to])
            .multiply(ComplexUtils.polar2Complex(1, Math.toRadians(degrees)));
    v[from] = turned.getReal();
    v[to] = turned.getImaginary();
  }

  /**
   * The pilots in units of the noise, from a station that really has some pose and misses its
   * phases by normal errors.
   */
  static Complex[] pilots(Station station, Pose real, Position user, RandomGenerator random) {
    double[][] layout = station.model().orElseThrow().array().positions().orElseThrow();
    Transmitter sent = station.transmitter().orElseThrow();
    ComplexMatrix precoder = sent.precoder();
    Complex[] pilots = new Complex[precoder.columns()];
    Arrays.fill(pilots, Complex.ZERO);
    for (int n = 0; n < layout.length; n++) {
      double[] element = layout[n];
      double[] offset =
          turned(
              real,
              IntStream.range(0, 3)
                  .mapToDouble(
                      axis ->
                          element[axis]
                              - Stream.of(layout)
                                  .mapToDouble(own -> own[axis])
                                  .average()
                                  .orElseThrow())
                  .toArray());
      double path =
          user.apartM(Position.of(axis -> real.at().along(axis) + WAVELENGTH_M * offset[axis]));
      double error = Math.toRadians(sent.phaseErrorDeg()) * random.nextGaussian();
      Complex field =
          ComplexUtils.polar2Complex(
              WAVELENGTH_M / (4 * Math.PI * path) * Math.pow(10, -NOISE_DBM / 20),
              error - 2 * Math.PI * path / WAVELENGTH_M);
      for (int m = 0; m < pilots.length; m++) {
        pilots[m] = pilots[m].add(field.multiply(precoder.get(n, m)));
      }
    }
    return pilots;
  }

  /** Adds some pilots with their noise, as the station's receiver measures them. */
  static void hear(Readings readings, Station station, Complex[] pilots, RandomGenerator random) {
    double[] real =
        Stream.of(pilots)
            .mapToDouble(own -> own.getReal() + random.nextGaussian() / Math.sqrt(2))
            .toArray();
    double[] imaginary =
        Stream.of(pilots)
            .mapToDouble(own -> own.getImaginary() + random.nextGaussian() / Math.sqrt(2))
            .toArray();
    if (station.model().orElseThrow().receiver() == ReceiverType.COHERENT) {
      readings.pilots(station.name(), real, imaginary);
    } else {
      readings.powers(
          station.name(),
          IntStream.range(0, real.length)
              .mapToDouble(m -> real[m] * real[m] + imaginary[m] * imaginary[m])
              .toArray());
    }
  }

  /** Some users with their readings. */
  record Log(List<Position> users, List<Readings> readings) {
    static Log of(Area area, int count, BiFunction<Position, RandomGenerator, Readings> heard) {
      RandomGenerator random = Seeds.stream(7, 0);
      List<Position> users = Stream.generate(() -> user(area, random)).limit(count).toList();
      return new Log(users, users.stream().map(user -> heard.apply(user, random)).toList());
    }

    /** From stations that are as the site says. */
    static Log of(Site site, int count) {
      return of(
          site.area(),
          count,
          (user, random) -> {
            Readings readings = new Readings();
            site.stations()
                .forEach(own -> hear(readings, own, pilots(own, own.pose(), user, random), random));
            return readings;
          });
    }

    Outcome located(Site site) {
      Locator locator = new Locator(site).withErrorsOf(readings);
      List<Fix> fixes = readings.stream().map(own -> locator.locate(own).orElseThrow()).toList();
      return new Outcome(
          locator,
          fixes,
          IntStream.range(0, fixes.size())
              .mapToDouble(k -> fixes.get(k).position().apartM(users.get(k)))
              .boxed()
              .toList());
    }
  }

  record Outcome(Locator locator, List<Fix> fixes, List<Double> errors) {
    double rmse() {
      return Math.sqrt(errors.stream().mapToDouble(own -> own * own).average().orElseThrow());
    }

    double percentile(double percent) {
      return StatUtils.percentile(errors.stream().mapToDouble(own -> own).toArray(), percent);
    }

    /** The share of all fixes within some deviations. */
    double within(double deviations) {
      return IntStream.range(0, fixes.size())
          .mapToDouble(k -> errors.get(k) < deviations * fixes.get(k).deviationM() ? 1 : 0)
          .average()
          .orElseThrow();
    }
  }
}
