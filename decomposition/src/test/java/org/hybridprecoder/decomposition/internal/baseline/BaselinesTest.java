package org.hybridprecoder.decomposition.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.Start;
import org.hybridprecoder.decomposition.Targets;
import org.hybridprecoder.decomposition.internal.BasebandFit;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselinesTest {
  private static final DecomposerOptions OPTIONS = DecomposerOptions.defaults();

  @Property(tries = 10, seed = "1")
  void theManifoldGradientLeavesASecondOrderTaylorRemainder(@ForAll long seed) {
    RandomGenerator random = Seeds.stream(seed, 0);
    Dense target = Targets.unit(random);
    Alphabet continuous = Alphabet.of(OptionalInt.empty());
    BasebandFit fit = new BasebandFit(target, 4);
    fit.update(continuous.random(12, 4, random));
    fit.prepareStep();
    ToDoubleFunction<Dense> cost =
        point -> point.times(fit.basebandAdjoint.adjoint()).add(-1, target).energy();
    Dense point = continuous.random(12, 4, random);
    Circles circles = new Circles(fit, point);
    circles.aim(0);
    Dense gradient = circles.tangent.copy().scale(-1);
    // Any change, once it is brought back to the circles, has only its tangent part's slope.
    Dense change = Dense.of(ComplexMatrix.gaussian(12, 4, random));
    DoubleUnaryOperator remainder =
        step ->
            Math.abs(
                cost.applyAsDouble(continuous.round(point.copy().add(step, change)))
                    - cost.applyAsDouble(point)
                    - step * gradient.realInner(change));
    assertThat(Math.log10(remainder.applyAsDouble(1e-3) / remainder.applyAsDouble(1e-5)) / 2)
        .isCloseTo(2, within(0.05));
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

  /**
   * The expected means are of the authors' own code under Octave, on 1,000 or more such targets.
   */
  @ParameterizedTest
  @CsvSource({"12, 3, 0.312", "8, 2, 0.598", "4, 1, 0.946"})
  void publishedAltBabaiMatchesItsAuthorsCode(int chains, String bits, double mean) {
    assertThat(Targets.meanError("babai-lyu", OPTIONS, chains, bits, 400))
        .isCloseTo(mean, within(0.004));
  }
}
