package org.hybridprecoder.report.internal;

import java.util.List;

/**
 * The parts of a report that look different for sectors and for patches. Each fills a section that
 * the caller has begun.
 */
interface RegionSections {
  /** The predicted and the simulated error of some users, by their indices. */
  void errors(List<Integer> users);

  /** Which directions look alike. */
  void ambiguity(List<Integer> users);

  /** Where the power goes. */
  void beams(List<Integer> users);
}
