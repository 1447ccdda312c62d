package org.hybridprecoder.core.model;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;

/**
 * The real errors of estimates whose true directions are known. All are in degrees.
 *
 * @param rows one for each estimate; at least one
 */
public record AngleErrors(List<Row> rows) {
  /**
   * Normal errors have 95% within two deviations. Real ones have longer tails, but not below this
   * share.
   */
  private static final double FEWEST_WITHIN = 0.85;

  /**
   * Normal errors have a median deviation of 1.5 median errors. Beyond this, the deviations say
   * little.
   */
  private static final double MOST_CAUTIOUS = 10;

  /** Fewer rows prove nothing about their deviations. */
  private static final int ENOUGH = 10;

  /**
   * One estimate against its truth.
   *
   * @param trueAzimuthDeg where the user was
   * @param offsetDeg the estimated azimuth less that
   * @param errorDeg the size of that for one angle, and the angle between both directions for two
   * @param deviationDeg the error that the estimate expected
   * @param doubtful as the estimate said
   */
  public record Row(
      double trueAzimuthDeg,
      double offsetDeg,
      double errorDeg,
      double deviationDeg,
      boolean doubtful) {
    /** Where only the azimuth is estimated, or known. */
    public static Row of(Estimate estimate, double trueAzimuthDeg) {
      double offset = Math.IEEEremainder(estimate.direction().azimuthDeg() - trueAzimuthDeg, 360);
      return new Row(
          trueAzimuthDeg,
          offset,
          Math.abs(offset),
          Math.toDegrees(estimate.deviationRad()),
          estimate.doubtful());
    }

    /** Where both angles are. */
    public static Row of(Estimate estimate, Direction truth) {
      Row along = of(estimate, truth.azimuthDeg());
      return new Row(
          along.trueAzimuthDeg,
          along.offsetDeg,
          Math.toDegrees(estimate.direction().apartRad(truth)),
          along.deviationDeg,
          along.doubtful);
    }

    /** This row with another verdict, as that of a {@link WidebandEstimator.Arrival}. */
    public Row doubted(boolean verdict) {
      return new Row(trueAzimuthDeg, offsetDeg, errorDeg, deviationDeg, verdict);
    }
  }

  /** Keeps its own copy of the rows. */
  public AngleErrors {
    Checks.count("estimates with a true direction", rows.size(), 1, Integer.MAX_VALUE);
    rows = List.copyOf(rows);
  }

  /**
   * Simulates each user of the model's {@link Channel#ofRays} with its own rays, and so many draws
   * of the noise and the hardware errors. Users outside all regions are left out.
   *
   * @return empty if no user is left
   */
  public static Optional<AngleErrors> ofListedUsers(
      SignalModel model,
      Transmitter transmitter,
      List<? extends UserRegion> regions,
      int trials,
      long seed) {
    Checks.count("trials", trials, 1, 100_000_000);
    return Optional.of(new ListedUsers(model, transmitter, regions).simulate(trials, seed))
        .filter(some -> !some.isEmpty())
        .map(AngleErrors::new);
  }

  /** The error that so many per cent of the rows stay below: 50 gives the median. */
  public double percentileDeg(double percent) {
    return percentile(Row::errorDeg, Checks.range("percentile", percent, Double.MIN_NORMAL, 100));
  }

  private double percentile(ToDoubleFunction<Row> value, double percent) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(rows.stream().mapToDouble(value).toArray(), percent);
  }

  /** The root of the mean squared error. */
  public double rmsDeg() {
    return Math.sqrt(
        rows.stream().mapToDouble(row -> row.errorDeg * row.errorDeg).sum() / rows.size());
  }

  /** The median of the deviations that the estimates gave. */
  public double medianDeviationDeg() {
    return percentile(Row::deviationDeg, 50);
  }

  /** The share of the rows whose error is at most twice their deviation. */
  public double withinTwoDeviations() {
    return (double) rows.stream().filter(row -> row.errorDeg <= 2 * row.deviationDeg).count()
        / rows.size();
  }

  /** The share of the rows that are doubtful. */
  public double doubtful() {
    return (double) rows.stream().filter(Row::doubtful).count() / rows.size();
  }

  /** The errors of the rows that are not doubtful; empty if all are. */
  public Optional<AngleErrors> undoubted() {
    return Optional.of(rows.stream().filter(row -> !row.doubtful).toList())
        .filter(some -> !some.isEmpty())
        .map(AngleErrors::new);
  }

  /** A sentence, if the errors belie the deviations beyond chance. */
  public Optional<String> warning() {
    AngleErrors judged = undoubted().filter(some -> some.rows.size() >= ENOUGH).orElse(this);
    int count = judged.rows.size();
    if (count < ENOUGH) {
      return Optional.empty();
    }
    double median = judged.percentileDeg(50);
    String medians =
        "the median error is "
            + Numbers.rounded(median, 3)
            + " deg, and the median std_deg "
            + Numbers.rounded(judged.medianDeviationDeg(), 3);
    if (judged.withinTwoDeviations()
        < FEWEST_WITHIN - 2 * Math.sqrt(FEWEST_WITHIN * (1 - FEWEST_WITHIN) / count)) {
      double offset = judged.percentile(Row::offsetDeg, 50);
      return Optional.of(
          "std_deg is too small for this recording: "
              + Math.round(100 * judged.withinTwoDeviations())
              + "% of the errors lie within two of it, where 95% should; "
              + medians
              + "; "
              + (Math.abs(offset) > 2 * median / 3
                  ? "the azimuths share an offset of "
                      + Numbers.rounded(offset, 2)
                      + " deg, as when a device is mounted anew"
                  : "the device differs from its model, or the true angles are rough; calibrate it as it is used"));
    }
    // Exact pilots leave only rounding on both sides.
    return judged.medianDeviationDeg() > MOST_CAUTIOUS * median + 1e-3
        ? Optional.of("std_deg is too large for this recording: " + medians)
        : Optional.empty();
  }
}
