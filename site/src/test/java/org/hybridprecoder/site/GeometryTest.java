package org.hybridprecoder.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.junit.jupiter.api.Test;

class GeometryTest {
  @Test
  void aPoseTurnsAsTheStandardsThreeRotations() {
    Pose pose = new Pose(new Position(3, -2, 5), 125, 20, -40);
    Direction own = Direction.ofDegrees(-33, 17);
    double level = Math.cos(own.elevationRad());
    double[] way =
        Room.turned(
            pose,
            new double[] {
              level * Math.cos(own.azimuthRad()),
              level * Math.sin(own.azimuthRad()),
              Math.sin(own.elevationRad())
            });
    assertThat(
            pose.towards(Position.of(axis -> pose.at().along(axis) + 9 * way[axis])).apartRad(own))
        .isLessThan(1e-12);
    assertThat(
            new Pose(new Position(0, 0, 3), 0, 90, 0)
                .towards(new Position(0, 0, 1))
                .apartRad(new Direction(0, 0)))
        .isLessThan(1e-12);
  }

  @Test
  void theCellsOfAGridAddUpToAPolygonsArea() {
    Area ell =
        Area.polygon(
            new double[][] {{0, 0}, {10, 0}, {10, 3}, {4, 3.5}, {3, 8}, {0, 8}, {0, 0}}, 1);
    AreaGrid grid = AreaGrid.of(ell, 0.2);
    // By the shoelace formula.
    assertThat(
            grid.nodes().stream().mapToDouble(AreaGrid.Node::share).sum()
                * grid.step(0)
                * grid.step(1))
        .isCloseTo(49.25, within(0.2));
    assertThat(grid.nodes()).allMatch(node -> ell.depth(node.at().xM(), node.at().yM()) > -1e-9);
  }

  @Test
  void anOutlineThatIsNoneIsRefused() {
    assertThatThrownBy(() -> Area.polygon(new double[][] {{0, 0}, {4, 4}, {4, 0}, {0, 5}}, 1))
        .hasMessageContaining("edges 1 and 3 of the area cross");
    assertThatThrownBy(() -> Area.polygon(new double[][] {{0, 0}, {1, 1}, {3, 3}}, 1))
        .hasMessageContaining("one line");
    assertThatThrownBy(() -> Area.rectangle(0, 1e5, 0, 1, 1))
        .hasMessageContaining("extent in metres along x");
    assertThatThrownBy(() -> Room.AREA.withHeights(2, 1)).hasMessageContaining("along z");
  }

  @Test
  void aSiteBeyondTheLimitsIsRefusedBeforeAnyWork() {
    List<Station> many =
        IntStream.range(0, 65).mapToObj(k -> Station.ofAngles("a" + k, Room.POSES.get(0))).toList();
    assertThatThrownBy(() -> new Site(Room.AREA, many)).hasMessageContaining("stations = 65");
    assertThatThrownBy(
            () ->
                new Site(
                    Room.AREA, List.of(many.get(0), Station.ofAngles("A0", Room.POSES.get(1)))))
        .hasMessageContaining("two stations have the name");
    Site narrow =
        new Site(Room.AREA, Room.stations(Room.hardware(AntennaArray.linear(1024)).build()));
    assertThatThrownBy(() -> new SiteDesigner().design(narrow))
        .hasMessageContaining("the beams need a grid of");
  }
}
