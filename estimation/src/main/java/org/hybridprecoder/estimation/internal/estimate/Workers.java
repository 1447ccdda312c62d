package org.hybridprecoder.estimation.internal.estimate;

import java.util.HashMap;
import java.util.Map;

/** One thread's space for each search that it has used. */
final class Workers {
  private final Map<LikelihoodSearch, LikelihoodSearch.Worker> workers = new HashMap<>();

  LikelihoodSearch.Worker of(LikelihoodSearch search) {
    return workers.computeIfAbsent(search, LikelihoodSearch::worker);
  }
}
