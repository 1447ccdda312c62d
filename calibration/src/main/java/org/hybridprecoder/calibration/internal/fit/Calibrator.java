package org.hybridprecoder.calibration.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.calibration.internal.array.ArrayFit;
import org.hybridprecoder.calibration.internal.array.KnownWeights;
import org.hybridprecoder.calibration.internal.device.CalibrationData;
import org.hybridprecoder.calibration.internal.device.Coverage;
import org.hybridprecoder.calibration.internal.device.Device;
import org.hybridprecoder.calibration.internal.device.LeftOut;
import org.hybridprecoder.calibration.internal.device.Observation;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.manifold.Readout;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.internal.spline.Knots;
import org.hybridprecoder.core.internal.spline.Smoother;
import org.hybridprecoder.core.internal.spline.Spline;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;

/**
 * Learns a device from a sweep. Used once.
 *
 * <ol>
 *   <li>A first fit shows how wide the beams are. That sets the knots, and the cells that are left
 *       out together.
 *   <li>Rows that are left out choose the smoothing, the scale of the readings, and whether they
 *       sit on a floor. If the weights are known, the patterns of a fitted array compete too.
 *   <li>The same rows give the usual residual, and the errors that go with it.
 * </ol>
 */
public final class Calibrator {
  /** All choices are made on a random sample of so many rows. */
  private static final int CHOOSING_ROWS = 8000;

  /** So many rows are estimated to judge a fit, and so many are kept to judge a choice of beams. */
  private static final int JUDGING_ROWS = 1500;

  private static final int KEPT_ROWS = 1000;

  /** More would hide the pattern that they are drawn on. */
  private static final int SHOWN_ROWS = 300;

  /**
   * Cells that are left out together span this share of a beamwidth. A room's ripple is alike over
   * about that, and patterns can still be followed across it.
   */
  private static final double CELL = 1.0 / 8;

  /**
   * The exponents on a reading's size that are tried. A misfit that is even in decibels suits the
   * first, and noise in a detector of power the last.
   */
  private static final double[] EXPONENTS = {0.5, 1, 2};

  /**
   * Patterns that miss this share of a row, or leave this share of a guess's error, are little
   * better than none.
   */
  private static final double POOR = 0.3;

  private static final double MANY_HOLES = 0.1;

  /**
   * Rows that are left out stand for new ones as they are, unless new ones should miss less than
   * this share of what they do.
   */
  private static final double COARSE = 0.8;

  private final SweepData sweep;
  private final List<Integer> used;
  private final Sampling sampling;

  /** The sample, with its copies. */
  private final List<Observation> observations;

  private final Levelling plain;
  private final List<String> warnings = new ArrayList<>();

  /** What is learnt, with the array if the weights were known. */
  public record Result(CalibrationData calibrated, Optional<AntennaArray> array) {}

  /** Refuses a sweep with too few beams or angles. */
  public Calibrator(SweepData sweep) {
    this.sweep = sweep;
    used = sweep.used();
    List<Observation> usable =
        sweep.observations().stream()
            .map(observation -> observation.only(used))
            .filter(Calibrator::hasShape)
            .toList();
    // Constant angles make constant readings, and are the cause to name.
    sampling = new Sampling(usable.isEmpty() ? sweep.observations() : usable);
    int needed = sweep.complex() ? 2 : 1 + sampling.dimension;
    if (used.size() < needed || usable.isEmpty()) {
      throw new BadInputException(
          sweep.unused().map(cause -> cause + "; ").orElse("")
              + "a calibration needs rows with at least "
              + needed
              + " beams that vary");
    }
    sweep.unused().ifPresent(cause -> warnings.add(cause + "; the calibration does without"));
    if (usable.size() < sweep.observations().size()) {
      warnings.add(
          sweep.observations().size()
              - usable.size()
              + " of "
              + sweep.observations().size()
              + " rows have fewer than two readings, and were left out");
    }
    observations = sampling.padded(Observation.sample(sampling.observations, CHOOSING_ROWS));
    plain = new Levelling(sweep.complex() ? Readout.COMPLEX : Readout.AMPLITUDES, sweep.weaker());
  }

  private static boolean hasShape(Observation observation) {
    int heard = 0;
    boolean any = false;
    for (float value : observation.values()) {
      heard += Float.isNaN(value) ? 0 : 1;
      any |= Math.abs(value) > 0;
    }
    return any && heard >= (observation.complex() ? 4 : 2);
  }

  /** Fits the patterns, and the array behind any known weights. */
  public Result run(Optional<KnownWeights> weights) {
    weights
        .filter(own -> sampling.dimension == 1)
        .ifPresent(own -> own.requireElevation(Math.toDegrees(observations.get(0).point()[1])));
    PatternFit rough = rough();
    List<Double> beamwidths = rough.beamwidths();
    Folds folds = folds(beamwidths);
    Coverage coverage = sampling.coverage(beamwidths.get(0));
    PatternFit first = rough.with(Smoother.of(sampling.knots(beamwidths))).tuned(folds).settled();
    Judge judge = new Judge(folds, coverage);
    Candidate standard = judge.of(first, beamwidths);
    Candidate best = bestScale(first, standard, beamwidths, judge);
    Optional<AntennaArray> array = Optional.empty();
    List<String> notes = new ArrayList<>(sweep.notes());
    if (weights.isPresent()) {
      coverage.regions().forEach(region -> ParameterSpace.of(weights.get().nominal(), region));
      ArrayFit fit =
          new ArrayFit(
              weights.get().only(used),
              observations.stream().filter(this::isOriginal).toList(),
              sampling.dimension,
              observation -> folds.of(observation.point()) == 0);
      Candidate ofArray = judge.of(fit);
      array = Optional.of(fit.array(standard.misfit(), ofArray.misfit()));
      notes.add(fit.note());
      warnings.addAll(fit.warnings(standard.misfit(), ofArray.misfit()));
      best = ofArray.meanErrorDeg() < best.meanErrorDeg() ? ofArray : best;
    }
    notes.add(best.name());
    return new Result(calibrated(best, notes), array);
  }

  /**
   * A chamber may or may not have kept the phase from row to row. If it has, the rows may lie
   * further apart.
   */
  private PatternFit rough() {
    List<Knots> knots = sampling.knots(List.of(0.0, 0.0));
    Folds folds = new Folds(sampling, observations, knots.stream().map(Knots::step).toList());
    return (sweep.complex() ? Stream.of(false, true) : Stream.of(false))
            .map(
                locked ->
                    PatternFit.of(plain, Smoother.of(knots), observations, locked).tuned(folds))
            .toList()
            .stream()
            .min(
                Comparator.comparingDouble(fit -> fit.logLoss(folds).applyAsDouble(fit.smoother())))
            .orElseThrow()
            .settled();
  }

  private Folds folds(List<Double> beamwidths) {
    List<Knots> range = sampling.knots(beamwidths);
    // However wide the beams are, each fold needs several cells.
    return new Folds(
        sampling,
        observations.stream().filter(this::isOriginal).toList(),
        IntStream.range(0, range.size())
            .mapToObj(
                axis ->
                    Math.min(
                        CELL * beamwidths.get(axis),
                        (range.get(axis).high() - range.get(axis).low()) / 30))
            .toList());
  }

  private boolean isOriginal(Observation observation) {
    return sampling.original(observation.point()) == observation.point()[0];
  }

  private Candidate bestScale(
      PatternFit first, Candidate standard, List<Double> beamwidths, Judge judge) {
    record Tried(PatternFit fit, Candidate candidate) {}
    return Stream.of(false, true)
        .flatMap(
            floor -> Arrays.stream(EXPONENTS).mapToObj(exponent -> Readout.levels(exponent, floor)))
        // A floor takes up one reading, and one more must be left to show it.
        .filter(
            readout ->
                !sweep.complex()
                    && !readout.equals(Readout.AMPLITUDES)
                    && (!readout.floor() || used.size() > 2 + sampling.dimension))
        .map(
            readout ->
                PatternFit.of(
                        new Levelling(readout, sweep.weaker()),
                        first.smoother(),
                        observations,
                        false)
                    .settled())
        // The right scale leaves less noise, and so needs less smoothing. In two angles, only the
        // winner is worth the time to find it.
        .map(fit -> sampling.dimension == 1 ? fit.tuned(judge.folds) : fit)
        .map(fit -> new Tried(fit, judge.of(fit, beamwidths)))
        .filter(other -> other.candidate.beats(standard))
        .min(Comparator.comparingDouble(other -> other.candidate.meanErrorDeg()))
        .map(best -> judge.of(best.fit.settled().tuned(judge.folds), beamwidths))
        .orElse(standard);
  }

  /** Tries fits on the same rows. */
  private final class Judge {
    private final Folds folds;
    private final Coverage coverage;
    private final List<Observation> judged;

    Judge(Folds folds, Coverage coverage) {
      this.folds = folds;
      this.coverage = coverage;
      judged =
          observations.stream()
              .filter(
                  observation ->
                      isOriginal(observation) && LeftOut.isIn(coverage.regions(), observation))
              .toList();
    }

    private List<LeftOut.Fold> leaving(Function<Predicate<double[]>, Spline> fit) {
      return folds.holding(JUDGING_ROWS, judged).parallelStream()
          .map(
              fold ->
                  new LeftOut.Fold(
                      fit.apply(point -> folds.of(point) != fold),
                      judged.stream()
                          .filter(observation -> folds.of(observation.point()) == fold)
                          .toList()))
          .toList();
    }

    Candidate of(PatternFit fit, List<Double> beamwidths) {
      Readout readout = fit.levelling().readout();
      String name =
          "splines through the "
              + (readout.complex()
                  ? "complex pilots"
                  : (readout.exponent() < 1
                          ? "roots of the amplitudes"
                          : readout.exponent() > 1 ? "powers" : "amplitudes")
                      + (readout.floor()
                          ? ", above a noise floor of each row"
                          : ", without a noise floor"));
      return Candidate.of(
          name,
          fit.levelling(),
          beamwidths,
          coverage,
          leaving(fit::shapes),
          () ->
              sampling.observations.size() > CHOOSING_ROWS
                  ? fit.shapesOfAll(sampling.padded(sampling.observations))
                  : fit.shapes(point -> true),
          () ->
              sampling.isDense(beamwidths.stream().map(own -> CELL * own).toList())
                  ? 1
                  : fit.narrowing(folds, sampling::between));
    }

    Candidate of(ArrayFit fit) {
      List<Double> beamwidths = fit.beamwidths(coverage.regions().get(0));
      List<Knots> knots = sampling.knotsOfAModel(beamwidths);
      return Candidate.of(
          "the patterns of the fitted array",
          plain,
          beamwidths,
          coverage,
          leaving(used -> fit.shapes(knots, used)),
          () -> fit.shapes(knots, point -> true),
          () -> 1);
    }
  }

  private CalibrationData calibrated(Candidate best, List<String> notes) {
    LeftOut leftOut = best.leftOut();
    Device tried = leftOut.withErrors(leftOut.withResidual(best.device()));
    AngleErrors errors =
        leftOut
            .errors(tried)
            .orElseThrow(() -> new BadInputException("no row has enough beams for an estimate"));
    // In single precision, which is how it is saved.
    Spline shapes =
        best.whole().get().map(row -> Arrays.stream(row).map(value -> (float) value).toArray());
    Levelling levelling = new Levelling(tried.patterns().readout(), sweep.weaker());
    double narrowing = best.narrowing().getAsDouble();
    List<Observation> samples = new ArrayList<>();
    for (LeftOut.Fold fold : leftOut.folds()) {
      for (Observation row : fold.observations()) {
        double[] from = levelling.unit(fold.shapes().at(row.point()));
        double[] to = levelling.unit(shapes.at(row.point()));
        samples.add(levelling.moved(row, from, to, narrowing < COARSE ? narrowing : 1));
      }
    }
    Device device = tried.withShapes(shapes);
    if (narrowing < COARSE) {
      LeftOut between = LeftOut.within(leftOut.users(), device, samples);
      device = between.withErrors(between.withResidual(device));
      notes.add(
          "the angles lie so far apart that rows between them should miss only "
              + Numbers.rounded(narrowing, 2)
              + " times as much as those left out, which std_deg and the predictions assume");
    }
    warnOf(best, errors);
    return new CalibrationData(
        device,
        sweep.numbers(),
        used,
        sampling.observations.size(),
        errors,
        Observation.sample(samples, KEPT_ROWS),
        Observation.sample(sampling.observations, SHOWN_ROWS).stream()
            .map(
                observation ->
                    levelling.shown(observation, levelling.unit(shapes.at(observation.point()))))
            .toList(),
        List.copyOf(notes),
        List.copyOf(warnings));
  }

  private void warnOf(Candidate best, AngleErrors errors) {
    Coverage coverage = best.device().coverage();
    // A guess is off by about a third of the range.
    double blindDeg =
        coverage.regions().stream()
                .mapToDouble(own -> Math.toDegrees(own.azimuths().widthRad()))
                .sum()
            / 3;
    if (best.misfit() > POOR || errors.percentileDeg(50) > POOR * blindDeg) {
      warnings.add(
          "the patterns hardly predict rows that were left out, whose median error is "
              + Numbers.rounded(errors.percentileDeg(50), 3)
              + " deg: the angles are too far apart for these beams, they do not belong to their rows, or the signal is too weak"
              + (sweep.complex()
                  ? "; if the phase drifts from pilot to pilot, add --receiver power"
                  : ""));
    }
    double holes = sampling.unfounded(coverage, best.device().patterns().beamwidths());
    if (holes > MANY_HOLES) {
      warnings.add(
          Math.round(100 * holes)
              + "% of "
              + coverage
              + " has no row nearby, and the patterns there are guesses; sweep it, narrow the region, or for users along one track leave out the elevation");
    }
  }
}
