package org.hybridprecoder.report.internal;

import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.estimation.internal.region.Region;

/** How results name the directions of an evaluation. */
public final class Directions {
  private Directions() {}

  /** Whether the users are in patches. */
  public static boolean haveTwoAngles(Evaluation evaluation) {
    return evaluation.regions().get(0) instanceof Patch;
  }

  /** The azimuth in degrees, or both angles in brackets. */
  public static String name(Evaluation evaluation, Direction direction) {
    return Region.of(evaluation.model().array(), evaluation.regions().get(0)).name(direction);
  }
}
