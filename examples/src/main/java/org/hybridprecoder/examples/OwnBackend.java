package org.hybridprecoder.examples;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.lmi.BackendAnswer;
import org.hybridprecoder.core.lmi.ConeProgram;
import org.hybridprecoder.core.lmi.Multiplier;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SolveOptions;
import org.hybridprecoder.core.lmi.SolveStatus;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;

/**
 * A backend of your own: the textbook baseline of equal power on every beam. It needs no proof of
 * its quality, because the library computes the gap. To select it by name, list the class in {@code
 * META-INF/services/org.hybridprecoder.core.lmi.SdpBackend}.
 */
public final class OwnBackend implements SdpBackend {
  @Override
  public String name() {
    return "equal-power";
  }

  @Override
  public Optional<String> declines(ProblemKind kind) {
    return kind == ProblemKind.CODEBOOK
        ? Optional.empty()
        : Optional.of("it only allocates power to beams");
  }

  @Override
  public BackendAnswer solve(ConeProgram program, SolveOptions options) {
    double[] powers = new double[program.dimension()];
    Arrays.fill(powers, 1);
    List<Multiplier> multipliers =
        Collections.nCopies(program.constraints(), new Multiplier(1, Complex.ZERO));
    return BackendAnswer.ofPowers(SolveStatus.OPTIMAL, powers, multipliers, 0);
  }

  /** Runs the example. */
  public static void main(String[] args) {
    Scenario scenario = Scenario.builder().method(Method.PAPER).digital(true).build();
    Design design = new Designer().withBackend(new OwnBackend()).design(scenario);
    System.out.println("status: " + design.step1().status());
    System.out.println("AEB on the grid in degrees: " + design.gridAebDeg());
  }
}
