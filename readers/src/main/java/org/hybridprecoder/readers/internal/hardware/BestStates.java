package org.hybridprecoder.readers.internal.hardware;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Chooses some of a shifter's settings as its states: those whose beams have most gain for their
 * power, when each wanted phase is rounded to the nearest. That asks for even phases and equal
 * sizes.
 */
final class BestStates {
  /** Evenly spaced phases are tried from so many settings on. */
  private static final int STARTS = 64;

  /** In the order of their phases. */
  private final int[] settings;

  private final double[] phases;
  private final double[] sizes;

  private BestStates(List<Complex> all) {
    settings =
        IntStream.range(0, all.size())
            .boxed()
            .sorted(Comparator.comparingDouble(k -> all.get(k).getArgument()))
            .mapToInt(Integer::intValue)
            .toArray();
    phases = Arrays.stream(settings).mapToDouble(k -> all.get(k).getArgument()).toArray();
    sizes = Arrays.stream(settings).mapToDouble(k -> all.get(k).abs()).toArray();
  }

  /**
   * So many, by their places in a list: the first of them, and then the others as their phases
   * rise, or fall.
   */
  static List<Integer> of(List<Complex> all, int count, boolean falling) {
    BestStates search = new BestStates(all);
    int starts = Math.min(STARTS, all.size());
    int[] best =
        IntStream.range(0, starts)
            .mapToObj(start -> search.improved(search.even(start * all.size() / starts, count)))
            .max(Comparator.comparingDouble(search::efficiency))
            .orElseThrow();
    List<Integer> chosen =
        new ArrayList<>(
            Arrays.stream(best).map(k -> search.settings[k % all.size()]).boxed().toList());
    if (falling) {
      Collections.reverse(chosen);
    }
    Collections.rotate(chosen, -chosen.indexOf(Collections.min(chosen)));
    return chosen;
  }

  /** Places count on round the circle. */
  private double phase(int place) {
    return phases[Math.floorMod(place, phases.length)]
        + 2 * Math.PI * Math.floorDiv(place, phases.length);
  }

  private int[] even(int first, int count) {
    int[] places = new int[count];
    places[0] = first;
    for (int k = 1; k < count; k++) {
      places[k] = places[k - 1] + 1;
      while (places[k] < first + phases.length - (count - k)
          && phase(places[k]) < phase(first) + 2 * Math.PI * k / count) {
        places[k]++;
      }
    }
    return Arrays.stream(places).map(place -> place + phases.length).toArray();
  }

  /** Moves one state at a time to the best setting between its neighbours. */
  private int[] improved(int[] places) {
    double best = efficiency(places);
    for (double before = 0; best > before; ) {
      before = best;
      for (int k = 0; k < places.length; k++) {
        int kept = places[k];
        int end = neighbour(places, k + 1);
        for (int place = Math.max(0, neighbour(places, k - 1) + 1); place < end; place++) {
          places[k] = place;
          double own = efficiency(places);
          kept = own > best ? place : kept;
          best = Math.max(best, own);
        }
        places[k] = kept;
      }
    }
    return places;
  }

  private int neighbour(int[] places, int k) {
    return places[Math.floorMod(k, places.length)]
        + phases.length * Math.floorDiv(k, places.length);
  }

  /**
   * The squared mean of the part along the wanted phase, over the mean power; 1 for a perfect
   * shifter.
   */
  private double efficiency(int[] places) {
    double along = 0;
    double power = Double.MIN_NORMAL;
    for (int k = 0; k < places.length; k++) {
      double below = (phase(places[k]) - phase(neighbour(places, k - 1))) / 2;
      double above = (phase(neighbour(places, k + 1)) - phase(places[k])) / 2;
      double size = sizes[places[k] % sizes.length];
      along += size * (Math.sin(below) + Math.sin(above));
      power += size * size * (below + above);
    }
    return along * along / (2 * Math.PI * power);
  }
}
