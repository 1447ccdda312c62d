package org.hybridprecoder.core.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.error.CoherentReceiver;
import org.hybridprecoder.core.internal.error.Link;
import org.hybridprecoder.core.internal.error.Prediction;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.noise.ShifterErrors;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.internal.region.SectorRegion;
import org.hybridprecoder.core.internal.scan.Scan;

/**
 * The pilots that a user receives, y = β S Fᵀ a(θ) + n, and the bound on θ that follows. Immutable.
 *
 * <p>SNR is σ_s²|β|²/σ_n². A precoder F is N_Tx × M, and ‖F‖² is its power in mW.
 */
public final class SignalModel {
  /** An angle with less than this share of a one-wavelength aperture's information has none. */
  private static final double BLIND = 1e-13;

  private final AntennaArray array;
  private final double snrDb;
  private final int userAntennas;

  private SignalModel(AntennaArray array, double snrDb, int userAntennas) {
    this.array = array;
    this.snrDb = Checks.range("snr-db", snrDb, -300, 300);
    this.userAntennas = Checks.count("user-antennas", userAntennas, 1, Checks.MAX_ELEMENTS);
  }

  /** A model with a single-antenna user. */
  public static SignalModel of(AntennaArray array, double snrDb) {
    return new SignalModel(array, snrDb, 1);
  }

  /**
   * The paper's Remark 1: the user's antennas multiply the SNR, whether or not it knows its angle
   * of arrival.
   */
  public SignalModel withUserAntennas(int antennas) {
    return new SignalModel(array, snrDb, antennas);
  }

  /** The base station's array. */
  public AntennaArray array() {
    return array;
  }

  /** The linear SNR after the user has combined its antennas. */
  public double snr() {
    return Math.pow(10, snrDb / 10) * userAntennas;
  }

  /**
   * The noiseless observation Y = β Fᵀ a(θ) bᵀ for unit pilots: a row for each pilot, a column for
   * each of the user's antennas.
   *
   * @param arrival the user's steering vector b
   */
  public ComplexMatrix received(
      ComplexMatrix precoder, double angleRad, Complex gain, ComplexMatrix arrival) {
    if (arrival.rows() != userAntennas || arrival.columns() != 1) {
      throw BadInputException.of("arrival", arrival, "a vector of " + userAntennas + " entries");
    }
    ComplexMatrix beams =
        Response.of(array, angleRad).through(transposed(precoder)).steering().toMatrix();
    return ComplexMatrix.of(
        precoder.columns(),
        userAntennas,
        (m, r) -> gain.multiply(beams.get(m, 0)).multiply(arrival.get(r, 0)));
  }

  /** The 3 × 3 Fisher matrix of (θ, Re β, Im β), the paper's equation (4), with θ in radians. */
  public double[][] fisher(ComplexMatrix precoder, double angleRad, Complex gain) {
    double scale = 2 * snr() / Math.pow(Checks.positive("size of the gain", gain.abs()), 2);
    Response response = Response.of(array, angleRad).through(transposed(precoder));
    Dense derivatives = new Dense(precoder.columns(), 3);
    derivatives.addColumn(0, gain.getReal(), gain.getImaginary(), response.slope(), 0);
    derivatives.addColumn(1, 1, 0, response.steering(), 0);
    derivatives.addColumn(2, 0, 1, response.steering(), 0);
    return derivatives.adjointTimes(derivatives).scale(scale).re;
  }

  /** The bound at one angle. */
  public AngleBound bound(ComplexMatrix precoder, double angleRad) {
    return bounds(precoder, angleRad).get(0);
  }

  /** The bound at each of some angles. */
  public List<AngleBound> bounds(ComplexMatrix precoder, double... anglesRad) {
    DoubleUnaryOperator information = information(precoder);
    return Arrays.stream(anglesRad)
        .mapToObj(angle -> new AngleBound(angle, aebRad(information.applyAsDouble(angle))))
        .toList();
  }

  /** The largest bound anywhere in the continuous sectors. */
  public AngleBound worstBound(ComplexMatrix precoder, List<Sector> sectors) {
    Checks.count("sectors", sectors.size(), 1, Checks.MAX_USERS);
    DoubleUnaryOperator information = information(precoder);
    Scan.Minimum least =
        sectors.stream()
            .map(sector -> Scan.least(information, Scan.grid(array, sector), Integer.MAX_VALUE))
            .min(Comparator.comparingDouble(Scan.Minimum::value))
            .orElseThrow();
    return new AngleBound(least.angleRad(), aebRad(least.value()));
  }

  /**
   * The pair of distant angles, both in one sector, whose confusion adds most to the error. If the
   * responses only grow apart, it is two neighbours six bounds apart. Empty only without sectors.
   */
  public Optional<Confusion> worstConfusion(ComplexMatrix precoder, List<Sector> sectors) {
    requireFit(precoder);
    if (sectors.isEmpty()) {
      return Optional.empty();
    }
    Prediction.Mistake mistake =
        Prediction.of(
                new Link(
                    SectorRegion.of(array, sectors),
                    CoherentReceiver::new,
                    snr(),
                    ShifterErrors.NONE),
                Transmitter.digital(precoder).compactShifters())
            .mistake();
    return Optional.of(
        new Confusion(
            mistake.twin().truth().azimuthRad(),
            mistake.twin().rival().azimuthRad(),
            mistake.probability(),
            mistake.excess()));
  }

  /** The bound 1/√(2 SNR t) that belongs to the objective t of Step 1. */
  public double aebRad(double information) {
    return 1 / Math.sqrt(2 * snr() * information);
  }

  /**
   * Checks that some precoder can resolve every angle of a sector.
   *
   * @throws NotEstimableException with the angle and the cause, if none can
   */
  public void requireEstimable(Sector sector) {
    if (array.size() == 1) {
      throw new NotEstimableException(
          "one element has the same phase in every direction; use at least 2");
    }
    Scan.Minimum least =
        Scan.least(angle -> Response.of(array, angle).information(0), Scan.grid(array, sector), 8);
    if (least.value() > blindLevel()) {
      return;
    }
    String where = Numbers.degrees(least.angleRad()) + " deg, in sector " + sector;
    if (Math.abs(array.elevationDeg()) == 90) {
      throw new NotEstimableException(
          "at elevation-deg = "
              + Numbers.plain(array.elevationDeg())
              + " the user is straight above or below the array, where every azimuth is the same direction");
    }
    if (Response.of(array, least.angleRad()).steering().energy() <= BLIND * array.size()) {
      throw new NotEstimableException("the elements radiate nothing at " + where);
    }
    if (array.beamwidthRad() == 1
        && Response.of(array, sector.fromRad() + sector.widthRad() / Math.PI).information(0)
            <= blindLevel()) {
      throw new NotEstimableException(
          "the array has no horizontal extent as the user sees it, so azimuth changes no phase difference");
    }
    throw new NotEstimableException(
        "the array's endfire lies at "
            + where
            + ": there a small turn changes no phase difference");
  }

  private double blindLevel() {
    return BLIND * array.size() / Math.pow(array.beamwidthRad(), 2);
  }

  private DoubleUnaryOperator information(ComplexMatrix precoder) {
    Dense transposed = transposed(precoder);
    double noise = 1e-10 * blindLevel() * transposed.energy();
    return angle -> {
      double information = Response.of(array, angle).through(transposed).information(0);
      return information > noise ? information : 0;
    };
  }

  void requireFit(ComplexMatrix precoder) {
    if (precoder.rows() != array.size()) {
      throw BadInputException.of(
          "precoder", precoder, "one row for each of the array's " + array.size() + " elements");
    }
  }

  private Dense transposed(ComplexMatrix precoder) {
    requireFit(precoder);
    return Dense.of(precoder).transpose();
  }
}
