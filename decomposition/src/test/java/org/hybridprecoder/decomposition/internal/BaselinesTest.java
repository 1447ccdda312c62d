package org.hybridprecoder.decomposition.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.Dense;
import org.hybridprecoder.core.internal.Seeds;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselinesTest {
  private static final DecomposerOptions OPTIONS = DecomposerOptions.defaults();

  private static Dense unitTarget(RandomGenerator random) {
    Dense target = Dense.of(ComplexMatrix.gaussian(12, 9, random));
    return target.scale(1 / target.norm());
  }

  @Property(tries = 10, seed = "1")
  void theManifoldGradientLeavesASecondOrderTaylorRemainder(@ForAll long seed) {
    RandomGenerator random = Seeds.stream(seed, 0);
    Dense target = unitTarget(random);
    Alphabet continuous = Alphabet.of(PhaseResolution.INFINITE);
    Fit fit = new Fit(target, 4);
    fit.update(continuous.random(12, 4, random));
    fit.prepareStep();
    ToDoubleFunction<Dense> cost =
        point -> point.times(fit.basebandAdjoint.adjoint()).add(-1, target).energy();
    Dense point = continuous.random(12, 4, random);
    Dense tangent = Circles.project(point, Dense.of(ComplexMatrix.gaussian(12, 4, random)));
    double slope = Circles.gradient(fit, point).realInner(tangent);
    DoubleUnaryOperator remainder =
        step ->
            Math.abs(
                cost.applyAsDouble(Circles.retract(point, tangent, step))
                    - cost.applyAsDouble(point)
                    - step * slope);
    assertThat(Math.log10(remainder.applyAsDouble(1e-3) / remainder.applyAsDouble(1e-5)) / 2)
        .isCloseTo(2, within(0.05));
  }

  @Property(tries = 20, seed = "2")
  void rankOneUpdatesTrackAFreshFactorisationAndDescentNeverRises(
      @ForAll @IntRange(min = 1, max = 11) int chains,
      @ForAll @IntRange(min = 1, max = 6) int bits,
      @ForAll long seed) {
    RandomGenerator random = Seeds.stream(seed, 0);
    Dense target = unitTarget(random);
    Alphabet alphabet = Alphabet.of(PhaseResolution.ofBits(bits));
    PhaseDescent descent = new PhaseDescent(target, chains, alphabet);
    descent.reset(alphabet.random(12, chains, random));
    for (int sweep = 0; sweep < 200; sweep++) {
      descent.sweep(0.01, random);
    }
    for (int sweep = 0; sweep < 5; sweep++) {
      double before = descent.residual();
      descent.sweep(0, random);
      assertThat(descent.residual()).isLessThanOrEqualTo(before + 1e-13);
    }
    assertThat(descent.residual())
        .isCloseTo(
            1 - new LeastSquares(descent.phasors().copy(), target).captured(), within(1e-10));
  }

  @Property(tries = 30, seed = "3")
  void bothAdmmKernelsAndTheEarlyExitGiveOneResult(
      @ForAll @IntRange(min = 1, max = 9) int chains,
      @ForAll @IntRange(min = 1, max = 5) int bits,
      @ForAll long seed) {
    assertThat(AdmmKernel.fastest()).isNotInstanceOf(PlainAdmmKernel.class);
    DecompositionProblem problem =
        new DecompositionProblem(
            ComplexMatrix.gaussian(chains == 9 ? 600 : 21, 10, Seeds.stream(seed, 0)),
            chains,
            PhaseResolution.ofBits(bits));
    DecomposerOptions options = OPTIONS.withRhoScale(0.3).withStart(Start.RANDOM).withSeed(seed);
    ComplexMatrix plain = new AltOptLsAdmm(false, false).decompose(problem, options).analog();
    assertThat(new AltOptLsAdmm(true, false).decompose(problem, options).analog()).isEqualTo(plain);
    assertThat(new AltOptLsAdmm(false, true).decompose(problem, options).analog()).isEqualTo(plain);
  }

  @Test
  void ompRecoversATargetMadeOfItsOwnAtoms() {
    ComplexMatrix atoms =
        AntennaArray.linear(16)
            .steering(Math.asin(-0.5), Math.asin(0.125), Math.asin(0.75))
            .conjugate();
    DecompositionProblem problem =
        new DecompositionProblem(
            atoms.times(ComplexMatrix.gaussian(3, 20, Seeds.stream(4, 0))),
            3,
            PhaseResolution.INFINITE);
    assertThat(new SparseOmp().decompose(problem, OPTIONS).error()).isLessThan(1e-7);
  }

  @ParameterizedTest
  @CsvSource({"babai, 3", "cdm, 3", "manifold, inf"})
  void alternationNeverRaisesTheErrorAndEndsFarBelowRandomPhases(String name, String bits) {
    DecompositionProblem problem =
        new DecompositionProblem(
            ComplexMatrix.gaussian(16, 20, Seeds.stream(5, 0)), 8, PhaseResolution.parse(bits));
    List<Double> errors =
        Decomposers.find(name)
            .decompose(problem, OPTIONS.withStart(Start.RANDOM).withHistory())
            .history()
            .stream()
            .map(Decomposition.Iteration::error)
            .toList();
    for (int i = 1; i < errors.size(); i++) {
      assertThat(errors.get(i)).isLessThanOrEqualTo(errors.get(i - 1) + 1e-12);
    }
    assertThat(errors.get(errors.size() - 1)).isLessThan(0.65);
  }

  @ParameterizedTest
  @CsvSource({"BABAI, babai", "ADMM, admm"})
  void manifoldImprovesOnItsStart(Start start, String name) {
    ComplexMatrix target = ComplexMatrix.gaussian(16, 20, Seeds.stream(6, 0));
    PhaseResolution coarse = PhaseResolution.ofBits(2);
    assertThat(
            new ManifoldAltMin()
                .decompose(
                    new DecompositionProblem(target, 4, PhaseResolution.INFINITE),
                    OPTIONS.withStart(start).withStartResolution(coarse))
                .error())
        .isLessThan(
            Decomposers.find(name)
                    .decompose(new DecompositionProblem(target, 4, coarse), OPTIONS)
                    .error()
                - 0.05);
  }
}
