package org.hybridprecoder.io.internal.recording;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;

/**
 * A file's rows of numbers, one after another, before it is known what they mean. Not thread-safe.
 */
interface Snapshots {
  /** So many rows are looked at before the first is given. */
  int HEAD = 200;

  /** The entries of each row. */
  int width();

  /** The entries of the first rows that are not missing. */
  List<Complex> head();

  /** What the header says of real entries. */
  Optional<Level> level();

  /** How the file is read, a phrase each. */
  List<String> notes();

  /**
   * Overwrites the parts with the next row's, and with NaN where an entry is missing; false at the
   * end.
   */
  boolean next(double[] real, double[] imaginary);

  /** A refusal of an entry of the last row; the clause follows its text. */
  BadInputException refusal(int entry, String clause);

  /** The share that has been read. */
  double done();
}
