package org.hybridprecoder.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.MatrixOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.ShifterStates;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.result.ResultFiles;
import org.hybridprecoder.io.internal.result.Summaries;
import org.hybridprecoder.io.internal.result.Tables;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.scenario.Value;
import org.hybridprecoder.readers.internal.hardware.Signs;
import org.hybridprecoder.readers.internal.hardware.StatedHardware;
import org.hybridprecoder.readers.internal.matrix.Matrices;
import org.hybridprecoder.readers.internal.matrix.Reading;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "decompose",
    description = "Turn any matrix into quantised phases and a baseband matrix, at its own power.",
    modelTransformer = KeyOptions.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class DecomposeCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(paramLabel = "MATRIX", description = MatrixOptions.HELP)
  Path file = Path.of("");

  @Mixin MatrixOptions matrix = new MatrixOptions();
  @Mixin ResultOptions result = new ResultOptions();

  @Override
  public void run() {
    Settings stated = KeyOptions.over(Settings.NONE, command);
    Matrices.Transmitted read = matrix.readPlain(file, stated.columns());
    Settings settings = stated.over(Settings.of(read.marks()));
    Convention convention = settings.convention();
    Decomposer decomposer =
        Decomposers.find(settings.name(ScenarioKey.DECOMPOSER).orElse(Decomposers.DEFAULT));
    StatedHardware hardware = settings.hardware();
    PhaseResolution resolution =
        settings
            .resolution()
            .or(() -> hardware.states().map(ShifterStates::resolution))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "missing required option: '--bits=B', unless --states is given"));
    Optional<Path> folder = result.folder();
    folder.ifPresent(
        path ->
            new Inputs(Stream.concat(Stream.of(file), settings.files()))
                .requireKept(path, ResultFiles.NAMES));
    Reading reading =
        new Signs(convention, hardware.lags()).applyTo(read, matrix.areCodes()).reading();
    ComplexMatrix target = matrix.conjugates() ? reading.matrix().conjugate() : reading.matrix();
    // Only tiles and the dictionary of omp depend on the array's shape.
    AntennaArray array =
        settings.name(ScenarioKey.ARRAY).isPresent()
            ? settings.array()
            : AntennaArray.linear(
                Checks.count("matrix rows (elements)", target.rows(), 1, Checks.MAX_ELEMENTS));
    settings.columns().requireUsed();
    DecomposerOptions options = settings.options().withArray(array.withConvention(convention));
    Decomposition parts =
        decomposer.decompose(
            target,
            hardware.network(
                array,
                settings.get(ScenarioKey.RF_CHAINS, Value::whole).orElseThrow(),
                resolution,
                hardware.switched()),
            options);
    JsonNode summary =
        Summaries.withReading(
            Summaries.of(parts, convention, matrix.source(file), decomposer.name(), options),
            reading);
    folder.ifPresent(
        path ->
            ResultFiles.of(path, target, Optional.of(parts), Optional.empty(), convention, summary)
                .commit(result::warn));
    result.print(
        summary,
        Tables.withNotes(
            Tables.withReading(Tables.of(parts, convention, decomposer.name()), reading),
            settings));
  }
}
