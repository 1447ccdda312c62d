package org.hybridprecoder.estimation.internal.error;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Rice;
import org.hybridprecoder.estimation.internal.noise.Noise;
import org.hybridprecoder.estimation.internal.space.Observable;
import org.hybridprecoder.estimation.internal.space.Offset;
import org.hybridprecoder.estimation.internal.space.Point;

/**
 * A user that measures only the size of each pilot, at an unknown gain. Each size is Rician about ν
 * = |g|.
 */
final class PowerReceiver implements Receiver {
  /** It keeps the sizes, and their derivatives. */
  static final Observable SIZES =
      sample -> {
        for (int m = 0; m < sample.rows; m++) {
          double re = sample.re[0][m];
          double im = sample.im[0][m];
          double size = size(sample, 0, m);
          for (int c = 1; c < sample.columns; c++) {
            sample.set(m, c, (re * sample.re[c][m] + im * sample.im[c][m]) / size, 0);
          }
          sample.set(m, 0, size, 0);
        }
      };

  /** Keeps a null from dividing by 0. */
  static final double TINY = 1e-200;

  /**
   * The Fisher matrix is Σ I(ν) ∇ν ∇νᵀ: that of a coherent user whose pilots are weighted by
   * √(I/2), and change only in size.
   */
  private final CoherentReceiver coherent;

  private final List<Dense> weighted;
  private final List<Dense> bySample;

  /** The last sample or pair. */
  private Dense last;

  /**
   * For each pilot, by how much the pair's stabilised sizes differ; and the vector along which
   * hardware errors feign that.
   */
  private final double[] differences;

  private final Dense deciding;
  private final Dense byDeciding;

  /** The factor that gives the rival the truth's energy. */
  private double scale;

  /** The last probability's derivatives, by the squared distance and by the hardware's noise. */
  private double byDistance;

  private double byNoise;

  PowerReceiver(int pilots) {
    coherent = new CoherentReceiver(pilots);
    weighted = CoherentReceiver.ofEachDimension(pilots);
    bySample = CoherentReceiver.ofEachDimension(pilots);
    last = weighted.get(0);
    differences = new double[pilots];
    deciding = new Dense(pilots, 1);
    byDeciding = new Dense(pilots, 1);
  }

  private static double size(Dense pilots, int column, int m) {
    return Math.sqrt(dot(pilots, column, pilots, column, m) + TINY);
  }

  /** Re conj(x) y, for one entry of two columns. */
  private static double dot(Dense x, int ofX, Dense y, int ofY, int m) {
    return x.re[ofX][m] * y.re[ofY][m] + x.im[ofX][m] * y.im[ofY][m];
  }

  private static void add(Dense to, int column, int m, double factor, Dense from, int source) {
    to.re[column][m] += factor * from.re[source][m];
    to.im[column][m] += factor * from.im[source][m];
  }

  /**
   * A pilot tells nothing where its size is least, or lost in the noise. If that is near a null, it
   * tells most right beside.
   */
  @Override
  public List<Offset> nulls(Dense sample, double stepRad) {
    record Dip(Offset offset, double depth) {}
    List<Dip> nulls = new ArrayList<>();
    double[] slope = new double[sample.columns - 1];
    for (int m = 0; m < sample.rows; m++) {
      // The size falls fastest against this slope, and the pilot changes by h along it.
      double squared = TINY;
      double re = 0;
      double im = 0;
      for (int a = 0; a < slope.length; a++) {
        slope[a] = dot(sample, 0, sample, 1 + a, m);
        squared += slope[a] * slope[a];
        re += slope[a] * sample.re[1 + a][m];
        im += slope[a] * sample.im[1 + a][m];
      }
      double speed = (re * re + im * im) / squared + TINY;
      double way = squared / (speed * speed);
      double width = (dot(sample, 0, sample, 0, m) - way * speed + 1) / speed;
      // Both are squares. A null that is two steps wide shows on the grid.
      if (way < stepRad * stepRad && width < 4 * stepRad * stepRad) {
        nulls.add(new Dip(new Offset(Point.of(MathArrays.scale(-1 / speed, slope))), speed));
      }
    }
    return nulls.stream()
        .sorted(Comparator.comparingDouble(dip -> -dip.depth()))
        .map(Dip::offset)
        .toList();
  }

  private Dense weighted(Dense sample) {
    last = sample;
    Dense out = weighted.get(sample.columns - 2).clear();
    for (int m = 0; m < sample.rows; m++) {
      double size = size(sample, 0, m);
      double weight = Rice.weight(size);
      for (int c = 0; c < sample.columns; c++) {
        add(out, c, m, weight * dot(sample, 0, sample, c, m) / (size * size), sample, 0);
      }
    }
    return out;
  }

  @Override
  public Fisher fisher(Dense sample) {
    return coherent.fisher(weighted(sample));
  }

  @Override
  public double localVariance(Dense sample, Noise noise, int direction) {
    return coherent.localVariance(weighted(sample), noise, direction);
  }

  /** Column c was made as k g Re(conj g · s), for the sample's column s and k = weight / ν². */
  @Override
  public Dense localGradient(Noise noise, int direction, double factor) {
    Dense byWeighted = coherent.localGradient(noise, direction, factor);
    Dense by = bySample.get(last.columns - 2).clear();
    for (int m = 0; m < last.rows; m++) {
      double size = size(last, 0, m);
      double k = Rice.weight(size) / (size * size);
      double slope = Rice.weightSlope(size) - 2 * k * size;
      for (int c = 0; c < last.columns; c++) {
        double along = dot(last, 0, last, c, m);
        double pull = dot(last, 0, byWeighted, c, m);
        add(by, c, m, k * pull, last, 0);
        add(by, 0, m, k * pull, last, c);
        add(by, 0, m, k * along, byWeighted, c);
        add(by, 0, m, slope * (along / size) * (pull / size) / size, last, 0);
      }
    }
    return by;
  }

  /**
   * On the stabilised scale the sizes are about normal, so two directions at the squared distance D
   * are confused with the probability Q(√(D/2)). Hardware errors add their noise along the
   * difference, at each pilot's own phase; a pilot that is lost in the noise has none.
   */
  @Override
  public double mistake(Dense pilots, Noise noise, int direction) {
    last = pilots;
    scale = Math.sqrt((pilots.energy(0) + TINY) / (pilots.energy(1) + TINY));
    double distance = TINY;
    deciding.clear();
    for (int m = 0; m < pilots.rows; m++) {
      double size = size(pilots, 0, m);
      differences[m] = Rice.stabilised(size) - Rice.stabilised(scale * size(pilots, 1, m));
      distance += differences[m] * differences[m];
      add(deciding, 0, m, differences[m] / noisy(size), pilots, 0);
    }
    double along = distance + noise.along(direction, deciding, 0) - deciding.energy(0);
    double x = distance * (distance / along) / 4;
    double probability = 0;
    double byLogX = 0;
    for (double cosine : CoherentReceiver.NODES) {
      if (2 * x / (1 + cosine) > x + CoherentReceiver.LOST) {
        break;
      }
      double term = Math.exp(-2 * x / (1 + cosine)) / (2 * CoherentReceiver.NODES.length);
      probability += term;
      byLogX -= term * 2 * x / (1 + cosine);
    }
    byNoise = -byLogX / along;
    byDistance = 2 * byLogX / distance + byNoise;
    return probability;
  }

  /** About the mean of a size in the noise. */
  private static double noisy(double size) {
    return Math.sqrt(size * size + 0.5);
  }

  @Override
  public Dense mistakeGradient(Noise noise, int direction, double weight) {
    byDeciding.clear().addColumn(0, -2 * weight * byNoise, 0, deciding, 0);
    noise.addGradient(direction, deciding, 0, weight * byNoise, byDeciding);
    Dense by = bySample.get(0).clear();
    double byLogScale = 0;
    for (int m = 0; m < last.rows; m++) {
      double size = size(last, 0, m);
      double rival = size(last, 1, m);
      double mean = noisy(size);
      double pull = dot(last, 0, byDeciding, 0, m) / mean;
      double byDifference = 2 * weight * byDistance * differences[m] + pull;
      double byRival = -byDifference * Rice.weight(scale * rival) * scale;
      add(
          by,
          0,
          m,
          byDifference * Rice.weight(size) / size - differences[m] * pull / (mean * mean),
          last,
          0);
      add(by, 0, m, differences[m] / mean, byDeciding, 0);
      add(by, 1, m, byRival / rival, last, 1);
      byLogScale += byRival * rival;
    }
    by.addColumn(0, byLogScale / (last.energy(0) + TINY), 0, last, 0);
    by.addColumn(1, -byLogScale / (last.energy(1) + TINY), 0, last, 1);
    return by;
  }

  /** Stabilising shortens the distance by a bounded amount for each pilot. */
  @Override
  public double mostUnlike(double probability, double energy) {
    double exponent = CoherentReceiver.mostExponent(probability);
    double chord = 2 * Math.sqrt(exponent) + Rice.MOST_LOST * Math.sqrt(differences.length);
    return exponent > 0 ? CoherentReceiver.unlikenessAt(chord * chord / (2 * energy)) : 0;
  }
}
