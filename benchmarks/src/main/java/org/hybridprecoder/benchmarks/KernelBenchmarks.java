package org.hybridprecoder.benchmarks;

import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.RobustLmiProblem;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.core.lmi.SolveOptions;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;
import org.hybridprecoder.design.Method;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.GenericStore;
import org.ojalgo.scalar.ComplexNumber;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each hand-written kernel beside what it replaces. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class KernelBenchmarks {
  private final Dense tall = Dense.of(ComplexMatrix.gaussian(512, 32, Seeds.stream(1, 0)));
  private final Dense square = tall.gram();
  private final Dense out = tall.copy();
  private final Dense narrow = Dense.of(ComplexMatrix.gaussian(20, 8, Seeds.stream(1, 1)));
  private final Dense narrowSquare = narrow.gram();
  private final Dense narrowOut = narrow.copy();
  private final GenericStore<ComplexNumber> ojalgoTall = boxed(tall);
  private final GenericStore<ComplexNumber> ojalgoSquare = boxed(square);
  private final Alphabet sixteenBits = Alphabet.of(OptionalInt.of(16));
  private final DecompositionProblem scenarioOne = DecomposerComparison.problem(0, 16, 20, 8, "2");
  private final Decomposer search = Decomposers.find("search");
  private final RobustLmiProblem subspace = SolverComparison.problem(Method.COVARIANCE, 20, 10);
  private final SdpBackend ipm = SdpBackends.find("ipm", ProblemKind.SUBSPACE);

  private static GenericStore<ComplexNumber> boxed(Dense matrix) {
    GenericStore<ComplexNumber> store = GenericStore.C128.make(matrix.rows, matrix.columns);
    for (int c = 0; c < matrix.columns; c++) {
      for (int r = 0; r < matrix.rows; r++) {
        store.set(r, c, ComplexNumber.of(matrix.re[c][r], matrix.im[c][r]));
      }
    }
    return store;
  }

  @Benchmark
  public Object product() {
    return out.assignProduct(tall, square);
  }

  /** Slower than {@link #product} exactly if HotSpot vectorises that. */
  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
  public Object productNotVectorised() {
    return product();
  }

  @Benchmark
  public Object productOjalgo() {
    return ojalgoTall.multiply(ojalgoSquare);
  }

  @Benchmark
  public Object shortProduct() {
    return narrowOut.assignProduct(narrow, narrowSquare);
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
  public Object shortProductVectorApi() {
    return shortProduct();
  }

  @Benchmark
  public Object eigen() {
    return HermitianEigen.of(square);
  }

  @Benchmark
  public Object eigenOjalgo() {
    Eigenvalue<ComplexNumber> eigen = Eigenvalue.C128.make(ojalgoSquare, true);
    eigen.decompose(ojalgoSquare);
    return eigen.getV();
  }

  @Benchmark
  public long rounding() {
    long sum = 0;
    for (int n = 0; n < tall.rows; n++) {
      sum += sixteenBits.code(tall.re[0][n], tall.im[0][n]);
    }
    return sum;
  }

  @Benchmark
  public long roundingAtan2() {
    long sum = 0;
    for (int n = 0; n < tall.rows; n++) {
      sum += Math.round(Math.atan2(tall.im[0][n], tall.re[0][n]) * 32_768 / Math.PI);
    }
    return sum;
  }

  @Benchmark
  public Object search() {
    return search.decompose(scenarioOne, DecomposerOptions.defaults());
  }

  @Benchmark
  public Object interiorPoint() {
    return subspace.solve(ipm, SolveOptions.defaults());
  }
}
