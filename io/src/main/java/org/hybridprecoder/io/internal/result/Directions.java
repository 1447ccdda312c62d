package org.hybridprecoder.io.internal.result;

import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.internal.region.Region;
import org.hybridprecoder.design.Evaluation;

/** How results name the directions of an evaluation. */
public final class Directions {
  private Directions() {}

  /** Whether the users are in patches. */
  public static boolean haveTwoAngles(Evaluation evaluation) {
    return evaluation.regions().get(0) instanceof Patch;
  }

  /** The azimuth in degrees, or both angles in brackets. */
  static String name(Evaluation evaluation, Direction direction) {
    return Region.of(evaluation.model().array(), evaluation.regions().get(0)).name(direction);
  }
}
