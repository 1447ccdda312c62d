package org.hybridprecoder.cli.internal;

import java.nio.file.Path;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.hardware.StatedHardware;
import org.hybridprecoder.io.internal.matrix.Matrices;
import org.hybridprecoder.io.internal.matrix.Reading;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;

/**
 * A matrix file on the hardware that some settings state, for the commands that take any precoder.
 *
 * @param scenario only the keys of an evaluation count
 */
public record SentMatrix(Scenario scenario, Reading reading, StatedHardware.Sent sent) {
  /** The scenario of settings that say nothing about a design. */
  public static Scenario scenarioOf(Settings settings) {
    return settings.builder().digital(true).pilots(Checks.MAX_PILOTS).build();
  }

  public static SentMatrix of(
      Settings settings, Scenario scenario, MatrixOptions matrix, Path file) {
    Matrices.Transmitted read = matrix.readTransmitted(file);
    return new SentMatrix(
        scenario,
        read.reading(),
        settings
            .hardware()
            .send(
                read,
                scenario.array(),
                matrix.areCodes(),
                matrix.conjugate,
                settings.name(ScenarioKey.POWER_DBM).map(given -> scenario.powerMw())));
  }

  /** With the stated errors. */
  public Transmitter transmitter() {
    return sent.transmitter().withErrors(scenario.phaseErrorDeg(), scenario.gainErrorDb());
  }
}
