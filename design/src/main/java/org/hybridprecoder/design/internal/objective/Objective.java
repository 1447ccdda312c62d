package org.hybridprecoder.design.internal.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.error.EvenGrid;
import org.hybridprecoder.estimation.internal.error.IntervalErrors;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.space.GridErrors;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * The predicted error in the worst direction, as a smooth function of the shifters' weights at 1
 * mW: log (mean MSE^p)^(1/p) over the regions' grids. Immutable.
 *
 * <p>Real hardware is never exact, and the noise that its errors cause grows with the signal. So
 * mistakes are counted under a reserve of phase error too, even if less is stated.
 *
 * @param measurement with the power of all pilots in its SNR
 * @param reserveRad the phase error under which sidelobes must stay apart
 * @param scatter the power of unstated scatter under which they must too, over that of the direct
 *     path
 * @param sharpness p; 1 gives the mean squared error, and the worst direction is its limit
 * @param mistakes how much they count, from 0 for the local variance alone to 1 for the prediction
 * @param ofMean the share of the logarithm that is taken from a broad mean of the squared error
 *     instead
 * @param detail how closely it looks
 */
public record Objective(
    MeasurementModel measurement,
    double reserveRad,
    double scatter,
    double sharpness,
    double mistakes,
    double ofMean,
    Detail detail) {
  /** Good phase shifters, calibrated, have about this much error. */
  public static final double RESERVE_DEG = 3;

  /**
   * The soft maximum at this sharpness is within about 1% of the worst direction's RMSE, and still
   * smooth.
   */
  public static final double SHARPNESS = 60;

  /** At this sharpness it is the worst direction, to about 0.1%. */
  public static final double WORST = 800;

  /**
   * Moves that see only the worst direction mend one fault by making the next. This share of the
   * mean error steadies them. On the suite, a half cost about 1% of the worst error.
   */
  private static final double OF_MEAN = 0.3;

  /**
   * Echoes spread the errors further, and that half then gains the mean twice what it costs the
   * worst.
   */
  private static final double AMONG_ECHOES = 0.5;

  /**
   * The reserve is counted as circular noise, but errors of phase alone can have up to twice that
   * along one vector.
   */
  private static final double ACROSS = 1.5;

  /** The sharpness of the broad mean: every direction counts, and the poor ones more. */
  private static final double BROAD = 2;

  /** A design is fragile if the reserve's mistakes would multiply its squared error by this. */
  private static final double FRAGILE = 2;

  /**
   * A sidelobe that adds less than this share of an average direction's part hardly turns the
   * gradient. Wide sectors have thousands.
   */
  private static final double FAINT = 3e-3;

  /**
   * A second angle costs each direction the time of so many complex products, whatever its pilots.
   */
  private static final double SECOND_ANGLE = 8000;

  /** What a design or a choice of beams minimises. */
  public static Objective of(MeasurementModel measurement) {
    double beams = measurement.regions().stream().mapToDouble(region -> region.beams(0)).sum();
    // Over one or two beams the mean would only cost some of the worst direction.
    double ofMean =
        (measurement.scatters().isEmpty() ? OF_MEAN : AMONG_ECHOES) * Math.max(0, 1 - 2 / beams);
    return new Objective(
        measurement, Math.toRadians(RESERVE_DEG), 0, SHARPNESS, 1, ofMean, Detail.THINNED);
  }

  /** The objective of the local errors alone, without sidelobes, which is far quicker. */
  public Objective withoutMistakes() {
    return new Objective(measurement, 0, 0, sharpness, 0, ofMean, detail);
  }

  /** The soft maximum alone, at another stage of a descent. */
  public Objective at(double newSharpness, double newMistakes) {
    return new Objective(measurement, reserveRad, scatter, newSharpness, newMistakes, 0, detail);
  }

  /** This objective with another sharpness of its soft maximum. */
  public Objective sharpened(double newSharpness) {
    return new Objective(measurement, reserveRad, scatter, newSharpness, mistakes, ofMean, detail);
  }

  /** This objective, taken in every direction of the grids. */
  public Objective everywhere() {
    return isRough() ? this : with(Detail.WHOLE);
  }

  /** This objective on a quick stand-in for the prediction, if the measurement has one. */
  public Optional<Objective> rough() {
    return Optional.of(measurement)
        .filter(EvenGrid::serves)
        .map(own -> with(new Detail(false, own.regions().stream().map(EvenGrid::of).toList())));
  }

  /** This objective, with its errors computed in other detail. */
  public Objective with(Detail other) {
    return new Objective(measurement, reserveRad, scatter, sharpness, mistakes, ofMean, other);
  }

  /** Whether it is such a stand-in. */
  public boolean isRough() {
    return !detail.rough().isEmpty();
  }

  /**
   * The products of one of its evaluations, as {@link #work(MeasurementModel, int, int, int)}
   * counts them.
   */
  public double work(Shifters shape) {
    int pilots = shape.weights().columns;
    return isRough()
        ? roughWork(measurement, pilots, shape.weights().rows)
        : work(measurement, pilots, shape.weights().rows, shape.elements());
  }

  /** The complex products of one evaluation of the rough objective. */
  public static double roughWork(MeasurementModel measurement, int pilots, int shifters) {
    return pilots
        * measurement.regions().stream()
            .mapToDouble(region -> EvenGrid.work(region) + (10 + 6.0 * pilots) * shifters)
            .sum();
  }

  /** Whether less phase error is stated than the reserve. */
  public boolean hasReserve() {
    return reserveRad > measurement.errors().phaseRad();
  }

  /** Whether the reserve would cause a precoder many mistakes that the stated errors do not. */
  public boolean isFragile(Shifters shifters) {
    return hasReserve()
        && of(shifters).log() > withoutReserve().of(shifters).log() + Math.log(FRAGILE);
  }

  /** This objective, with mistakes counted under so much unstated scatter too. */
  public Objective amid(double newScatter) {
    return new Objective(measurement, reserveRad, newScatter, sharpness, mistakes, ofMean, detail);
  }

  /** The objective for exactly the stated errors, without a reserve. */
  public Objective withoutReserve() {
    return new Objective(measurement, 0, 0, sharpness, mistakes, ofMean, detail);
  }

  /**
   * The reserve's mistakes are weighed against the local variance that the reserve would bring, and
   * not against the stated one, which vanishes with the noise. So the margin between sidelobes is
   * the same at any high SNR. Errors add about half of SNR·E|e|² to the noise, since a design has
   * two strong beams.
   */
  private IntervalErrors.Mistakes mistakesIn(Region region) {
    double stated = measurement.errors().variance();
    double reserve =
        ACROSS
            * (new ShifterErrors(
                        Math.max(reserveRad, measurement.errors().phaseRad()),
                        measurement.errors().gainNepers())
                    .variance()
                - stated);
    double signal =
        measurement.snr() * Arrays.stream(region.elementPower()).average().orElseThrow() / 2;
    return new IntervalErrors.Mistakes(
        mistakes * (1 + signal * stated) / (1 + signal * (stated + reserve + scatter)),
        reserve,
        scatter,
        false);
  }

  /**
   * Roughly the complex products of one evaluation with its gradient. Budgets count these and not
   * time, so that results repeat.
   *
   * @param shifters of one pilot
   */
  public static double work(MeasurementModel measurement, int pilots, int shifters, int elements) {
    double moments = measurement.errors().exist() ? pilots + 1 : 0;
    double own = (10 + 3.0 * pilots + 6 * moments) * shifters;
    return measurement.regions().stream()
        .mapToDouble(
            region ->
                pilots * (measurement.work(region, pilots, shifters, elements) + own)
                    + (region.dimension() - 1) * SECOND_ANGLE * region.size())
        .sum();
  }

  /** Finds the sidelobes, and the error in every direction. */
  public Value of(Shifters shifters) {
    return of(shifters, Optional.empty());
  }

  /**
   * The value at one step of a descent, where the regions may track the sidelobes of the last step.
   */
  public Value of(Shifters shifters, Optional<Value> last) {
    return new Value(
        user ->
            detail.errors(
                measurement,
                user,
                shifters,
                mistakesIn(measurement.regions().get(user)),
                last.map(known -> known.users.get(user))));
  }

  /**
   * The value with the sidelobes of an earlier one held where they were: the function whose
   * gradient a value has.
   */
  Value withSidelobesOf(Value earlier, Shifters shifters) {
    return new Value(
        user -> {
          Region region = measurement.regions().get(user);
          return new TrackedErrors(
              new IntervalErrors(measurement, region, shifters, mistakesIn(region)),
              region,
              detail.stride(region),
              Optional.of((TrackedErrors) earlier.users.get(user)));
        });
  }

  /** The objective at one precoder. Not thread-safe. */
  public final class Value {
    private final List<GridErrors> users = new ArrayList<>();
    private final SoftMaximum sharp;
    private final SoftMaximum broad;

    /** Of each direction in the broad mean, by the users there. */
    private final double[] weights;

    private Value(IntFunction<GridErrors> errors) {
      for (int user = 0; user < measurement.regions().size(); user++) {
        users.add(errors.apply(user));
      }
      double[] squares = joined(GridErrors::squares);
      weights = joined(GridErrors::users);
      Arrays.setAll(weights, k -> Math.pow(weights[k], 1 / BROAD));
      sharp = new SoftMaximum(squares, sharpness);
      broad = ofMean > 0 ? new SoftMaximum(MathArrays.ebeMultiply(squares, weights), BROAD) : sharp;
    }

    private double[] joined(Function<GridErrors, double[]> part) {
      return MathArrays.concatenate(users.stream().map(part).toArray(double[][]::new));
    }

    /** The logarithm of the soft maximum of the mean squared error, in rad². */
    public double log() {
      return (1 - ofMean) * sharp.log() + ofMean * broad.log();
    }

    /** The share of the directions that count in the soft maximum. */
    public double breadth() {
      return sharp.breadth();
    }

    /** Its gradient by the shifters' weights. Call it once. */
    public Dense gradient() {
      return gradient(FAINT / weights.length);
    }

    /**
     * The gradient by the shifters' weights, without the sidelobes that add less than {@code least}
     * to the logarithm.
     */
    Dense gradient(double least) {
      List<Dense> parts = new ArrayList<>();
      int k = 0;
      for (GridErrors user : users) {
        double[] slopes = new double[user.squares().length];
        for (int own = 0; own < slopes.length; own++, k++) {
          slopes[own] = (1 - ofMean) * sharp.slope(k) + ofMean * broad.slope(k) * weights[k];
        }
        parts.add(user.gradient(slopes, least));
      }
      return parts.stream().reduce((sum, part) -> sum.add(1, part)).orElseThrow();
    }
  }
}
