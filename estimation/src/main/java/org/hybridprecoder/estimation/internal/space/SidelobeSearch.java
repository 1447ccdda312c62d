package org.hybridprecoder.estimation.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sidelobes of the ambiguity function. The <i>unlikeness</i> 1 − ρ² of a true point's
 * pilots and those of every point of the grid is one row, and each distant minimum of it that could
 * matter is refined. During a descent the minima are followed: the rows are scanned again only when
 * the pilots have turned too far. Not thread-safe.
 */
final class SidelobeSearch {
  /** A minimum within this many steps of the true point is the true point. */
  private static final double OWN_LOBE = 1.5;

  /**
   * The turn of the pilots, in radians, after which a Gaussian main lobe has fallen to a
   * correlation of one half.
   */
  private static final double MAIN_LOBE = 1.18;

  /** Rivals within this many steps of each other are one. */
  private static final double SAME = 0.5;

  /** The RMS turn of the pilots, in radians, after which new minima may have come. */
  private static final double STALE = 0.2;

  /** The share of a turn that brings a pair nearer. Most of it goes into other dimensions. */
  private static final double NEARER = 0.5;

  /**
   * A pair is refined again when the pilots have turned by this share of its own distance. Its
   * unlikeness is then off by the square of that.
   */
  private static final double SLIPPED = 0.15;

  /**
   * An edge counts if the unlikeness falls away from it for this many steps, so that no minimum
   * nearby stands for it.
   */
  private static final int SLOPE_STEPS = 3;

  /**
   * What a scan found for one true point.
   *
   * @param minima the points of the grid from which a descent may find a sidelobe
   * @param slopes those that draw estimates although they are no minima
   * @param limit the root of the unlikeness up to which they were kept
   * @param descents where each minimum's last descent ended
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Row(int[] minima, int[] slopes, double limit, @Nullable Descended[] descents) {}

  /** A pair, which serves until the pilots have travelled so far. */
  private record Descended(Sidelobe pair, double until) {}

  /**
   * The rows that were scanned since the pilots were these. The precoders of a descent share them.
   */
  static final class Tracks {
    private final Dense scanned;
    private final @Nullable Row[] rows;

    /** The last precoder's pilots, and the sum of the turns from precoder to precoder. */
    private Dense last;

    private double travelled;

    private Tracks(Dense scanned) {
      this.scanned = scanned;
      last = scanned;
      rows = new Row[scanned.columns];
    }
  }

  final Tracks tracks;
  private final Region region;
  private final Lattice grid;
  private final int dimension;
  private final PairDescent descent;

  /** Those of the grid, side by side, and their first columns. */
  private final Dense tangents;

  private final Dense units;

  /**
   * For each axis and point, the squared turn of the pilots in a step; and that to a corner of the
   * point's cell.
   */
  private final double[][] turns;

  private final double[] slack;

  /** How far the pilots have turned since the scan. */
  private final double drift;

  private final double diameter;
  private @Nullable Scanner scanner;

  SidelobeSearch(Beams beams, Optional<Tracks> earlier) {
    region = beams.region;
    grid = region.grid();
    dimension = grid.dimension();
    descent = new PairDescent(beams);
    tangents = beams.samples.copy();
    turns = new double[dimension][grid.size()];
    slack = new double[grid.size()];
    for (int k = 0; k < grid.size(); k++) {
      Dense own =
          descent.toTangents(
              grid.point(k), tangents.view(k * (1 + dimension), (k + 1) * (1 + dimension)));
      for (int a = 0; a < dimension; a++) {
        turns[a][k] = own.energy(1 + a);
        slack[k] += turns[a][k] / 4;
      }
    }
    units = tangents.everyOf(0, 1 + dimension);
    double turned = earlier.map(known -> turnFrom(known.scanned)).orElse(STALE);
    drift = turned < STALE ? turned : 0;
    tracks = turned < STALE ? earlier.orElseThrow() : new Tracks(units);
    diameter = region.diameter();
    // Along a line, a descent costs too little to be worth keeping.
    if (dimension > 1 && turned < STALE) {
      tracks.travelled += turnFrom(tracks.last);
      tracks.last = units;
    }
  }

  private double turnFrom(Dense earlier) {
    double sum = 0;
    for (int k = 0; k < units.columns; k++) {
      sum += unlikeness(earlier.inner(k, units, k));
    }
    return Math.sqrt(Math.max(0, sum) / units.columns);
  }

  private static double unlikeness(Complex overlap) {
    return 1
        - overlap.getReal() * overlap.getReal()
        - overlap.getImaginary() * overlap.getImaginary();
  }

  private Scanner scanner() {
    if (scanner == null) {
      scanner = new Scanner();
    }
    return scanner;
  }

  /** For the true points within half a step of one of the grid. */
  List<Sidelobe> around(int index, Sidelobe.Relevance relevance) {
    Truth truth = new Truth(grid.point(index), index, tangents, index * (1 + dimension), 0.5);
    double limit = Math.sqrt(Math.max(0, relevance.mostUnlike(diameter))) + Math.sqrt(slack[index]);
    Row row = tracks.rows[index];
    if (row == null || row.limit() < Math.min(1, limit + NEARER * drift)) {
      row = scanner().scan(truth, limit + NEARER * STALE);
      tracks.rows[index] = row;
    }
    return refined(truth, row, relevance);
  }

  /** For exactly one true point. */
  List<Sidelobe> of(Point point, Dense sample, Sidelobe.Relevance relevance) {
    Truth truth =
        new Truth(point, grid.nearest(point), descent.toTangents(point, sample.copy()), 0, 0);
    return refined(
        truth,
        scanner().scan(truth, Math.sqrt(Math.max(0, relevance.mostUnlike(diameter)))),
        relevance);
  }

  /**
   * A true point, whose tangents begin at a column.
   *
   * @param nearest the point of the grid
   * @param reach the steps by which it may move
   */
  private record Truth(Point point, int nearest, Dense tangents, int column, double reach) {}

  private List<Sidelobe> refined(Truth truth, Row row, Sidelobe.Relevance relevance) {
    List<Sidelobe> found = new ArrayList<>();
    double ceiling = relevance.mostUnlike(diameter);
    for (int i = 0; i < row.minima().length; i++) {
      int k = row.minima()[i];
      double least = leastUnlikeness(truth, k, ceiling);
      if (least < ceiling
          && least < relevance.mostUnlike(region.space().distance(truth.point(), grid.point(k)))) {
        Descended known = dimension > 1 ? row.descents()[i] : null;
        Sidelobe pair =
            known != null && tracks.travelled < known.until() ? known.pair() : descend(truth, k);
        if (dimension > 1 && (known == null || tracks.travelled >= known.until())) {
          row.descents()[i] =
              new Descended(pair, tracks.travelled + SLIPPED * Math.sqrt(descent.unlikeness()));
        }
        add(pair, found);
      }
    }
    for (int k : row.slopes()) {
      double unlikeness = unlikeness(units.inner(k, truth.tangents(), truth.column()));
      if (unlikeness < ceiling) {
        double distance = region.space().distance(truth.point(), grid.point(k));
        if (unlikeness < relevance.mostUnlike(distance)) {
          found.add(new Sidelobe(truth.point(), grid.point(k), distance, false));
        }
      }
    }
    if (found.isEmpty() && relevance.wantsHighest()) {
      scanner().lowestMinimum(truth).ifPresent(k -> add(descend(truth, k), found));
    }
    return found;
  }

  /**
   * About the least that a descent from a pair could reach, and never below 0. The rival lies near
   * its minimum, and gains only its slack. The truth may lie on a slope, which is looked at only if
   * the steepest would bring it below the ceiling.
   */
  private double leastUnlikeness(Truth truth, int rival, double ceiling) {
    // Every followed minimum comes here in every step, so the product makes no object.
    double[] xr = units.re[rival];
    double[] xi = units.im[rival];
    double[] yr = truth.tangents().re[truth.column()];
    double[] yi = truth.tangents().im[truth.column()];
    double re = 0;
    double im = 0;
    for (int m = 0; m < xr.length; m++) {
      re += xr[m] * yr[m] + xi[m] * yi[m];
      im += xr[m] * yi[m] - xi[m] * yr[m];
    }
    double unlikeness = 1 - re * re - im * im - slack[rival];
    double turn = 2 * truth.reach() * Math.sqrt(slack[truth.nearest()]);
    if (unlikeness - turn < ceiling) {
      for (int a = 0; a < dimension && turn > 0; a++) {
        unlikeness -=
            2
                * truth.reach()
                * Math.abs(
                    PairDescent.between(
                        truth.tangents(), truth.column() + 1 + a, units, rival, re, im));
      }
    }
    return Math.max(0, unlikeness);
  }

  private Sidelobe descend(Truth truth, int rival) {
    return descent.from(
        truth.point(),
        truth.tangents(),
        truth.column(),
        truth.reach(),
        grid.point(rival),
        tangents,
        rival * (1 + dimension));
  }

  private void add(Sidelobe pair, List<Sidelobe> found) {
    if (grid.areWithin(OWN_LOBE, pair.truth(), pair.rival())) {
      return;
    }
    // Along a line, only the last minimum can have led to the same place.
    for (int k = dimension == 1 ? Math.max(0, found.size() - 1) : 0; k < found.size(); k++) {
      if (grid.areWithin(SAME, found.get(k).rival(), pair.rival())) {
        return;
      }
    }
    found.add(pair);
  }

  /** Compares one point's pilots with those of the whole grid. */
  private final class Scanner {
    private final AmbiguityFunction ambiguity = new AmbiguityFunction(units);
    private final Dense scratch = ambiguity.scratch();
    private final double[] row = new double[grid.size()];
    private final int[] minima = new int[grid.size()];
    private final int[] slopes = new int[grid.size()];

    /** Whose row it has. */
    private @Nullable Truth scanned;

    @SuppressWarnings("ReferenceEquality") // Linking a record's equals would slow a short command.
    private void take(Truth truth) {
      if (truth != scanned) {
        ambiguity.unlikeness(truth.tangents(), truth.column(), scratch, row);
        scanned = truth;
      }
    }

    Row scan(Truth truth, double limit) {
      take(truth);
      int dips = 0;
      int others = 0;
      double most = limit * limit;
      for (int k = 0; k < row.length; k++) {
        if (row[k] - slack[k] > most) {
          continue;
        }
        if (grid.isDip(row, k)) {
          minima[dips] = k;
          dips += isDistant(truth, k) ? 1 : 0;
        } else if ((isShoulder(truth, k) || isFarEdge(truth, k)) && isDistant(truth, k)) {
          slopes[others++] = k;
        }
      }
      return new Row(
          Arrays.copyOf(minima, dips),
          Arrays.copyOf(slopes, others),
          limit,
          new Descended[dimension > 1 ? dips : 0]);
    }

    OptionalInt lowestMinimum(Truth truth) {
      take(truth);
      int lowest = -1;
      for (int k = 0; k < row.length; k++) {
        lowest =
            (lowest < 0 || row[k] < row[lowest]) && grid.isDip(row, k) && isDistant(truth, k)
                ? k
                : lowest;
      }
      return lowest < 0 ? OptionalInt.empty() : OptionalInt.of(lowest);
    }

    private boolean isDistant(Truth truth, int index) {
      return !grid.areWithin(OWN_LOBE, truth.point(), grid.point(index));
    }

    /**
     * Where the unlikeness rises most slowly, and more slowly than on average from the true point,
     * estimates gather as they do at a minimum. With more than one coordinate they flow round such
     * a place.
     */
    private boolean isShoulder(Truth truth, int k) {
      if (dimension > 1 || k < 1 || k > row.length - 3) {
        return false;
      }
      double rise = row[k + 1] - row[k];
      double before = row[k] - row[k - 1] - rise;
      double after = row[k + 2] - row[k + 1] - rise;
      // One product rules out nearly every point, and the processor predicts that.
      if (Math.min(before * after, rise * after) <= 0) {
        return false;
      }
      double away = (grid.values(0)[k] - truth.point().first()) / grid.step(0);
      return away * rise > 0 && away * rise < row[k];
    }

    /**
     * Past the main lobe, the correlation can fall so slowly that noise carries the estimate to an
     * edge, although no maximum lies on the way. It lands where the unlikeness along that edge is
     * least.
     */
    private boolean isFarEdge(Truth truth, int index) {
      int inwards = 0;
      for (int a = 0; a < dimension; a++) {
        int place = grid.place(index, a);
        int stride = grid.stride(a);
        if (place == 0 || place == grid.count(a) - 1) {
          if (inwards != 0) {
            return false;
          }
          inwards = place == 0 ? stride : -stride;
        } else if (row[index] >= row[index - stride] || row[index] > row[index + stride]) {
          return false;
        }
      }
      double turn = 0;
      for (int a = 0; a < dimension; a++) {
        turn +=
            turns[a][truth.nearest()]
                * Math.pow(grid.place(index, a) - grid.place(truth.nearest(), a), 2);
      }
      boolean falls = inwards != 0 && turn > MAIN_LOBE * MAIN_LOBE;
      for (int k = 0; k < SLOPE_STEPS && falls; k++) {
        falls = row[index + (k + 1) * inwards] < row[index + k * inwards];
      }
      return falls;
    }
  }
}
