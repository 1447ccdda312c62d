package org.hybridprecoder.io.internal.figures;

import java.util.ArrayList;
import java.util.List;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.estimation.internal.error.Detector;
import org.hybridprecoder.estimation.internal.error.IntervalErrors;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Propagation;
import org.hybridprecoder.estimation.internal.error.Receiver;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;
import org.hybridprecoder.io.internal.output.Csv;

/**
 * A precoder's bound and predicted error from point to point of one user's region, in the unit of
 * one goal.
 */
public final class ErrorProfile {
  private final Evaluation evaluation;
  private final SignalModel model;
  private final List<UserRegion> users;

  public ErrorProfile(Evaluation evaluation, Goal goal, int user) {
    this.evaluation = evaluation;
    model = evaluation.model().ofUser(user).withGoal(goal);
    users = List.of(evaluation.regions().get(user));
  }

  /** The Cramér-Rao bound, 1/√(2J) for the information J at unit noise. */
  public double[] bounds(Lattice lattice) {
    Region region = Models.propagation(model).regions(users, Propagation.CLOSE).get(0);
    Dense transposed = Dense.of(evaluation.precoder()).scale(Math.sqrt(model.snr())).transpose();
    Receiver receiver =
        Detector.of(model.receiver(), Response.readout(model.array()))
            .receiver(transposed.rows, region.tones());
    return lattice.points().stream()
        .mapToDouble(point -> receiver.fisher(region.received(transposed, point)).information())
        .map(information -> region.space().shown(1 / Math.sqrt(2 * information)))
        .toArray();
  }

  /** The predicted RMSE. */
  public double[] predicted(Lattice lattice) {
    Region region = Models.regions(model, users).get(0);
    MeasurementModel measurement =
        Models.measurement(model, List.of(region), evaluation.transmitter());
    Shifters shifters = Models.shifters(measurement, evaluation.transmitter());
    return new IntervalErrors(measurement, region, shifters, IntervalErrors.Mistakes.PLAIN)
        .at(lattice.points()).stream()
            .mapToDouble(error -> region.space().shown(Math.sqrt(error.squared())))
            .toArray();
  }

  /** Evenly spaced points that resolve a region's beams, and are no fewer than a simulation's. */
  public static Lattice lattice(ParameterSpace space) {
    Lattice grid = new Region(space).grid();
    return grid.evenly(axis -> Math.max(Simulation.ALONG[space.dimension() - 1], grid.count(axis)));
  }

  /** A line for each such point of each user, with its errors of the angle and of any position. */
  public static String csv(Evaluation evaluation) {
    Propagation propagation = Models.propagation(evaluation.model());
    Directions directions = Directions.of(evaluation);
    List<Goal> goals =
        Propagation.hasPositions(evaluation.model().ranges())
            ? List.of(Goal.ANGLE, Goal.POSITION)
            : List.of(Goal.ANGLE);
    StringBuilder text =
        new StringBuilder("sector,")
            .append(directions.fields())
            .append(propagation.findsRange() ? ",range_m" : "")
            .append(",aeb_deg,predicted_rmse_deg")
            .append(goals.size() > 1 ? ",peb_m,predicted_rmse_m\n" : "\n");
    List<ParameterSpace> spaces = propagation.spaces(evaluation.regions());
    for (int user = 0; user < spaces.size(); user++) {
      Lattice lattice = lattice(spaces.get(user));
      List<double[]> columns = new ArrayList<>();
      for (Goal goal : goals) {
        ErrorProfile profile = new ErrorProfile(evaluation, goal, user);
        columns.addAll(List.of(profile.bounds(lattice), profile.predicted(lattice)));
      }
      for (int k = 0; k < lattice.size(); k++) {
        Place place = spaces.get(user).place(lattice.point(k));
        text.append(user).append(',').append(directions.cells(place.direction()));
        text.append(propagation.findsRange() ? "," + Csv.number(place.rangeM()) : "");
        for (double[] column : columns) {
          text.append(',').append(Csv.number(column[k]));
        }
        text.append('\n');
      }
    }
    return text.toString();
  }
}
