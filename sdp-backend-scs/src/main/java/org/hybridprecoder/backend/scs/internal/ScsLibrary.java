package org.hybridprecoder.backend.scs.internal;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.MemberGetter;
import org.bytedeco.javacpp.annotation.MemberSetter;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Opaque;
import org.bytedeco.javacpp.annotation.Platform;
import org.jspecify.annotations.Nullable;

/**
 * The JavaCPP binding to SCS's C API. The structs gain fields between releases and with build
 * options, and the installed header does not record the options. So {@link LibraryCheck} tests the
 * library before its first use, only the fields that all 3.2 releases share appear here, and the
 * structs that options lengthen lie in zeroed room to spare.
 */
@Platform(
    include = {"scs/scs.h", "sigint_relay.h"},
    link = "scsdir")
public final class ScsLibrary {
  /** Room, in structs. SCS's spectral cones, the largest option, nearly double a cone's. */
  private static final int ROOM = 4;

  private ScsLibrary() {}

  @Opaque
  @Name("ScsWork")
  public static final class Work extends Pointer {}

  @Name("ScsMatrix")
  public static final class Matrix extends Pointer {
    Matrix() {
      allocate();
      zero();
    }

    private native void allocate();

    @MemberSetter
    native void x(DoublePointer values);

    @MemberSetter
    native void i(IntPointer rows);

    @MemberSetter
    native void p(IntPointer columnStarts);

    @MemberSetter
    native void m(int rows);

    @MemberSetter
    native void n(int columns);
  }

  @Name("ScsData")
  public static final class Data extends Pointer {
    Data() {
      allocate();
      zero();
    }

    private native void allocate();

    @MemberSetter
    native void m(int rows);

    @MemberSetter
    native void n(int columns);

    @MemberSetter
    @Name("A")
    native void matrix(Matrix matrix);

    @MemberSetter
    native void b(DoublePointer offset);

    @MemberSetter
    native void c(DoublePointer cost);
  }

  @Name("ScsCone")
  public static final class Cone extends Pointer {
    Cone() {
      allocateArray(ROOM);
      zero();
    }

    private native void allocateArray(long count);

    @MemberSetter
    native void z(int zeros);

    @MemberSetter
    native void l(int nonNegatives);

    @MemberSetter
    native void q(IntPointer secondOrderSizes);

    @MemberSetter
    native void qsize(int count);

    @MemberSetter
    native void s(IntPointer semidefiniteSizes);

    @MemberSetter
    native void ssize(int count);
  }

  @Name("ScsSettings")
  public static final class Settings extends Pointer {
    /** Lies in memory that is there already. */
    Settings(Pointer memory) {
      super(memory);
    }

    Settings() {
      allocate();
      zero();
    }

    private native void allocate();

    @MemberSetter
    native void verbose(int level);

    @MemberSetter
    native void scale(double initial);

    @MemberSetter
    @Name("max_iters")
    native void maxIterations(int limit);

    @MemberSetter
    @Name("eps_abs")
    native void absoluteTolerance(double tolerance);

    @MemberSetter
    @Name("eps_rel")
    native void relativeTolerance(double tolerance);

    @MemberSetter
    @Name("time_limit_secs")
    native void timeLimitSeconds(double limit);
  }

  @Name("ScsSolution")
  public static final class Solution extends Pointer {
    Solution() {
      allocate();
      zero();
    }

    private native void allocate();

    @MemberSetter
    native void x(DoublePointer primal);

    @MemberSetter
    native void y(DoublePointer dual);

    @MemberSetter
    native void s(DoublePointer slack);
  }

  @Name("ScsInfo")
  public static final class Info extends Pointer {
    Info() {
      allocateArray(ROOM);
      zero();
    }

    private native void allocateArray(long count);

    @MemberGetter
    native int iter();

    @MemberGetter
    native double scale();
  }

  @Name("scs_version")
  static native String version();

  @Name("scs_set_default_settings")
  static native void setDefaults(Settings settings);

  @Name("scs_init")
  static native @Nullable Work init(Data data, Cone cone, Settings settings);

  @Name("scs_solve")
  static native int solve(Work work, Solution solution, Info info, int warmStart);

  @Name("scs_finish")
  static native void finish(Work work);

  @Name("sigint_caught_by_scs")
  static native int caughtSigint();

  @Name("sigint_raise")
  static native void raiseSigint();
}
