package org.hybridprecoder.io.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.estimation.internal.error.Detector;
import org.hybridprecoder.estimation.internal.space.Beams;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.Observable;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.io.internal.figures.ErrorProfile;
import org.hybridprecoder.io.internal.figures.Simulation;
import org.hybridprecoder.io.internal.report.page.HeatMap;
import org.hybridprecoder.io.internal.report.page.Page;

/**
 * What a report shows of each user's region, for any number of coordinates. Each method fills a
 * section that the caller has begun.
 */
final class RegionSections {
  private final Evaluation evaluation;
  private final Simulation simulation;
  private final Optional<Evaluation> steered;
  private final Drawing drawing;

  /**
   * The errors in the unit of results at each point of a lattice over one user's region; those of
   * steered beams on demand.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  record Errors(
      int user,
      ParameterSpace space,
      Lattice lattice,
      double[] predicted,
      double[] bound,
      Optional<Supplier<double[]>> steered,
      List<Rmse.At> simulated) {
    /** Spans the predicted errors, with room for the bound below and the simulation above. */
    HeatMap.Scale scale(String unit) {
      return new HeatMap.Scale(
          0.8 * StatUtils.min(predicted), 1.05 * StatUtils.max(predicted), unit);
    }
  }

  /** How values over a region look: curves along one coordinate, and maps over more. */
  interface Drawing {
    /** What is drawn. */
    Evaluation evaluation();

    /** A picture's title, which names its user if there are several. */
    default String title(String what, int user) {
      return what + (evaluation().regions().size() > 1 ? ", user " + (user + 1) : "");
    }

    /** The points at which a region is drawn. */
    Lattice pixels(Region region);

    /** The errors of some users, each computed when it is drawn. */
    void errors(List<Supplier<Errors>> users);

    /** Which directions look alike, for some users by their indices. */
    void ambiguity(List<Integer> users);

    /** Where the power goes. */
    void beams(List<Integer> users);
  }

  RegionSections(
      Page page, Evaluation evaluation, Simulation simulation, Optional<Evaluation> steered) {

    this.evaluation = evaluation;
    this.simulation = simulation;
    this.steered = steered;
    drawing =
        region(evaluation, 0).dimension() == 1
            ? new Curves(page, evaluation)
            : new Maps(page, evaluation);
  }

  /** At the carrier, with the errors of the model's goal. */
  static Region region(Evaluation evaluation, int user) {
    return new Region(
        Models.propagation(evaluation.model()).spaces(evaluation.regions()).get(user));
  }

  /** What the user receives, in units of the noise. */
  static Beams received(Evaluation evaluation, Region region) {
    return region.through(
        Dense.of(evaluation.precoder()).scale(Math.sqrt(evaluation.model().snr())),
        observable(evaluation));
  }

  /** What the users keep of the pilots. */
  static Observable observable(Evaluation evaluation) {
    return Detector.of(evaluation.model().receiver(), Response.readout(evaluation.model().array()))
        .observable();
  }

  void errors(List<Integer> users) {
    drawing.errors(users.stream().<Supplier<Errors>>map(user -> () -> errors(user)).toList());
  }

  private Errors errors(int user) {
    Region region = region(evaluation, user);
    Lattice lattice = drawing.pixels(region);
    Goal goal = evaluation.model().goal();
    ErrorProfile profile = new ErrorProfile(evaluation, goal, user);
    return new Errors(
        user,
        region.space(),
        lattice,
        profile.predicted(lattice),
        profile.bounds(lattice),
        steered.map(beams -> () -> new ErrorProfile(beams, goal, user).predicted(lattice)),
        simulation.byUser().get(user));
  }

  void ambiguity(List<Integer> users) {
    drawing.ambiguity(users);
  }

  void beams(List<Integer> users) {
    drawing.beams(users);
  }
}
