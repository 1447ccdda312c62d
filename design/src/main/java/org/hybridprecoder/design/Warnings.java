package org.hybridprecoder.design;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Angles;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.SolveStatus;
import org.hybridprecoder.core.model.AngleBound;
import org.hybridprecoder.core.model.Confusion;
import org.hybridprecoder.core.model.SignalModel;

/** The sentences that keep a result from misleading. */
final class Warnings {
  static final String USE_ROBUST =
      "a design with method robust keeps such angles apart where that can be done";

  private Warnings() {}

  static Optional<String> ambiguity(
      Confusion pair, SignalModel model, List<Sector> sectors, String remedy) {
    if (!pair.ambiguous()) {
      return Optional.empty();
    }
    return Optional.of(
        "the sector is ambiguous: a user at "
            + Numbers.degrees(pair.angleRad())
            + " deg is taken for one at "
            + Numbers.degrees(pair.otherRad())
            + " deg with probability "
            + Numbers.rounded(pair.probability(), 2)
            + ", so the real error can be far above the bound; "
            + twins(model.array(), sectors)
                .map(
                    twin ->
                        "the array itself responds alike at "
                            + Numbers.degrees(twin.angleRad())
                            + " and "
                            + Numbers.degrees(twin.otherRad())
                            + " deg (a grating lobe or mirror image), so only a narrower sector or another layout helps")
                .orElse(remedy));
  }

  /**
   * Two angles that no precoder tells apart. Random beams at a very high SNR confuse only those.
   */
  private static Optional<Confusion> twins(AntennaArray array, List<Sector> sectors) {
    return SignalModel.of(array, 30)
        .worstConfusion(ComplexMatrix.gaussian(array.size(), 8, Seeds.stream(0, 0)), sectors)
        .filter(
            pair -> {
              Response response = Response.of(array, pair.angleRad(), pair.otherRad());
              // Neighbours respond alike too; twins are far closer than the turn between them
              // suggests.
              double expected =
                  Math.min(
                      response.steering().energy(0),
                      response.information(0)
                          * Math.pow(Angles.apart(pair.angleRad(), pair.otherRad()), 2));
              return response.steering().distance(0, response.steering(), 1) < 1e-3 * expected;
            });
  }

  /** Whether the conjugate would light the sectors at least twice as strongly. */
  static Optional<String> mirrored(Demands demands, ComplexMatrix precoder) {
    ToDoubleFunction<Dense> light =
        transposed ->
            demands.grids.stream()
                .mapToDouble(grid -> grid.through(transposed).sampled.steering().energy())
                .sum();
    Dense adjoint = Dense.of(precoder).adjoint();
    return light.applyAsDouble(adjoint) <= 2 * light.applyAsDouble(adjoint.copy().conjugate())
        ? Optional.empty()
        : Optional.of(
            "the beams point at the mirror image of the sector; if the precoder was made for a^H F, and not for a^T F, add --conjugate (or drop it, if it is given)");
  }

  /** What would cure an ambiguous robust design. */
  static String remedy(Scenario scenario, boolean digitalAmbiguous) {
    if (!digitalAmbiguous) {
      return "this is the best compromise found on "
          + scenario.rfChains()
          + " RF chains; a fully digital design separates them, so more chains would help, as would more SNR or a narrower sector";
    }
    return "this is the best compromise found; more power or SNR"
        + (scenario.pilots() < 8 * scenario.sectors().size() ? ", more pilots" : "")
        + " or a narrower sector would help";
  }

  static Optional<String> paidForSeparation(AngleBound robust, AngleBound paper) {
    return robust.aebRad() <= paper.aebRad() * (1 + 1e-9)
        ? Optional.empty()
        : Optional.of(
            "this design paid for separation: method paper has a lower bound here, "
                + Numbers.rounded(paper.aebDeg(), 3)
                + " deg against "
                + Numbers.rounded(robust.aebDeg(), 3)
                + ", but confuses distant angles more; more SNR, more RF chains or a narrower sector would lower the price");
  }

  static Optional<String> solver(LmiSolution solution) {
    return solution.status() == SolveStatus.OPTIMAL || solution.status() == SolveStatus.RESTRICTED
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
        sectors.stream().filter(s -> s.contains(worst.angleRad())).findFirst().orElseThrow();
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
