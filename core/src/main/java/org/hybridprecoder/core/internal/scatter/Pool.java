package org.hybridprecoder.core.internal.scatter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Gathers the echoes of listed users into one profile: their mean power at each angle and delay
 * from the direct path. Not thread-safe.
 */
public final class Pool {
  /** Delays go in octaves, of which the first ends here. No band separates that. */
  private static final double FIRST_NS = 0.05;

  private final Map<Integer, List<Echo>> byOctave = new TreeMap<>();
  private int users;

  /**
   * Adds a user. One whose echoes are stronger than its direct path counts as if they were equal:
   * no design helps it, and it would drown the others.
   *
   * @param delaysNs of each echo, after the direct path
   */
  public void add(List<Echo> echoes, double[] delaysNs) {
    users++;
    double total = Math.max(1, echoes.stream().mapToDouble(Echo::power).sum());
    for (int k = 0; k < delaysNs.length; k++) {
      Echo echo = echoes.get(k);
      byOctave
          .computeIfAbsent(
              Math.max(0, 1 + Math.getExponent(delaysNs[k] / FIRST_NS)),
              octave -> new ArrayList<>())
          .add(new Echo(echo.azimuthRad(), echo.elevationRad(), echo.power() / total));
    }
  }

  /** Of all who were added. */
  public Profile profile() {
    List<Cluster> clusters =
        byOctave.entrySet().stream().map(own -> cluster(own.getKey(), own.getValue())).toList();
    return new Profile() {
      @Override
      public List<Cluster> clusters(double stepRad, double delaySpreadNs) {
        return clusters;
      }

      @Override
      public boolean isPooled() {
        return true;
      }
    };
  }

  private Cluster cluster(int octave, List<Echo> echoes) {
    double total = echoes.stream().mapToDouble(Echo::power).sum() + Double.MIN_NORMAL;
    double to = Math.scalb(FIRST_NS, octave);
    return new Cluster(
        echoes.stream()
            .map(echo -> new Echo(echo.azimuthRad(), echo.elevationRad(), echo.power() / total))
            .toList(),
        total / users,
        octave == 0 ? 0 : to / 2,
        to);
  }
}
