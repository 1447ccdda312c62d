package org.hybridprecoder.estimation.internal.estimate;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.band.Delay;
import org.hybridprecoder.estimation.internal.space.Beams;
import org.hybridprecoder.estimation.internal.space.Observable;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;

/**
 * Finds the points of one region whose pilots, at their best gain, lie nearest to the received
 * ones. It scans a mesh, and refines every dip that could be the lowest, not only the lowest
 * sample. Immutable.
 */
final class PeakSearch {
  /**
   * Between the mesh's points, the sine of the misfit can fall by at most this share of the turn to
   * a neighbour.
   */
  private static final double UNSEEN = 0.6;

  /**
   * The interpolation's error may have this share of the noise's variance before the exact response
   * is used.
   */
  private static final double HARMLESS = 0.01;

  final Region region;
  final Mesh mesh;
  private final int user;
  private final Beams beams;
  private final Observable observable;
  private final int pilots;

  /** For a precoder, which has a row for each element. */
  PeakSearch(int user, Region region, Dense precoder, Observable observable) {
    this.user = user;
    this.region = region;
    this.observable = observable;
    pilots = precoder.columns * region.tones().count();
    beams = region.through(precoder, observable);
    mesh = new Mesh(region.grid(), beams, observable);
  }

  /** The space for one thread's estimates. */
  final class Scanner {
    private final Refinement refinement = new Refinement(user, region, pilots);
    private final BiConsumer<Point, Dense> interpolator = beams.interpolator();
    private final Misfits misfits = new Misfits(mesh.ambiguity, observable);
    private final Dense sample = new Dense(pilots, 1 + region.dimension());

    /** What is fitted, and beside it the model's pilots. */
    private final Dense pair = new Dense(pilots, 2);

    private final Dense target = pair.view(0, 1);

    /** Present for wideband pilots that change across the band. */
    private final Optional<Delay> delay =
        Optional.of(region.tones())
            .filter(tones -> tones.count() > 1)
            .map(tones -> new Delay(tones, pilots / tones.count()));

    /**
     * Adds the best fit, and all whose residual could stay below what {@code rivalry} allows a
     * rival of it.
     */
    void locate(Snapshot snapshot, ToDoubleFunction<Fit> rivalry, List<Fit> fits) {
      double[] misfit = misfits.of(snapshot);
      int top = 0;
      for (int k = 1; k < misfit.length; k++) {
        top = misfit[k] < misfit[top] ? k : top;
      }
      double energy = snapshot.pilots().energy(0);
      // The pilots that are left can turn faster than all together.
      double unseen =
          snapshot.missing().length == 0
              ? UNSEEN
              : UNSEEN * pilots / (pilots - snapshot.missing().length);
      double sine = 1;
      // The lowest sample comes first, so that few others have any hope.
      for (int count = -1; count < misfit.length; count++) {
        int k = count < 0 ? top : count;
        double hope = sine + unseen * mesh.turn[k];
        if (count < 0
            || (misfit[k] < Math.min(1, hope * hope)
                && k != top
                && mesh.lattice.isDip(misfit, k))) {
          Fit fit = refine(mesh.lattice.point(k), snapshot);
          fits.add(fit);
          sine = Math.min(sine, Math.sqrt(rivalry.applyAsDouble(fit) / energy));
        }
      }
    }

    /** The nearest minimum of the residual. */
    Fit refine(Point start, Snapshot snapshot) {
      return refine(start, snapshot, UnaryOperator.identity());
    }

    /** The nearest minimum of the residual behind a further filter, which works in place. */
    Fit refine(Point start, Snapshot snapshot, UnaryOperator<Dense> filter) {
      Dense filtered = filter.apply(target.assign(snapshot.pilots()));
      Fit rough =
          refinement.from(
              start,
              filtered,
              (point, out) -> {
                interpolator.accept(point, out);
                see(filter.apply(out), snapshot);
              });
      double error = beams.interpolationError();
      return error * error * snapshot.pilots().energy(0)
              < HARMLESS * snapshot.noise(rough.residual())
          ? rough
          : refinement.from(
              rough.point(),
              filtered,
              (point, out) ->
                  see(filter.apply(out.assign(beams.samples(List.of(point)).get(0))), snapshot));
    }

    /** A point's sample, as the receiver sees it in a snapshot. The next call overwrites it. */
    Dense sample(Point point, Snapshot snapshot) {
      interpolator.accept(point, sample);
      see(sample, snapshot);
      return sample;
    }

    private void see(Dense out, Snapshot snapshot) {
      observable.see(out, snapshot.missing());
      if (snapshot.isCensored()) {
        PartialLevels.censor(out, snapshot, target);
        return;
      }
      for (int m : snapshot.missing()) {
        for (int c = 0; c < out.columns; c++) {
          out.set(m, c, 0, 0);
        }
      }
      if (delay.isPresent()) {
        align(out, delay.get());
      }
    }

    /**
     * Gives a sample the small delay that fits the target best, which its derivatives then leave
     * alone.
     */
    private void align(Dense out, Delay free) {
      pair.assignColumn(1, out, 0);
      double best = free.between(pair);
      IntStream.range(0, out.columns).forEach(c -> free.apply(out, c, best));
      free.of(out);
      IntStream.range(1, out.columns).forEach(c -> free.takeOut(out, c));
    }
  }
}
