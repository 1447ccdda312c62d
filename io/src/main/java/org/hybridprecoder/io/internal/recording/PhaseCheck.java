package org.hybridprecoder.io.internal.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.model.Estimate;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.readers.internal.snapshots.PilotList;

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

  /** The real numbers that the sizes leave, when one has gone to the gain and one to each angle. */
  private final int spare;

  private final double beamwidthRad;
  private final boolean applies;
  private final Lazy<AngleEstimator> ofPilots;
  private final Lazy<AngleEstimator> ofSizes;

  /** For any recording of these pilots. */
  public PhaseCheck(
      SignalModel model, List<UserRegion> regions, Transmitter transmitter, PilotList pilots) {
    spare = pilots.chosen().size() - 1 - regions.get(0).dimension();
    beamwidthRad = model.array().beamwidthRad();
    applies =
        model.receiver() == ReceiverType.COHERENT
            && spare >= 2
            && Models.propagation(model).powersTell(regions, transmitter.precoder());
    // Without stated errors and echoes, an estimate's SNR counts all that its fit leaves.
    Function<ReceiverType, AngleEstimator> plain =
        receiver ->
            new AngleEstimator(
                    model.withChannel(Channel.LINE_OF_SIGHT).withReceiver(receiver),
                    transmitter.withErrors(0, 0),
                    regions)
                .among(pilots.chosen(), pilots.numbers().size());
    ofPilots = new Lazy<>(() -> plain.apply(ReceiverType.COHERENT));
    ofSizes = new Lazy<>(() -> plain.apply(ReceiverType.POWER));
  }

  /** A warning with the likely cause, for a coherent receiver. */
  public Optional<String> of(Recording recording) {
    if (!applies) {
      return Optional.empty();
    }
    DescriptiveStatistics sizesLead = new DescriptiveStatistics();
    List<DoubleSupplier> conjugatesLead = new ArrayList<>();
    for (List<Complex> row : recording.firstPilots().limit(ROWS).toList()) {
      Optional<Estimate> given =
          estimate(ofPilots.get(), row).filter(own -> own.deviationRad() > EXACT * beamwidthRad);
      Optional<Estimate> sizes = estimate(ofSizes.get(), row);
      if (given.isPresent() && sizes.isPresent()) {
        // Sizes are all positive, so even noise fits them somewhat.
        sizesLead.addValue(
            sizes.get().doubts().contains(Estimate.Doubt.MISFIT)
                ? 0
                : sizes.get().snrDb() - given.get().snrDb());
        conjugatesLead.add(
            () ->
                estimate(ofPilots.get(), row.stream().map(Complex::conjugate).toList())
                        .orElseThrow()
                        .snrDb()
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
            + (new Median()
                        .evaluate(
                            conjugatesLead.stream()
                                .mapToDouble(DoubleSupplier::getAsDouble)
                                .toArray())
                    > lead - clear / 2
                ? "and so do their conjugates: the recording has the other sign, so check --convention, --shifter and --conjugate; a design in the paper's convention takes IQ samples with --shifter lags"
                : "so their phase drifts from pilot to pilot, as with a carrier offset, and the angles may be far off; add --receiver power, which ignores the phases, or take the offset out first"));
  }

  private static Optional<Estimate> estimate(AngleEstimator estimator, List<Complex> row) {
    return estimator.fromPilots(
        row.stream().mapToDouble(Complex::getReal).toArray(),
        row.stream().mapToDouble(Complex::getImaginary).toArray());
  }
}
