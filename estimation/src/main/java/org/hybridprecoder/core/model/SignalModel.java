package org.hybridprecoder.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.core.near.Range;
import org.hybridprecoder.estimation.internal.error.BeamReport;
import org.hybridprecoder.estimation.internal.error.Detector;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Prediction;
import org.hybridprecoder.estimation.internal.error.Propagation;
import org.hybridprecoder.estimation.internal.estimable.Estimability;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;

/**
 * The pilots that a user receives, y = β S Fᵀ a(θ) + n, and the bound on its direction that
 * follows. Immutable.
 *
 * <p>SNR is σ_s²|β|²/σ_n². A precoder F is N_Tx × M, and ‖F‖² is its power in mW.
 */
public final class SignalModel {

  private final AntennaArray array;
  final Propagation propagation;
  private final double snrDb;
  private final int userAntennas;
  private final ReceiverType receiver;
  private final int reportedBeams;

  private SignalModel(
      Propagation propagation,
      double snrDb,
      int userAntennas,
      ReceiverType receiver,
      int reportedBeams) {
    this.array = propagation.array();
    this.propagation = propagation;
    this.receiver = receiver;
    this.reportedBeams = Checks.count("reported-beams", reportedBeams, 0, Checks.MAX_PILOTS);
    if (reportedBeams > 0 && receiver != ReceiverType.POWER) {
      throw new BadInputException(
          "reported-beams does not combine with receiver = coherent: a report holds powers; add --receiver power");
    }
    this.snrDb = Checks.range("snr-db", snrDb, -300, 300);
    this.userAntennas = Checks.count("user-antennas", userAntennas, 1, Checks.MAX_ELEMENTS);
    if (receiver == ReceiverType.POWER && propagation.band().isPresent()) {
      throw new BadInputException(
          "receiver = power does not combine with bandwidth-mhz: echoes are told apart by the phases across the subcarriers, which powers lack. Add up each pilot's powers, and drop bandwidth-mhz");
    }
  }

  /** A model with a single-antenna user, narrowband pilots and no echoes, in the far field. */
  public static SignalModel of(AntennaArray array, double snrDb) {
    return new SignalModel(
        new Propagation(array, Channel.LINE_OF_SIGHT, Optional.empty(), List.of(), Goal.ANGLE),
        snrDb,
        1,
        ReceiverType.COHERENT,
        0);
  }

  /**
   * The paper's Remark 1: the user's antennas multiply the SNR, whether or not it knows its angle
   * of arrival.
   */
  public SignalModel withUserAntennas(int antennas) {
    return new SignalModel(propagation, snrDb, antennas, receiver, reportedBeams);
  }

  /**
   * This model for another receiver than the coherent one. Every bound, estimate and simulation
   * then holds for it.
   */
  public SignalModel withReceiver(ReceiverType type) {
    return new SignalModel(propagation, snrDb, userAntennas, type, reportedBeams);
  }

  /**
   * This model for a user that reports only its strongest few beams, in whole decibels, as a phone
   * does. Predictions and simulations count that, and estimators take a missing beam for a weaker
   * one. The bounds stay those of all the powers.
   *
   * @param count 0 for all beams, as they are
   * @throws BadInputException unless the receiver measures power
   */
  public SignalModel withReportedBeams(int count) {
    return new SignalModel(propagation, snrDb, userAntennas, receiver, count);
  }

  /** How many beams the user reports; 0 for all, as they are. */
  public int reportedBeams() {
    return reportedBeams;
  }

  /**
   * This model among the echoes of a channel. Predictions, estimates and simulations count them,
   * and the bounds stay those of the direct path alone.
   */
  public SignalModel withChannel(Channel channel) {
    return new SignalModel(
        propagation.through(channel), snrDb, userAntennas, receiver, reportedBeams);
  }

  /**
   * This model with wideband pilots. Bounds, predictions and simulations then count the beams'
   * squint and the unknown delay; {@link #received} and {@link #fisher} stay those of the carrier.
   *
   * @throws BadInputException if the array has no carrier or is measured, or the receiver measures
   *     power
   */
  public SignalModel withBand(Band band) {
    return new SignalModel(
        new Propagation(array, channel(), Optional.of(band), ranges(), goal()),
        snrDb,
        userAntennas,
        receiver,
        reportedBeams);
  }

  /**
   * This model for users in the near field, at an unchanged SNR. Its goal is their position if the
   * ranges are unknown and finite. A bound at an angle or in a direction is that of the first user,
   * in the middle of its values of 1/r.
   *
   * @param ranges one for all users, or one for each; none for the far field
   * @throws BadInputException if the array has no carrier or is measured, or a range lies inside
   *     its size
   */
  public SignalModel withRanges(List<Range> ranges) {
    return new SignalModel(
        new Propagation(
            array,
            channel(),
            band(),
            ranges,
            Propagation.hasPositions(ranges) ? Goal.POSITION : Goal.ANGLE),
        snrDb,
        userAntennas,
        receiver,
        reportedBeams);
  }

  /** This model with another error as the goal of designs, choices of beams and the ambiguity. */
  public SignalModel withGoal(Goal goal) {
    return new SignalModel(propagation.aimedAt(goal), snrDb, userAntennas, receiver, reportedBeams);
  }

  /** This model with the range of one user alone, for the methods that take one region. */
  public SignalModel ofUser(int user) {
    return new SignalModel(propagation.ofUser(user), snrDb, userAntennas, receiver, reportedBeams);
  }

  /** The users' ranges; empty in the far field. */
  public List<Range> ranges() {
    return propagation.ranges();
  }

  /** The error that designs minimise. */
  public Goal goal() {
    return propagation.goal();
  }

  /** What reaches the user beside the direct path. */
  public Channel channel() {
    return propagation.channel();
  }

  /** The band of the pilots; empty if they are narrowband. */
  public Optional<Band> band() {
    return propagation.band();
  }

  /** What the user measures. */
  public ReceiverType receiver() {
    return receiver;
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
        Response.of(propagation.ofUser(0).commonArray().orElse(array), angleRad)
            .through(transposed(precoder))
            .steering()
            .toMatrix();
    return ComplexMatrix.of(
        precoder.columns(),
        userAntennas,
        (m, r) -> gain.multiply(beams.get(m, 0)).multiply(arrival.get(r, 0)));
  }

  /**
   * The 3 × 3 Fisher matrix of (θ, Re β, Im β), the paper's equation (4), with θ in radians. It is
   * that of a coherent receiver.
   */
  public double[][] fisher(ComplexMatrix precoder, double angleRad, Complex gain) {
    double scale = 2 * snr() / Math.pow(Checks.positive("size of the gain", gain.abs()), 2);
    Response response =
        Response.of(propagation.ofUser(0).commonArray().orElse(array), angleRad)
            .through(transposed(precoder));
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
    double elevation = Math.toRadians(array.elevationDeg());
    return new Bounds(this, precoder)
            .atItsRange(
                Arrays.stream(anglesRad)
                    .mapToObj(angle -> new Direction(angle, elevation))
                    .toList(),
                1)
            .stream()
            .map(DirectionBound::atAzimuth)
            .toList();
  }

  /** The bound in one direction when both of its angles are unknown. */
  public DirectionBound bound(ComplexMatrix precoder, Direction direction) {
    return new Bounds(this, precoder).atItsRange(List.of(direction), 2).get(0);
  }

  /** The bounds at one angle and range when both are unknown, whatever the model's ranges. */
  public PositionBound positionBound(ComplexMatrix precoder, double angleRad, double rangeM) {
    return new Bounds(this, precoder)
        .at(new Place(new Direction(angleRad, Math.toRadians(array.elevationDeg())), rangeM), 1);
  }

  /** The bounds at one place when the azimuth, the elevation and the range are all unknown. */
  public PositionBound positionBound(ComplexMatrix precoder, Place place) {
    return new Bounds(this, precoder).at(place, 2);
  }

  /**
   * The largest bound on the position anywhere in the continuous regions.
   *
   * @throws BadInputException unless the model's ranges are unknown and finite
   */
  public PositionBound worstPosition(ComplexMatrix precoder, List<? extends UserRegion> regions) {
    return new Bounds(this, precoder).worst(regions, Goal.POSITION);
  }

  /** The largest bound anywhere in the continuous sectors. */
  public AngleBound worstBound(ComplexMatrix precoder, List<Sector> sectors) {
    return worstDirection(precoder, sectors).atAzimuth();
  }

  /** The largest bound anywhere in some continuous regions, and its direction. */
  public DirectionBound worstDirection(ComplexMatrix precoder, List<? extends UserRegion> regions) {
    return new Bounds(this, precoder).worst(regions, Goal.ANGLE).angles();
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
                measurement(sectors, ShifterErrors.NONE, Propagation.ROUGH)
                    .reporting(reportedBeams),
                Transmitter.digital(precoder).shiftersFor(receiver))
            .mistake();
    return Optional.of(
        new Confusion(
            mistake.sidelobe().truth().first(),
            mistake.sidelobe().rival().first(),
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
    requireEstimable((UserRegion) sector);
  }

  /** Checks that some precoder can resolve every direction of a region. */
  public void requireEstimable(UserRegion region) {
    Estimability.require(propagation, region);
    int fewest = detector().fewestPilots(region.dimension() + (propagation.findsRange() ? 1 : 0));
    if (reportedBeams > 0 && reportedBeams < fewest) {
      throw BadInputException.of(
          "reported-beams",
          reportedBeams,
          "at least " + fewest + ", which the user's place and the unknown gain need");
    }
  }

  private Detector detector() {
    return Detector.of(receiver, Response.readout(array));
  }

  /** What the user passes on of a row of noisy pilots, with NaN for any that it leaves out. */
  Dense reported(Dense received, RandomGenerator random) {
    return reportedBeams == 0
        ? received
        : new BeamReport(reportedBeams, detector()).draw(received, random);
  }

  /** Whose errors are those of the angles. */
  MeasurementModel measurement(
      List<? extends UserRegion> regions, ShifterErrors errors, double tolerance) {
    return propagation.measurement(
        propagation.aimedAt(Goal.ANGLE).regions(regions, tolerance), receiver, snr(), errors);
  }

  void requireServes(Transmitter transmitter, List<? extends UserRegion> regions) {
    Checks.users(regions);
    Checks.precoderNorm(transmitter.precoder());
    requireFit(transmitter.precoder());
    regions.forEach(this::requireEstimable);
  }

  void requireFit(ComplexMatrix precoder) {
    if (precoder.rows() != array.size()) {
      throw BadInputException.of(
          "precoder", precoder, "one row for each of the array's " + array.size() + " elements");
    }
  }

  Dense transposed(ComplexMatrix precoder) {
    requireFit(precoder);
    return Dense.of(precoder).transpose();
  }
}
