package org.hybridprecoder.core.internal.region;

import java.util.List;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.scan.Beams;

/** One precoder's pilots over a sector. */
final class SectorView implements Region.View {
  private final Beams beams;
  private final TwinFinder finder;
  private final Response bySamples;

  SectorView(Beams beams) {
    this.beams = beams;
    finder = new TwinFinder(beams);
    int count = beams.grid.angles.length;
    bySamples = new Response(new Dense(beams.rank(), count), new Dense(beams.rank(), count));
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
    Response exact = beams.exactly(SectorRegion.azimuths(directions));
    return IntStream.range(0, directions.size()).mapToObj(k -> sample(exact, k)).toList();
  }

  @Override
  public void pilots(Twin twin, Dense out) {
    finder.pilots(twin.truth().azimuthRad(), twin.rival().azimuthRad(), out);
  }

  @Override
  public List<Twin> twinsAround(int index, Region.Relevance relevance) {
    return finder.around(index, relevance);
  }

  @Override
  public List<Twin> twinsOf(Direction direction, Dense sample, Region.Relevance relevance) {
    return finder.of(direction.azimuthRad(), sample, relevance);
  }

  @Override
  public void addGradient(int index, Dense bySample) {
    sample(bySamples, index).add(1, bySample);
  }

  @Override
  public void addGradient(Twin twin, Dense byPilots) {
    beams.scatter(twin.truth().azimuthRad(), byPilots, 0, bySamples);
    beams.scatter(twin.rival().azimuthRad(), byPilots, 1, bySamples);
  }

  @Override
  public Dense gradient() {
    return beams.grid.back(bySamples).transpose();
  }
}
