package org.hybridprecoder.io.internal.report;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.estimation.internal.space.Beams;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Sidelobe;
import org.hybridprecoder.io.internal.report.page.Axis;
import org.hybridprecoder.io.internal.report.page.HeatMap;
import org.hybridprecoder.io.internal.report.page.Page;
import org.hybridprecoder.io.internal.report.page.View;

/**
 * Maps of regions of several coordinates. One is over azimuth and elevation. If the range is
 * unknown they are plans in metres, seen from above and, with two angles, from the side.
 */
record Maps(Page page, Evaluation evaluation) implements RegionSections.Drawing {
  /**
   * The least number of points along each of two coordinates, and of three. They are odd, so that a
   * cut passes through the middle.
   */
  private static final int[] POINTS = {41, 13};

  /** The pilots whose own beams are drawn. */
  private static final int MOST_BEAMS = 64;

  @Override
  public Lattice pixels(Region region) {
    return region
        .grid()
        .evenly(axis -> Math.max(POINTS[region.dimension() - 2], region.grid().count(axis)) | 1);
  }

  private static List<View> views(ParameterSpace space, Lattice lattice) {
    return space.angles() < space.dimension()
        ? IntStream.range(0, space.angles())
            .<View>mapToObj(axis -> new PlanView(space, lattice, axis))
            .toList()
        : List.of(
            new View.Flat(
                Axis.ofAngle("azimuth", lattice.low(0), lattice.high(0)),
                Axis.ofAngle("elevation", lattice.low(1), lattice.high(1)),
                lattice.count(0)));
  }

  private boolean inMetres() {
    return evaluation.model().goal() == Goal.POSITION;
  }

  @Override
  public void errors(List<Supplier<RegionSections.Errors>> users) {
    page.text(
        "Every error is "
            + (inMetres()
                ? "the distance between the true and the estimated position."
                : "the angle between the true and the estimated direction.")
            + " Any dots are the simulation, on the same colour scale."
            + (Models.propagation(evaluation.model()).findsRange()
                ? " The array is at the origin, and the two axes have scales of their own."
                : " The ring marks the worst bound."));
    users.forEach(user -> page.picture(() -> errors(user.get())));
  }

  private String errors(RegionSections.Errors errors) {
    ParameterSpace space = errors.space();
    HeatMap.Scale scale = errors.scale(inMetres() ? " m" : "°");
    Point worst = space.point(evaluation.worstDirection().direction());
    StringBuilder maps = new StringBuilder();
    for (View view : views(space, errors.lattice())) {
      HeatMap map =
          new HeatMap(
              title("Predicted and simulated RMSE", errors.user()),
              view,
              errors.predicted(),
              scale);
      for (Rmse.At own : errors.simulated()) {
        map.dot(space.point(own.place()), inMetres() ? own.rmseM() : own.angle().rmseDeg());
      }
      HeatMap bound =
          new HeatMap(
              title(inMetres() ? "Bound (PEB)" : "Bound (AEB)", errors.user()),
              view,
              errors.bound(),
              scale);
      if (view instanceof View.Flat && errors.lattice().contains(worst)) {
        bound.mark(worst, true);
      }
      maps.append(map.markup()).append(bound.markup());
    }
    return maps.toString();
  }

  @Override
  public void ambiguity(List<Integer> users) {
    page.text(
        "How far apart two points' responses are, in dB over the noise; dark pairs get confused. The first map has each point's distance from its highest sidelobe, a distant point that looks like it. The second has every point's from one user, at the spot, whose own dark lobe is normal. The spot and the ring are the most confusable pair.");
    users.forEach(user -> page.picture(() -> ambiguity(user)));
  }

  private String ambiguity(int user) {
    Region region = RegionSections.region(evaluation, user);
    Lattice lattice = pixels(region);
    Beams beams = RegionSections.received(evaluation, region);
    List<Point> pair = evaluation.confusedPlaces().stream().map(region.space()::point).toList();
    boolean own = pair.stream().allMatch(lattice::contains);
    Point truth = own ? pair.get(0) : lattice.point(lattice.size() / 2);
    double[] toSidelobes =
        lattice.points().stream().mapToDouble(point -> toWorstSidelobe(beams, point)).toArray();
    double[] toTruth =
        lattice.points().stream()
            .mapToDouble(other -> distanceDb(beams, new Sidelobe(truth, other, 0, false)))
            .toArray();
    StringBuilder maps = new StringBuilder();
    for (View view : views(region.space(), lattice)) {
      HeatMap sidelobes =
          new HeatMap(
              title("Distance to the highest sidelobe", user),
              view,
              toSidelobes,
              HeatMap.Scale.DISTANCE);
      HeatMap fromOne =
          new HeatMap(title("Distance from one point", user), view, toTruth, HeatMap.Scale.DISTANCE)
              .mark(truth, false);
      if (own) {
        sidelobes.mark(truth, false).mark(pair.get(1), true);
        fromOne.mark(pair.get(1), true);
      }
      maps.append(sidelobes.markup()).append(fromOne.markup());
    }
    return maps.toString();
  }

  /** A point's distance from the pilots of its highest sidelobe, in dB over the noise. */
  private static double toWorstSidelobe(Beams beams, Point direction) {
    Dense sample = beams.samples(List.of(direction)).get(0);
    double white = Math.pow(10, HeatMap.Scale.DISTANCE.white() / 10.0) / sample.energy(0);
    return beams.sidelobesOf(direction, sample, apart -> white).stream()
        .mapToDouble(sidelobe -> distanceDb(beams, sidelobe))
        .min()
        .orElse(HeatMap.Scale.DISTANCE.white());
  }

  private static double distanceDb(Beams beams, Sidelobe pair) {
    Dense pilots = new Dense(beams.sample(0).rows, 2);
    beams.pilots(pair, pilots);
    return 10 * Math.log10(pilots.energy(0) * beams.observable.unlikeness(pilots));
  }

  @Override
  public void beams(List<Integer> users) {
    page.text(
        "The gain of all pilots together, over one isotropic element. Each number stands where that pilot's beam is strongest. Below are the pilots' own beams, down to "
            + SectorPictures.BEAM_RANGE_DB
            + " dB below the strongest"
            + (evaluation.precoder().columns() > MOST_BEAMS
                ? "; the first " + MOST_BEAMS + " are shown."
                : "."));
    users.forEach(user -> page.picture(() -> beams(user)));
  }

  private String beams(int user) {
    Region region = RegionSections.region(evaluation, user);
    Lattice lattice = pixels(region);
    BeamPowers powers = new BeamPowers(evaluation.precoder(), region.space(), lattice);
    List<double[]> beams = powers.beams(MOST_BEAMS);
    List<View> views = views(region.space(), lattice);
    StringBuilder maps = new StringBuilder();
    for (View view : views) {
      HeatMap map =
          new HeatMap(
              title("All pilots, and where each focuses", user),
              view,
              powers.total(),
              powers.totalScale());
      for (int pilot = 0; pilot < beams.size(); pilot++) {
        map.number(
            lattice.point(new ArrayRealVector(beams.get(pilot), false).getMaxIndex()), pilot);
      }
      maps.append(map.markup());
    }
    HeatMap.Scale scale = powers.beamScale();
    return IntStream.range(0, beams.size())
        .mapToObj(
            pilot -> HeatMap.thumbnail("pilot " + pilot, views.get(0), beams.get(pilot), scale))
        .collect(Collectors.joining("", maps + "<br>", ""));
  }
}
