package org.hybridprecoder.design.internal;

import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.estimation.internal.error.Detector;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Propagation;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;

/** A signal model as the kernels see it. */
public final class Models {
  private Models() {}

  /** How its pilots get to the users. */
  public static Propagation propagation(SignalModel model) {
    return new Propagation(
        model.array(), model.channel(), model.band(), model.ranges(), model.goal());
  }

  /**
   * Refuses to design or judge for positions whose range no precoder of a power could tell from
   * infinity.
   *
   * @throws NotEstimableException with the range up to which one could
   */
  public static void requireResolved(
      SignalModel model, List<? extends UserRegion> users, double powerMw) {
    if (model.goal() != Goal.POSITION) {
      return;
    }
    for (ParameterSpace space : propagation(model).spaces(users)) {
      int last = space.angles();
      Point furthest = space.middle().with(last, space.coordinates().get(last).low());
      Dense sample = space.sample(furthest);
      double range = space.place(furthest).rangeM();
      // All power goes into the one beam that tells most of the range.
      double deviation =
          1 / Math.sqrt(2 * model.snr() * powerMw * sample.distance(1 + last, sample, 0));
      if (2 * deviation > range) {
        throw new NotEstimableException(
            "this aperture cannot resolve a range of "
                + Numbers.rounded(range, 4)
                + " m: beyond about "
                + Numbers.rounded(range * range / (2 * deviation), 2)
                + " m no precoder of this power tells the wavefront from a plane one; give --goal angle, a nearer range-m, a larger array or more SNR");
      }
    }
  }

  /** Its users' regions, with enough tones for a prediction. */
  public static List<Region> regions(SignalModel model, List<? extends UserRegion> users) {
    return propagation(model).regions(users, Propagation.ROUGH);
  }

  /** What its users measure of a transmitter. */
  public static MeasurementModel measurement(
      SignalModel model, List<Region> regions, Transmitter sent) {
    return propagation(model)
        .measurement(
            regions,
            model.receiver(),
            model.snr(),
            ShifterErrors.of(sent.phaseErrorDeg(), sent.gainErrorDb()))
        .reporting(model.reportedBeams());
  }

  /** What a model's users measure, at any SNR and with any errors of the shifters. */
  public static MeasurementModel measurement(
      SignalModel model, List<? extends UserRegion> users, double snr, ShifterErrors errors) {
    List<Region> regions = regions(model, users).stream().map(Region::forSearch).toList();
    return propagation(model)
        .measurement(regions, model.receiver(), snr, errors)
        .reporting(model.reportedBeams());
  }

  /** A model of these elements and users, with its band about another carrier. */
  public static SignalModel retuned(SignalModel model, double carrierGhz) {
    AntennaArray array = model.array();
    return SignalModel.of(
            Response.detuned(array, carrierGhz / array.frequencyGhz().orElseThrow()),
            10 * Math.log10(model.snr()))
        .withChannel(model.channel())
        .withBand(model.band().orElseThrow())
        .withRanges(model.ranges())
        .withGoal(model.goal());
  }

  /** The real numbers that so many pilots leave, beside the gain and a user's coordinates. */
  public static int residuals(SignalModel model, List<? extends UserRegion> users, int pilots) {
    return Detector.of(model.receiver(), Optional.empty())
        .residuals(pilots, propagation(model).spaces(users).get(0).dimension());
  }

  /** A transmitter's shifters, in as few pilots as a measurement's users need. */
  public static Shifters shifters(MeasurementModel measurement, Transmitter sent) {
    return measurement.shifters(sent.analog(), sent.baseband(), sent.isSwitched());
  }
}
