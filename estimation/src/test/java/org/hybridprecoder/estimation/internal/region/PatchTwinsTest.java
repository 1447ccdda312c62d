package org.hybridprecoder.estimation.internal.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.numerics.internal.linalg.Dense;
import org.hybridprecoder.numerics.internal.number.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatchTwinsTest {
  private static final Region REGION =
      Region.of(AntennaArray.planar(6, 6), new Patch(new Sector(-40, 40), -25, 25));
  private static final Region.Relevance DEEP = apart -> 0.1;

  private static Dense precoder(long seed) {
    return Dense.of(ComplexMatrix.gaussian(36, 4, Seeds.stream(seed, 0)));
  }

  private static double unlikeness(Region.View view, Twin twin) {
    Dense pilots = new Dense(4, 2);
    view.pilots(twin, pilots);
    return Sight.WHOLE.unlikeness(pilots);
  }

  /** Of any two directions that are more than a beamwidth apart. */
  private static double deepest(Region.View view) {
    return IntStream.range(0, REGION.size())
        .mapToObj(k -> view.twinsAround(k, DEEP))
        .flatMap(List::stream)
        .filter(twin -> twin.apartRad() > 0.4)
        .mapToDouble(twin -> unlikeness(view, twin))
        .min()
        .orElseThrow();
  }

  @Test
  void interpolationKeepsToItsStatedError() {
    Region.View view = REGION.through(precoder(1), Sight.WHOLE);
    List<Direction> directions = REGION.grid().evenly(31, 29).directions();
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
  void noPairOfAFineScanIsLikerThanTheDeepestTwin(int seed) {
    Region.View view = REGION.through(precoder(seed), Sight.WHOLE);
    List<Direction> fine = REGION.grid().evenly(55, 37).directions();
    Dense pilots =
        Dense.join(view.samples(fine).stream().map(sample -> sample.view(0, 1)).toList());
    double scanned = 1;
    for (int i = 0; i < fine.size(); i++) {
      for (int j = 0; j < i; j++) {
        double unlikeness = pilots.distance(i, pilots, j) / pilots.energy(i);
        scanned =
            unlikeness < scanned && fine.get(i).apartRad(fine.get(j)) > 0.45 ? unlikeness : scanned;
      }
    }
    assertThat(deepest(view)).isLessThan(1.05 * scanned);
  }

  @Test
  void trackedTwinsFollowThePrecoderAsFreshScansDo() {
    Dense precoder = precoder(4);
    Region.View tracked = REGION.through(precoder, Sight.WHOLE);
    DoubleSummaryStatistics depths = new DoubleSummaryStatistics();
    for (int step = 0; step < 12; step++) {
      double fresh = deepest(REGION.through(precoder, Sight.WHOLE));
      assertThat(Math.sqrt(deepest(tracked))).isCloseTo(Math.sqrt(fresh), within(0.01));
      depths.accept(Math.sqrt(fresh));
      precoder = precoder.copy().add(0.04, precoder(5));
      tracked = tracked.next(precoder);
    }
    assertThat(depths.getMax() - depths.getMin()).as("the twins move").isGreaterThan(0.02);
  }
}
