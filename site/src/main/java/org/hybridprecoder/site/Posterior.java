package org.hybridprecoder.site;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.internal.number.Extremes;

/**
 * The probability of each place of the area for one fix, from the sum of all sources'
 * log-likelihoods.
 *
 * <p>Any source may be an outlier, which says nothing of the place. That mixture, (1 − ε) L/Z + ε
 * for the mean Z of its likelihood L over the area, is about flat below ℓ = ln εZ. So one blocked
 * station cannot outvote the others.
 *
 * <p>The sum is scanned on a coarse grid, and then on finer ones around the likely nodes, until one
 * grid resolves it.
 */
final class Posterior {
  /** ε. */
  private static final double OUTLIERS = 0.02;

  /**
   * Below an outlier's level ℓ keeps this share of its slope, so that a coarse grid still leads to
   * a narrow peak.
   */
  private static final double SLOPE = 0.25;

  /**
   * Nodes that lie further below the best, in the logarithm, are left out. Of a normal law that
   * loses 1.5% of the variance.
   */
  private static final double DEPTH = 6;

  /**
   * So many separate peaks are followed to the next grid however low they seem, since each may hide
   * a narrow one.
   */
  private static final int FOLLOWED = 5;

  /**
   * A grid resolves the posterior if no place of its plan has more than this share. A normal law
   * then has steps of 1.4 deviations.
   */
  private static final double RESOLVED = 0.3;

  /** The most tiles of a level. More would only follow a long ridge. */
  private static final int MOST_TILES = 300;

  /**
   * A fix is ambiguous if it is this many times as wide as its peak. A ridge is so if its lines
   * cross at under 6°.
   */
  private static final double SCATTERED = 3;

  private final Tiles tiles;
  private final List<Evidence> evidence;

  /** Each source's level of an outlier. */
  private final double[] floors;

  /** The nodes that count, the likeliest first, and the level of their grid. */
  private List<Scored> likely = List.of();

  private int level;

  private record Scored(AreaGrid.Node node, double log, List<double[]> ofSources, int number) {}

  /** A tile with each source's ℓ at its nodes, and the logarithm of their probabilities. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  private record Scores(Tile tile, List<double[]> ofSources, double[] logs, int best) {
    Scored at(int k) {
      return new Scored(tile.nodes.get(k), logs[k], ofSources, k);
    }

    double top() {
      return logs[best];
    }
  }

  Posterior(Tiles tiles, List<Evidence> evidence) {
    this.tiles = tiles;
    this.evidence = evidence;
    List<double[]> scanned = logs(tiles.scan);
    floors = scanned.stream().mapToDouble(Posterior::floor).toArray();
    Scores scan = scores(tiles.scan, scanned);
    keep(List.of(scan));
    List<Scored> peaks = tiles.grid(0).peaks(scan.logs(), FOLLOWED).stream().map(scan::at).toList();
    // The scan may seem flat and still hide a narrow peak, so there is always a finer grid.
    do {
      level++;
      List<Scores> found =
          around(
              Stream.concat(peaks.stream(), likely.stream())
                  .map(own -> own.node().index())
                  .toList());
      if (found.size() >= MOST_TILES) {
        if (level == 1 && likely.size() >= MOST_TILES / 2) {
          level--;
        } else {
          keep(found);
        }
        break;
      }
      keep(found);
      peaks =
          found.stream()
              .sorted(Comparator.comparingDouble(own -> -own.top()))
              .limit(FOLLOWED)
              .map(own -> own.at(own.best()))
              .toList();
    } while (level < Tiles.FINEST && heaviest() > RESOLVED);
  }

  private List<double[]> logs(Tile tile) {
    List<double[]> logs = new ArrayList<>(evidence.size());
    evidence.forEach(own -> logs.add(own.log(tile)));
    return logs;
  }

  /** ln εZ. A peak that falls between the nodes counts as one more. */
  private static double floor(double[] logs) {
    double sum = 1;
    for (double log : logs) {
      sum += log > -DEPTH ? Math.exp(Math.min(0, log)) : 0;
    }
    return Math.log(OUTLIERS * sum / (1 + logs.length));
  }

  private Scores scores(Tile tile, List<double[]> ofSources) {
    double[] logs = tile.logShares.clone();
    for (int source = 0; source < floors.length; source++) {
      double[] own = ofSources.get(source);
      double offset = (1 - SLOPE) * floors[source];
      for (int k = 0; k < logs.length; k++) {
        logs[k] += Math.max(own[k], offset + SLOPE * own[k]);
      }
    }
    return new Scores(tile, ofSources, logs, Extremes.argMax(logs.length, k -> logs[k]));
  }

  /** The present level's tiles in some cells, and all others into which the likely nodes reach. */
  private List<Scores> around(List<AreaGrid.Index> cells) {
    Set<AreaGrid.Index> seen = new LinkedHashSet<>(cells);
    Deque<AreaGrid.Index> waiting = new ArrayDeque<>(seen);
    List<Scores> found = new ArrayList<>();
    double top = Double.NEGATIVE_INFINITY;
    while (!waiting.isEmpty() && found.size() < MOST_TILES) {
      AreaGrid.Index cell = waiting.removeFirst();
      Tile tile = tiles.in(level, cell);
      if (tile.nodes.isEmpty()) {
        continue;
      }
      Scores scores = scores(tile, logs(tile));
      found.add(scores);
      top = Math.max(top, scores.top());
      for (int k = 0; k < tile.nodes.size(); k++) {
        if (scores.logs()[k] > top - DEPTH) {
          // A node on the tile's side or corner leads to the cell beyond that.
          AreaGrid.Index node = tile.nodes.get(k).index();
          AreaGrid.Index beyond =
              AreaGrid.Index.of(axis -> node.along(axis) - 2 * cell.along(axis));
          if (seen.add(beyond)) {
            waiting.add(beyond);
          }
        }
      }
    }
    return found;
  }

  private void keep(List<Scores> found) {
    double least = found.stream().mapToDouble(Scores::top).max().orElseThrow() - DEPTH;
    likely = new ArrayList<>();
    for (Scores scores : found) {
      for (int k = 0; k < scores.logs().length; k++) {
        if (scores.logs()[k] > least) {
          likely.add(scores.at(k));
        }
      }
    }
    likely.sort(Comparator.comparingDouble(own -> -own.log()));
  }

  /** The probability of each likely node. */
  private double[] weights() {
    double[] weights = new double[likely.size()];
    Arrays.setAll(weights, k -> Math.exp(likely.get(k).log() - likely.get(0).log()));
    return MathArrays.normalizeArray(weights, 1);
  }

  /** The probability of the likeliest node, with all that lie above and below it. */
  private double heaviest() {
    double[] weights = weights();
    AreaGrid.Index best = likely.get(0).node().index();
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      AreaGrid.Index own = likely.get(k).node().index();
      sum += own.x() == best.x() && own.y() == best.y() ? weights[k] : 0;
    }
    return sum;
  }

  Fix fix(List<Station> stations) {
    double[] weights = weights();
    double[] mean = new double[3];
    double[] variance = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      for (int k = 0; k < weights.length; k++) {
        mean[axis] += weights[k] * likely.get(k).node().at().along(axis);
      }
      for (int k = 0; k < weights.length; k++) {
        double off = likely.get(k).node().at().along(axis) - mean[axis];
        variance[axis] += weights[k] * off * off;
      }
    }
    AreaGrid grid = tiles.grid(level);
    // A round normal law of this variance would give its peak's cell as much.
    double ofPeak = grid.step(0) * grid.step(1) / (Math.PI * heaviest());
    double ofGuess = grid.area.variance(0) + grid.area.variance(1);
    Scored best = likely.get(0);
    Set<Integer> heard = new TreeSet<>();
    Set<Integer> disagreeing = new TreeSet<>();
    for (int source = 0; source < floors.length; source++) {
      heard.add(evidence.get(source).source().station());
      if (best.ofSources().get(source)[best.number()] < floors[source]) {
        disagreeing.add(evidence.get(source).source().station());
      }
    }
    return new Fix(
        grid.area.nearest(Position.of(axis -> mean[axis])),
        Math.sqrt(StatUtils.sum(variance)),
        variance[0] + variance[1] > Math.min(SCATTERED * SCATTERED * ofPeak, ofGuess / 4),
        2 * disagreeing.size() >= heard.size(),
        disagreeing.stream().map(station -> stations.get(station).name()).toList());
  }

  /**
   * So many places that stand for it: those at even steps of the cumulative probability, from an
   * offset between 0 and 1.
   */
  List<Position> draw(int count, double offset) {
    double[] weights = weights();
    List<Position> drawn = new ArrayList<>();
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k];
      while (drawn.size() + offset < count * sum && drawn.size() < count) {
        drawn.add(likely.get(k).node().at());
      }
    }
    return drawn;
  }
}
