package org.hybridprecoder.design;

/**
 * Designs for the tests of the search. With {@code -Dprecoder.seedOffset=N} every design gets
 * another seed, which shows whether a threshold holds only by luck.
 */
final class Searches {
  private Searches() {}

  static Design design(Scenario scenario) {
    long seed = scenario.options().seed() + Long.getLong("precoder.seedOffset", 0);
    return new Designer().design(scenario.toBuilder().seed(seed).build());
  }
}
