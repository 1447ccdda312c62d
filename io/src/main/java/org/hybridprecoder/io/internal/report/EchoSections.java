package org.hybridprecoder.io.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Sketch;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.io.internal.figures.Simulation;
import org.hybridprecoder.io.internal.report.page.Look;
import org.hybridprecoder.io.internal.report.page.Page;
import org.hybridprecoder.io.internal.report.page.Plot;

/**
 * The report's sections on what echoes do: to the users that a channel lists, and at each K-factor.
 */
final class EchoSections {
  /** From as much scatter as direct path to next to none. */
  private static final double[] K_FACTORS_DB = {0, 5, 10, 15, 20, 30};

  /** About so many points give the mean error. */
  private static final int POINTS = 100;

  /** About the K-factor of 3GPP's scenarios with a direct path, which have 7 dB to 9 dB. */
  private static final double MILD_DB = 10;

  /** A mean over so few points is good to some per cent. */
  private static final double CLEARLY = 1.05;

  private EchoSections() {}

  static void addTo(
      Page page, Evaluation evaluation, Simulation simulation, Optional<Evaluation> steered) {
    simulation.listed().ifPresent(listed -> listed(page, listed));
    page.section("Echoes")
        .text(
            "The predicted error over all angles, among scatter that is even over all azimuths, if the estimator allows for it. The K-factor is the direct path's power over that of the scatter. A design for the real channel does better.")
        .chart(() -> againstFactor(evaluation, steered));
  }

  /** A sentence, if steered beams have the smaller error among mild scatter. */
  static Optional<String> steeredBetter(Evaluation evaluation, Evaluation steered) {
    if (evaluation.model().channel().kFactorDb() <= MILD_DB) {
      return Optional.empty();
    }
    MeasurementModel mild =
        among(evaluation, Models.regions(evaluation.model(), evaluation.regions()), MILD_DB);
    double[] errors =
        Stream.of(evaluation, steered)
            .parallel()
            .mapToDouble(own -> meanError(mild, own.transmitter()))
            .toArray();
    return Optional.of(
            "Among mild scatter, at a K-factor of %s dB, steered beams would be the better choice: %s %s over all users, against %s. If the site has such echoes, design for them with --channel rician:%1$s."
                .formatted(
                    Numbers.plain(MILD_DB),
                    Numbers.rounded(errors[1], 3),
                    mild.regions().get(0).space().unit(),
                    Numbers.rounded(errors[0], 3)))
        .filter(any -> errors[0] > CLEARLY * errors[1]);
  }

  private static MeasurementModel among(
      Evaluation evaluation, List<Region> regions, double kFactorDb) {
    SignalModel model = evaluation.model();
    Channel scatter = Channel.rician(kFactorDb).withDelaySpreadNs(model.channel().delaySpreadNs());
    return Models.measurement(model.withChannel(scatter), regions, evaluation.transmitter());
  }

  private static double meanError(MeasurementModel measurement, Transmitter sent) {
    return measurement
        .regions()
        .get(0)
        .space()
        .shown(Sketch.mean(measurement, Models.shifters(measurement, sent), POINTS));
  }

  private static void listed(Page page, Simulation.Listed listed) {
    page.section("Listed users")
        .text(
            listed.inside()
                + " of the "
                + listed.users()
                + " listed users are in the regions. Each is simulated "
                + listed.trials()
                + " times with its own rays.");
    listed.warning().ifPresent(warning -> page.notice(false, "Warning: " + warning + "."));
    listed.errors().ifPresent(errors -> ErrorTables.addTo(page, "all trials", errors));
  }

  private static Plot againstFactor(Evaluation evaluation, Optional<Evaluation> steered) {
    List<Region> regions = Models.regions(evaluation.model(), evaluation.regions());
    List<MeasurementModel> measurements =
        Arrays.stream(K_FACTORS_DB).mapToObj(factor -> among(evaluation, regions, factor)).toList();
    BiFunction<String, Transmitter, Plot.Curve> curve =
        (name, sent) ->
            Plot.Curve.of(
                name, Plot.Marks.BOTH, K_FACTORS_DB, k -> meanError(measurements.get(k), sent));
    return Plot.of(
        "Predicted error against the K-factor",
        "K-factor (dB)",
        "predicted RMSE over the regions (" + regions.get(0).space().unit() + ")",
        Plot.Scale.FROM_ZERO,
        Stream.concat(
                Stream.of(curve.apply("this precoder", evaluation.transmitter())),
                steered.stream()
                    .map(
                        beams ->
                            curve.apply("steered beams", beams.transmitter()).as(Look.STEERED)))
            .toList());
  }
}
