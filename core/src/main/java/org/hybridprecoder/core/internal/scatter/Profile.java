package org.hybridprecoder.core.internal.scatter;

import java.util.List;
import org.hybridprecoder.core.internal.check.Friends;

/**
 * The statistics of a channel's echoes. They turn with the direct path. Implementations are
 * immutable.
 */
@FunctionalInterface
public interface Profile {
  /** No echoes. */
  Profile NONE = (stepRad, delaySpreadNs) -> List.of();

  /**
   * The clusters.
   *
   * @param stepRad between the rays that stand for diffuse scatter
   * @param delaySpreadNs what a model's relative delays are multiplied by
   */
  List<Cluster> clusters(double stepRad, double delaySpreadNs);

  /** Whether it is the same in all azimuths, so that turning changes nothing. */
  default boolean isEven() {
    return false;
  }

  /** Whether it is a mean over unlike users, most of whom meet few of its echoes. */
  default boolean isPooled() {
    return false;
  }

  /**
   * What a channel offers internal code.
   *
   * @param <A> the API's class
   */
  public interface Access<A> extends Friends.Access<A> {
    Profile profile(A channel);
  }
}
