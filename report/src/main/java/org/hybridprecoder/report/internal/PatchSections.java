package org.hybridprecoder.report.internal;

import static org.hybridprecoder.report.internal.Svg.label;
import static org.hybridprecoder.report.internal.Svg.raster;
import static org.hybridprecoder.report.internal.Svg.svg;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.estimation.internal.region.Region;
import org.hybridprecoder.estimation.internal.region.Twin;
import org.hybridprecoder.estimation.internal.scan.Lattice;
import org.hybridprecoder.numerics.internal.linalg.Dense;

/** Maps over azimuth and elevation. */
record PatchSections(Page page, Evaluation evaluation, Simulation simulation)
    implements RegionSections {
  /** A map has at least this many pixels along each angle, and more if the patch's grid has. */
  private static final int PIXELS = 41;

  /** The pilots whose own beams are drawn, and the width of each. */
  private static final int MOST_BEAMS = 64;

  private static final int THUMBNAIL = 110;

  private static final PatchMap.Scale DISTANCE =
      new PatchMap.Scale(Maps.WHITE_DB, Maps.DARK_DB, " dB");

  private Region region(int user) {
    return Region.of(evaluation.model().array(), evaluation.regions().get(user));
  }

  private static Lattice pixels(Region region) {
    return region
        .grid()
        .evenly(
            Math.max(PIXELS, region.grid().azimuths.length),
            Math.max(PIXELS, region.grid().elevations.length));
  }

  private String title(String what, int user) {
    return what + (evaluation.regions().size() > 1 ? ", user " + (user + 1) : "");
  }

  /** The samples at the user, in units of the noise. */
  private Region.View view(Region region) {
    return region.through(
        Dense.of(evaluation.precoder()).scale(Math.sqrt(evaluation.model().snr())),
        Maps.sight(evaluation));
  }

  @Override
  public void errors(List<Integer> users) {
    page.text(
        "Every error is the angle between the true and the estimated direction. The dots are the simulation, on the same scale; the ring marks the worst bound.");
    users.forEach(user -> page.picture(() -> errors(user)));
  }

  private String errors(int user) {
    Lattice lattice = pixels(region(user));
    double[] predicted = evaluation.predictedRmseDeg(user, lattice.directions());
    double[] bounds =
        lattice.directions().stream()
            .mapToDouble(
                direction -> evaluation.model().bound(evaluation.precoder(), direction).aebDeg())
            .toArray();
    DoubleSummaryStatistics range = Arrays.stream(predicted).summaryStatistics();
    PatchMap.Scale scale = new PatchMap.Scale(0.8 * range.getMin(), 1.05 * range.getMax(), "°");
    PatchMap map =
        new PatchMap(title("Predicted and simulated RMSE", user), lattice, predicted, scale);
    simulation
        .byUser()
        .get(user)
        .forEach(point -> map.dot(point.direction(), point.error().rmseDeg()));
    PatchMap bound = new PatchMap(title("Bound (AEB)", user), lattice, bounds, scale);
    Optional.of(evaluation.worstDirection().direction())
        .filter(lattice::contains)
        .ifPresent(worst -> bound.mark(worst, true));
    return map.markup() + bound.markup();
  }

  @Override
  public void ambiguity(List<Integer> users) {
    page.text(
        "How far apart two directions' responses are, in dB over the noise; dark pairs get confused. The first map has each direction's distance from its worst twin, a distant direction that looks like it. The second has every direction's from one user, at the spot, whose own dark lobe is normal. The spot and the ring are the most confusable pair.");
    users.forEach(user -> page.picture(() -> ambiguity(user)));
  }

  private String ambiguity(int user) {
    Region region = region(user);
    Lattice lattice = pixels(region);
    Region.View view = view(region);
    List<Direction> pair = evaluation.confusedDirections();
    boolean own = pair.stream().allMatch(lattice::contains);
    Direction truth = own ? pair.get(0) : lattice.direction(lattice.size() / 2);
    PatchMap twins =
        new PatchMap(
            title("Distance to the worst twin", user),
            lattice,
            lattice.directions().stream()
                .mapToDouble(direction -> toWorstTwin(view, direction))
                .toArray(),
            DISTANCE);
    PatchMap fromOne =
        new PatchMap(
                title("Distance from one direction", user),
                lattice,
                lattice.directions().stream()
                    .mapToDouble(other -> distanceDb(view, new Twin(truth, other, 0, false)))
                    .toArray(),
                DISTANCE)
            .mark(truth, false);
    if (own) {
      twins.mark(truth, false).mark(pair.get(1), true);
      fromOne.mark(pair.get(1), true);
    }
    return twins.markup() + fromOne.markup();
  }

  private double toWorstTwin(Region.View view, Direction direction) {
    Dense sample = view.samples(List.of(direction)).get(0);
    double white = Math.pow(10, Maps.WHITE_DB / 10.0) / sample.energy(0);
    return view.twinsOf(direction, sample, apart -> white).stream()
        .mapToDouble(twin -> distanceDb(view, twin))
        .min()
        .orElse(Maps.WHITE_DB);
  }

  private double distanceDb(Region.View view, Twin pair) {
    Dense pilots = new Dense(evaluation.precoder().columns(), 2);
    view.pilots(pair, pilots);
    return 10 * Math.log10(pilots.energy(0) * Maps.sight(evaluation).unlikeness(pilots));
  }

  @Override
  public void beams(List<Integer> users) {
    Dense transposed =
        Dense.of(evaluation.precoder()).scale(1 / evaluation.precoder().norm()).transpose();
    for (int user : users) {
      Region region = region(user);
      Lattice lattice = pixels(region);
      List<double[]> powers =
          lattice.directions().stream()
              .map(direction -> transposed.times(region.sample(direction).view(0, 1)).rowEnergies())
              .toList();
      double[] gain =
          powers.stream().mapToDouble(own -> 10 * Math.log10(Arrays.stream(own).sum())).toArray();
      double top = Math.ceil(Arrays.stream(gain).max().orElseThrow());
      page.markup(
          new PatchMap(
                  title("All pilots, over one isotropic element", user),
                  lattice,
                  gain,
                  new PatchMap.Scale(top - 12, top, " dB"))
              .markup());
      page.text(
              "Each pilot's own beam over the patch, down to "
                  + Maps.BEAM_RANGE_DB
                  + " dB below the strongest"
                  + (transposed.rows > MOST_BEAMS
                      ? "; the first " + MOST_BEAMS + " are shown."
                      : "."))
          .markup(thumbnails(lattice, powers));
    }
  }

  private static String thumbnails(Lattice lattice, List<double[]> powers) {
    double strongest =
        10 * Math.log10(powers.stream().flatMapToDouble(Arrays::stream).max().orElseThrow());
    PatchMap.Scale scale = new PatchMap.Scale(strongest - Maps.BEAM_RANGE_DB, strongest, " dB");
    int height =
        (int)
            Math.max(
                40,
                Math.min(
                    THUMBNAIL,
                    THUMBNAIL
                        * (lattice.high(1) - lattice.low(1))
                        / (lattice.high(0) - lattice.low(0))));
    return IntStream.range(0, Math.min(MOST_BEAMS, powers.get(0).length))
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
                            PatchMap.picture(
                                lattice,
                                powers.stream()
                                    .mapToDouble(own -> 10 * Math.log10(own[pilot]))
                                    .toArray(),
                                scale))))
        .collect(Collectors.joining());
  }
}
