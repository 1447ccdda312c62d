package org.hybridprecoder.io.internal.figures;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.internal.Models;

/**
 * The simulated RMSE that a report and {@code precoder evaluate} show.
 *
 * @param byUser each user's directions, row by row
 * @param listed present if the channel lists users with their rays
 */
public record Simulation(List<List<Rmse.At>> byUser, Optional<Listed> listed) {
  /** The listed users together get as many trials as so many directions. */
  private static final int LISTED_SHARE = 10;

  /**
   * The errors of a channel's listed users.
   *
   * @param errors so many trials of each who is in a region; empty if none is
   */
  public record Listed(int users, int trials, Optional<AngleErrors> errors) {
    /** How many are in a region. */
    public int inside() {
      return errors.map(own -> (own.rows().size() + trials - 1) / trials).orElse(0);
    }

    /** A sentence, if most are not. */
    public Optional<String> warning() {
      return Optional.of(
              "only "
                  + inside()
                  + " of the "
                  + users
                  + " listed users are in the regions; if their azimuths do not count from the boresight, give --facing-deg")
          .filter(any -> 2 * inside() < users);
    }
  }

  /** The values along each of one, two and three coordinates. */
  static final int[] ALONG = {41, 7, 4};

  private static final int FEWEST_TRIALS = 50;
  private static final int PAGE_TRIALS = 500;
  private static final double USUAL_PILOTS = 20;

  /** Grid points that all trials at one angle of every sector may scan. */
  private static final double SCANNED = 2e6;

  /** Simulates with this many trials a direction; with none, it has no points. */
  public static Simulation of(Evaluation evaluation, int trials, long seed) {
    SignalModel model = evaluation.model();
    Transmitter sent = evaluation.transmitter();
    List<UserRegion> regions = evaluation.regions();
    if (trials == 0) {
      return new Simulation(Collections.nCopies(regions.size(), List.of()), Optional.empty());
    }
    int along = ALONG[Models.propagation(model).spaces(regions).get(0).dimension() - 1];
    List<Rmse.At> all = Rmse.atPlaces(model, sent, regions, along, trials, seed);
    int points = all.size() / regions.size();
    List<List<Rmse.At>> byUser =
        IntStream.range(0, regions.size())
            .mapToObj(user -> all.subList(user * points, (user + 1) * points))
            .toList();
    int users = model.channel().users().size();
    if (users == 0) {
      return new Simulation(byUser, Optional.empty());
    }
    int each = (int) Math.ceil((double) LISTED_SHARE * trials / users);
    Optional<AngleErrors> errors = AngleErrors.ofListedUsers(model, sent, regions, each, seed);
    return new Simulation(byUser, Optional.of(new Listed(users, each, errors)));
  }

  /** The trials at each point. */
  public int trials() {
    return byUser.get(0).isEmpty() ? 0 : byUser.get(0).get(0).angle().trials();
  }

  /** Those of all users. */
  public List<Rmse.At> points() {
    return byUser.stream().flatMap(List::stream).toList();
  }

  /**
   * For the page of a design or of a choice, which nobody should wait for. A scan's time grows with
   * the pilots, and the Rician fit of powers refines each estimate three times.
   */
  public static Simulation ofPage(Evaluation evaluation, long seed) {
    double pilots = Math.max(1, evaluation.precoder().columns() / USUAL_PILOTS);
    double weight = pilots * (evaluation.model().receiver() == ReceiverType.POWER ? 3 : 1);
    return of(evaluation, affordable(evaluation, PAGE_TRIALS, weight), seed);
  }

  /** The wanted number of trials, or fewer for sectors of very many beamwidths. */
  public static int affordable(Evaluation evaluation, int wanted) {
    return affordable(evaluation, wanted, 1);
  }

  private static int affordable(Evaluation evaluation, int wanted, double weight) {
    double scanned =
        Models.regions(evaluation.model(), evaluation.regions()).stream()
            .mapToDouble(region -> 200 + region.size() * Math.pow(region.dimension(), 3))
            .sum();
    // Drawing a shifter's error costs about as much as scanning two grid points.
    Transmitter sent = evaluation.transmitter();
    if (sent.phaseErrorDeg() > 0 || sent.gainErrorDb() > 0) {
      scanned +=
          2.0
              * evaluation.sectors().size()
              * sent.precoder().rows()
              * (sent.analog().isPresent() ? sent.rfChains() : 1);
    }
    // So does drawing and transforming one reading of a band.
    scanned +=
        2.0
            * evaluation.sectors().size()
            * evaluation.model().band().map(Band::subcarriers).orElse(0)
            * Math.min(
                sent.precoder().columns(), sent.isSwitched() ? Integer.MAX_VALUE : sent.rfChains());
    return (int) Math.max(FEWEST_TRIALS, Math.min(wanted, SCANNED / (weight * scanned)));
  }

  /** The place with the largest error of the position. */
  public Rmse.At worstPosition() {
    return Collections.max(points(), Comparator.comparingDouble(Rmse.At::rmseM));
  }

  /** The direction with the largest error. */
  public Rmse.At worst() {
    return Collections.max(points(), Comparator.comparingDouble(point -> point.angle().rmseRad()));
  }
}
