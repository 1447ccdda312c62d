package org.hybridprecoder.core.internal.number;

/**
 * The busiest loops of {@link Kernels}, in plain Java. HotSpot vectorises them, but that pays only
 * from some dozens of entries on. {@code VectorLoops} also serves short columns, and gives the same
 * bits.
 */
class Loops {
  /** The Vector API's loops if its module is loaded and the processor suits them, else these. */
  static Loops fastest() {
    Loops plain = new Loops();
    if (!hasVectorApi()) {
      return plain;
    }
    try {
      Loops vectors =
          Class.forName(Loops.class.getPackageName() + ".VectorLoops")
              .asSubclass(Loops.class)
              .getConstructor()
              .newInstance();
      return vectors.suitsProcessor() ? vectors : plain;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the Vector API's loops are missing from this build", e);
    }
  }

  /** The module may have come after Java's start, and then is not in its boot layer. */
  private static boolean hasVectorApi() {
    try {
      Class.forName("jdk.incubator.vector.DoubleVector", false, Loops.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  boolean suitsProcessor() {
    return true;
  }

  /** Adds columns k and k + 1 of a matrix, times those entries of x, to y from an entry on. */
  void addTwo(
      double[][] re,
      double[][] im,
      int k,
      double[] xr,
      double[] xi,
      double[] yr,
      double[] yi,
      int from) {
    int l = k + 1;
    int rows = re[k].length;
    Kernels.addFour(yr, xr[k], re[k], -xi[k], im[k], xr[l], re[l], -xi[l], im[l], from, rows);
    Kernels.addFour(yi, xi[k], re[k], xr[k], im[k], xi[l], re[l], xr[l], im[l], from, rows);
  }

  /** {@link Kernels#normalise}, from an entry on. */
  void normalise(double[] re, double[] im, int from) {
    for (int i = from; i < re.length; i++) {
      Kernels.putPhasor(re[i], im[i], re, im, i);
    }
  }

  /** {@link Kernels#blend}, from an entry on. */
  void blend(double a, double[] x, double b, double[] y, double[] out, int from) {
    for (int i = from; i < out.length; i++) {
      out[i] = a * x[i] + b * y[i];
    }
  }
}
