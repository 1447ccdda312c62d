package org.hybridprecoder.io.internal.report;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.estimation.internal.coordinates.Lattice;
import org.hybridprecoder.estimation.internal.coordinates.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.io.internal.report.page.HeatMap;
import org.hybridprecoder.io.internal.report.page.Page;

/**
 * The pictures of regions whose range is unknown: plans in metres, seen from above and, with two
 * angles, from the side.
 */
record Plans(Page page, Evaluation evaluation) implements RegionSections.Drawing {
  /**
   * The least number of points along each coordinate, for one angle and for two. They are odd, so
   * that a cut passes through the middle.
   */
  private static final int[] POINTS = {41, 13};

  /** The pilots whose own beams are drawn. */
  private static final int MOST_BEAMS = 32;

  @Override
  public Lattice pixels(Region region) {
    return region
        .grid()
        .evenly(
            axis -> Math.max(POINTS[region.space().angles() - 1], region.grid().count(axis)) | 1);
  }

  private static Stream<PlanView> views(ParameterSpace space, Lattice lattice) {
    return IntStream.range(0, space.angles()).mapToObj(axis -> new PlanView(space, lattice, axis));
  }

  @Override
  public void errors(List<Supplier<RegionSections.Errors>> users) {
    page.text(
        "Every error is "
            + (evaluation.model().goal() == Goal.POSITION
                ? "the distance between the true and the estimated position"
                : "the angle between the true and the estimated direction")
            + ". The array is at the origin, and the two axes have scales of their own. The dots are the simulation, on the same colour scale.");
    users.forEach(user -> page.picture(() -> errors(user.get())));
  }

  private String errors(RegionSections.Errors errors) {

    boolean metres = evaluation.model().goal() == Goal.POSITION;
    HeatMap.Scale scale = errors.scale(metres ? " m" : "°");
    return views(errors.space(), errors.lattice())
        .map(
            view -> {
              String dots =
                  errors.simulated().stream()
                      .map(
                          own ->
                              view.dot(
                                  errors.space().point(own.place()),
                                  metres ? own.rmseM() : own.angle().rmseDeg(),
                                  scale))
                      .collect(Collectors.joining());
              return view.markup(
                      title("Predicted and simulated RMSE", errors.user()),
                      errors.predicted(),
                      scale,
                      dots)
                  + view.markup(
                      title(metres ? "Bound (PEB)" : "Bound (AEB)", errors.user()),
                      errors.bound(),
                      scale,
                      "");
            })
        .collect(Collectors.joining());
  }

  @Override
  public void ambiguity(List<Integer> users) {
    page.text(
        "How far each point's response is from that of its highest sidelobe, a distant point that looks like it, in dB over the noise. Dark points get confused.");
    users.forEach(
        user ->
            page.picture(
                () -> {
                  Region region = RegionSections.region(evaluation, user);
                  Lattice lattice = pixels(region);
                  double[] distances =
                      Maps.toWorstSidelobes(RegionSections.received(evaluation, region), lattice);
                  return views(region.space(), lattice)
                      .map(
                          view ->
                              view.markup(
                                  title("Distance to the highest sidelobe", user),
                                  distances,
                                  HeatMap.Scale.DISTANCE,
                                  ""))
                      .collect(Collectors.joining());
                }));
  }

  @Override
  public void beams(List<Integer> users) {
    page.text(
        "Each number stands where that pilot's beam is strongest in the region. Below are the pilots' own beams"
            + (evaluation.precoder().columns() > MOST_BEAMS
                ? ", of which the first " + MOST_BEAMS + " are shown,"
                : ",")
            + " down to "
            + SectorPictures.BEAM_RANGE_DB
            + " dB below the strongest.");
    users.forEach(user -> page.picture(() -> beams(user)));
  }

  private String beams(int user) {
    Region region = RegionSections.region(evaluation, user);
    Lattice lattice = pixels(region);
    BeamPowers powers = new BeamPowers(evaluation.precoder(), region.space(), lattice);
    List<double[]> beams = powers.beams(MOST_BEAMS);
    HeatMap.Scale scale = powers.beamScale();
    PlanView above = new PlanView(region.space(), lattice, 0);
    return views(region.space(), lattice)
            .map(
                view ->
                    view.markup(
                        title("All pilots, and where each focuses", user),
                        powers.total(),
                        powers.totalScale(),
                        IntStream.range(0, beams.size())
                            .mapToObj(
                                pilot ->
                                    view.number(
                                        lattice.point(
                                            new ArrayRealVector(beams.get(pilot), false)
                                                .getMaxIndex()),
                                        pilot))
                            .collect(Collectors.joining())))
            .collect(Collectors.joining("", "", "<br>"))
        + IntStream.range(0, beams.size())
            .mapToObj(pilot -> above.thumbnail("pilot " + pilot, beams.get(pilot), scale))
            .collect(Collectors.joining());
  }
}
