package org.hybridprecoder.io.internal.job;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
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

/** Step 2 alone: any matrix as quantised phases times a baseband matrix. */
public final class DecomposeJob implements Job {
  private final Path file;
  private final MatrixRequest matrix;
  private final Matrices.Transmitted read;
  private final Settings settings;

  public DecomposeJob(Path file, Request request) {
    this.file = file;
    matrix = request.matrix();
    read = matrix.reader(request.options().columns()).readPlain(file);
    settings = request.options().over(Settings.of(read.marks()));
  }

  @Override
  public void requireRoom(Path folder) {
    new Inputs(Stream.concat(Stream.of(file), settings.files()))
        .requireKept(folder, ResultFiles.NAMES);
  }

  @Override
  public JobResult run(Monitor monitor) {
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
    int chains =
        settings
            .get(ScenarioKey.RF_CHAINS, Value::whole)
            .orElseThrow(() -> new BadInputException("missing required option: '--rf-chains'"));
    Reading reading =
        new Signs(convention, hardware.lags()).applyTo(read, matrix.areCodes()).reading();
    ComplexMatrix target = matrix.conjugate() ? reading.matrix().conjugate() : reading.matrix();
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
            target, hardware.network(array, chains, resolution, hardware.switched()), options);
    JsonNode summary =
        Summaries.withReading(
            Summaries.of(parts, convention, matrix.source(file), decomposer.name(), options),
            reading);
    return new JobResult(
        summary,
        Tables.withNotes(
            Tables.withReading(Tables.of(parts, convention, decomposer.name()), reading), settings),
        folder ->
            ResultFiles.of(
                    folder, target, Optional.of(parts), Optional.empty(), convention, summary)
                .commit(monitor::warn));
  }
}
