package org.hybridprecoder.io.internal.report;

import static org.hybridprecoder.io.internal.report.page.Svg.label;
import static org.hybridprecoder.io.internal.report.page.Svg.raster;
import static org.hybridprecoder.io.internal.report.page.Svg.svg;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.estimation.internal.coordinates.Lattice;
import org.hybridprecoder.estimation.internal.coordinates.Point;
import org.hybridprecoder.estimation.internal.space.Beams;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Sidelobe;
import org.hybridprecoder.io.internal.report.page.HeatMap;
import org.hybridprecoder.io.internal.report.page.Page;

/** Maps over azimuth and elevation. */
record Maps(Page page, Evaluation evaluation) implements RegionSections.Drawing {
  /** A map has at least this many pixels along each angle, and more if the patch's grid has. */
  private static final int PIXELS = 41;

  /** The pilots whose own beams are drawn, and the width of each. */
  private static final int MOST_BEAMS = 64;

  private static final int THUMBNAIL = 110;

  @Override
  public Lattice pixels(Region region) {
    return region.grid().evenly(axis -> Math.max(PIXELS, region.grid().count(axis)));
  }

  @Override
  public void errors(List<Supplier<RegionSections.Errors>> users) {
    page.text(
        "Every error is the angle between the true and the estimated direction. The dots are the simulation, on the same scale; the ring marks the worst bound.");
    users.forEach(user -> page.picture(() -> errors(user.get())));
  }

  private String errors(RegionSections.Errors errors) {
    HeatMap.Scale scale = errors.scale("°");
    HeatMap map =
        new HeatMap(
            title("Predicted and simulated RMSE", errors.user()),
            errors.lattice(),
            errors.predicted(),
            scale);
    errors
        .simulated()
        .forEach(
            own -> map.dot(errors.space().point(own.place().direction()), own.angle().rmseDeg()));
    HeatMap bound =
        new HeatMap(title("Bound (AEB)", errors.user()), errors.lattice(), errors.bound(), scale);
    Optional.of(errors.space().point(evaluation.worstDirection().direction()))
        .filter(errors.lattice()::contains)
        .ifPresent(worst -> bound.mark(worst, true));
    return map.markup() + bound.markup();
  }

  @Override
  public void ambiguity(List<Integer> users) {
    page.text(
        "How far apart two directions' responses are, in dB over the noise; dark pairs get confused. The first map has each direction's distance from its highest sidelobe, a distant direction that looks like it. The second has every direction's from one user, at the spot, whose own dark lobe is normal. The spot and the ring are the most confusable pair.");
    users.forEach(user -> page.picture(() -> ambiguity(user)));
  }

  private String ambiguity(int user) {
    Region region = RegionSections.region(evaluation, user);
    Lattice lattice = pixels(region);
    Beams beams = RegionSections.received(evaluation, region);
    List<Point> pair = evaluation.confusedDirections().stream().map(region.space()::point).toList();
    boolean own = pair.stream().allMatch(lattice::contains);
    Point truth = own ? pair.get(0) : lattice.point(lattice.size() / 2);
    HeatMap sidelobes =
        new HeatMap(
            title("Distance to the highest sidelobe", user),
            lattice,
            toWorstSidelobes(beams, lattice),
            HeatMap.Scale.DISTANCE);
    HeatMap fromOne =
        new HeatMap(
                title("Distance from one direction", user),
                lattice,
                lattice.points().stream()
                    .mapToDouble(other -> distanceDb(beams, new Sidelobe(truth, other, 0, false)))
                    .toArray(),
                HeatMap.Scale.DISTANCE)
            .mark(truth, false);
    if (own) {
      sidelobes.mark(truth, false).mark(pair.get(1), true);
      fromOne.mark(pair.get(1), true);
    }
    return sidelobes.markup() + fromOne.markup();
  }

  /** Each point's distance from the pilots of its highest sidelobe, in dB over the noise. */
  static double[] toWorstSidelobes(Beams beams, Lattice lattice) {
    return lattice.points().stream().mapToDouble(point -> toWorstSidelobe(beams, point)).toArray();
  }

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
    for (int user : users) {
      Region region = RegionSections.region(evaluation, user);
      Lattice lattice = pixels(region);
      BeamPowers powers = new BeamPowers(evaluation.precoder(), region.space(), lattice);
      page.markup(
          new HeatMap(
                  title("All pilots, over one isotropic element", user),
                  lattice,
                  powers.total(),
                  powers.totalScale())
              .markup());
      page.text(
              "Each pilot's own beam over the patch, down to "
                  + SectorPictures.BEAM_RANGE_DB
                  + " dB below the strongest"
                  + (evaluation.precoder().columns() > MOST_BEAMS
                      ? "; the first " + MOST_BEAMS + " are shown."
                      : "."))
          .markup(thumbnails(lattice, powers));
    }
  }

  private static String thumbnails(Lattice lattice, BeamPowers powers) {
    List<double[]> beams = powers.beams(MOST_BEAMS);
    HeatMap.Scale scale = powers.beamScale();
    int height =
        (int)
            Math.max(
                40,
                Math.min(
                    THUMBNAIL,
                    THUMBNAIL
                        * (lattice.high(1) - lattice.low(1))
                        / (lattice.high(0) - lattice.low(0))));
    return IntStream.range(0, beams.size())
        .mapToObj(
            pilot ->
                svg(
                    THUMBNAIL + 8,
                    height + 20,
                    label(THUMBNAIL / 2.0, 8, "pilot " + pilot)
                        + raster(
                            1,
                            16,
                            THUMBNAIL,
                            height,
                            HeatMap.picture(lattice.count(0), beams.get(pilot), scale))))
        .collect(Collectors.joining());
  }
}
