package org.hybridprecoder.core.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.estimation.internal.error.Detector;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Propagation;
import org.hybridprecoder.estimation.internal.estimate.LikelihoodSearch;
import org.hybridprecoder.estimation.internal.estimate.Reception;
import org.hybridprecoder.estimation.internal.estimate.Snapshot;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;
import org.hybridprecoder.estimation.internal.wideband.DirectPath;

/**
 * The maximum-likelihood estimator of a user's direction in its region, for an unknown gain: it
 * minimises the distance of y from the line through g = Fᵀa. It scans the region, and refines every
 * peak that could be the highest, not only the highest sample. For a receiver that measures power
 * it maximises the Rician likelihood of the pilots' sizes. {@link AngleEstimator} adds what real
 * recordings need. Immutable.
 */
public final class MlEstimator {
  final Region region;
  final MeasurementModel measurement;
  private final LikelihoodSearch search;
  private final int pilots;

  /** Present for wideband pilots. */
  private final Optional<DirectPath> direct;

  /** Prepares the scan of a sector for a precoder, N_Tx × M. */
  public MlEstimator(SignalModel model, ComplexMatrix precoder, Sector sector) {
    this(model, Transmitter.digital(precoder), sector);
  }

  /**
   * Prepares the scan of any region, for hardware with errors. They reach the user as coloured
   * noise, whose size against the thermal noise follows from the model's SNR; the pilots are
   * filtered to whiten it.
   */
  public MlEstimator(SignalModel model, Transmitter transmitter, UserRegion region) {
    this(model, transmitter, transmitter.shifters(), region);
  }

  /** The shifters are the transmitter's, perhaps in fewer pilots. */
  MlEstimator(SignalModel model, Transmitter transmitter, Shifters shifters, UserRegion extent) {
    Checks.precoderNorm(transmitter.precoder());
    model.requireFit(transmitter.precoder());
    MeasurementModel stated =
        model.measurement(List.of(extent), transmitter.errors(), Propagation.CLOSE);
    // A filter would need the beams that a report leaves out.
    measurement = model.reportedBeams() > 0 ? stated.unfiltered() : stated;
    region = measurement.regions().get(0);

    pilots = shifters.weights().columns;
    search = new LikelihoodSearch(measurement, shifters);
    direct = model.band().map(band -> new DirectPath(model.propagation, measurement, shifters));
  }

  /**
   * The estimate, from the M received pilots with their symbols divided out: one column, or one for
   * each subcarrier of a band. In a sector, its elevation is the known one.
   */
  public Direction estimate(ComplexMatrix received) {
    return locate(received).direction();
  }

  /**
   * The estimate of the direction with the range, if the model makes that unknown; it is infinite
   * otherwise.
   */
  public Place locate(ComplexMatrix received) {
    int subcarriers = region.tones().subcarriers();
    if (received.rows() != pilots || received.columns() != subcarriers || received.norm() == 0) {
      throw BadInputException.of(
          "received",
          received,
          "a non-zero vector of "
              + pilots
              + " pilots"
              + (direct.isPresent() ? " for each of " + subcarriers + " subcarriers" : ""));
    }
    return region
        .space()
        .place(
            forOneThread((worker, snapshot) -> worker.rank(snapshot).best().point())
                .apply(Dense.of(received).transpose().scale(1 / received.norm())));
  }

  /** Its azimuth, in radians. */
  public double estimateRad(ComplexMatrix received) {
    return estimate(received).azimuthRad();
  }

  /** Of pilots with a row for each subcarrier, which it overwrites. NaN marks a weaker one. */
  Function<Dense, Point> forOneThread(BiFunction<LikelihoodSearch.Worker, Snapshot, Point> choice) {
    LikelihoodSearch.Worker worker = search.worker();
    Detector detector = measurement.detector();
    UnaryOperator<Dense> stacked =
        direct
            .map(DirectPath::worker)
            .<UnaryOperator<Dense>>map(
                finder ->
                    received -> finder.find(received.scale(1 / received.norm()), Map.of()).pilots())
            .orElse(Dense::transpose);
    return received ->
        choice.apply(
            worker,
            Snapshot.of(
                Reception.ofStrongest(stacked.apply(received)), detector, region.dimension()));
  }
}
