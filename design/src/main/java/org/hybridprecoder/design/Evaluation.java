package org.hybridprecoder.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.scan.Plausibility;
import org.hybridprecoder.core.model.AngleBound;
import org.hybridprecoder.core.model.Confusion;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.model.SignalModel;

/**
 * How well a precoder, from anywhere, lets users in some sectors estimate their angles. Immutable.
 */
public final class Evaluation {
  private final SignalModel model;
  private final List<Sector> sectors;
  private final ComplexMatrix precoder;
  private final AngleBound worst;
  private final double floorAebRad;
  private final Optional<Confusion> confusion;
  private final List<String> warnings;

  Evaluation(
      SignalModel model,
      List<Sector> sectors,
      ComplexMatrix precoder,
      Floor floor,
      String remedy,
      boolean foreign) {
    this.model = model;
    this.sectors = List.copyOf(sectors);
    this.precoder = precoder;
    worst = model.worstBound(precoder, sectors);
    floorAebRad = model.aebRad(floor.limit()) / precoder.norm();
    confusion = model.worstConfusion(precoder, sectors);
    warnings =
        Stream.of(
                Plausibility.check(model.array(), sectors),
                foreign ? Warnings.mirrored(floor.demands, precoder) : Optional.<String>empty(),
                Warnings.bound(worst, sectors),
                confusion.flatMap(pair -> Warnings.ambiguity(pair, model, sectors, remedy)))
            .flatMap(Optional::stream)
            .toList();
  }

  /**
   * Evaluates a precoder at its own power.
   *
   * @param precoder F, N_Tx × M, under the convention y = Fᵀa
   * @throws NotEstimableException if no precoder could resolve the sectors
   */
  public static Evaluation of(SignalModel model, List<Sector> sectors, ComplexMatrix precoder) {
    Checks.count("number of sectors (users)", sectors.size(), 1, Checks.MAX_USERS);
    Checks.count("matrix columns (pilots)", precoder.columns(), 1, Checks.MAX_PILOTS);
    Checks.range("norm of the matrix", Checks.precoderNorm(precoder), 1e-50, 1e50);
    // This refuses a precoder of the wrong size before the floor's work is spent.
    model.bounds(precoder);
    Plausibility.check(model.array(), sectors);
    sectors.forEach(model::requireEstimable);
    return new Evaluation(
        model,
        sectors,
        precoder,
        new Floor(model.array(), sectors, message -> {}),
        Warnings.USE_ROBUST,
        true);
  }

  /** The array, the SNR and the user. */
  public SignalModel model() {
    return model;
  }

  /** One sector for each user. */
  public List<Sector> sectors() {
    return sectors;
  }

  /** The precoder F that was evaluated, in √mW: a row for each element, a column for each pilot. */
  public ComplexMatrix precoder() {
    return precoder;
  }

  /** The largest bound over the continuous sectors, and where it is. */
  public AngleBound worst() {
    return worst;
  }

  /**
   * The worst bound that no precoder of this power can beat, whatever its hardware and pilots, in
   * degrees. It is proven, not estimated.
   */
  public double floorAebDeg() {
    return Math.toDegrees(floorAebRad);
  }

  /** The most confusable pair of distant angles; empty if there is none. */
  public Optional<Confusion> confusion() {
    return confusion;
  }

  /** Whether mistaking one angle for a distant one spoils what the bound promises. */
  public boolean ambiguous() {
    return confusion.filter(Confusion::ambiguous).isPresent();
  }

  /** What a user should know before relying on the precoder, a sentence each. */
  public List<String> warnings() {
    return warnings;
  }

  /** Simulates the maximum-likelihood estimator; see {@link Rmse#simulate}. */
  public List<Rmse> simulate(int anglesPerSector, int trials, long seed) {
    return Rmse.simulate(model, precoder, sectors, anglesPerSector, trials, seed);
  }
}
