package org.hybridprecoder.core.lmi.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.fixture.ClosedForm;
import org.hybridprecoder.core.internal.fixture.GridProblem;
import org.hybridprecoder.core.internal.fixture.Reference;
import org.hybridprecoder.core.internal.fixture.Tools;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.lmi.BackendAnswer;
import org.hybridprecoder.core.lmi.Certificate;
import org.hybridprecoder.core.lmi.Codebook;
import org.hybridprecoder.core.lmi.LmiConstraint;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.RobustLmiProblem;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SolveOptions;
import org.hybridprecoder.core.lmi.SolveStatus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every backend promises. Extend it once for each kind of problem that yours takes; the tests
 * are skipped, with the reason, where the backend declines that kind.
 */
public abstract class BackendContract {
  private static final SolveOptions OPTIONS = SolveOptions.defaults();

  private final SdpBackend backend;
  private final ProblemKind kind;

  /** Tests one backend on one kind of problem. */
  protected BackendContract(SdpBackend backend, ProblemKind kind) {
    this.backend = backend;
    this.kind = kind;
  }

  @BeforeEach
  void skipWhatIsNotInstalled() {
    Tools.require(backend.name() + "/" + Checks.label(kind), backend.declines(kind));
  }

  private RobustLmiProblem over(ComplexMatrix directions, LmiConstraint... constraints) {
    return kind == ProblemKind.CODEBOOK
        ? RobustLmiProblem.overCodebook(List.of(constraints), directions, 2)
        : RobustLmiProblem.overSubspace(List.of(constraints), directions, 2);
  }

  private LmiSolution optimal(RobustLmiProblem problem) {
    LmiSolution solution = problem.solve(backend, OPTIONS);
    assertThat(solution.status())
        .as("gap %s after %d", solution.certificate().gap(), solution.iterations())
        .isEqualTo(SolveStatus.OPTIMAL);
    assertThat(solution.certificate().achieved() / solution.certificate().limit())
        .isBetween(1 - 1e-6, 1 + 1e-12);
    return solution;
  }

  @ParameterizedTest
  @MethodSource("org.hybridprecoder.core.internal.fixture.Reference#table")
  void theOptimumIsCvxopts(Reference row) {

    ComplexMatrix precoder = optimal(row.onGrid().of(kind)).precoder();
    double worst =
        Math.toDegrees(
            ClosedForm.worstAebRad(
                row.onGrid().array(), precoder, 10, Codebook.gridRad(row.sectors(), 20)));
    assertThat(
            worst / (kind == ProblemKind.CODEBOOK ? row.codebookOnGrid() : row.covarianceOnGrid()))
        .isCloseTo(1, within(1e-5));
    assertThat(Math.pow(precoder.norm(), 2)).isCloseTo(10, within(1e-9));
  }

  @Test
  void linearConstraintsOnOrthogonalVectorsShareThePowerByWeight() {
    ComplexMatrix axes = ComplexMatrix.identity(3);
    ComplexMatrix zero = axes.column(0).times(0);
    LmiSolution solution =
        optimal(
            over(
                axes,
                new LmiConstraint(axes.column(0), zero, 1),
                new LmiConstraint(axes.column(1).times(2), zero, 12)));
    assertThat(solution.certificate().achieved()).isCloseTo(2 / (1 + 12.0 / 4), within(1e-6));
  }

  @Test
  void oneAnglePutsAllPowerOnTheCentredDerivativeBeam() {
    AntennaArray array = AntennaArray.linear(6);
    ComplexMatrix beams =
        Dense.join(List.of(Dense.of(array.steering(0.3)), Dense.of(array.steeringSlope(0.3))))
            .conjugate()
            .toMatrix();
    double closedForm = 2 * Math.pow(Math.PI * Math.cos(0.3), 2) * 6 * 35 / 12;
    assertThat(
            optimal(over(beams, LmiConstraint.accuracy(array, 0.3))).certificate().achieved()
                / closedForm)
        .isCloseTo(1, within(1e-6));
  }

  @Test
  void repeatedAndZeroBeamsAndRepeatedConstraintsChangeNothing() {
    RandomGenerator random = Seeds.stream(1, 0);
    ComplexMatrix beams = ComplexMatrix.gaussian(5, 3, random);
    LmiConstraint first =
        new LmiConstraint(
            ComplexMatrix.gaussian(5, 1, random), ComplexMatrix.gaussian(5, 1, random), 0.5);
    LmiConstraint second =
        new LmiConstraint(
            ComplexMatrix.gaussian(5, 1, random), ComplexMatrix.gaussian(5, 1, random), 2);
    ComplexMatrix padded =
        ComplexMatrix.of(
            5, 15, (n, m) -> m == 4 ? Complex.ZERO : beams.get(n, m % 3).multiply(m + 1));
    assertThat(
            optimal(over(padded, first, second, first)).certificate().achieved()
                / optimal(over(beams, first, second)).certificate().achieved())
        .isCloseTo(1, within(2e-6));
  }

  @Test
  void oneBeamOrEndfireIsUnidentifiable() {
    AntennaArray array = AntennaArray.linear(6);
    LmiSolution oneBeam =
        over(array.steering(0.1), LmiConstraint.accuracy(array, 0)).solve(backend, OPTIONS);
    LmiSolution endfire =
        over(
                ComplexMatrix.identity(6),
                LmiConstraint.accuracy(array, 0),
                LmiConstraint.accuracy(array, Math.PI / 2))
            .solve(backend, OPTIONS);
    assertThat(List.of(oneBeam, endfire))
        .allSatisfy(
            solution -> {
              assertThat(solution.status()).isEqualTo(SolveStatus.UNIDENTIFIABLE);
              assertThat(solution.certificate().limit()).isZero();
            });
  }

  private void assertStopsWithTrueBounds(SolveOptions options, SolveStatus expected) {
    Reference row = Reference.table().get(3);
    RobustLmiProblem problem = row.onGrid().of(kind);
    if (expected == SolveStatus.INTERRUPTED) {
      Thread.currentThread().interrupt();
    }
    LmiSolution solution = problem.solve(backend, options);
    double optimum =
        1
            / (20
                * Math.pow(
                    Math.toRadians(
                        kind == ProblemKind.CODEBOOK
                            ? row.codebookOnGrid()
                            : row.covarianceOnGrid()),
                    2));
    assertThat(solution.status()).isEqualTo(expected);
    assertThat(solution.iterations()).isLessThanOrEqualTo(2);
    assertThat(optimum)
        .isBetween(solution.certificate().achieved(), solution.certificate().limit());
  }

  @Test
  void theIterationLimitStopsIt() {
    assertStopsWithTrueBounds(OPTIONS.withIterationLimit(2), SolveStatus.ITERATION_LIMIT);
  }

  @Test
  void theTimeLimitStopsIt() {
    assertStopsWithTrueBounds(OPTIONS.withTimeLimit(Duration.ofNanos(1)), SolveStatus.TIME_LIMIT);
  }

  @Test
  void anEarlierInterruptStopsItAndKeepsTheFlag() {
    try {
      assertStopsWithTrueBounds(OPTIONS, SolveStatus.INTERRUPTED);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void anInterruptDuringASolveStopsItAndLeavesTheBackendUsable() throws Exception {
    RobustLmiProblem problem = GridProblem.linear(64).of(kind);
    CountDownLatch started = new CountDownLatch(1);
    CompletableFuture<SolveStatus> ended = new CompletableFuture<>();
    Thread solver =
        new Thread(
            () -> {
              SolveStatus status;
              do {
                status = problem.solve(backend, OPTIONS).status();
                started.countDown();
              } while (status == SolveStatus.OPTIMAL);
              ended.complete(status);
            });
    solver.setDaemon(true);
    solver.start();
    started.await();
    solver.interrupt();
    assertThat(ended.get(2, TimeUnit.MINUTES)).isEqualTo(SolveStatus.INTERRUPTED);
    optimal(problem);
  }

  @Test
  void concurrentCallsGiveTheSerialAnswers() throws Exception {
    List<Callable<Certificate>> calls =
        IntStream.range(0, 8)
            .<Callable<Certificate>>mapToObj(
                i -> () -> optimal(GridProblem.linear(14 + i).of(kind)).certificate())
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      List<Future<Certificate>> results = pool.invokeAll(calls);
      for (int i = 0; i < calls.size(); i++) {
        assertThat(results.get(i).get()).isEqualTo(calls.get(i).call());
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void coreCatchesTheRightAnswerToAnotherProblem() {
    RobustLmiProblem problem = GridProblem.linear(20).of(kind);
    BackendAnswer right = backend.solve(problem.program(), OPTIONS);
    ComplexMatrix primal = right.primal();
    ComplexMatrix reversed =
        ComplexMatrix.of(
            primal.rows(),
            primal.columns(),
            (r, c) -> primal.get(primal.rows() - 1 - r, primal.columns() - 1 - c));
    assertThat(problem.program().certify(right).orElseThrow().gap()).isLessThanOrEqualTo(1e-6);
    assertThat(
            problem
                .program()
                .certify(new BackendAnswer(SolveStatus.OPTIMAL, reversed, right.multipliers(), 1))
                .orElseThrow()
                .gap())
        .isGreaterThan(1e-2);
  }
}
