package org.hybridprecoder.readers.internal.matrix;

import org.hybridprecoder.core.ComplexMatrix;

/**
 * A named matrix on its way into a file.
 *
 * @param name the variable's name
 * @param type how its entries are stored
 * @param values the entries
 */
public record Variable(String name, Type type, ComplexMatrix values) {
  /** How entries are stored: as 64-bit floats, pairs of them, or 32-bit integers. */
  public enum Type {
    COMPLEX,
    REAL,
    INTEGER
  }
}
