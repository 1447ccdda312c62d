package org.hybridprecoder.decomposition;

import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;
import org.hybridprecoder.decomposition.internal.hardware.LeastSquares;

/**
 * Minimise ‖F_opt − F_RF F_BB‖ over F_RF on the alphabet and F_BB, at F_opt's own power, on the
 * paper's network: fully connected, with ideal shifters that are fixed over the pilots. {@link
 * AnalogNetwork} describes the others.
 *
 * @param target the digital precoder F_opt, with a row for each element and a column for each
 *     pilot; it may have zero columns and any rank above 0
 * @param rfChains the number of RF chains, N_RF, from 1 to N_Tx
 * @param resolution the resolution of the phase shifters, B
 */
public record DecompositionProblem(ComplexMatrix target, int rfChains, PhaseResolution resolution) {
  /** Refuses a zero matrix and impossible sizes. */
  public DecompositionProblem {
    Checks.count("matrix rows (elements)", target.rows(), 1, Checks.MAX_ELEMENTS);
    Checks.count("matrix columns (pilots)", target.columns(), 1, Checks.MAX_PILOTS);
    Checks.rfChains(rfChains, target.rows());
    Checks.precoderNorm(target);
  }

  /**
   * The DecpErr below which no N_RF chains can go: √(2 − 2√e), with e the share of energy in the
   * N_RF largest singular values.
   */
  public double errorFloor() {
    Dense principal = HermitianEigen.compact(target);
    double lost = principal.view(Math.min(rfChains, principal.columns), principal.columns).energy();
    return Math.sqrt(2 * lost / (1 + Math.sqrt(1 - lost)));
  }

  /**
   * Finishes a decomposition from its phases: rounds them to the alphabet, repairs dependent
   * columns, and solves for F_BB at the target's power. So every result is feasible.
   *
   * @param phases N_Tx × N_RF; only the entries' arguments are used
   */
  public Decomposition complete(ComplexMatrix phases) {
    return complete(phases, target);
  }

  /**
   * As {@link #complete(ComplexMatrix)}, but F_RF F_BB comes as close as it can to another matrix
   * of the target's size.
   */
  public Decomposition complete(ComplexMatrix phases, ComplexMatrix wanted) {
    if (wanted.rows() != target.rows() || wanted.columns() != target.columns()) {
      throw BadInputException.of("wanted", wanted, target.toString());
    }
    if (phases.rows() != target.rows() || phases.columns() != rfChains) {
      throw BadInputException.of("phases", phases, target.rows() + " x " + rfChains);
    }
    Dense phasors = Alphabet.of(resolution.bits()).round(Dense.of(phases));
    Dense baseband =
        new LeastSquares(phasors, Dense.of(wanted).scale(1 / Checks.precoderNorm(wanted)))
            .basebandAtUnitPower();
    AnalogNetwork network = AnalogNetwork.of(this);
    return Decomposition.atPower(this, network, phasors, network.nearestCodes(phasors), baseband);
  }
}
