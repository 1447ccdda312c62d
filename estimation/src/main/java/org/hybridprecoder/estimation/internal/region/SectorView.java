package org.hybridprecoder.estimation.internal.region;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.estimation.internal.scan.Beams;
import org.hybridprecoder.numerics.internal.linalg.Dense;
import org.jspecify.annotations.Nullable;

/** One precoder's pilots over a sector. */
final class SectorView implements Region.View {
  private final SectorRegion region;
  private final Beams beams;
  private final Sight sight;

  /** Both are made when first needed. */
  private @Nullable TwinFinder finder;

  private @Nullable Gradient gradient;

  /** By the samples, side by side and as a response. */
  private record Gradient(Dense samples, Response response) {}

  SectorView(SectorRegion region, Beams beams, Sight sight) {
    this.region = region;
    this.beams = beams;
    this.sight = sight;
  }

  private TwinFinder finder() {
    if (finder == null) {
      finder = new TwinFinder(region, beams, sight);
    }
    return finder;
  }

  private Gradient bySamples() {
    if (gradient == null) {
      Dense samples = new Dense(beams.rank(), 2 * region.size());
      gradient = new Gradient(samples, Response.ofSamples(samples));
    }
    return gradient;
  }

  @Override
  public Dense sample(int index) {
    return sample(beams.sampled, index);
  }

  private static Dense sample(Response response, int index) {
    return Dense.pair(response.steering(), response.slope(), index);
  }

  @Override
  public List<Dense> samples(List<Direction> directions) {
    Response exact =
        beams.exactly(directions.stream().mapToDouble(Direction::azimuthRad).toArray());
    return IntStream.range(0, directions.size()).mapToObj(k -> sample(exact, k)).toList();
  }

  @Override
  public BiConsumer<Direction, Dense> interpolator() {
    return (direction, sample) -> {
      if (sample.columns == 1) {
        beams.interpolate(direction.azimuthRad(), sample, 0);
      } else {
        beams.interpolateWithSlope(direction.azimuthRad(), sample);
      }
    };
  }

  @Override
  public double interpolationError() {
    return Beams.ERROR;
  }

  /** A scan of all pairs of one angle is cheap. */
  @Override
  public Region.View next(Dense precoder) {
    return region.through(precoder, sight);
  }

  @Override
  public void pilots(Twin twin, Dense out) {
    finder().pilots(twin.truth().azimuthRad(), twin.rival().azimuthRad(), out);
  }

  @Override
  public List<Twin> twinsAround(int index, Region.Relevance relevance) {
    return finder().around(index, relevance);
  }

  @Override
  public List<Twin> twinsOf(Direction direction, Dense sample, Region.Relevance relevance) {
    return finder().of(direction.azimuthRad(), sample, relevance);
  }

  @Override
  public void addGradient(int index, Dense bySample) {
    sample(bySamples().response(), index).add(1, bySample);
  }

  @Override
  public void addGradient(Twin twin, Dense byPilots) {
    beams.scatter(twin.truth().azimuthRad(), byPilots, 0, bySamples().response());
    beams.scatter(twin.rival().azimuthRad(), byPilots, 1, bySamples().response());
  }

  @Override
  public Dense gradient() {
    return region.response.back(bySamples().samples());
  }
}
