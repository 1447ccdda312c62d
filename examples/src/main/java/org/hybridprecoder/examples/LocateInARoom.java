package org.hybridprecoder.examples;

import java.util.List;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.site.Area;
import org.hybridprecoder.site.Fix;
import org.hybridprecoder.site.Locator;
import org.hybridprecoder.site.Pose;
import org.hybridprecoder.site.Position;
import org.hybridprecoder.site.Readings;
import org.hybridprecoder.site.Site;
import org.hybridprecoder.site.SiteDesign;
import org.hybridprecoder.site.SiteDesigner;
import org.hybridprecoder.site.Station;

/**
 * Designs the beams of three stations together, and locates a user from the powers that it
 * measures.
 */
public final class LocateInARoom {
  private LocateInARoom() {}

  /** Runs the example. */
  public static void main(String[] args) {
    Scenario hardware =
        Scenario.builder()
            .array(AntennaArray.planar(4, 4).atFrequencyGhz(28))
            .rfChains(1)
            .switched(true)
            .pilots(8)
            .receiver(ReceiverType.POWER)
            .snrDb(Site.snrDb(28, -90))
            .options(DecomposerOptions.defaults().withEffort(0.05))
            .build();
    List<Station> stations =
        List.of(
            Station.of("west", new Pose(new Position(0, 0, 3), 35, 15, 0), hardware),
            Station.of("east", new Pose(new Position(12, 0, 3), 145, 15, 0), hardware),
            Station.of("north", new Pose(new Position(6, 9, 3), -90, 15, 0), hardware));
    SiteDesign design =
        new SiteDesigner().design(new Site(Area.rectangle(1, 11, 1, 7, 1), stations));
    System.out.println("worst predicted RMSE in metres: " + design.errors().worstRmseM());

    // A real user would measure these powers.
    Position user = new Position(4, 5, 1);
    Readings readings = new Readings();
    for (Station station : design.site().stations()) {

      ComplexMatrix response = hardware.array().steering(station.pose().towards(user));
      ComplexMatrix pilots =
          station.transmitter().orElseThrow().precoder().transpose().times(response);
      readings.powers(
          station.name(),
          IntStream.range(0, pilots.rows())
              .mapToDouble(m -> Math.pow(pilots.get(m, 0).abs(), 2))
              .toArray());
    }
    Fix fix = new Locator(design.site()).locate(readings).orElseThrow();
    System.out.println("error in metres: " + fix.position().apartM(user));
  }
}
