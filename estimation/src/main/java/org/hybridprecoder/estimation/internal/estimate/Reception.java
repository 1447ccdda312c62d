package org.hybridprecoder.estimation.internal.estimate;

import org.hybridprecoder.numerics.internal.linalg.Dense;

/**
 * One sending of the pilots, as the user reports it.
 *
 * @param pilots one column, with 0 where a pilot is missing
 * @param missing their indices
 * @param ceiling the size that no missing pilot exceeded; infinite if nothing is known of them
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Reception(Dense pilots, int[] missing, double ceiling) {
  private static final int[] NONE = {};

  /** With all pilots. */
  public static Reception whole(Dense pilots) {
    return new Reception(pilots, NONE, Double.POSITIVE_INFINITY);
  }
}
