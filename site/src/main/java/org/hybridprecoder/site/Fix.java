package org.hybridprecoder.site;

import java.util.List;

/**
 * Where some readings put the user.
 *
 * @param position the mean of the likely places, which has the least squared error
 * @param deviationM the RMS error to expect
 * @param ambiguous whether distant places fit about as well, as twins or along a line
 * @param disputed whether half of the stations that were heard disagree with it, or more
 * @param disagreeing the names of those that do. They have hardly moved it
 */
public record Fix(
    Position position,
    double deviationM,
    boolean ambiguous,
    boolean disputed,
    List<String> disagreeing) {
  /** Keeps its own copy of the names. */
  public Fix {
    disagreeing = List.copyOf(disagreeing);
  }

  /** Whether it is ambiguous or disputed. */
  public boolean doubtful() {
    return ambiguous || disputed;
  }
}
