package org.hybridprecoder.core.model;

import java.util.function.Function;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.estimate.Locator;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.noise.Shifters;
import org.hybridprecoder.core.internal.noise.Whitening;
import org.hybridprecoder.core.internal.region.Region;
import org.hybridprecoder.core.internal.region.Sight;

/**
 * The maximum-likelihood estimator of a user's direction in its region, for an unknown gain: it
 * minimises the distance of y from the line through g = Fᵀa. It scans the region, and refines every
 * peak that could be the highest, not only the highest sample. Immutable.
 */
public final class MlEstimator {
  final Region region;
  private final Whitening whitening;
  private final Locator locator;
  private final int pilots;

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
    region = Region.of(model.array(), extent);
    pilots = shifters.weights().columns;
    whitening = new Whitening(shifters, transmitter.errors(), model.snr(), region.elementPower());
    locator = new Locator(region, whitening.filtered().precoder(), Sight.WHOLE);
  }

  /**
   * The estimate, from the M received pilots with their symbols divided out. In a sector, its
   * elevation is the known one.
   */
  public Direction estimate(ComplexMatrix received) {
    if (received.rows() != pilots || received.columns() != 1 || received.norm() == 0) {
      throw BadInputException.of(
          "received", received, "a non-zero vector of " + pilots + " pilots");
    }
    return forOneThread().apply(Dense.of(received).scale(1 / received.norm()));
  }

  /** Its azimuth, in radians. */
  public double estimateRad(ComplexMatrix received) {
    return estimate(received).azimuthRad();
  }

  Function<Dense, Direction> forOneThread() {
    Locator.Worker worker = locator.worker();
    return received -> worker.locate(whitening.apply(received)).direction();
  }
}
