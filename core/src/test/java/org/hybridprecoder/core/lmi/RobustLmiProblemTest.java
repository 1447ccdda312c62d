package org.hybridprecoder.core.lmi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.fixture.ClosedForm;
import org.hybridprecoder.core.internal.number.Seeds;
import org.junit.jupiter.api.Test;

class RobustLmiProblemTest {
  private static final AntennaArray ARRAY = AntennaArray.linear(8);
  private static final List<Sector> SECTORS = List.of(new Sector(50, 60));
  private static final double[] GRID = Codebook.gridRad(SECTORS, 6);
  private static final List<LmiConstraint> CONSTRAINTS =
      Arrays.stream(GRID).mapToObj(angle -> LmiConstraint.accuracy(ARRAY, angle)).toList();
  private static final RobustLmiProblem PROBLEM =
      RobustLmiProblem.overCodebook(CONSTRAINTS, Codebook.beams(ARRAY, SECTORS, 6), 3);

  private record Scripted(Function<ConeProgram, BackendAnswer> script) implements SdpBackend {
    @Override
    public String name() {
      return "scripted";
    }

    @Override
    public Optional<String> declines(ProblemKind kind) {
      return Optional.empty();
    }

    @Override
    public BackendAnswer solve(ConeProgram program, SolveOptions options) {
      return script.apply(program);
    }
  }

  private static LmiSolution claimOptimal(
      RobustLmiProblem problem, ComplexMatrix primal, List<Multiplier> multipliers) {
    return problem.solve(
        new Scripted(program -> new BackendAnswer(SolveStatus.OPTIMAL, primal, multipliers, 1)),
        SolveOptions.defaults());
  }

  @Property(tries = 40, seed = "1")
  void anyAnswerGetsTheBoundsThatTheDefinitionsGive(@ForAll long seed) {
    RandomGenerator random = Seeds.stream(seed, 0);
    List<Multiplier> guessed =
        IntStream.range(0, 3)
            .mapToObj(
                k ->
                    new Multiplier(
                        random.nextDouble(),
                        new Complex(0.1 * random.nextGaussian(), 0.1 * random.nextGaussian())))
            .toList();
    LmiSolution solution =
        claimOptimal(
            PROBLEM, ComplexMatrix.of(6, 1, (m, c) -> new Complex(random.nextDouble())), guessed);
    double worst = ClosedForm.worstAebRad(ARRAY, solution.precoder(), 1, GRID);
    assertThat(1 / Math.sqrt(2 * solution.certificate().achieved()) / worst)
        .isCloseTo(1, within(1e-10));
    assertThat(solution.precoder().norm()).isCloseTo(Math.sqrt(3), within(1e-12));
    assertThat(solution.status()).isEqualTo(SolveStatus.INACCURATE);

    ComplexMatrix cuts =
        ComplexMatrix.of(
            8,
            3,
            (n, k) ->
                CONSTRAINTS
                    .get(k)
                    .u()
                    .get(n, 0)
                    .subtract(
                        solution
                            .multipliers()
                            .get(k)
                            .shift()
                            .multiply(CONSTRAINTS.get(k).v().get(n, 0)))
                    .multiply(Math.sqrt(solution.multipliers().get(k).weight())));
    ComplexMatrix beams = Codebook.beams(ARRAY, SECTORS, 6);
    double limit =
        IntStream.range(0, 6)
            .mapToDouble(
                m ->
                    3
                        * Math.pow(
                            cuts.adjoint().times(beams.column(m)).norm() / beams.column(m).norm(),
                            2))
            .max()
            .orElseThrow();
    assertThat(solution.certificate().limit() / limit).isCloseTo(1, within(1e-10));
  }

  @Test
  void answersThatAreNotCovariancesAreRejected() {
    List<Multiplier> even = Collections.nCopies(3, new Multiplier(1, Complex.ZERO));
    ComplexMatrix ones = ComplexMatrix.of(6, 1, (m, c) -> Complex.ONE);
    RobustLmiProblem plane =
        RobustLmiProblem.overSubspace(CONSTRAINTS, ARRAY.steering(0.9, 1).conjugate(), 1);
    assertThat(
            Stream.of(
                    claimOptimal(PROBLEM, ComplexMatrix.identity(2), even),
                    claimOptimal(PROBLEM, ones.times(0), even),
                    claimOptimal(PROBLEM, ones, List.of()),
                    claimOptimal(
                        PROBLEM, ComplexMatrix.of(6, 1, (m, c) -> new Complex(m - 1)), even),
                    claimOptimal(
                        plane, ComplexMatrix.of(2, 2, (r, c) -> new Complex(r == c ? 1 : 2)), even))
                .map(LmiSolution::status))
        .containsOnly(SolveStatus.REJECTED);
  }

  @Test
  void codebookBeamsPointAtTheirUsersAndDerivativesVanishAtTheFirstElement() {
    ComplexMatrix beams = Codebook.beams(ARRAY, List.of(new Sector(-10, 0), new Sector(50, 60)), 9);
    assertThat(beams.columns()).isEqualTo(8);
    assertThat(ARRAY.steering(Math.toRadians(55)).transpose().times(beams.column(5)).norm())
        .isCloseTo(8, within(1e-12));
    assertThat(beams.get(0, 7).abs()).isLessThan(1e-13);
    assertThat(beams.get(3, 7).abs())
        .isCloseTo(3 * Math.PI * Math.cos(Math.toRadians(55)), within(1e-12));
  }
}
