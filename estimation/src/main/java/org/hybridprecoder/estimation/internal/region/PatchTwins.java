package org.hybridprecoder.estimation.internal.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.estimation.internal.scan.Lattice;
import org.hybridprecoder.estimation.internal.scan.Likeness;
import org.hybridprecoder.numerics.internal.linalg.Dense;
import org.hybridprecoder.numerics.internal.number.Angles;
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
  private static final double STALE = 0.2;

  /**
   * A tracked pair is refined again when the pilots have turned by this share of its own distance.
   * Its unlikeness is then off by the square of that.
   */
  private static final double SLIPPED = 0.15;

  /**
   * An edge counts if the unlikeness falls away from it for this many steps, so that no minimum
   * nearby stands for it.
   */
  private static final int SLOPE_STEPS = 3;

  /**
   * A pair that is, or may become, a twin.
   *
   * @param root at most the root of its least unlikeness, as last known
   * @param travelled by the pilots at that time
   */
  private record Candidate(Twin pair, Kind kind, double root, double travelled) {}

  private enum Kind {
    ON_GRID,
    REFINED,
    AT_EDGE
  }

  /**
   * What one precoder's twins tell about the next one's.
   *
   * @param scanned the pilots of the last scan
   * @param last those of the last precoder
   * @param travelled the sum of their turns, from precoder to precoder
   * @param candidates by the index of the true direction
   */
  record Tracks(
      Dense scanned, Dense last, double travelled, Map<Integer, List<Candidate>> candidates) {}

  private final PatchRegion region;
  private final Lattice grid;
  private final Dense seen;
  private final PairDescent descent;
  private final Tracks tracks;

  private @Nullable Scanner scanner;

  /** {@code seen} has what the receiver keeps of the pilots in each direction of the grid. */
  PatchTwins(PatchView view, Dense seen, Optional<Tracks> earlier) {
    region = view.region;
    grid = region.grid();
    this.seen = seen;
    descent = new PairDescent(view, seen.rows);
    tracks =
        earlier
            .filter(known -> turnFrom(known.scanned()) < STALE)
            .map(
                known ->
                    new Tracks(
                        known.scanned(),
                        seen,
                        known.travelled() + turnFrom(known.last()),
                        new HashMap<>(known.candidates())))
            .orElseGet(() -> new Tracks(seen, seen, 0, new HashMap<>()));
  }

  /** The RMS turn of the grid's pilots from some earlier ones. */
  private double turnFrom(Dense earlier) {
    return Math.sqrt(
        IntStream.range(0, seen.columns)
            .mapToDouble(k -> unlikeness(k, earlier, k))
            .average()
            .orElseThrow());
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
    for (ListIterator<Candidate> each = candidates.listIterator(); each.hasNext(); ) {
      Candidate candidate = each.next();
      double turned = tracks.travelled() - candidate.travelled();
      double least = Math.max(0, candidate.root() - turned);
      if (least * least >= relevance.mostUnlike(candidate.pair().apartRad())) {
        continue;
      }
      if (candidate.kind() == Kind.ON_GRID
          || (candidate.kind() == Kind.REFINED && turned > SLIPPED * candidate.root())) {
        candidate = descended(centre, steps, candidate.pair());
        each.set(candidate);
      }
      Twin pair = candidate.pair();
      if (isWithin(OWN_LOBE, pair.truth(), pair.rival()) || isAmong(twins, pair)) {
        each.remove();
      } else {
        twins.add(pair);
      }
    }
    return twins.isEmpty() && relevance.wantsLikest()
        ? candidates.stream()
            .min(Comparator.comparingDouble(Candidate::root))
            .map(Candidate::pair)
            .stream()
            .toList()
        : twins;
  }

  private boolean isAmong(List<Twin> twins, Twin pair) {
    for (Twin twin : twins) {
      if (isWithin(SAME, twin.rival(), pair.rival())) {
        return true;
      }
    }
    return false;
  }

  private Candidate descended(Direction centre, double steps, Twin start) {
    for (int axis = 0; axis < 2; axis++) {
      descent.angles[axis] = angle(start.truth(), axis);
      descent.low[axis] = grid.inside(axis, angle(centre, axis) - steps * grid.step(axis));
      descent.high[axis] = grid.inside(axis, angle(centre, axis) + steps * grid.step(axis));
      descent.angles[2 + axis] = angle(start.rival(), axis);
      descent.low[2 + axis] = grid.low(axis);
      descent.high[2 + axis] = grid.high(axis);
    }
    double root = Math.sqrt(descent.descend());
    Direction truth = new Direction(descent.angles[0], descent.angles[1]);
    Direction rival = new Direction(descent.angles[2], descent.angles[3]);
    return new Candidate(
        new Twin(truth, rival, truth.apartRad(rival), isDeepest(0) && isDeepest(1)),
        Kind.REFINED,
        root,
        tracks.travelled());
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
      int own = grid.nearest(truth);
      List<Candidate> found = new ArrayList<>();
      for (int k = 0; k < row.length; k++) {
        boolean dip = grid.isDip(row, k);
        if ((dip || isFarEdge(k, own)) && !isWithin(OWN_LOBE, truth, grid.direction(k))) {
          Twin pair = new Twin(truth, grid.direction(k), truth.apartRad(grid.direction(k)), dip);
          found.add(
              dip
                  ? new Candidate(
                      pair,
                      Kind.ON_GRID,
                      Math.sqrt(Math.max(0, row[k] - slack(k)))
                          - (inCell ? Math.sqrt(slack(own)) : 0),
                      tracks.travelled())
                  : new Candidate(
                      pair, Kind.AT_EDGE, Math.sqrt(Math.max(0, row[k])), tracks.travelled()));
        }
      }
      return found;
    }

    /**
     * As in a sector, noise can carry the estimate to an edge past the main lobe. It lands where
     * the unlikeness along that edge is least.
     */
    private boolean isFarEdge(int index, int own) {
      int column = index % width;
      int inwards =
          (column == 0 ? 1 : column == width - 1 ? -1 : 0)
              + (index < width ? width : index >= row.length - width ? -width : 0);
      int along = Math.abs(inwards) == 1 ? width : 1;
      if ((Math.abs(inwards) != 1 && Math.abs(inwards) != width)
          || row[index] >= row[index - along]
          || row[index] > row[index + along]) {
        return false;
      }
      double across = column - own % width;
      double up = Math.floorDiv(index, width) - Math.floorDiv(own, width);
      return turns[0][own] * across * across + turns[1][own] * up * up
              > TwinFinder.MAIN_LOBE * TwinFinder.MAIN_LOBE
          && IntStream.range(0, SLOPE_STEPS)
              .allMatch(k -> row[index + (k + 1) * inwards] < row[index + k * inwards]);
    }
  }
}
