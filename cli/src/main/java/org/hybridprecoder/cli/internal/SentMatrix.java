package org.hybridprecoder.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.hardware.Signs;
import org.hybridprecoder.io.internal.hardware.StatedHardware;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.numerics.internal.check.Checks;
import org.hybridprecoder.tables.internal.matrix.Matrices;
import org.hybridprecoder.tables.internal.matrix.Reading;
import picocli.CommandLine.Model.CommandSpec;

/**
 * A matrix file on the hardware that some settings state, for the commands that take any precoder.
 *
 * @param file the matrix's own, which may lie in a design's folder
 * @param scenario only the keys of an evaluation count
 * @param reading with the scenario's warnings
 */
public record SentMatrix(
    Path file, Settings settings, Scenario scenario, Reading reading, StatedHardware.Sent sent) {
  /** What describes F_RF F_BB, and no other matrix of a design's file. */
  private static final Set<ScenarioKey> OF_THE_PRODUCT =
      EnumSet.of(
          ScenarioKey.WIRING, ScenarioKey.SWITCHED, ScenarioKey.STATES, ScenarioKey.POWER_DBM);

  /** Of a design's folder, whose scenario the command's options override, or of a matrix's file. */
  public static SentMatrix of(Path given, MatrixOptions matrix, CommandSpec command) {
    boolean isFolder = Files.isDirectory(given);
    Set<ScenarioKey> kept = ScenarioKey.takenBy(ScenarioKey.Command.EVALUATE);
    if (!matrix.takesWhole()) {
      kept.removeAll(OF_THE_PRODUCT);
    }
    Settings saved =
        isFolder ? Settings.read(inDesign(given, "summary.json")).only(kept) : Settings.NONE;
    Path file = isFolder ? inDesign(given, "design.mat") : given;
    Settings stated = KeyOptions.over(saved, command);
    for (ScenarioKey key : List.of(ScenarioKey.ARRAY, ScenarioKey.SECTOR)) {
      if (stated.get(key, (value, field) -> value).isEmpty()) {
        throw new BadInputException(
            "missing required option: '--"
                + key.key()
                + "'; give the folder that precoder design wrote, or a matrix with --array and --sector");
      }
    }
    Matrices.Transmitted read = matrix.readTransmitted(file);
    Settings settings = stated.over(Settings.of(read.marks()));
    Scenario scenario = settings.builder().digital(true).pilots(Checks.MAX_PILOTS).build();
    StatedHardware hardware = settings.hardware();
    Matrices.Transmitted signed =
        new Signs(scenario.convention(), hardware.lags()).applyTo(read, matrix.areCodes());
    return new SentMatrix(
        file,
        settings,
        scenario,
        signed.reading().warning(scenario.warnings()),
        hardware.send(
            signed,
            scenario.array(),
            matrix.areCodes(),
            matrix.conjugate,
            settings.name(ScenarioKey.POWER_DBM).map(power -> scenario.powerMw())));
  }

  private static Path inDesign(Path folder, String name) {
    if (!Files.exists(folder.resolve(name))) {
      throw BadInputException.of(
          "DESIGN", folder, "a folder that precoder design wrote; this one has no " + name);
    }
    return folder.resolve(name);
  }

  /** Every file that was read. */
  public Stream<Path> files() {
    return Stream.concat(Stream.of(file), settings.files());
  }

  /** With the stated errors. */
  public Transmitter transmitter() {
    return sent.transmitter().withErrors(scenario.phaseErrorDeg(), scenario.gainErrorDb());
  }
}
