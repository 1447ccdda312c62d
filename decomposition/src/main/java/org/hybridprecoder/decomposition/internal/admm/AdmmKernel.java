package org.hybridprecoder.decomposition.internal.admm;

import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.decomposition.internal.Fit;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;

/**
 * The three ADMM updates as one. With P = F_RF − U, they are F̃ = offset + P gain, and then P ←
 * round(2F̃ − P) − F̃ + P. Rows do not interact, so a block of them runs all its iterations inside
 * the cache.
 */
interface AdmmKernel {
  record State(Alphabet alphabet, Dense offset, Dense gain, Dense pull, Dense auxiliary) {}

  /** The Vector API's kernel if the JVM was started with that module, otherwise the plain one. */
  static AdmmKernel fastest() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return new PlainAdmmKernel();
    }
    try {
      return Class.forName(AdmmKernel.class.getPackageName() + ".VectorAdmmKernel")
          .asSubclass(AdmmKernel.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the Vector API kernel is missing from this build", e);
    }
  }

  /** How many rows to pass at a time. */
  int blockRows();

  /**
   * Overwrites a range of rows of P and F̃. It stops early once the squared change of P is below
   * {@code settled}.
   */
  void iterate(State state, int from, int to, int iterations, double settled);

  /** The products of the outer iteration; see {@link Fit.Product}. */
  default Dense product(Dense out, Dense left, Dense right) {
    return out.assignProduct(left, right);
  }
}
