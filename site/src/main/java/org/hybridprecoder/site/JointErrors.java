package org.hybridprecoder.site;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Kernels;
import org.hybridprecoder.estimation.internal.error.Fisher;
import org.hybridprecoder.estimation.internal.error.PointsWithSnr;
import org.hybridprecoder.estimation.internal.space.Observable;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * The predicted errors of all stations' beams at some true positions, and their gradient by each
 * station's shifters. Not thread-safe.
 */
final class JointErrors {
  final List<PlaceError> places;
  private final List<Part> parts;

  /**
   * How mistakes are counted.
   *
   * @param rivals the most for each position
   * @param share of the separations that counts
   * @param ceiling the energy over the noise beyond which a mistake gets no rarer; infinite for
   *     none
   */
  record Caution(int rivals, double share, double ceiling) {
    /**
     * As they will happen. More rivals add little, because the likeliest few make most mistakes.
     */
    static final Caution ALL = new Caution(8, 1, Double.POSITIVE_INFINITY);

    /** Not at all. */
    static final Caution LOCAL = new Caution(0, 1, Double.POSITIVE_INFINITY);
  }

  /** One station's information along a place's axes, and its separation from each rival. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Terms(double[] information, double[] separations) {
    void addTo(PlaceError place) {
      Kernels.blend(1, place.information, 1, information, place.information);
      Kernels.blend(1, place.separations, 1, separations, place.separations);
    }
  }

  /** Some responses, and their pilots. */
  private record Pair(Dense response, Dense pilots) {}

  JointErrors(
      Area area,
      List<Link> links,
      List<Shifters> sent,
      Rivals rivals,
      List<Position> truths,
      Caution caution) {
    Checks.notInterrupted();
    parts =
        IntStream.range(0, links.size())
            .parallel()
            .mapToObj(station -> new Part(station, links.get(station), sent.get(station), truths))
            .toList();
    places =
        IntStream.range(0, truths.size())
            .parallel()
            .mapToObj(
                k -> {
                  List<Rivals.Heard> heard = parts.stream().map(part -> part.heard.get(k)).toList();
                  double energy = heard.stream().mapToDouble(Rivals.Heard::energy).sum();
                  double margin = caution.share() / (1 + energy / caution.ceiling());
                  RealMatrix fisher =
                      parts.stream()
                          .map(part -> part.fishers.get(k))
                          .reduce(RealMatrix::add)
                          .orElseThrow();
                  // Near a rival, z² is about half of D.
                  List<Position> found =
                      caution.rivals() == 0
                          ? List.of()
                          : rivals.of(
                              truths.get(k),
                              heard,
                              caution.rivals(),
                              2 * PlaceError.HARMLESS / margin);
                  return new PlaceError(area, truths.get(k), fisher, found, margin);
                })
            .toList();
    // The sums are taken in the stations' order, so that results repeat.
    for (List<Terms> terms : parts.parallelStream().map(Part::measure).toList()) {
      for (int k = 0; k < places.size(); k++) {
        terms.get(k).addTo(places.get(k));
      }
    }
  }

  /** The gradient of Σ w ln MSE by the weights of some stations' shifters. Call it once. */
  List<Dense> gradient(double[] weights, List<Integer> stations) {
    List<double[]> byInformation = places.stream().map(PlaceError::byInformation).toList();
    List<double[]> bySeparations = places.stream().map(PlaceError::bySeparations).toList();
    return stations.parallelStream()
        .map(station -> parts.get(station).gradient(weights, byInformation, bySeparations))
        .toList();
  }

  /** One station's share. Its lists have an entry for each position. */
  private final class Part {
    private final Link link;
    private final PointsWithSnr points;
    private final List<Pair> samples = new ArrayList<>();
    private final List<RealMatrix> fishers = new ArrayList<>();
    private final List<Rivals.Heard> heard = new ArrayList<>();

    /** The truth beside each of its rivals. */
    private final List<List<Pair>> withRivals = new ArrayList<>();

    Part(int station, Link link, Shifters shifters, List<Position> truths) {
      this.link = link;
      List<Dense> responses = truths.stream().map(link::sample).toList();
      points =
          link.at(
              truths, Dense.join(responses.stream().map(own -> own.view(0, 1)).toList()), shifters);
      for (int k = 0; k < truths.size(); k++) {
        int point = k;
        Dense pilots = points.pilots(k, responses.get(k));
        samples.add(new Pair(responses.get(k), pilots));
        fishers.add(matrix(points.fisher(pilots)));
        Dense unit = link.measurement().observable().seeAll(pilots.view(0, 1)).copy();
        double kept = unit.energy(0) / (pilots.energy(0) + Double.MIN_NORMAL);
        Observable.turns(unit);
        heard.add(
            new Rivals.Heard(
                station,
                response -> points.pilots(point, response),
                unit,
                kept * points.clearEnergy(k, pilots)));
      }
    }

    /** Finds its pilots at each position's rivals, and its terms there. */
    List<Terms> measure() {
      List<Terms> terms = new ArrayList<>();
      for (int k = 0; k < places.size(); k++) {
        int point = k;
        PlaceError place = places.get(k);
        Pair sample = samples.get(k);
        withRivals.add(
            place.rivals.stream()
                .map(link::response)
                .map(
                    rival ->
                        new Pair(
                            beside(sample.response(), rival),
                            beside(sample.pilots(), points.pilots(point, rival))))
                .toList());
        double[] information =
            place.axes.stream()
                .mapToDouble(axis -> points.information(point, along(sample.pilots(), axis)))
                .toArray();
        double[] separations =
            withRivals.get(k).stream()
                .mapToDouble(own -> points.separation(point, own.pilots()))
                .toArray();
        terms.add(new Terms(information, separations));
      }
      return terms;
    }

    Dense gradient(double[] weights, List<double[]> byInformation, List<double[]> bySeparations) {
      for (int k = 0; k < weights.length; k++) {
        List<RealVector> axes = places.get(k).axes;
        Pair sample = samples.get(k);
        for (int a = 0; a < axes.size(); a++) {
          points.addInformationGradient(
              k,
              along(sample.response(), axes.get(a)),
              along(sample.pilots(), axes.get(a)),
              weights[k] * byInformation.get(k)[a]);
        }
        for (int rival = 0; rival < withRivals.get(k).size(); rival++) {
          Pair own = withRivals.get(k).get(rival);
          if (bySeparations.get(k)[rival] != 0) {
            points.addSeparationGradient(
                k, own.response(), own.pilots(), weights[k] * bySeparations.get(k)[rival]);
          }
        }
      }
      return points.gradient();
    }
  }

  /** The Fisher matrix 2G. */
  static RealMatrix matrix(Fisher fisher) {
    RealMatrix matrix = new Array2DRowRealMatrix(fisher.dimension(), fisher.dimension());
    for (int a = 0; a < fisher.dimension(); a++) {
      for (int b = 0; b <= a; b++) {
        matrix.setEntry(a, b, 2 * fisher.entry(a, b));
        matrix.setEntry(b, a, matrix.getEntry(a, b));
      }
    }
    return matrix;
  }

  /** A sample's first column, and its derivative along one axis. */
  private static Dense along(Dense sample, RealVector axis) {
    Dense slope = new Dense(sample.rows, 1);
    for (int a = 0; a < axis.getDimension(); a++) {
      slope.addColumn(0, axis.getEntry(a), 0, sample, 1 + a);
    }
    return beside(sample, slope);
  }

  private static Dense beside(Dense sample, Dense column) {
    return Dense.join(List.of(sample.view(0, 1), column));
  }
}
