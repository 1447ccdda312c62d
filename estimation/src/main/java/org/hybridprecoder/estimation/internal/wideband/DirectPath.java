package org.hybridprecoder.estimation.internal.wideband;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Extremes;
import org.hybridprecoder.estimation.internal.band.EarlyPaths;
import org.hybridprecoder.estimation.internal.band.Tones;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Propagation;
import org.hybridprecoder.estimation.internal.estimate.LikelihoodSearch;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Finds the earliest strong path of a wideband snapshot, and gives its pilots. The receiver's clock
 * is free, so "earliest" counts from the strongest path. Immutable.
 */
public final class DirectPath {
  /**
   * An earlier peak must be so far above the noise's threshold, which one snapshot in ten thousand
   * reaches somewhere.
   */
  private static final double SURE = 1.4;

  /**
   * Where no peak stands out, so many are tried with the array's model, which gains some decibels
   * over their power.
   */
  private static final int TRIED = 8;

  /**
   * The echoes whose sidelobes are taken out: the worst few of those that leak this share of the
   * noise.
   */
  private static final int CANCELLED = 3;

  private static final double LEAKING = 0.1;

  /**
   * One tap before a lone path there is a null. This share of its power there is another path, on
   * its flank.
   */
  private static final double ON_THE_FLANK = 0.02;

  /** Where the beams squint over more taps than this, delays are tried in steps of it. */
  private static final double STEP = 0.5;

  /**
   * What was found.
   *
   * @param pilots stacked
   * @param delay in taps, within one period
   * @param lead the taps by which it comes before the strongest path
   * @param noise the variance of one reading's noise
   * @param preceded whether something weaker may have come before it
   * @param faint whether its power alone did not stand out of the noise
   */
  public record Found(
      Dense pilots, double delay, double lead, double noise, boolean preceded, boolean faint) {}

  private final Tones tones;
  private final Dense basis;
  private final int sign;
  private final double squint;

  /**
   * The share of the strongest peak's power from which an earlier one is the direct path. A weaker
   * one only casts doubt.
   */
  private final double strong;

  /**
   * The conjugate of a basis of what is sent, if that has far fewer dimensions than there are
   * pilots.
   */
  private final Optional<Dense> span;

  private final int transformed;

  /** In thermal noise alone. */
  private final LikelihoodSearch search;

  /** For wideband pilots. */
  public DirectPath(Propagation propagation, MeasurementModel measurement, Shifters shifters) {
    tones = measurement.tones();
    basis = tones.basis();
    sign = propagation.delaySign();
    strong = propagation.earlyPaths(propagation.band().orElseThrow()).share();
    squint =
        propagation.relativeBandwidth()
            * propagation.phaseRad(
                Propagation.probes(measurement.regions().stream().map(Region::space).toList()))
            / (2 * Math.PI);
    Dense sent = shifters.precoder().transpose();
    span =
        Optional.of(Basis.span(sent.scale(1 / sent.norm()), 1e-6, sent.rows))
            .filter(own -> 2 * own.columns <= own.rows)
            .map(Dense::conjugate);
    transformed = span.map(own -> own.columns).orElse(sent.rows);
    search = new LikelihoodSearch(measurement.unfiltered(), shifters);
  }

  /** The space for one thread's snapshots. */
  public Worker worker() {
    return new Worker();
  }

  /** Not thread-safe. */
  public final class Worker {
    private final DelayProfile profile =
        new DelayProfile(tones.subcarriers(), transformed, sign, squint);
    private final Gate gate = new Gate(tones, basis, sign);
    private final LikelihoodSearch.Worker fitter = search.worker();

    private Worker() {}

    /**
     * Of one snapshot.
     *
     * @param pilots a row for each subcarrier and a column for each pilot, with 0 where a reading
     *     is missing, and at about unit size
     * @param gaps the missing subcarriers of each pilot that has some, and not none or all
     */
    public Found find(Dense pilots, Map<Integer, int[]> gaps) {
      profile.of(span.map(pilots::times).orElse(pilots));
      List<DelayProfile.Peak> paths = profile.paths();
      if (paths.isEmpty()) {
        return likeliest(pilots, gaps, profile.maxima(0, TRIED), new double[0], 0, false);
      }
      DelayProfile.Peak strongest = paths.get(0);
      List<DelayProfile.Peak> early =
          paths.stream()
              .filter(
                  peak ->
                      profile.after(peak, strongest) <= 0
                          && profile.after(strongest, peak) < EarlyPaths.LEAD * tones.subcarriers())
              .sorted(Comparator.comparingDouble(peak -> profile.after(peak, strongest)))
              .toList();
      DelayProfile.Peak first =
          early.stream()
              .filter(
                  peak ->
                      peak.equals(strongest)
                          || peak.power()
                              >= Math.max(strong * strongest.power(), SURE * profile.threshold()))
              .findFirst()
              .orElseThrow();
      return likeliest(
          pilots,
          gaps,
          List.of(first),
          leaking(paths, first),
          profile.after(strongest, first),
          !first.equals(early.get(0)) || hasEarlyFlank(first));
    }

    private double[] leaking(List<DelayProfile.Peak> paths, DelayProfile.Peak direct) {
      ToDoubleFunction<DelayProfile.Peak> leak =
          echo -> echo.power() / Math.pow(Math.PI * profile.after(echo, direct), 2);
      return paths.stream()
          .filter(
              echo -> !echo.equals(direct) && leak.applyAsDouble(echo) > LEAKING * profile.noise())
          .sorted(Comparator.comparingDouble(leak).reversed())
          .limit(CANCELLED)
          .mapToDouble(DelayProfile.Peak::delay)
          .toArray();
    }

    /** Missing subcarriers move the nulls, but alike on both sides. */
    private boolean hasEarlyFlank(DelayProfile.Peak peak) {
      double before = profile.at(peak.delay() - 1 - squint);
      return before > profile.threshold() + ON_THE_FLANK * peak.power()
          && before > 2 * profile.at(peak.delay() + 1 + squint);
    }

    /** The array's centre, from which delays count, lies within half the squint of a peak. */
    private Found likeliest(
        Dense pilots,
        Map<Integer, int[]> gaps,
        List<DelayProfile.Peak> peaks,
        double[] echoes,
        double lead,
        boolean preceded) {
      int steps = (int) Math.round(squint / 2 / STEP);
      List<Found> tried = new ArrayList<>();
      for (DelayProfile.Peak peak : peaks) {
        for (int step = -steps; step <= steps; step++) {
          double delay = peak.delay() + step * STEP;
          double wrapped = delay - tones.subcarriers() * Math.floor(delay / tones.subcarriers());
          Dense gated = gate.open(pilots, gaps, delay, echoes);
          tried.add(new Found(gated, wrapped, lead, profile.noise(), preceded, peaks.size() > 1));
        }
      }
      IntToDoubleFunction explained = k -> fitter.explained(tried.get(k).pilots());
      return tried.get(tried.size() == 1 ? 0 : Extremes.argMax(tried.size(), explained));
    }
  }
}
