package org.hybridprecoder.calibration;

import java.util.List;
import java.util.Optional;
import org.hybridprecoder.calibration.internal.array.KnownWeights;
import org.hybridprecoder.calibration.internal.device.CalibrationData;
import org.hybridprecoder.calibration.internal.fit.Calibrator;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.design.Evaluation;

/**
 * A real device's beams, as a sweep at known directions shows them. Immutable; fitting honours
 * interruption.
 */
public final class Calibration {
  static {
    Friends.grant(
        Calibration.class,
        new CalibrationData.Access<Calibration>() {
          @Override
          public CalibrationData data(Calibration calibration) {
            return calibration.calibrated;
          }

          @Override
          public Calibration restore(CalibrationData saved) {
            return new Calibration(new Calibrator.Result(saved, Optional.empty()));
          }
        });
  }

  final CalibrationData calibrated;

  private final Optional<AntennaArray> array;

  private Calibration(Calibrator.Result result) {
    calibrated = result.calibrated();
    array = result.array();
  }

  /**
   * Learns a device whose weights are not known.
   *
   * @throws BadInputException if the sweep has too few angles, or too few beams that vary
   */
  public static Calibration of(BeamSweep sweep) {
    return new Calibration(new Calibrator(sweep.sweep).run(Optional.empty()));
  }

  /**
   * Learns a device whose weights are known, and the {@link #array} behind them.
   *
   * @param nominal the array as it was meant
   * @param precoder what the sweep sent, with a row for each element and a column for each beam
   */
  public static Calibration of(BeamSweep sweep, AntennaArray nominal, ComplexMatrix precoder) {
    if (precoder.columns() != sweep.beams()) {
      throw BadInputException.of(
          "precoder", precoder, "a column for each of the sweep's " + sweep.beams() + " beams");
    }
    return new Calibration(
        new Calibrator(sweep.sweep).run(Optional.of(new KnownWeights(nominal, precoder))));
  }

  /** The directions that it covers: sectors, or patches if the elevation was swept too. */
  public List<UserRegion> regions() {
    return calibrated.device().coverage().regions();
  }

  /** Whether its patterns are complex, or hold only powers. */
  public ReceiverType receiver() {
    return calibrated.device().receiver();
  }

  /** The errors on rows that the fit did not see. */
  public AngleErrors leftOutErrors() {
    return calibrated.errors();
  }

  /**
   * What turns snapshots of all the sweep's beams into directions, for users in some of its {@link
   * #regions}.
   */
  public AngleEstimator estimator(List<? extends UserRegion> users) {
    return calibrated.estimator(users);
  }

  /**
   * What such users can expect, with a signal as strong as the sweep's. Its array has a port for
   * each beam, and is not one to design for.
   */
  public Evaluation evaluation(List<? extends UserRegion> users) {
    return calibrated.device().evaluation(users);
  }

  /**
   * The real array, to design for; empty if the weights were not known, and after reading from a
   * file.
   */
  public Optional<AntennaArray> array() {
    return array;
  }

  /** How the sweep was read and fitted, a phrase each. */
  public List<String> notes() {
    return calibrated.notes();
  }

  /** What a user should know before relying on it, a sentence each. */
  public List<String> warnings() {
    return calibrated.warnings();
  }
}
