package org.hybridprecoder.io.internal.recording;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.model.Estimate;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.internal.Models;

/**
 * Notices complex pilots whose phases cannot be trusted. Their sizes alone then fit the design far
 * better than they do, where sound pilots leave the same noise in both.
 */
public final class PhaseCheck {
  /** The median of so many rows is good to about half a decibel, and takes no time to speak of. */
  private static final int ROWS = 40;

  /**
   * The sizes fit better than they should by up to this, in dB: they have more peaks to choose
   * from.
   */
  private static final double BIAS_DB = 3;

  /**
   * A noise level from k numbers has a deviation of 6.1 dB / √k, and their median a quarter more.
   * This is four times that.
   */
  private static final double SPREAD_DB = 30;

  /**
   * With a deviation below this share of a beamwidth, only rounding is left, which does no harm.
   */
  private static final double EXACT = 1e-4;

  private PhaseCheck() {}

  /**
   * A warning with the likely cause, for a coherent receiver. {@code places} are those of the
   * pilots in a row.
   */
  public static Optional<String> of(
      Recording recording,
      SignalModel model,
      List<UserRegion> regions,
      Transmitter transmitter,
      List<Integer> places) {
    // One size goes to the gain and one to each angle.
    int spare = places.size() - 1 - regions.get(0).dimension();
    if (model.receiver() != ReceiverType.COHERENT
        || spare < 2
        || !Models.propagation(model).powersTell(regions, transmitter.precoder())) {
      return Optional.empty();
    }
    // Without stated errors and echoes, an estimate's SNR counts all that its fit leaves.
    Transmitter exact = transmitter.withErrors(0, 0);
    SignalModel plain = model.withChannel(Channel.LINE_OF_SIGHT);
    AngleEstimator ofPilots =
        new AngleEstimator(plain, exact, regions).among(places, recording.pilots());
    AngleEstimator ofSizes =
        new AngleEstimator(plain.withReceiver(ReceiverType.POWER), exact, regions)
            .among(places, recording.pilots());
    DescriptiveStatistics sizesLead = new DescriptiveStatistics();
    DescriptiveStatistics conjugatesLead = new DescriptiveStatistics();
    for (List<Complex> row : recording.firstPilots().limit(ROWS).toList()) {
      Optional<Estimate> given =
          estimate(ofPilots, row)
              .filter(own -> own.deviationRad() > EXACT * model.array().beamwidthRad());
      Optional<Estimate> sizes = estimate(ofSizes, row);
      if (given.isPresent() && sizes.isPresent()) {
        // Sizes are all positive, so even noise fits them somewhat.
        sizesLead.addValue(
            sizes.get().doubts().contains(Estimate.Doubt.MISFIT)
                ? 0
                : sizes.get().snrDb() - given.get().snrDb());
        conjugatesLead.addValue(
            estimate(ofPilots, row.stream().map(Complex::conjugate).toList()).orElseThrow().snrDb()
                - given.get().snrDb());
      }
    }
    double clear = BIAS_DB + SPREAD_DB / Math.sqrt((double) spare * sizesLead.getN());
    double lead = sizesLead.getPercentile(50);

    if (!(lead > clear)) {
      return Optional.empty();
    }
    return Optional.of(
        "the pilots' sizes fit the design far better than their complex values do, "
            + (conjugatesLead.getPercentile(50) > lead - clear / 2
                ? "and so do their conjugates: the recording has the other sign, so check --convention, --shifter and --conjugate; a design in the paper's convention takes IQ samples with --shifter lags"
                : "so their phase drifts from pilot to pilot, as with a carrier offset, and the angles may be far off; add --receiver power, which ignores the phases, or take the offset out first"));
  }

  private static Optional<Estimate> estimate(AngleEstimator estimator, List<Complex> row) {
    return estimator.fromPilots(
        row.stream().mapToDouble(Complex::getReal).toArray(),
        row.stream().mapToDouble(Complex::getImaginary).toArray());
  }
}
