package org.hybridprecoder.decomposition.internal.hardware;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;

/**
 * An analog network as the kernels see it. Its <i>phasors</i> are F_RF times √N_Tx: each is a
 * state, or 0 where nothing is wired. Switched shifters have the chains' columns once for each
 * pilot. Immutable.
 */
public final class Circuit {
  /**
   * A combination of chains with less than this share of the strongest one's energy is not driven.
   */
  private static final double DEPENDENT = 1e-10;

  public final int elements;
  public final int chains;

  /** The number of places that are wired. */
  public final int shifters;

  public final boolean switched;
  public final States states;

  /** For each chain, whether it feeds each element. */
  private final boolean[][] wired;

  /**
   * A piece that shares no shifter, element or pilot with the rest, and so can be fitted alone.
   *
   * @param circuit the piece, with fixed shifters
   * @param elements its rows of the phasors and of the precoder
   * @param chains its columns of the phasors
   * @param pilots its columns of the precoder
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  public record Piece(Circuit circuit, int[] elements, int[] chains, int[] pilots) {}

  /** Keeps the table, which is indexed [chain][element]. */
  public Circuit(boolean[][] wired, States states, boolean switched) {
    this.wired = wired;
    this.elements = wired[0].length;
    this.chains = wired.length;
    this.states = states;
    this.switched = switched;
    this.shifters = IntStream.range(0, chains).map(chain -> (int) elementsOf(chain).count()).sum();
  }

  /** Every chain feeds every element, through fixed shifters. */
  public static Circuit full(int elements, int chains, States states) {
    boolean[] all = new boolean[elements];
    Arrays.fill(all, true);
    return new Circuit(Collections.nCopies(chains, all).toArray(boolean[][]::new), states, false);
  }

  /** This wiring with other shifters. */
  public Circuit with(States newStates, boolean newSwitched) {
    return new Circuit(wired, newStates, newSwitched);
  }

  /** Whether there is a shifter at a place of the phasors. */
  public boolean isWired(int element, int column) {
    return wired[column % chains][element];
  }

  /** The elements that a chain feeds. */
  public IntStream elementsOf(int chain) {
    return IntStream.range(0, elements).filter(n -> wired[chain][n]);
  }

  /** Whether every chain feeds every element. */
  public boolean isFull() {
    return shifters == elements * chains;
  }

  /**
   * Whether this is the paper's network: fully connected, fixed and ideal, with no more chains than
   * elements.
   */
  public boolean isPapers() {
    return !switched && states instanceof Alphabet && chains <= elements && isFull();
  }

  /** One switched chain has no baseband to speak of: all its pilots have the same drive. */
  public boolean hasEqualDrive() {
    return switched && chains == 1;
  }

  /** Refuses a precoder that it cannot be fitted to. */
  public void requireFit(ComplexMatrix target) {
    if (target.rows() != elements) {
      throw BadInputException.of(
          "precoder", target, "one row for each of the array's " + elements + " elements");
    }
    if (switched) {
      Checks.switchedSize(chains, target.columns());
    }
  }

  /** The number of columns of the phasors. */
  public int columns(int pilots) {
    return switched ? chains * pilots : chains;
  }

  /**
   * Overwrites each entry with the state that stands best for its phase, or with 0 where nothing is
   * wired.
   */
  public Dense round(Dense phasors) {
    states.round(phasors);
    for (int c = 0; c < phasors.columns; c++) {
      for (int n = 0; n < elements; n++) {
        if (!isWired(n, c)) {
          phasors.set(n, c, 0, 0);
        }
      }
    }
    return phasors;
  }

  /**
   * The independent pieces: each group of chains that share elements, and if switched, in each
   * pilot.
   */
  public List<Piece> pieces(int pilots) {
    List<Piece> pieces = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int first = 0; first < chains; first = taken.nextClearBit(first)) {
      BitSet fed = new BitSet();
      int[] group = groupOf(first, taken, fed);
      int[] rows = fed.stream().toArray();
      boolean[][] table = new boolean[group.length][rows.length];
      for (int c = 0; c < group.length; c++) {
        for (int n = 0; n < rows.length; n++) {
          table[c][n] = wired[group[c]][rows[n]];
        }
      }
      Circuit piece = new Circuit(table, states, false);
      if (switched) {
        IntStream.range(0, pilots)
            .forEach(
                m ->
                    pieces.add(
                        new Piece(
                            piece,
                            rows,
                            Arrays.stream(group).map(c -> m * chains + c).toArray(),
                            new int[] {m})));
      } else {
        pieces.add(new Piece(piece, rows, group, IntStream.range(0, pilots).toArray()));
      }
    }
    return pieces;
  }

  /**
   * The chains that are linked to one through shared elements. It marks them as taken, and their
   * elements as fed.
   */
  private int[] groupOf(int first, BitSet taken, BitSet fed) {
    List<Integer> group = new ArrayList<>(List.of(first));
    taken.set(first);
    for (int next = 0; next < group.size(); next++) {
      for (int n : elementsOf(group.get(next)).filter(element -> !fed.get(element)).toArray()) {
        fed.set(n);
        for (int chain = taken.nextClearBit(0);
            chain < chains;
            chain = taken.nextClearBit(chain + 1)) {
          if (wired[chain][n]) {
            taken.set(chain);
            group.add(chain);
          }
        }
      }
    }
    return group.stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  /**
   * The baseband that brings some phasors nearest to a target, up to a scale. Of several that do,
   * it is the smallest, so dependent chains need no repair.
   */
  public Dense baseband(Dense phasors, Dense target) {
    if (hasEqualDrive()) {
      return Dense.identity(target.columns);
    }
    Dense baseband = new Dense(/* rows= */ phasors.columns, target.columns);
    for (Piece piece : pieces(target.columns)) {
      Dense own = phasors.select(piece.elements, piece.chains);
      HermitianEigen gram = HermitianEigen.of(own.gram());
      double least = DEPENDENT * gram.values()[0];
      Dense along =
          gram.vectors()
              .adjointTimes(own.adjointTimes(target.select(piece.elements, piece.pilots)))
              .scaleRows(
                  Arrays.stream(gram.values())
                      .map(value -> value > least ? 1 / value : 0)
                      .toArray());
      baseband.assignSelected(piece.chains, piece.pilots, gram.vectors().times(along));
    }
    if (baseband.energy() < 1e-60) {
      // The span is orthogonal to the target, so all basebands are equally far from it.
      IntStream.range(0, phasors.columns)
          .filter(c -> phasors.energy(c) > 0)
          .findFirst()
          .ifPresent(c -> baseband.re[switched ? c / chains : 0][c] = 1);
    }
    return baseband;
  }

  /**
   * What an analog network offers internal code.
   *
   * @param <A> the API's class
   */
  public interface Access<A> extends Friends.Access<A> {
    Circuit circuit(A network);
  }
}
