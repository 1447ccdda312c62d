package org.hybridprecoder.design.internal.objective;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.SolveStatus;
import org.hybridprecoder.core.model.Confusion;
import org.hybridprecoder.core.model.DirectionBound;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.estimation.internal.error.Fisher;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Prediction;
import org.hybridprecoder.estimation.internal.error.Propagation;
import org.hybridprecoder.estimation.internal.space.Beams;
import org.hybridprecoder.estimation.internal.space.Observable;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;
import org.hybridprecoder.estimation.internal.space.Sidelobe;

/** The sentences that keep a result from misleading. */
public final class Warnings {
  public static final String USE_ROBUST =
      "a design with method robust keeps such angles apart where that can be done";

  public static final String MORE_BEAMS = "more beams or a narrower sector would help";

  public static final String FRAGILE =
      "this design relies on exact hardware: a few degrees of phase error would make distant angles hard to tell apart; state the real error with phase-error-deg, or use more RF chains";

  public static final String UNSIGNED_STATES =
      "measured states come with no convention, so a positive phase in their table counts as a delay; if it is an advance, as a network analyser reports it, the beams will point at the mirror image: give --convention physical (--convention paper confirms delays)";

  /** Sionna counts each user's delays from its first path, unless it is told not to. */
  public static final String NO_RANGES =
      "every listed direct path has a delay of 0, and such delays give no range, so the listed users cannot be simulated at theirs; list each path's whole delay, as Sionna's cir(normalize_delays=False) does";

  /** The share by which mistakes may raise the worst squared error. */
  public static final double TOLERATED = 0.1;

  /** A user notices a mistake that is made more often than this. */
  private static final double FREQUENT = 0.01;

  /** The largest FFT of 5G. */
  private static final int MANY_SUBCARRIERS = 4096;

  /** An amplifier still follows about so far past its rated power. */
  private static final double TOLERATED_PEAK_DB = 1;

  private Warnings() {}

  /** A prediction's worst mistake, as the API has it. */
  public static Confusion confusion(Prediction prediction) {
    Prediction.Mistake mistake = prediction.mistake();
    return new Confusion(
        mistake.sidelobe().truth().first(),
        mistake.sidelobe().rival().first(),
        mistake.probability(),
        mistake.excess());
  }

  /**
   * Whether mistakes spoil the worst direction, or are frequent and dominant in another. A hole in
   * the bound must not hide those.
   */
  public static boolean isAmbiguous(Prediction prediction) {
    return liftsWorst(prediction)
        || (prediction.mistake().probability() > FREQUENT && prediction.mistake().excess() > 1);
  }

  private static boolean liftsWorst(Prediction prediction) {
    return Math.pow(prediction.worst() / prediction.worstLocal(), 2) > 1 + TOLERATED;
  }

  /** Names the worst mistake, if mistakes spoil the design, and what would help. */
  public static Optional<String> ambiguity(
      Prediction prediction, MeasurementModel measurement, Supplier<String> remedy) {
    if (!isAmbiguous(prediction)) {
      return Optional.empty();
    }
    Region any = measurement.regions().get(0);
    Sidelobe pair = prediction.mistake().sidelobe();
    return Optional.of(
        "the "
            + any.space().noun()
            + " is ambiguous: a user at "
            + any.space().where(pair.truth())
            + " is taken for one at "
            + any.space().where(pair.rival())
            + " with probability "
            + Numbers.rounded(prediction.mistake().probability(), 2)
            + (liftsWorst(prediction)
                ? ", which lifts the worst error to "
                    + Numbers.rounded(any.space().shown(prediction.worst()), 3)
                    + " "
                    + any.space().unit()
                    + " from "
                    + Numbers.rounded(any.space().shown(prediction.worstLocal()), 3)
                : "")
            + "; "
            + gratingLobe(measurement)
                .map(
                    sidelobe ->
                        "the array itself responds alike at "
                            + any.space().name(sidelobe.truth())
                            + " and "
                            + any.space().name(sidelobe.rival())
                            + " deg (a grating lobe or mirror image), so only a narrower "
                            + any.space().noun()
                            + " or another layout helps")
                .orElseGet(remedy));
  }

  /**
   * Two directions that no precoder tells apart. Random beams at a very high SNR confuse only
   * those.
   */
  private static Optional<Sidelobe> gratingLobe(MeasurementModel measurement) {
    Region any = measurement.regions().get(0);
    int elements = any.elementPower().length;
    Sidelobe sidelobe =
        Prediction.of(
                measurement.ideal(1e3),
                Shifters.digital(
                    Dense.of(
                        Shifters.compact(ComplexMatrix.gaussian(elements, 8, Seeds.stream(0, 0))))))
            .mistake()
            .sidelobe();
    Dense truth = any.space().sample(sidelobe.truth());
    // Neighbours respond alike too; sidelobes are far closer than the turn between them suggests.
    double expected =
        Math.min(
            truth.energy(0),
            new Fisher(elements).of(truth).information()
                * sidelobe.distance()
                * sidelobe.distance());
    return Optional.of(sidelobe)
        .filter(pair -> truth.distance(0, any.space().sample(pair.rival()), 0) < 1e-3 * expected);
  }

  /**
   * Whether late echoes wrap around ahead of the direct path, and how many subcarriers would
   * prevent that.
   */
  public static Optional<String> wrapping(Propagation propagation) {
    Optional<Band> crowded = propagation.band().filter(propagation::isCrowded);
    if (crowded.isEmpty()) {
      return Optional.empty();
    }
    Band band = crowded.get();
    OptionalInt enough =
        IntStream.iterate(
                2 * band.subcarriers(), count -> count <= MANY_SUBCARRIERS, count -> 2 * count)
            .filter(count -> !propagation.isCrowded(new Band(band.bandwidthMhz(), count)))
            .findFirst();
    return Optional.of(
        "the %s subcarriers are too few for this channel: delays repeat after %s ns, so late echoes seem to come before the direct path, which makes estimates doubtful, and hides a direct path that is not the strongest; %s"
            .formatted(
                band.subcarriers(),
                Numbers.rounded(band.subcarriers() * band.resolutionNs(), 3),
                enough.isPresent()
                    ? enough.getAsInt() + " would do"
                    : "use more, or a narrower band"));
  }

  /** Whether the conjugate would light the sectors at least twice as strongly. */
  public static Optional<String> mirrored(List<Region> regions, ComplexMatrix precoder) {
    ToDoubleFunction<Dense> light =
        matrix ->
            regions.stream()
                .mapToDouble(
                    region -> {
                      Beams view = region.through(matrix, Observable.WHOLE);
                      return IntStream.range(0, region.size())
                          .mapToDouble(k -> view.sample(k).energy(0))
                          .sum();
                    })
                .sum();
    Dense given = Dense.of(precoder);
    return light.applyAsDouble(given.copy().conjugate()) <= 2 * light.applyAsDouble(given)
        ? Optional.empty()
        : Optional.of(
            "the beams point at the mirror image of the sector; if the precoder was made for a^H F, and not for a^T F, add --conjugate (or drop it, if it is given); otherwise check --convention and --shifter");
  }

  /** What would cure an ambiguous robust design, given the hardware that would, if any does. */
  public static String remedy(Optional<String> hardware, boolean morePilots) {
    return "this is the least error found on this hardware; "
        + hardware
            .map(
                cure ->
                    cure
                        + " would keep it unambiguous, and more power or SNR or a narrower sector would help")
            .orElse(
                "no number of RF chains was found to keep it unambiguous, but more power or SNR"
                    + (morePilots ? ", more pilots" : "")
                    + " or a narrower sector would help");
  }

  public static Optional<String> solver(LmiSolution solution) {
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

  /** Whether the worst bound is infinite, or as large as its region. */
  public static Optional<String> bound(
      DirectionBound worst, List<Region> regions, List<UserRegion> users) {
    Point point = regions.get(0).space().point(worst.direction());
    int user =
        IntStream.range(0, users.size())
            .filter(
                k ->
                    regions.get(k).grid().contains(regions.get(k).space().point(worst.direction())))
            .findFirst()
            .orElseThrow();
    Region region = regions.get(user);
    String where = region.space().name(point) + " deg";
    if (!Double.isFinite(worst.aebRad())) {
      return Optional.of(
          "the angle cannot be estimated at "
              + where
              + ": there the pilots reach the user not at all, or as one beam, so a change of angle looks like a change of gain");
    }
    // Guessing the middle has an RMSE of width / √12 in each angle.
    if (worst.aebRad() * Math.sqrt(12)
        < Math.sqrt(
            region.space().coordinates().stream()
                .limit(region.space().angles())
                .mapToDouble(own -> own.width() * own.width())
                .sum())) {
      return Optional.empty();
    }
    return Optional.of(
        "the bound at "
            + where
            + " is "
            + Numbers.rounded(worst.aebDeg(), 3)
            + " deg, no better than guessing the middle of "
            + region.space().noun()
            + " "
            + users.get(user)
            + ": the SNR is too low, the angle is near endfire, or the beams leave a hole there");
  }

  /** Whether a precoder that keeps a limit on each element overdrives one in some pilot. */
  public static Optional<String> peak(Transmitter sent) {
    double overDb =
        10
            * Math.log10(
                PowerLimit.PEAK.powerMw(sent.precoder())
                    / PowerLimit.ELEMENT.powerMw(sent.precoder()));
    return sent.powerLimit() == PowerLimit.ELEMENT && overDb > TOLERATED_PEAK_DB
        ? Optional.of(
            "in its strongest pilot an element sends "
                + Numbers.rounded(overDb, 2)
                + " dB more than the limit's mean, because power-limit element sums over the pilots; if the amplifiers limit each pilot, use --power-limit peak")
        : Optional.empty();
  }
}
