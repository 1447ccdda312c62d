package org.hybridprecoder.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class WorstPlaceTest {
  private static final Area AREA = Area.rectangle(0, 16, 0, 16, 0).withHeights(0, 2);
  private static final AreaGrid METRES = AreaGrid.of(AREA, 1);
  private static final Position WIDE = new Position(4, 4, 1);
  private static final Position NARROW = new Position(12.3, 11.6, 1.35);

  /** A wide hill of 2, and a narrow one of 3 that stays below 1.5 at every node. */
  private static double bound(Position at) {
    return 1
        + Math.exp(-Math.pow(at.apartM(WIDE) / 3, 2))
        + 2 * Math.exp(-Math.pow(at.apartM(NARROW) / 0.5, 2));
  }

  private static PlaceError error(Position at) {
    double information = 3 / Math.pow(bound(at), 2);
    return new PlaceError(
        AREA,
        at,
        MatrixUtils.createRealIdentityMatrix(3).scalarMultiply(information),
        List.of(),
        1);
  }

  private static List<PlaceError> errors(List<Position> some) {
    return some.stream().map(WorstPlaceTest::error).toList();
  }

  private static PlaceError worst(Predicate<Position> allowed) {
    return new WorstPlace(WorstPlaceTest::errors, allowed)
        .of(
            own -> own.boundM,
            METRES,
            errors(METRES.nodes().stream().map(AreaGrid.Node::at).toList()))
        .orElseThrow();
  }

  @Test
  void aNarrowPeakBetweenTheNodesBeatsAWideOne() {
    PlaceError found = worst(any -> true);
    assertThat(found.truth.apartM(NARROW)).isLessThan(0.1);
    assertThat(found.boundM).isCloseTo(3, withinPercentage(3));
  }

  @Test
  void placesThatAreNotAllowedDoNotCount() {
    assertThat(worst(at -> at.xM() < 10).truth).isEqualTo(WIDE);
  }
}
