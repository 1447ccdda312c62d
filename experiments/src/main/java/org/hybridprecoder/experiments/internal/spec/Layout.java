package org.hybridprecoder.experiments.internal.spec;

import java.util.List;

/**
 * The shape of a sweep's results: all that tables and charts need, so that shards can be merged
 * without the sweep file.
 *
 * @param fingerprint changes whenever a stored trial would no longer mean the same; the title and
 *     the number of trials are not in it
 * @param formerFingerprint what a journal of version 1 has for this sweep. It differs only for a
 *     measured array, of which that version held the path and not the content
 * @param trials how many each unit of work runs
 */
public record Layout(
    String name,
    String title,
    String fingerprint,
    String formerFingerprint,
    List<Axis> axes,
    List<String> methods,
    List<Metric> metrics,
    List<Cell> cells,
    List<Integer> trials) {
  public record Axis(String key, List<String> values) {}

  /**
   * One method at one point. Cells with the same settings share a unit of work, and so do those
   * that differ only in where they look at its result.
   *
   * @param point a value for each axis
   * @param probe which of the unit's groups of values is this cell's
   */
  public record Cell(List<String> point, String method, int unit, int probe) {}
}
