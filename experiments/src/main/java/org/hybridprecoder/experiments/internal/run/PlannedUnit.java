package org.hybridprecoder.experiments.internal.run;

import java.util.List;
import org.hybridprecoder.experiments.internal.spec.Plan;
import org.hybridprecoder.experiments.internal.spec.WorkUnit;

/**
 * A unit of one of the sweeps that run together.
 *
 * @param sweep the plan's index among them
 * @param index the unit's index in the plan
 */
record PlannedUnit(int sweep, Plan plan, int index) {
  WorkUnit unit() {
    return plan.units.get(index);
  }

  int trials() {
    return plan.layout.trials().get(index);
  }

  /** Equal for units whose trials send the same. A timed one does its own work, so equals none. */
  Object work() {
    return plan.isTimed()
        ? this
        : List.of(plan.digests.get(index), plan.randomTarget, plan.needsHistory(), trials());
  }
}
