package org.hybridprecoder.estimation.internal.space;

import org.hybridprecoder.core.internal.linalg.Dense;

/** One user's mean squared errors at some points, for one precoder. Not thread-safe. */
public interface GridErrors {
  /** In the error's unit, squared. They must not be changed. */
  double[] squares();

  /** How many users each point stands for; about 1 on average. */
  double[] users();

  /**
   * The gradient of their weighted sum by the shifters' weights, without the sidelobes that add
   * less than {@code least} to that sum. Call it once.
   */
  Dense gradient(double[] weights, double least);
}
