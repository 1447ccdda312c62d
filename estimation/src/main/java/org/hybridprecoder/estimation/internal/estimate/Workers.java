package org.hybridprecoder.estimation.internal.estimate;

import java.util.HashMap;
import java.util.Map;

/** One thread's space for each search that it has used. */
final class Workers {
  private final Map<LikelihoodSearch, LikelihoodSearch.Worker> workers = new HashMap<>();

  private final boolean quick;

  Workers(boolean quick) {
    this.quick = quick;
  }

  LikelihoodSearch.Worker of(LikelihoodSearch search) {
    return workers.computeIfAbsent(search, own -> own.new Worker(quick));
  }
}
