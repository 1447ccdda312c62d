package org.hybridprecoder.estimation.internal.region;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.estimation.internal.scan.Lattice;
import org.hybridprecoder.numerics.internal.linalg.Dense;
import org.jspecify.annotations.Nullable;

/** One precoder's pilots over a patch. */
final class PatchView implements Region.View {
  /**
   * The interpolation's error at a step of one beamwidth. It falls with the step's fourth power.
   */
  private static final double ERROR = 0.5;

  /** Pilots that differ by fewer interpolation errors than this are computed exactly. */
  private static final double TOO_CLOSE = 20;

  /** That is spared where the error's energy is below this share of the noise. */
  private static final double HARMLESS = 0.01;

  final PatchRegion region;
  final Sight sight;
  private final Dense precoder;
  private final Dense samples;
  private final PatchCell cell;
  private final double error;

  /** The unlikeness below which interpolation will not do. */
  final double finest;

  /** What an earlier view knew of the twins, until this one looks for its own. */
  private Optional<PatchTwins.Tracks> earlier;

  /** Both are made when first needed. */
  private @Nullable PatchTwins twins;

  private @Nullable Dense bySamples;

  PatchView(PatchRegion region, Dense precoder, Sight sight, Optional<PatchTwins.Tracks> earlier) {
    this.region = region;
    this.precoder = precoder;
    this.sight = sight;
    this.earlier = earlier;
    samples = region.response.through(precoder);
    Lattice grid = region.grid();
    cell = new PatchCell(grid);
    error =
        ERROR
            * Math.pow(
                Math.max(
                    grid.step(0) / region.beamwidthRad(0), grid.step(1) / region.beamwidthRad(1)),
                4);
    boolean strong =
        IntStream.range(0, grid.size())
            .anyMatch(k -> samples.energy(3 * k) * error * error > HARMLESS);
    finest = strong ? Math.pow(TOO_CLOSE * error, 2) : 0;
  }

  private PatchTwins twins() {
    if (twins == null) {
      twins = new PatchTwins(this, sight.seeAll(samples.everyOf(0, 3)), earlier);
      earlier = Optional.empty();
    }
    return twins;
  }

  private Dense bySamples() {
    if (bySamples == null) {
      bySamples = new Dense(samples.rows, samples.columns);
    }
    return bySamples;
  }

  @Override
  public Dense sample(int index) {
    return samples.view(3 * index, 3 * index + 3);
  }

  @Override
  public List<Dense> samples(List<Direction> directions) {
    Dense exact =
        precoder
            .adjointTimes(Dense.join(directions.stream().map(region::sample).toList()).conjugate())
            .conjugate();
    return IntStream.range(0, directions.size())
        .mapToObj(k -> exact.view(3 * k, 3 * k + 3))
        .toList();
  }

  @Override
  public BiConsumer<Direction, Dense> interpolator() {
    PatchCell own = new PatchCell(region.grid());
    return (direction, sample) -> {
      own.at(direction.azimuthRad(), direction.elevationRad(), sample.columns > 1);
      for (int c = 0; c < sample.columns; c++) {
        own.gather(samples, c, sample, c);
      }
    };
  }

  @Override
  public double interpolationError() {
    return error;
  }

  @Override
  public Region.View next(Dense other) {
    return new PatchView(
        region, other, sight, twins == null ? earlier : Optional.of(twins.tracks()));
  }

  private PatchCell cellAt(Direction direction) {
    return cell.at(direction.azimuthRad(), direction.elevationRad(), false);
  }

  @Override
  public void pilots(Twin twin, Dense out) {
    cellAt(twin.truth()).gather(samples, 0, out, 0);
    cellAt(twin.rival()).gather(samples, 0, out, 1);
    if (finest > 0 && sight.unlikeness(out) < finest) {
      List<Dense> exact = samples(List.of(twin.truth(), twin.rival()));
      out.assignColumn(0, exact.get(0), 0);
      out.assignColumn(1, exact.get(1), 0);
    }
  }

  @Override
  public List<Twin> twinsAround(int index, Region.Relevance relevance) {
    return twins().around(index, relevance);
  }

  @Override
  public List<Twin> twinsOf(Direction direction, Dense sample, Region.Relevance relevance) {
    return twins().of(direction, sight.seeAll(sample.view(0, 1)), relevance);
  }

  @Override
  public void addGradient(int index, Dense bySample) {
    bySamples().view(3 * index, 3 * index + 3).add(1, bySample);
  }

  @Override
  public void addGradient(Twin twin, Dense byPilots) {
    cellAt(twin.truth()).scatter(byPilots, 0, bySamples());
    cellAt(twin.rival()).scatter(byPilots, 1, bySamples());
  }

  @Override
  public Dense gradient() {
    return region.response.back(bySamples());
  }
}
