package org.hybridprecoder.calibration;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hybridprecoder.calibration.internal.choice.BeamList;
import org.hybridprecoder.calibration.internal.choice.BeamSearch;
import org.hybridprecoder.calibration.internal.device.BeamSubset;
import org.hybridprecoder.calibration.internal.device.CalibrationData;
import org.hybridprecoder.calibration.internal.device.Device;
import org.hybridprecoder.calibration.internal.device.SelectionData;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;

/**
 * Chooses some of a fixed list of beams, for the least predicted error over the users' regions.
 * Immutable; it prints nothing, and honours interruption.
 */
public final class Selector {
  private final double effort;
  private final long seed;
  private final Optional<Double> powerMw;
  private final int reportedBeams;
  private final Consumer<String> progress;

  /** One at effort 1 and seed 1, under which each beam keeps its own power. */
  public Selector() {
    this(1, 1, Optional.empty(), 0, message -> {});
  }

  private Selector(
      double effort,
      long seed,
      Optional<Double> powerMw,
      int reportedBeams,
      Consumer<String> progress) {
    this.reportedBeams = reportedBeams;
    this.effort = effort;
    this.seed = seed;
    this.powerMw = powerMw;
    this.progress = progress;
  }

  /** A selector whose search does this multiple of the usual work. */
  public Selector withEffort(double factor) {
    return new Selector(
        Checks.range("effort", Checks.positive("effort", factor), 0, 1e4),
        seed,
        powerMw,
        reportedBeams,
        progress);
  }

  /** A selector whose random choices come from this seed. */
  public Selector withSeed(long other) {
    return new Selector(effort, other, powerMw, reportedBeams, progress);
  }

  /** A selector that scales the chosen columns of a matrix to this total power. */
  public Selector withPowerDbm(double powerDbm) {
    return new Selector(
        effort,
        seed,
        Optional.of(Math.pow(10, Checks.range("power-dbm", powerDbm, -300, 300) / 10)),
        reportedBeams,
        progress);
  }

  /**
   * A selector for users of a calibrated device who report only so many of the chosen beams, the
   * strongest. For a matrix, {@link SignalModel#withReportedBeams} says that.
   */
  public Selector withReportedBeams(int count) {
    return new Selector(effort, seed, powerMw, count, progress);
  }

  /** Reports progress as short lines of text. */
  public Selector withProgress(Consumer<String> listener) {
    return new Selector(effort, seed, powerMw, reportedBeams, listener);
  }

  /** Chooses so many of a calibrated device's beams. */
  public Selection select(Calibration device, List<? extends UserRegion> users, int pilots) {
    if (powerMw.isPresent()) {
      throw new BadInputException(
          "power-dbm does not apply to a calibrated device, whose sweep includes it");
    }
    CalibrationData calibrated = device.calibrated;
    Device all = calibrated.device().reporting(reportedBeams);
    all.coverage().require(users);
    return select(
        all.model(),
        users,
        new BeamList(all.transmitter(), powerMw),
        pilots,
        beams -> BeamSubset.of(calibrated, users, all.sending(beams)),
        Optional.of(calibrated));
  }

  /** Chooses so many of a transmitter's pilots. */
  public Selection select(
      SignalModel model, List<? extends UserRegion> users, Transmitter beams, int pilots) {
    if (reportedBeams > 0 && reportedBeams != model.reportedBeams()) {
      throw BadInputException.of(
          "reported-beams",
          reportedBeams,
          "the model's "
              + model.reportedBeams()
              + "; for a matrix, SignalModel.withReportedBeams sets it");
    }
    Checks.users(users);
    Checks.precoderNorm(beams.precoder());
    // This refuses a matrix of the wrong size before any work is spent.
    model.bounds(beams.precoder());
    users.forEach(model::requireEstimable);
    BeamList list = new BeamList(beams, powerMw);
    return select(
        model,
        users,
        list,
        pilots,
        some -> BeamSubset.of(some, Evaluation.of(model, users, list.sending(some))),
        Optional.empty());
  }

  private Selection select(
      SignalModel model,
      List<? extends UserRegion> users,
      BeamList list,
      int pilots,
      Function<List<Integer>, BeamSubset> judge,
      Optional<CalibrationData> calibrated) {
    Function<SignalModel, MeasurementModel> measured =
        own -> Models.measurement(own, Models.regions(own, users), list.all());
    MeasurementModel measurement = measured.apply(model);
    int fewest = measurement.detector().fewestPilots(measurement.dimension());
    if (pilots < fewest || pilots > list.size()) {
      throw BadInputException.of(
          "pilots",
          pilots,
          "from "
              + fewest
              + ", which the angles and the unknown gain need, to the "
              + list.size()
              + " beams of the list");
    }
    List<Integer> spaced = list.evenlySpaced(measurement.regions(), pilots);
    BeamSubset even = judge.apply(spaced);
    // A device's misfit averages out better in few beams than its calibration found for all.
    List<Integer> best =
        new BeamSearch(
                measured.apply(even.evaluation().model()), list, pilots, effort, seed, progress)
            .improve(spaced);
    return new Selection(
        new SelectionData(
            judge.apply(best),
            even,
            calibrated,
            calibrated.map(own -> own.numbers().size()).orElse(list.size())));
  }
}
