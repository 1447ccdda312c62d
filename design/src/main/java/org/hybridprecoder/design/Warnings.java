package org.hybridprecoder.design;

import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Checks;
import org.hybridprecoder.core.internal.Numbers;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.SolveStatus;
import org.hybridprecoder.core.model.AngleBound;

/** The sentences that keep a result from misleading. */
final class Warnings {
  private Warnings() {}

  static Optional<String> solver(LmiSolution solution) {
    return solution.status() == SolveStatus.OPTIMAL
        ? Optional.empty()
        : Optional.of(
            "solver "
                + solution.solver()
                + " ended as "
                + Checks.label(solution.status())
                + " with a gap of "
                + Numbers.rounded(solution.certificate().gap(), 2)
                + ": the design is feasible, but not proven optimal");
  }

  static Optional<String> bound(AngleBound worst, List<Sector> sectors) {
    String where = Numbers.degrees(worst.angleRad()) + " deg";
    if (!worst.estimable()) {
      return Optional.of(
          "the angle cannot be estimated at "
              + where
              + ": there the pilots reach the user not at all, or as one beam, so a change of angle looks like a change of gain");
    }
    Sector sector =
        sectors.stream()
            .filter(s -> s.fromRad() <= worst.angleRad() && worst.angleRad() <= s.toRad())
            .findFirst()
            .orElseThrow();
    // Guessing the sector's middle has an RMSE of width / √12.
    if (worst.aebRad() * Math.sqrt(12) < sector.widthRad()) {
      return Optional.empty();
    }
    return Optional.of(
        "the bound at "
            + where
            + " is "
            + Numbers.rounded(worst.aebDeg(), 3)
            + " deg, no better than guessing the middle of sector "
            + sector
            + ": the SNR is too low, the angle is near endfire, or the beams leave a hole there");
  }
}
