package org.hybridprecoder.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Extremes;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.design.internal.Tuner;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Descends some stations' settings together, for a soft maximum of the predicted error over the
 * area. Each step draws new positions, so no gap between them can hide a hole or a sidelobe.
 */
final class JointSearch {
  // The constants were set on examples/sites/hall.yaml.

  /** The steps at effort 1, unless the site is large, and the fewest then. */
  private static final int STEPS = 750;

  private static final int FEWEST_STEPS = 200;

  /**
   * The complex products of all steps at effort 1 beyond which there are fewer: about three
   * minutes.
   */
  private static final double MOST_WORK = 1.6e11;

  /** The positions of a step, for each station, and the fewest. */
  private static final int FOR_EACH = 28;

  private static final int FEWEST = 112;

  /**
   * They are chosen from so many times as many, and this share of them evenly. With a smaller
   * share, mistakes in otherwise good places were missed.
   */
  private static final int SIFTED = 3;

  private static final double EVEN = 0.7;

  /**
   * Up to this share more lie beside the worst of the last step, because a mistake is often
   * confined to a small place.
   */
  private static final double AGAIN = 0.1;

  /** The steps after which the grid's pilots are computed anew. */
  private static final int STALE = 8;

  /**
   * The soft maximum is the sum of MSE^β. This is β at the start and at the end. A sharper one
   * leaves too few positions that count.
   */
  private static final double BLUNT = 2;

  private static final double SHARP = 14;

  /**
   * The weight of the mean MSE beside it, so that the good places are not given away for nothing.
   */
  private static final double MEAN = 0.03;

  /**
   * No position weighs more than the one at this percentile of the local errors, or a rare mistake
   * would make the whole step.
   */
  private static final double HEAVIEST = 99.5;

  /** Where mistakes are common, it is the one at this percentile of the errors with them. */
  private static final double HEAVIEST_OF_ALL = 92;

  /**
   * The share of the separations that counts at the start and at the end. Mistakes that seem
   * likelier are seen coming. At 0.9 they lifted the worst error by a third.
   */
  private static final double WARY = 0.5;

  private static final double BOLD = 0.75;

  /**
   * Mistakes are counted as at an energy of at most 27 dB over the noise, so that the margin to the
   * sidelobes does not shrink as the SNR grows.
   */
  private static final double CEILING = 500;

  /** For each position. They take a third of the time. */
  private static final int RIVALS = 4;

  private final SiteGeometry geometry;
  private final List<Position> places;
  private final RandomGenerator random;

  /**
   * The running sum of the places' chances, which fall as 1/d with the nearest station's distance.
   * Holes in the information are as narrow as d is short, and even draws missed them.
   */
  private final double[] cumulative;

  private final List<Shifters> sent = new ArrayList<>();

  /** The stations whose beams are descended. */
  private final List<Integer> tuned;

  /** The positions of a step, on average. */
  private final int count;

  /** Those of the last step that were worse than the heaviest, the worst first. */
  private List<Position> spoilt = List.of();

  /** The RMS of its local errors, in metres. */
  private double localM;

  private JointSearch(
      SiteGeometry geometry, List<Tuner.Sent> beams, List<Integer> tuned, long seed) {
    this.geometry = geometry;
    this.tuned = tuned;
    places = geometry.servedPlaces();
    random = Seeds.stream(seed, 0);
    cumulative =
        places.stream().mapToDouble(place -> 1 / Math.max(1, geometry.toNearestM(place))).toArray();
    for (int k = 1; k < cumulative.length; k++) {
      cumulative[k] += cumulative[k - 1];
    }
    IntStream.range(0, beams.size()).forEach(k -> sent.add(geometry.shifters(k, beams.get(k))));
    count = Math.max(FEWEST, FOR_EACH * sent.size());
  }

  /**
   * @param beams each station's, which those with a tuner start from, and the others keep
   * @param progress hears of the share that is done, and of the RMSE without mistakes
   */
  static List<Tuner.Sent> run(
      SiteGeometry geometry,
      List<Tuner.Sent> beams,
      SortedMap<Integer, Tuner> tuners,
      DecomposerOptions options,
      BiConsumer<Double, Double> progress) {
    JointSearch search =
        new JointSearch(geometry, beams, List.copyOf(tuners.keySet()), options.seed());
    List<Tuner.Run> runs =
        tuners.entrySet().stream()
            .map(own -> own.getValue().from(beams.get(own.getKey())))
            .toList();
    int steps =
        (int)
            Math.ceil(
                options.effort() * Extremes.clamp(MOST_WORK / search.work(), FEWEST_STEPS, STEPS));
    search.send(runs);
    for (int step = 0; step < steps; ) {
      Rivals rivals = new Rivals(geometry.scan, geometry.links, search.sent);
      for (int end = Math.min(steps, step + STALE); step < end; step++) {
        double time = (step + 1.0) / steps;
        List<Dense> gradients = search.gradients(rivals, time);
        IntStream.range(0, runs.size())
            .parallel()
            .forEach(k -> runs.get(k).step(gradients.get(k), time));
        search.send(runs);
        progress.accept(time, search.localM);
      }
    }
    List<Tuner.Sent> found = new ArrayList<>(beams);
    IntStream.range(0, runs.size())
        .forEach(k -> found.set(search.tuned.get(k), runs.get(k).result()));
    return found;
  }

  private void send(List<Tuner.Run> runs) {
    IntStream.range(0, runs.size()).forEach(k -> sent.set(tuned.get(k), runs.get(k).shifters()));
  }

  /**
   * An estimate of the gradient of Σ MSE^β, by importance sampling. Local errors are cheap, and set
   * each position's chance of being judged in full.
   */
  private List<Dense> gradients(Rivals rivals, double time) {
    List<Position> drawn =
        Stream.generate(() -> near(drawnPlace(), 1)).limit((long) SIFTED * count).toList();
    double[] local = mses(errors(rivals, drawn, JointErrors.Caution.LOCAL));
    localM = Math.sqrt(StatUtils.mean(local));
    double heaviest = StatUtils.percentile(local, HEAVIEST);
    double meanWeight =
        Arrays.stream(local).map(mse -> weight(mse / heaviest, time)).average().orElseThrow();

    List<Position> truths = new ArrayList<>();
    List<Double> chances = new ArrayList<>();
    for (int k = 0; k < local.length; k++) {
      double chance =
          Math.min(
              1, (EVEN + (1 - EVEN) * weight(local[k] / heaviest, time) / meanWeight) / SIFTED);
      if (random.nextDouble() < chance) {
        truths.add(drawn.get(k));
        chances.add(chance);
      }
    }
    for (Position again : spoilt) {
      truths.add(near(again, 0.25));
      chances.add(1.0);
    }

    JointErrors errors =
        errors(
            rivals, truths, new JointErrors.Caution(RIVALS, WARY + time * (BOLD - WARY), CEILING));
    double[] mses = mses(errors);
    double[] weights = new double[mses.length];
    double worst = Math.max(heaviest, StatUtils.percentile(mses, HEAVIEST_OF_ALL));
    Arrays.setAll(weights, k -> weight(mses[k] / worst, time) / chances.get(k));
    spoilt =
        IntStream.range(0, mses.length)
            .filter(k -> mses[k] > heaviest)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -mses[k]))
            .limit(Math.round(AGAIN * count))
            .map(truths::get)
            .toList();
    return errors.gradient(weights, tuned);
  }

  private JointErrors errors(Rivals rivals, List<Position> truths, JointErrors.Caution caution) {
    return new JointErrors(geometry.area, geometry.links, sent, rivals, truths, caution);
  }

  private static double[] mses(JointErrors errors) {
    return errors.places.stream().mapToDouble(PlaceError::mse).toArray();
  }

  /**
   * Anywhere around a place, in a share of a cell of the map. What falls outside the area moves to
   * its edge, where the worst place often is.
   */
  private Position near(Position place, double share) {
    return geometry.area.nearest(
        Position.of(
            axis ->
                place.along(axis) + share * geometry.map.step(axis) * (random.nextDouble() - 0.5)));
  }

  /**
   * Roughly the complex products of a step: for each position four stations' scans, and some 50
   * responses of each station.
   */
  private double work() {
    double pilots = sent.stream().mapToInt(own -> own.weights().columns).average().orElseThrow();
    return count
        * pilots
        * (4.0 * geometry.scan.nodes().size()
            + 50.0 * sent.stream().mapToInt(Shifters::elements).sum());
  }

  /** Of the gradient of ln MSE, for an MSE over the heaviest. */
  private static double weight(double ratio, double time) {
    double held = Math.min(1, ratio);
    return Math.pow(held, BLUNT + time * (SHARP - BLUNT)) + MEAN * held;
  }

  private Position drawnPlace() {
    int at = Arrays.binarySearch(cumulative, random.nextDouble(cumulative[cumulative.length - 1]));
    return places.get(at < 0 ? -1 - at : at);
  }
}
