package org.hybridprecoder.design.internal.floor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.estimation.internal.error.Propagation;

/** The floor of each goal, proven when first asked for. Thread-safe. */
public final class Floors {
  private final Propagation propagation;
  private final List<? extends UserRegion> users;
  private final PowerLimit limit;
  private final Map<Goal, Floor> proven = new EnumMap<>(Goal.class);

  /** Of some users, under a limit. */
  public Floors(Propagation propagation, List<? extends UserRegion> users, PowerLimit limit) {
    this.propagation = propagation;
    this.users = List.copyOf(users);
    this.limit = limit;
  }

  /** Takes that of the propagation's own goal, which Step 1 has proven. */
  public synchronized Floors with(Floor known) {
    proven.put(propagation.goal(), known);
    return this;
  }

  /** The information that no precoder of 1 mW exceeds at its worst point. */
  public synchronized double limit(Goal goal) {
    return proven
        .computeIfAbsent(
            goal,
            own -> BoundOptimum.of(propagation.aimedAt(own), users, limit, message -> {}).floor())
        .limit();
  }
}
