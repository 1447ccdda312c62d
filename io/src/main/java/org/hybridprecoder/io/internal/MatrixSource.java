package org.hybridprecoder.io.internal;

import java.nio.BufferUnderflowException;
import java.util.Set;
import org.hybridprecoder.core.ComplexMatrix;

/**
 * A binary file's matrices, by name. A reader throws {@link BufferUnderflowException} for a
 * structure that does not add up.
 */
interface MatrixSource {
  Set<String> names();

  ComplexMatrix read(String name);
}
