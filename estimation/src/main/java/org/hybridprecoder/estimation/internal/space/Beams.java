package org.hybridprecoder.estimation.internal.space;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.band.Tones;
import org.jspecify.annotations.Nullable;

/**
 * One precoder's pilots over a region, and a gradient by them. A <i>sample</i> is a matrix whose
 * first column is the pilots g = Fᵀa, and whose others are their derivatives along each axis.
 * Wideband pilots are stacked, as {@link Tones} says. Not thread-safe.
 */
public final class Beams {
  /**
   * The interpolation's error at a step of one beamwidth. It falls with the step's fourth power.
   */
  private static final double ERROR = 0.5;

  /** Pilots that differ by fewer interpolation errors than this are computed exactly. */
  private static final double TOO_CLOSE = 20;

  /** That is spared where the error's energy is below this share of the noise. */
  private static final double HARMLESS = 0.01;

  final Region region;

  /** What the user keeps of them. */
  public final Observable observable;

  /** Those of the grid, side by side. */
  final Dense samples;

  /** The unlikeness below which interpolation will not do. */
  final double finest;

  private final Dense precoder;
  private final int width;
  private final Interpolation cell;
  private final double error;

  /** Where an earlier precoder had its sidelobes, until this one looks for its own. */
  private Optional<SidelobeSearch.Tracks> earlier;

  /** Both are made when first needed. */
  private @Nullable SidelobeSearch search;

  private @Nullable Dense bySamples;

  Beams(
      Region region,
      Dense precoder,
      Observable observable,
      Optional<SidelobeSearch.Tracks> earlier) {
    this.region = region;
    this.precoder = precoder;
    this.observable = observable;
    this.earlier = earlier;
    width = 1 + region.dimension();
    samples = region.received(precoder);
    cell = new Interpolation(region);
    double coarsest = 0;
    for (int a = 0; a < region.dimension(); a++) {
      coarsest =
          Math.max(
              coarsest, region.grid().step(a) / region.space().coordinates().get(a).beamwidth());
    }
    error = ERROR * Math.pow(coarsest, 4);
    boolean strong =
        IntStream.range(0, region.size())
            .anyMatch(k -> samples.energy(width * k) * error * error > HARMLESS);
    finest = strong ? Math.pow(TOO_CLOSE * error, 2) : 0;
  }

  private SidelobeSearch search() {
    if (search == null) {
      search = new SidelobeSearch(this, earlier);
      earlier = Optional.empty();
    }
    return search;
  }

  private Dense bySamples() {
    if (bySamples == null) {
      bySamples = new Dense(samples.rows, samples.columns);
    }
    return bySamples;
  }

  /** The sample at a point of the grid; it must not be changed. */
  public Dense sample(int index) {
    return samples.view(width * index, width * (index + 1));
  }

  /** The samples at any points, from the array itself. */
  public List<Dense> samples(List<Point> points) {
    IntFunction<Dense> sent =
        tone -> Dense.join(points.stream().map(point -> region.sample(point, tone)).toList());
    // Fᵀa = conj(Fᴴ conj a), which spares transposing F.
    Dense exact =
        region
            .tones()
            .stack(tone -> precoder.adjointTimes(sent.apply(tone).conjugate()).conjugate());
    return IntStream.range(0, points.size())
        .mapToObj(k -> exact.view(width * k, width * (k + 1)))
        .toList();
  }

  /**
   * What overwrites a sample, or one column of pilots, with that of any point. Threads that each
   * have their own may share the beams for this and for {@link #samples(List)}.
   */
  public BiConsumer<Point, Dense> interpolator() {
    Interpolation own = new Interpolation(region);
    return (point, sample) -> {
      own.at(point, sample.columns > 1);
      for (int c = 0; c < sample.columns; c++) {
        own.gather(samples, c, sample, c);
      }
    };
  }

  /** The error of the interpolation, as a share of the pilots' length. */
  public double interpolationError() {
    return error;
  }

  /**
   * The beams of the next precoder of a descent, which look for sidelobes where these found them.
   */
  public Beams next(Dense other) {
    return new Beams(
        region, other, observable, search == null ? earlier : Optional.of(search.tracks));
  }

  /** Overwrites two columns with the pilots of a sidelobe's true point and of its rival. */
  public void pilots(Sidelobe sidelobe, Dense out) {
    cell.at(sidelobe.truth(), false).gather(samples, 0, out, 0);
    cell.at(sidelobe.rival(), false).gather(samples, 0, out, 1);
    if (finest > 0 && observable.unlikeness(out) < finest) {
      List<Dense> exact = samples(List.of(sidelobe.truth(), sidelobe.rival()));
      out.assignColumn(0, exact.get(0), 0);
      out.assignColumn(1, exact.get(1), 0);
    }
  }

  /**
   * The sidelobes of a point of the grid. One can come and go within far less than the grid's step,
   * so each is taken at the worst true point of that cell.
   */
  public List<Sidelobe> sidelobesAround(int index, Sidelobe.Relevance relevance) {
    return search().around(index, relevance);
  }

  /** The sidelobes of exactly one point, whose sample is given. */
  public List<Sidelobe> sidelobesOf(Point point, Dense sample, Sidelobe.Relevance relevance) {
    return search().of(point, sample, relevance);
  }

  /** Adds a gradient by a sample of the grid. */
  public void addGradient(int index, Dense bySample) {
    bySamples().view(width * index, width * (index + 1)).add(1, bySample);
  }

  /** Adds a gradient by a sidelobe's {@link #pilots}. */
  public void addGradient(Sidelobe sidelobe, Dense byPilots) {
    cell.at(sidelobe.truth(), false).scatter(byPilots, 0, bySamples());
    cell.at(sidelobe.rival(), false).scatter(byPilots, 1, bySamples());
  }

  /** The sum of all that was added, as a gradient by the precoder. */
  public Dense gradient() {
    return region.back(bySamples());
  }
}
