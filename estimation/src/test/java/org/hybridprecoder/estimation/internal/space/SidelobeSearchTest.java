package org.hybridprecoder.estimation.internal.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SidelobeSearchTest {
  private static final Region REGION =
      Region.of(AntennaArray.planar(6, 6), new Patch(new Sector(-40, 40), -25, 25));
  private static final Sidelobe.Relevance DEEP = apart -> 0.1;

  private static Dense precoder(long seed) {
    return Dense.of(ComplexMatrix.gaussian(36, 4, Seeds.stream(seed, 0)));
  }

  private static double unlikeness(Beams view, Sidelobe sidelobe) {
    Dense pilots = new Dense(4, 2);
    view.pilots(sidelobe, pilots);
    return Observable.WHOLE.unlikeness(pilots);
  }

  /** Of any two directions that are more than a beamwidth apart. */
  private static double deepest(Beams view) {
    return IntStream.range(0, REGION.size())
        .mapToObj(k -> view.sidelobesAround(k, DEEP))
        .flatMap(List::stream)
        .filter(sidelobe -> sidelobe.distance() > 0.4)
        .mapToDouble(sidelobe -> unlikeness(view, sidelobe))
        .min()
        .orElseThrow();
  }

  @Test
  void interpolationKeepsToItsStatedError() {
    Beams view = REGION.through(precoder(1), Observable.WHOLE);
    List<Point> directions = REGION.grid().evenly(axis -> 31 - 2 * axis).points();
    List<Dense> exact = view.samples(directions);
    Dense sample = new Dense(4, 3);
    double[] errors = new double[3];
    for (int k = 0; k < directions.size(); k++) {
      view.interpolator().accept(directions.get(k), sample);
      sample.add(-1, exact.get(k));
      for (int c = 0; c < 3; c++) {
        errors[c] += sample.energy(c) / exact.get(k).energy(c) / directions.size();
      }
    }
    assertThat(Math.sqrt(errors[0]))
        .isBetween(view.interpolationError() / 10, view.interpolationError());
    assertThat(Math.sqrt(errors[1] + errors[2])).isLessThan(0.02);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void noPairOfAFineScanIsLikerThanTheDeepestSidelobe(int seed) {
    Beams view = REGION.through(precoder(seed), Observable.WHOLE);
    List<Point> fine = REGION.grid().evenly(axis -> 55 - 18 * axis).points();
    Dense pilots =
        Dense.join(view.samples(fine).stream().map(sample -> sample.view(0, 1)).toList());
    double scanned = 1;
    for (int i = 0; i < fine.size(); i++) {
      for (int j = 0; j < i; j++) {
        double unlikeness = pilots.distance(i, pilots, j) / pilots.energy(i);
        scanned =
            unlikeness < scanned && REGION.space().distance(fine.get(i), fine.get(j)) > 0.45
                ? unlikeness
                : scanned;
      }
    }
    assertThat(deepest(view)).isLessThan(1.05 * scanned);
  }

  @Test
  void trackedSidelobesFollowThePrecoderAsFreshScansDo() {
    Dense precoder = precoder(4);
    Beams tracked = REGION.through(precoder, Observable.WHOLE);
    DoubleSummaryStatistics depths = new DoubleSummaryStatistics();
    for (int step = 0; step < 12; step++) {
      double fresh = deepest(REGION.through(precoder, Observable.WHOLE));
      assertThat(Math.sqrt(deepest(tracked))).isCloseTo(Math.sqrt(fresh), within(0.01));
      depths.accept(Math.sqrt(fresh));
      precoder = precoder.copy().add(0.04, precoder(5));
      tracked = tracked.next(precoder);
    }
    assertThat(depths.getMax() - depths.getMin()).as("the sidelobes move").isGreaterThan(0.02);
  }

  /**
   * The ambiguity function of a line, from cosines and sines alone: 1 − ρ² of two angles' pilots.
   */
  private static double[][] unlikenessInSector(Dense precoder, double[] angles) {
    Dense steering = new Dense(precoder.rows, angles.length);
    for (int k = 0; k < angles.length; k++) {
      for (int n = 0; n < precoder.rows; n++) {
        steering.set(
            n,
            k,
            Math.cos(Math.PI * n * Math.sin(angles[k])),
            -Math.sin(Math.PI * n * Math.sin(angles[k])));
      }
    }
    Dense pilots = precoder.transpose().times(steering);
    return IntStream.range(0, angles.length)
        .mapToObj(
            i ->
                IntStream.range(0, angles.length)
                    .mapToDouble(
                        j ->
                            1
                                - Math.pow(pilots.inner(i, pilots, j).abs(), 2)
                                    / (pilots.energy(i) * pilots.energy(j)))
                    .toArray())
        .toArray(double[][]::new);
  }

  /** Also after some steps of a descent, over which the search follows its pairs without a scan. */
  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "3, 0", "1, 3", "2, 3", "3, 3"})
  void inASectorEveryHighSidelobeOfAFineScanIsFound(int seed, int steps) {
    Sector sector = new Sector(-55, 50);
    Region region = Region.of(AntennaArray.linear(16), sector);
    Dense precoder = precoder(seed).rowRange(0, 16);
    Beams beams = region.through(precoder, Observable.WHOLE);
    Sidelobe.Relevance high = distance -> 0.3;
    List<List<Sidelobe>> found = List.of();
    for (int step = 0; step <= steps; step++) {
      precoder = step == 0 ? precoder : precoder.copy().add(0.04, precoder(9).rowRange(0, 16));
      beams = beams.next(precoder);
      Beams now = beams;
      found =
          IntStream.range(0, region.size()).mapToObj(k -> now.sidelobesAround(k, high)).toList();
    }
    double[] angles = sector.samplesRad(8 * (region.size() - 1) + 1);
    double[][] scanned = unlikenessInSector(precoder, angles);
    double step = region.grid().step(0);
    int peaks = 0;
    for (int i = 0; i < angles.length; i++) {
      for (int j = 1; j < angles.length - 1; j++) {
        double[] row = scanned[i];
        if (Math.abs(i - j) > 32 && row[j] < 0.2 && row[j] < row[j - 1] && row[j] < row[j + 1]) {
          peaks++;
          double rival = angles[j];
          Beams last = beams;
          assertThat(
                  found.get((i + 4) / 8).stream()
                      .filter(own -> Math.abs(own.rival().first() - rival) < 2 * step)
                      .mapToDouble(own -> unlikeness(last, own))
                      .min()
                      .orElse(1))
              .as("%d and %d", i, j)
              .isLessThan(1.1 * row[j] + 0.005);
        }
      }
    }
    assertThat(peaks).isGreaterThan(100);
  }
}
