package org.hybridprecoder.site;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.model.Likelihood;
import org.hybridprecoder.core.near.Place;

/** A station's snapshots in one fix. Each has its own gain, so their log-likelihoods add. */
record HeardPilots(Source source, Listener listener, List<Likelihood> snapshots)
    implements Evidence {
  /** ℓ where a measured array has no data: below what any fit leaves at a usual SNR. */
  private static final double UNKNOWN = -60;

  /** What turns a station's pilots into likelihoods. */
  record Listener(Link link, AngleEstimator estimator) {
    static Listener of(Link link) {
      return new Listener(
          link,
          new AngleEstimator(link.model, link.station.transmitter().orElseThrow(), link.regions));
    }

    Optional<Likelihood> likelihood(Readings.Pilots pilots) {
      return link.station.naming(
          () ->
              pilots.imaginary().isPresent()
                  ? estimator.likelihood(pilots.real(), pilots.imaginary().get())
                  : estimator.likelihood(pilots.real()));
    }

    /** This listener, with the noise that some snapshots share. */
    Listener withNoiseOf(List<Readings.Pilots> rows) {
      double[][] real =
          rows.stream()
              .map(
                  row ->
                      row.imaginary().isPresent()
                          ? row.real()
                          : Arrays.stream(row.real()).map(Math::sqrt).toArray())
              .toArray(double[][]::new);
      double[][] imaginary =
          rows.stream()
              .map(row -> row.imaginary().orElse(new double[row.real().length]))
              .toArray(double[][]::new);
      return new Listener(link, link.station.naming(() -> estimator.withNoiseOf(real, imaginary)));
    }

    /** Prepares some directions, for all snapshots. */
    Prepared prepare(Direction[] directions) {
      List<Optional<Direction>> known =
          Stream.of(directions).map(own -> FieldOfView.known(link.array, own)).toList();
      int[] numbers =
          IntStream.range(0, directions.length).filter(k -> known.get(k).isPresent()).toArray();
      List<Place> places =
          known.stream()
              .flatMap(Optional::stream)
              .map(own -> new Place(own, Double.POSITIVE_INFINITY))
              .toList();
      return new Prepared(
          directions.length,
          numbers,
          places.isEmpty() ? Optional.empty() : Optional.of(estimator.grid(places)));
    }
  }

  /** Of so many directions: the numbers of those in which the array is known, and their grid. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  record Prepared(int size, int[] known, Optional<Likelihood.Grid> grid) {}

  private double[] log(Prepared directions) {
    if (snapshots.size() == 1 && directions.known().length == directions.size()) {
      return snapshots.get(0).log(directions.grid().orElseThrow());
    }
    double[] logs = new double[directions.size()];
    Arrays.fill(logs, UNKNOWN);
    for (int count = 0; count < snapshots.size() && directions.grid().isPresent(); count++) {
      double[] own = snapshots.get(count).log(directions.grid().get());
      for (int k = 0; k < own.length; k++) {
        logs[directions.known()[k]] = own[k] + (count == 0 ? 0 : logs[directions.known()[k]]);
      }
    }
    return logs;
  }

  @Override
  public double[] log(Tile tile) {
    return log(tile.prepared(source.station(), listener));
  }

  @Override
  public double log(Direction direction) {
    return log(listener.prepare(new Direction[] {direction}))[0];
  }

  @Override
  public Evidence widened(double factor) {
    return new HeardPilots(
        source, listener, snapshots.stream().map(own -> own.widened(factor)).toList());
  }

  @Override
  public int angles() {
    return listener.link().regions.get(0).dimension();
  }

  /** The median of χ², by Wilson and Hilferty's approximation. */
  @Override
  public double usualSurprise() {
    int freedom = angles() * snapshots.size();
    return freedom * Math.pow(1 - 2.0 / (9 * freedom), 3);
  }
}
