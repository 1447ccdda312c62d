package org.hybridprecoder.io.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Sketch;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;
import org.hybridprecoder.io.internal.figures.Simulation;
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

  private EchoSections() {}

  static void addTo(
      Page page, Evaluation evaluation, Simulation simulation, Optional<Evaluation> steered) {
    simulation.listed().ifPresent(listed -> listed(page, listed));
    page.section("Echoes")
        .text(
            "The predicted error over all angles, among scatter that is even over all azimuths, if the estimator allows for it. The K-factor is the direct path's power over that of the scatter. A design for the real channel does better.")
        .chart(() -> againstFactor(evaluation, steered));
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
    SignalModel model = evaluation.model();
    List<Region> regions = Models.regions(model, evaluation.regions());
    List<MeasurementModel> measurements =
        Arrays.stream(K_FACTORS_DB)
            .mapToObj(
                factor ->
                    Models.measurement(
                        model.withChannel(
                            Channel.rician(factor)
                                .withDelaySpreadNs(model.channel().delaySpreadNs())),
                        regions,
                        evaluation.transmitter()))
            .toList();
    BiFunction<String, Transmitter, Plot.Curve> curve =
        (name, sent) -> {
          Shifters shifters = Models.shifters(measurements.get(0), sent);
          return Plot.Curve.of(
              name,
              Plot.Marks.BOTH,
              K_FACTORS_DB,
              k ->
                  regions.get(0).space().shown(Sketch.mean(measurements.get(k), shifters, POINTS)));
        };
    return Plot.of(
        "Predicted error against the K-factor",
        "K-factor (dB)",
        "predicted RMSE over the regions (" + regions.get(0).space().unit() + ")",
        Plot.Scale.FROM_ZERO,
        Stream.concat(
                Stream.of(curve.apply("this precoder", evaluation.transmitter())),
                steered.stream().map(beams -> curve.apply("steered beams", beams.transmitter())))
            .toList());
  }
}
