package org.hybridprecoder.design.internal.search;

/** Why a search ended. */
public enum Stop {
  EFFORT_SPENT("its effort was spent; a larger --effort may find a better design"),
  DIGITAL_REACHED(
      "the phases came within a few per cent of the digital design; a larger --effort may come nearer"),
  NO_STATES("its starts were descended, and there are no discrete phases to move");

  /** Completes "the search stopped because". */
  public final String reason;

  Stop(String reason) {
    this.reason = reason;
  }
}
