package org.hybridprecoder.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.Plausibility;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.core.model.AngleBound;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.model.Confusion;
import org.hybridprecoder.core.model.DirectionBound;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.core.model.WidebandEstimator;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.design.internal.floor.Floors;
import org.hybridprecoder.design.internal.objective.Warnings;
import org.hybridprecoder.estimation.internal.error.FarField;
import org.hybridprecoder.estimation.internal.error.IntervalErrors;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Prediction;
import org.hybridprecoder.estimation.internal.error.Propagation;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;
import org.hybridprecoder.estimation.internal.space.Sidelobe;

/**
 * How well a precoder, from anywhere, lets users in some regions estimate their directions. In a
 * patch, every error is the angle between the true and the estimated direction. Immutable.
 */
public final class Evaluation {
  private final SignalModel model;
  private final List<UserRegion> users;
  private final Transmitter transmitter;

  /** Empty for a calibrated device, which can send only its own beams. */
  private final Optional<Floors> floor;

  private final Supplier<String> remedy;
  private final boolean foreign;
  private final MeasurementModel measurement;
  private final Shifters shifters;
  private final DirectionBound worst;
  private final Lazy<Prediction> prediction;

  /** The measurement for the model's goal, by which the ambiguity is judged. */
  private final MeasurementModel aimed;

  private final Lazy<Prediction> ofGoal;

  private final Lazy<List<String>> warnings = new Lazy<>(this::findWarnings);
  private final Lazy<PositionErrors> position = new Lazy<>(this::findPosition);
  private final Lazy<Double> farField;

  /** {@code foreign} says that the precoder is a user's, and may follow another convention. */
  Evaluation(
      SignalModel model,
      List<? extends UserRegion> users,
      Transmitter transmitter,
      Optional<Floors> floor,
      Supplier<String> remedy,
      boolean foreign) {
    this(
        model,
        users,
        transmitter,
        floor,
        remedy,
        foreign,
        Models.regions(model.withGoal(Goal.ANGLE), users),
        model.worstDirection(transmitter.precoder(), users));
  }

  private Evaluation(
      SignalModel model,
      List<? extends UserRegion> users,
      Transmitter transmitter,
      Optional<Floors> floor,
      Supplier<String> remedy,
      boolean foreign,
      List<Region> regions,
      DirectionBound worst) {
    this.model = model;
    this.users = List.copyOf(users);
    this.transmitter = transmitter;
    this.floor = floor;
    this.remedy = remedy;
    this.foreign = foreign;
    this.worst = worst;
    measurement = Models.measurement(model, regions, transmitter);
    shifters = Models.shifters(measurement, transmitter);
    farField = new Lazy<>(() -> FarField.fromWavelengths(model.array(), measurement, shifters));
    prediction = new Lazy<>(() -> Prediction.of(measurement, shifters));
    aimed = model.goal() == Goal.ANGLE ? measurement : ofPositions();
    ofGoal =
        model.goal() == Goal.ANGLE ? prediction : new Lazy<>(() -> Prediction.of(aimed, shifters));
  }

  private MeasurementModel ofPositions() {
    return measurement.judgedOn(Models.regions(model.withGoal(Goal.POSITION), users));
  }

  /**
   * Evaluates a precoder at its own power, on ideal hardware.
   *
   * @param precoder F, N_Tx × M, with y = Fᵀa, in the convention of the model's array
   * @throws NotEstimableException if no precoder could resolve the sectors
   */
  public static Evaluation of(SignalModel model, List<Sector> sectors, ComplexMatrix precoder) {
    return of(model, sectors, Transmitter.digital(precoder));
  }

  /**
   * Evaluates a precoder at its own power, with its hardware's errors, for users in sectors or in
   * patches.
   *
   * @throws NotEstimableException if no precoder could resolve their regions
   */
  public static Evaluation of(
      SignalModel model, List<? extends UserRegion> users, Transmitter transmitter) {
    Checks.users(users);
    requireUsable(model, transmitter.precoder());
    Plausibility.check(model.array(), users.stream().map(UserRegion::azimuths).toList());
    users.forEach(model::requireEstimable);
    if (Response.readout(model.array()).isPresent()) {
      return new Evaluation(
          model, users, transmitter, Optional.empty(), () -> Warnings.MORE_BEAMS, false);
    }
    Models.requireResolved(model, users, transmitter.powerLimit().powerMw(transmitter.precoder()));
    return new Evaluation(
        model,
        users,
        transmitter,
        Optional.of(new Floors(Models.propagation(model), users, transmitter.powerLimit())),
        () -> Warnings.USE_ROBUST,
        true);
  }

  /**
   * Evaluates another precoder, or other hardware errors, for the same users. Under the same power
   * limit, it spares proving the floor again.
   */
  public Evaluation withTransmitter(Transmitter other) {
    if (other.powerLimit() != transmitter.powerLimit()) {
      return of(model, users, other);
    }
    requireUsable(model, other.precoder());
    return other.precoder().equals(precoder())
        ? new Evaluation(model, users, other, floor, remedy, foreign, measurement.regions(), worst)
        : new Evaluation(
            model,
            users,
            other,
            floor,
            floor.isPresent() ? () -> Warnings.USE_ROBUST : remedy,
            floor.isPresent(),
            measurement.regions(),
            model.worstDirection(other.precoder(), users));
  }

  private static void requireUsable(SignalModel model, ComplexMatrix precoder) {
    Checks.count("matrix columns (pilots)", precoder.columns(), 1, Checks.MAX_PILOTS);
    Checks.range("norm of the matrix", Checks.precoderNorm(precoder), 1e-50, 1e50);
    // This refuses a precoder of the wrong size before any work is spent.
    model.bounds(precoder);
  }

  /** The array, the SNR and the user. */
  public SignalModel model() {
    return model;
  }

  /** Each user's azimuths. */
  public List<Sector> sectors() {
    return users.stream().map(UserRegion::azimuths).toList();
  }

  /** Where each user may be. */
  public List<UserRegion> regions() {
    return users;
  }

  /** The precoder F that was evaluated, in √mW: a row for each element, a column for each pilot. */
  public ComplexMatrix precoder() {
    return transmitter.precoder();
  }

  /** The precoder, with its hardware and that hardware's errors. */
  public Transmitter transmitter() {
    return transmitter;
  }

  /**
   * The RMS error to expect at the worst angle, in degrees, with mistakes between distant angles
   * and hardware errors.
   */
  public double predictedRmseDeg() {
    return Math.toDegrees(prediction.get().worst());
  }

  /**
   * The RMS error to expect, in degrees, for users who are spread evenly over their sectors, with
   * every sector counting alike.
   */
  public double predictedMeanRmseDeg() {
    return Math.toDegrees(prediction.get().mean());
  }

  /**
   * The RMS error to expect at each of some azimuths, in degrees; in a patch, at its middle
   * elevation.
   *
   * @param sector the user's, as an index into {@link #sectors}
   */
  public double[] predictedRmseDeg(int sector, double... anglesRad) {
    ParameterSpace space = region(sector).space();
    return predictedRmseDeg(
        sector,
        Arrays.stream(anglesRad)
            .mapToObj(angle -> space.direction(space.middle().with(0, angle)))
            .toList());
  }

  /**
   * The RMS error to expect in each of some directions, in degrees. In a sector their elevations
   * are not read, and an unknown range is in the middle of its values of 1/r.
   *
   * @param user an index into {@link #regions}
   */
  public double[] predictedRmseDeg(int user, List<Direction> directions) {
    Region region = region(user);
    List<Point> points = directions.stream().map(region.space()::point).toList();
    for (Point point : points) {
      if (!region.grid().contains(point)) {
        throw BadInputException.of(
            "angle",
            region.space().name(point),
            "an angle inside " + region.space().noun() + " " + users.get(user));
      }
    }
    return directions.isEmpty()
        ? new double[0]
        : new IntervalErrors(measurement, region, shifters, IntervalErrors.Mistakes.PLAIN)
            .at(points).stream()
                .mapToDouble(error -> Math.toDegrees(Math.sqrt(error.squared())))
                .toArray();
  }

  private Region region(int user) {
    return measurement.regions().get(Checks.count("sector", user, 0, users.size() - 1));
  }

  /** The largest bound over the continuous regions on error-free hardware, and its azimuth. */
  public AngleBound worst() {
    return worst.atAzimuth();
  }

  /**
   * The largest bound on error-free hardware, with its whole direction and its parts along each
   * angle.
   */
  public DirectionBound worstDirection() {
    return worst;
  }

  /**
   * The worst bound that no precoder of this power can beat under the transmitter's limit, whatever
   * its hardware and pilots, in degrees. It is proven, not estimated. For a calibrated device it is
   * the worst bound of all its beams together.
   */
  public double floorAebDeg() {
    if (floor.isEmpty()) {
      return model.worstDirection(ComplexMatrix.identity(model.array().size()), users).aebDeg();
    }
    return Math.toDegrees(floor(Goal.ANGLE));
  }

  private double floor(Goal goal) {
    return model.aebRad(floor.orElseThrow().limit(goal))
        / Math.sqrt(transmitter.powerLimit().powerMw(precoder()));
  }

  /** The errors of the position; present if the ranges are unknown and finite. */
  public Optional<PositionErrors> position() {
    return Propagation.hasPositions(model.ranges())
        ? Optional.of(position.get())
        : Optional.empty();
  }

  private PositionErrors findPosition() {
    Prediction own =
        model.goal() == Goal.POSITION ? ofGoal.get() : Prediction.of(ofPositions(), shifters);
    return new PositionErrors(
        model.worstPosition(precoder(), users), floor(Goal.POSITION), own.worst(), own.mean());
  }

  /**
   * The range in wavelengths from which these errors hold: there the predicted error has grown by a
   * tenth. Present for a layout whose users are taken to be in the far field.
   */
  public OptionalDouble farFieldFromWavelengths() {
    return model.ranges().isEmpty() && model.array().positions().isPresent()
        ? OptionalDouble.of(farField.get())
        : OptionalDouble.empty();
  }

  /** The most confusable pair of distant angles, as for {@link SignalModel#worstConfusion}. */
  public Optional<Confusion> confusion() {
    return Optional.of(Warnings.confusion(ofGoal.get()));
  }

  /** The whole directions of that pair: the true one, and the one for which it is taken. */
  public List<Direction> confusedDirections() {
    return confusedPlaces().stream().map(Place::direction).toList();
  }

  /**
   * The places of the most confusable pair, the true one first. Their ranges are infinite unless
   * they are estimated.
   */
  public List<Place> confusedPlaces() {
    Sidelobe sidelobe = ofGoal.get().mistake().sidelobe();
    return Stream.of(sidelobe.truth(), sidelobe.rival()).map(region(0).space()::place).toList();
  }

  /**
   * Whether mistaking one angle for a distant one lifts the worst angle's predicted RMSE by more
   * than 5%, or makes most of the error at some angle in over 1% of the trials.
   */
  public boolean ambiguous() {
    return Warnings.isAmbiguous(ofGoal.get());
  }

  /** What a user should know before relying on the precoder, a sentence each. */
  public List<String> warnings() {
    return warnings.get();
  }

  private List<String> findWarnings() {
    return Stream.of(
            Plausibility.check(model.array(), sectors()),
            foreign
                ? Warnings.mirrored(measurement.regions(), precoder())
                : Optional.<String>empty(),
            Warnings.wrapping(Models.propagation(model)),
            Warnings.peak(transmitter),
            Warnings.bound(worst, measurement.regions(), users),
            Warnings.ambiguity(ofGoal.get(), aimed, remedy))
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * What turns this precoder's recorded pilots into directions.
   *
   * @throws BadInputException if the model has a band; see {@link #widebandEstimator}
   */
  public AngleEstimator estimator() {
    return new AngleEstimator(model, transmitter, users);
  }

  /**
   * What turns this precoder's recorded wideband pilots into directions.
   *
   * @throws BadInputException if the model has no band
   */
  public WidebandEstimator widebandEstimator() {
    return new WidebandEstimator(model, transmitter, users);
  }

  /**
   * Simulates the estimator, drawing the noise and the hardware errors; see {@link Rmse#simulate}.
   */
  public List<Rmse> simulate(int anglesPerSector, int trials, long seed) {
    return Rmse.simulate(model, transmitter, users, anglesPerSector, trials, seed);
  }
}
