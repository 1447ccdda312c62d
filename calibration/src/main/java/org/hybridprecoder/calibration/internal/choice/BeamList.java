package org.hybridprecoder.calibration.internal.choice;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.Readout;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Spread;

/**
 * A fixed list of beams, of which some are sent.
 *
 * @param all a pilot for each beam
 * @param powerMw that of the sent ones together; without it, each keeps its own
 */
public record BeamList(Transmitter all, Optional<Double> powerMw) {
  /** The number of beams. */
  public int size() {
    return all.precoder().columns();
  }

  /** The factor on the weights of some beams. */
  double scale(List<Integer> beams) {
    return powerMw
        .map(
            wanted ->
                Math.sqrt(
                    wanted
                        / (all.powerLimit().powerMw(columns(all.precoder(), beams))
                            + Double.MIN_NORMAL)))
        .orElse(1.0);
  }

  private static ComplexMatrix columns(ComplexMatrix matrix, List<Integer> some) {
    return ComplexMatrix.of(matrix.rows(), some.size(), (row, m) -> matrix.get(row, some.get(m)));
  }

  /** The hardware as it sends some beams. */
  public Transmitter sending(List<Integer> beams) {
    ComplexMatrix baseband = columns(all.baseband(), beams).times(scale(beams));
    List<Integer> chains =
        beams.stream()
            .flatMap(
                beam -> IntStream.range(beam * all.rfChains(), (beam + 1) * all.rfChains()).boxed())
            .toList();
    return all.analog()
        .map(
            analog ->
                all.isSwitched()
                    ? Transmitter.switched(
                        columns(analog, chains), columns(baseband.transpose(), chains).transpose())
                    : Transmitter.hybrid(analog, baseband))
        .orElseGet(() -> Transmitter.digital(baseband))
        .withErrors(all.phaseErrorDeg(), all.gainErrorDb())
        .withPowerLimit(all.powerLimit());
  }

  /**
   * What people choose: for each of so many evenly spaced directions, the beam that is strongest
   * there.
   */
  public List<Integer> evenlySpaced(List<Region> regions, int count) {
    Dense transposed = Dense.of(all.precoder()).transpose();
    Set<Integer> chosen = new TreeSet<>();
    for (int user = 0; user < regions.size(); user++) {
      Region region = regions.get(user);
      int own = count * (user + 1) / regions.size() - chosen.size();
      if (own == 0) {
        continue;
      }
      // Each direction is the middle of its own part of the region.
      Dense towards =
          transposed.times(
              new Spread(1 - Math.pow(own, -1.0 / region.dimension()), 0).over(region, own));
      boolean signed = region.space().readout().filter(Readout::floor).isPresent();
      for (int k = 0; k < own; k++) {
        double[] strength = signed ? towards.re[k] : towards.view(k, k + 1).rowEnergies();
        IntStream.range(0, size())
            .boxed()
            .filter(beam -> !chosen.contains(beam))
            .max(Comparator.comparingDouble(beam -> strength[beam]))
            .ifPresent(chosen::add);
      }
    }
    return List.copyOf(chosen);
  }
}
