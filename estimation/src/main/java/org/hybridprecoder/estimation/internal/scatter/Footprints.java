package org.hybridprecoder.estimation.internal.scatter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.space.SampledResponse;

/**
 * The power of the echoes in each of some directions, the nodes, for a user at each of some points.
 * Immutable.
 */
public final class Footprints {
  /**
   * The nodes that a user's echoes leave in, and the power in each over that of its direct path.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  public record Footprint(int[] nodes, double[] powers) {}

  private final SampledResponse response;
  private final List<Footprint> distinct;
  private final int[] ofPoint;

  /** Each node's power, averaged over the points. */
  private final double[] mean;

  Footprints(SampledResponse response, int nodes, List<Footprint> distinct, int[] ofPoint) {
    this.response = response;
    this.distinct = distinct;
    this.ofPoint = ofPoint;
    int[] counts = new int[distinct.size()];
    Arrays.stream(ofPoint).forEach(own -> counts[own]++);
    mean = new double[nodes];
    for (int f = 0; f < counts.length; f++) {
      Footprint own = distinct.get(f);
      for (int k = 0; k < own.nodes().length; k++) {
        mean[own.nodes()[k]] += own.powers()[k] * counts[f] / ofPoint.length;
      }
    }
  }

  /** The first footprint, for so many points. */
  Footprints repeated(int points) {
    return new Footprints(response, mean.length, distinct, new int[points]);
  }

  /** The array's response at the nodes. */
  public SampledResponse response() {
    return response;
  }

  /** Those that differ. */
  public List<Footprint> distinct() {
    return distinct;
  }

  /** Which of them a point has. */
  public int of(int point) {
    return ofPoint[point];
  }

  /** conj(R) F, for the echoes' covariance R at the elements, averaged over the points. */
  public Dense meanTimes(Dense precoder) {
    Dense pilots = response.through(precoder);
    IntStream.range(0, mean.length).forEach(node -> pilots.scaleColumn(node, mean[node]));
    return response.back(pilots);
  }

  /**
   * Roughly the complex products for each of so many pilots, of the filter and of the noise behind
   * it.
   */
  public double work(int pilots) {
    return distinct.size() == 1
        ? response.work()
        : 2 * response.work()
            + pilots / 2.0 * distinct.stream().mapToInt(own -> own.nodes().length).sum();
  }
}
