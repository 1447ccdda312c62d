package org.hybridprecoder.design;

import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.RobustLmiProblem;
import org.hybridprecoder.core.lmi.SdpaFormat;
import org.hybridprecoder.core.model.AngleBound;
import org.hybridprecoder.decomposition.Decomposition;

/** A finished design. Immutable. */
public final class Design {
  private final Scenario scenario;
  private final RobustLmiProblem step1Problem;
  private final LmiSolution step1;
  private final ComplexMatrix digital;
  private final Optional<Decomposition> hybrid;
  private final AngleBound worst;
  private final List<String> warnings;

  Design(
      Scenario scenario,
      RobustLmiProblem step1Problem,
      LmiSolution step1,
      ComplexMatrix digital,
      Optional<Decomposition> hybrid,
      AngleBound worst,
      List<String> warnings) {
    this.scenario = scenario;
    this.step1Problem = step1Problem;
    this.step1 = step1;
    this.digital = digital;
    this.hybrid = hybrid;
    this.worst = worst;
    this.warnings = List.copyOf(warnings);
  }

  /** What was asked for. */
  public Scenario scenario() {
    return scenario;
  }

  /** The problem that Step 1 solved, as for {@link SdpaFormat}. */
  public RobustLmiProblem step1Problem() {
    return step1Problem;
  }

  /** The solver's name, status and certificate. */
  public LmiSolution step1() {
    return step1;
  }

  /** F_opt, N_Tx × M. */
  public ComplexMatrix digital() {
    return digital;
  }

  /** F_RF and F_BB; empty for a digital design. */
  public Optional<Decomposition> hybrid() {
    return hybrid;
  }

  /** What the base station sends: F_RF F_BB, or F_opt for a digital design. */
  public ComplexMatrix precoder() {
    return hybrid.map(Decomposition::product).orElse(digital);
  }

  /** The largest bound of {@link #precoder} over the continuous sectors, and where it is. */
  public AngleBound worst() {
    return worst;
  }

  /** The largest bound of F_opt on the design grid, in degrees. */
  public double gridAebDeg() {
    return Math.toDegrees(scenario.model().aebRad(step1.certificate().achieved()));
  }

  /** What a user should know before relying on the design, a sentence each. */
  public List<String> warnings() {
    return warnings;
  }
}
