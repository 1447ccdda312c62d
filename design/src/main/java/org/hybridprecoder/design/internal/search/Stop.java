package org.hybridprecoder.design.internal.search;

/** Why a search ended. */
public enum Stop {
  EFFORT_SPENT("its effort was spent; a larger --effort may find a better design"),
  DIGITAL_REACHED(
      "the phases came within a few per cent of the digital design; a larger --effort may come nearer"),
  NO_STATES("its starts were descended, and there are no discrete phases to move"),
  STEERED_BETTER(
      "it found nothing better than steered beams, so this design is that of method steered"),
  PAPER_BETTER(
      "it found nothing better than the paper's design, so this design is that of method paper");

  /** Completes "the search stopped because". */
  public final String reason;

  Stop(String reason) {
    this.reason = reason;
  }
}
