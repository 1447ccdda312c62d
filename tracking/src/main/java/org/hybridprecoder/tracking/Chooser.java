package org.hybridprecoder.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.internal.number.Extremes;
import org.hybridprecoder.estimation.internal.error.Detector;
import org.hybridprecoder.estimation.internal.space.Point;

/**
 * Chooses a round's beams for the least expected error, one after another. The error is bounded by
 * the sum over pairs of directions of their squared distance, times the Bhattacharyya coefficient
 * of their readings. Not thread-safe.
 *
 * <p>For pilots g and h with gains of means m, n and variances 2a, 2b, that coefficient is
 *
 * <pre>√((1 + 2aG)(1 + 2bH))/d · exp(−(‖mg − nh‖² + Δ(b|m|² + a|n|²))/4d),</pre>
 *
 * where G = ‖g‖², H = ‖h‖², Δ = GH − |gᴴh|² and d = 1 + aG + bH + abΔ. Where the phase is new, n is
 * turned to make the two most alike. For powers, g and h are the pilots' sizes.
 */
final class Chooser {
  /**
   * The directions that are drawn from the belief, and the pairs of them. Twice as many gain 1%.
   */
  private static final int DRAWN = 64;

  private static final int PAIRS = 160;

  /** A belief within a beamwidth needs only this share of both. */
  private static final double FEWER = 0.5;

  /**
   * Directions count by this power of their probability, since later rounds will deal with the
   * likely ones.
   */
  private static final double WARY = 0.75;

  /**
   * Later rounds will repeat what proves useful, so each beam counts with this factor on its
   * amplitude. It gains 5% in deep fades.
   */
  private static final double AHEAD = 1.4;

  /**
   * A strong user counts as so weak that the round's energy sets typical pairs only so far apart.
   * Otherwise every drawn pair seems resolved, although some that were not drawn are alike.
   */
  private static final double CLEAR = 60;

  private final PatternTable.Reader reader;
  private final Cells cells;
  private final boolean steady;
  private final boolean sizes;
  private final List<Drawn> all;
  private final float[] crossRe;
  private final float[] crossIm;
  private final float[] cross;
  private final float[] spread;
  private final float[] apart;
  private final float[] cost;

  /** One direction. Its pilots have the phase of its gain. */
  private static final class Drawn {
    final float[] re;
    final float[] im;

    /** For each beam: G and √(1 + 2aG), were it chosen next. */
    final float[] energy;

    final float[] root;
    Point at = Point.of(0);
    float size;
    float half;

    /** Of the beams that are chosen already. */
    float chosen;

    Drawn(int beams) {
      re = new float[beams];
      im = new float[beams];
      energy = new float[beams];
      root = new float[beams];
    }
  }

  /** Two of them, with gᴴh of the beams that are chosen already. */
  private static final class Pair {
    final Drawn one;
    final Drawn other;
    final float weight;
    float re;
    float im;

    Pair(Drawn one, Drawn other, double weight) {
      this.one = one;
      this.other = other;
      this.weight = (float) weight;
    }
  }

  Chooser(PatternTable table, Cells cells, boolean steady) {
    reader = table.new Reader();
    this.cells = cells;
    this.steady = steady;
    sizes = table.detector == Detector.POWER;
    all = Stream.generate(() -> new Drawn(table.beams)).limit(DRAWN).toList();
    crossRe = new float[table.beams];
    crossIm = new float[table.beams];
    cross = new float[table.beams];
    spread = new float[table.beams];
    apart = new float[table.beams];
    cost = new float[table.beams];
  }

  int[] choose(Belief belief, int count, boolean distinct, RandomGenerator random) {
    List<Drawn> drawn = draw(belief, count, random);
    List<Pair> pairs = pairs(drawn, random);
    int[] beams = new int[count];
    BitSet barred = new BitSet();
    for (int k = 0; k < count; k++) {
      Arrays.fill(cost, 0);
      for (Drawn own : drawn) {
        prepare(own);
      }
      pairs.forEach(this::addCost);
      int beam =
          Extremes.argMin(
              cost.length, own -> barred.get(own) ? Double.POSITIVE_INFINITY : cost[own]);
      beams[k] = beam;
      barred.set(beam, distinct);
      for (Drawn own : drawn) {
        own.chosen = own.energy[beam];
      }
      for (Pair pair : pairs) {
        pair.re +=
            pair.one.re[beam] * pair.other.re[beam] + pair.one.im[beam] * pair.other.im[beam];
        pair.im +=
            pair.one.re[beam] * pair.other.im[beam] - pair.one.im[beam] * pair.other.re[beam];
      }
    }
    return beams;
  }

  /** Systematic sampling. */
  private List<Drawn> draw(Belief belief, int count, RandomGenerator random) {
    Hypothesis best = belief.best();
    double local = belief.mean(own -> Math.min(1, cells.beamwidthsSquared(own.at(), best.at())));
    boolean found = local < 0.5 && best.gain().isHeard();
    List<Drawn> drawn = all.subList(0, found ? (int) (FEWER * DRAWN) : DRAWN);
    double damping = found ? Math.min(1, Math.sqrt(CLEAR / (count * strongest(best) * local))) : 1;
    double[] chances = new double[belief.all.length];
    Arrays.setAll(chances, k -> Math.exp(WARY * (belief.all[k].log() - belief.evidence)));
    double step = StatUtils.sum(chances) / drawn.size();
    double owed = step * random.nextDouble();
    int k = 0;
    for (Drawn own : drawn) {
      for (; owed > chances[k] && k + 1 < chances.length; k++) {
        owed -= chances[k];
      }
      owed += step;
      take(belief.all[k], damping, own);
    }
    return drawn;
  }

  /** The SNR of its best beam. */
  private double strongest(Hypothesis hypothesis) {
    Drawn own = all.get(0);
    take(hypothesis, 1, own);
    prepare(own);
    return own.size * own.size * own.energy[Extremes.argMax(cost.length, beam -> own.energy[beam])];
  }

  private void take(Hypothesis hypothesis, double damping, Drawn own) {
    double variance = hypothesis.gain().variance();
    Complex mean = hypothesis.gain().mean();
    double size =
        Math.sqrt(mean.getReal() * mean.getReal() + mean.getImaginary() * mean.getImaginary());
    // At this scale the gain's mean square is 1, and no product leaves the range of a float.
    double scale = Math.sqrt(size * size + variance);
    Complex factor = (size > 0 ? mean.divide(size) : Complex.ONE).multiply(scale * damping * AHEAD);
    reader
        .at(hypothesis.at())
        .all((float) factor.getReal(), (float) factor.getImaginary(), own.re, own.im);
    for (int beam = 0; sizes && beam < cost.length; beam++) {
      own.re[beam] = (float) Math.sqrt(own.re[beam] * own.re[beam] + own.im[beam] * own.im[beam]);
      own.im[beam] = 0;
    }
    own.at = hypothesis.at();
    own.size = (float) (size / scale);
    own.half = (float) (variance / (2 * scale * scale));
    own.chosen = 0;
  }

  /** Each direction meets others at evenly spread distances in the order of the draw. */
  private List<Pair> pairs(List<Drawn> drawn, RandomGenerator random) {
    double phase = random.nextDouble();
    int count = drawn.size();
    List<Pair> pairs = new ArrayList<>();
    for (int k = 0; k < PAIRS * count / DRAWN; k++) {
      Drawn one = drawn.get(k % count);
      Drawn other = drawn.get((k + 1 + (int) (Cells.golden(phase, k) * (count - 1))) % count);
      pairs.add(new Pair(one, other, cells.beamwidthsSquared(one.at, other.at)));
    }
    return pairs;
  }

  // Each loop below is short enough for HotSpot to vectorise.

  private static void prepare(Drawn own) {
    products(own.chosen, own.re, own.re, 1, own.im, own.im, own.energy);
    float variance = 2 * own.half;
    float[] energy = own.energy;
    float[] root = own.root;
    for (int k = 0; k < root.length; k++) {
      root[k] = (float) Math.sqrt(1 + variance * energy[k]);
    }
  }

  private static void products(
      float start, float[] a, float[] b, float sign, float[] c, float[] d, float[] sums) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] = start + a[k] * b[k] + sign * c[k] * d[k];
    }
  }

  private void addCost(Pair pair) {
    Drawn g = pair.one;
    Drawn h = pair.other;
    products(pair.re, g.re, h.re, 1, g.im, h.im, crossRe);
    products(pair.im, g.re, h.im, -1, g.im, h.re, crossIm);
    products(0, crossRe, crossRe, 1, crossIm, crossIm, cross);
    if (!steady) {
      roots(cross, crossRe);
    }
    determinants(g.energy, h.energy, cross);
    combine(1, g.half, g.energy, h.half, h.energy, g.half * h.half, cross, spread);
    combine(
        0,
        g.size * g.size,
        g.energy,
        h.size * h.size,
        h.energy,
        h.half * g.size * g.size + g.half * h.size * h.size,
        cross,
        apart);
    decay(apart, -2 * g.size * h.size, crossRe, spread);
    add(pair.weight, g.root, h.root, apart, spread, cost);
  }

  private static void roots(float[] squares, float[] roots) {
    for (int k = 0; k < roots.length; k++) {
      roots[k] = (float) Math.sqrt(squares[k]);
    }
  }

  /** Turns |gᴴh|² into Δ, which rounding must not make negative. */
  private static void determinants(float[] first, float[] second, float[] cross) {
    for (int k = 0; k < cross.length; k++) {
      cross[k] = Math.abs(first[k] * second[k] - cross[k]);
    }
  }

  private static void combine(
      float start, float a, float[] x, float b, float[] y, float c, float[] z, float[] sums) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] = start + a * x[k] + b * y[k] + c * z[k];
    }
  }

  /** exp(−x) is taken as (1 + x/8)⁻⁸, which needs no library call. This leaves its eighth root. */
  private static void decay(float[] apart, float factor, float[] along, float[] spread) {
    for (int k = 0; k < apart.length; k++) {
      apart[k] = spread[k] / (spread[k] + 0.03125f * Math.abs(apart[k] + factor * along[k]));
    }
  }

  private static void add(
      float weight, float[] first, float[] second, float[] decay, float[] spread, float[] cost) {
    for (int k = 0; k < cost.length; k++) {
      float square = decay[k] * decay[k];
      float fourth = square * square;
      cost[k] += weight * first[k] * second[k] * fourth * fourth / spread[k];
    }
  }
}
