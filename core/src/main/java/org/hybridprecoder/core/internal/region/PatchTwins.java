package org.hybridprecoder.core.internal.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Angles;
import org.hybridprecoder.core.internal.scan.Lattice;
import org.hybridprecoder.core.internal.scan.Likeness;
import org.jspecify.annotations.Nullable;

/**
 * Finds twins in a patch. Pairs have four dimensions, so they are scanned only on the coarse grid,
 * and only those that could matter are refined. During a descent they are then tracked: the scan is
 * repeated when the pilots have turned too far since the last one. Not thread-safe.
 */
final class PatchTwins {
  /** A minimum within this many steps of the true direction is the true direction. */
  private static final double OWN_LOBE = 1.5;

  /** Rivals within this many steps of each other are one. */
  private static final double SAME = 0.5;

  /** The turn of any direction's pilots, in radians, after which new twins may have come. */
  private static final double STALE = 0.15;

  /** No axis: a rival that may move along both. */
  private static final int FREE = -1;

  /**
   * A pair that is, or may become, a twin.
   *
   * @param root at most the root of the pair's least unlikeness, when the pilots were as scanned
   * @param edge the axis along which the rival stays at the patch's edge
   */
  private record Candidate(
      Direction truth, Direction rival, double apartRad, double root, int edge) {}

  /**
   * What one precoder's twins tell about the next one's.
   *
   * @param scanned the pilots of the last scan
   * @param candidates by the index of the true direction
   */
  record Tracks(Dense scanned, Map<Integer, List<Candidate>> candidates) {}

  private final PatchRegion region;
  private final Lattice grid;
  private final Dense seen;
  private final PairDescent descent;
  private final Tracks tracks;

  /** How much the root of any pair's unlikeness can have changed since the scan. */
  private final double drift;

  private @Nullable Scanner scanner;

  /** {@code seen} has what the receiver keeps of the pilots in each direction of the grid. */
  PatchTwins(PatchView view, Dense seen, Optional<Tracks> earlier) {
    region = view.region;
    grid = region.grid();
    this.seen = seen;
    descent = new PairDescent(view, seen.rows);
    double turned =
        earlier
            .map(
                known ->
                    Math.sqrt(
                        IntStream.range(0, seen.columns)
                            .mapToDouble(k -> unlikeness(k, known.scanned(), k))
                            .max()
                            .orElseThrow()))
            .orElse(STALE);
    tracks =
        turned < STALE
            ? new Tracks(
                earlier.orElseThrow().scanned(), new HashMap<>(earlier.orElseThrow().candidates()))
            : new Tracks(seen, new HashMap<>());
    drift = turned < STALE ? turned : 0;
  }

  private double unlikeness(int index, Dense others, int other) {
    return seen.distance(index, others, other) / (seen.energy(index) + Double.MIN_NORMAL);
  }

  Tracks tracks() {
    return tracks;
  }

  private Scanner scanner() {
    if (scanner == null) {
      scanner = new Scanner();
    }
    return scanner;
  }

  /** For the true directions within half a step of one of the grid. */
  List<Twin> around(int index, Region.Relevance relevance) {
    Direction centre = grid.direction(index);
    List<Candidate> known = tracks.candidates().get(index);
    List<Candidate> candidates =
        new ArrayList<>(known == null ? scanner().scan(centre, seen, index, true) : known);
    tracks.candidates().put(index, candidates);
    return refined(centre, 0.5, candidates, relevance);
  }

  /** For exactly one true direction. */
  List<Twin> of(Direction direction, Dense pilots, Region.Relevance relevance) {
    return refined(direction, 0, scanner().scan(direction, pilots, 0, false), relevance);
  }

  /** Overwrites the candidates that it refines. The truth may move by so many steps. */
  private List<Twin> refined(
      Direction centre, double steps, List<Candidate> candidates, Region.Relevance relevance) {
    List<Twin> twins = new ArrayList<>();
    Optional<Candidate> likest = Optional.empty();
    for (ListIterator<Candidate> each = candidates.listIterator(); each.hasNext(); ) {
      Candidate candidate = each.next();
      double least = Math.max(0, candidate.root() - drift);
      if (relevance.test(least * least, candidate.apartRad())) {
        Candidate moved = descended(centre, steps, candidate);
        if (isWithin(OWN_LOBE, moved.truth(), moved.rival())
            || twins.stream().anyMatch(twin -> isWithin(SAME, twin.rival(), moved.rival()))) {
          each.remove();
        } else {
          each.set(moved);
          twins.add(
              new Twin(
                  moved.truth(), moved.rival(), moved.apartRad(), isDeepest(0) && isDeepest(1)));
        }
      } else if (likest.isEmpty() || candidate.root() < likest.get().root()) {
        likest = Optional.of(candidate);
      }
    }
    return twins.isEmpty()
        ? likest.stream()
            .map(pair -> new Twin(pair.truth(), pair.rival(), pair.apartRad(), true))
            .toList()
        : twins;
  }

  private Candidate descended(Direction centre, double steps, Candidate start) {
    for (int axis = 0; axis < 2; axis++) {
      descent.angles[axis] = angle(start.truth(), axis);
      descent.low[axis] = grid.inside(axis, angle(centre, axis) - steps * grid.step(axis));
      descent.high[axis] = grid.inside(axis, angle(centre, axis) + steps * grid.step(axis));
      double rival = angle(start.rival(), axis);
      descent.angles[2 + axis] = rival;
      descent.low[2 + axis] = axis == start.edge() ? rival : grid.low(axis);
      descent.high[2 + axis] = axis == start.edge() ? rival : grid.high(axis);
    }
    double root = Math.sqrt(descent.descend());
    Direction truth = new Direction(descent.angles[0], descent.angles[1]);
    Direction rival = new Direction(descent.angles[2], descent.angles[3]);
    return new Candidate(truth, rival, truth.apartRad(rival), root - drift, start.edge());
  }

  /** Whether the last descent left the truth clear of its neighbours' cells. */
  private boolean isDeepest(int axis) {
    double at = descent.angles[axis];
    return (at > descent.low[axis] || at == grid.low(axis))
        && (at < descent.high[axis] || at == grid.high(axis));
  }

  private static double angle(Direction direction, int axis) {
    return axis == 0 ? direction.azimuthRad() : direction.elevationRad();
  }

  private boolean isWithin(double steps, Direction first, Direction second) {
    return Angles.apart(first.azimuthRad(), second.azimuthRad()) <= steps * grid.step(0)
        && Math.abs(first.elevationRad() - second.elevationRad()) <= steps * grid.step(1);
  }

  /** Compares one direction's pilots with those of the whole grid. */
  private final class Scanner {
    private final Likeness likeness = new Likeness(seen);
    private final Dense scratch = likeness.scratch();
    private final double[] row = new double[grid.size()];
    private final int width = grid.azimuths.length;

    /** The squared turn of each direction's pilots over one step, along each axis. */
    private final double[][] turns = new double[2][grid.size()];

    Scanner() {
      Arrays.setAll(turns[0], k -> unlikeness(k, seen, k % width == 0 ? k + 1 : k - 1));
      Arrays.setAll(turns[1], k -> unlikeness(k, seen, k < width ? k + width : k - width));
    }

    /** The squared turn to the corners of a direction's cell. */
    private double slack(int index) {
      return (turns[0][index] + turns[1][index]) / 4;
    }

    List<Candidate> scan(Direction truth, Dense pilots, int column, boolean inCell) {
      likeness.unlikeness(pilots, column, scratch, row);
      int own =
          (int)
              (Math.round((truth.elevationRad() - grid.low(1)) / grid.step(1)) * width
                  + Math.round((truth.azimuthRad() - grid.low(0)) / grid.step(0)));
      List<Candidate> found = new ArrayList<>();
      for (int k = 0; k < row.length; k++) {
        boolean dip = grid.isDip(row, k);
        int edge = dip ? FREE : edgeOf(k, own);
        if ((dip || edge != FREE) && !isWithin(OWN_LOBE, truth, grid.direction(k))) {
          double root =
              Math.sqrt(Math.max(0, row[k] - slack(k))) - (inCell ? Math.sqrt(slack(own)) : 0);
          found.add(
              new Candidate(
                  truth, grid.direction(k), truth.apartRad(grid.direction(k)), root - drift, edge));
        }
      }
      return found;
    }

    /**
     * As in a sector, noise can carry the estimate to an edge past the main lobe. It lands where
     * the unlikeness along that edge is least.
     */
    private int edgeOf(int index, int own) {
      int column = index % width;
      boolean side = column == 0 || column == width - 1;
      boolean end = index < width || index >= row.length - width;
      if (side == end) {
        return FREE;
      }
      int along = side ? width : 1;
      double across = column - own % width;
      double up = Math.floorDiv(index, width) - Math.floorDiv(own, width);
      return row[index] < row[index - along]
              && row[index] <= row[index + along]
              && turns[0][own] * across * across + turns[1][own] * up * up
                  > TwinFinder.MAIN_LOBE * TwinFinder.MAIN_LOBE
          ? (side ? 0 : 1)
          : FREE;
    }
  }
}
