package org.hybridprecoder.io.internal.job;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.ShifterStates;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.figures.ConventionLine;
import org.hybridprecoder.io.internal.figures.SettingFigures;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.result.ResultFiles;
import org.hybridprecoder.io.internal.scenario.ScenarioJson;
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
    List<Integer> order = settings.deviceOrder(target.rows());
    settings.columns().requireUsed();
    DecomposerOptions options = settings.options().withArray(array.withConvention(convention));
    Decomposition parts =
        decomposer.decompose(
            target, hardware.network(array, chains, resolution, hardware.switched()), options);
    Figures figures =
        SettingFigures.ofReading(reading)
            .put("matrix", matrix.source(file))
            .put("scenario", keys(parts, convention, decomposer, options));
    addQuality(figures, parts, convention, decomposer);
    return new JobResult(
        SettingFigures.addFileNotes(figures, settings),
        folder ->
            ResultFiles.of(
                    folder,
                    target,
                    Optional.of(parts),
                    order,
                    Optional.empty(),
                    convention,
                    figures)
                .commit(monitor::warn));
  }

  private static JsonNode keys(
      Decomposition parts,
      Convention convention,
      Decomposer decomposer,
      DecomposerOptions options) {
    AnalogNetwork network = parts.network();
    Scenario.Builder stated =
        Scenario.builder()
            .digital(true)
            .rfChains(network.rfChains())
            .resolution(network.resolution())
            .decomposer(decomposer.name())
            .options(options);
    if (convention != Convention.PAPER) {
      stated.convention(convention);
    }
    network.shifter().ifPresent(stated::shifter);
    return ScenarioJson.of(stated.build(), Optional.of(network), ScenarioKey.Command.DECOMPOSE)
        .without(ScenarioKey.ARRAY.key());
  }

  private static void addQuality(
      Figures figures, Decomposition parts, Convention convention, Decomposer decomposer) {
    ComplexMatrix target = parts.problem().target();
    double power = Math.pow(target.norm(), 2);
    figures
        .lead(
            "verdict",
            "F_RF F_BB misses the matrix by "
                + Numbers.rounded(100 * parts.error(), 3)
                + "% of its norm")
        .put("power_mw", power)
        .line(
            "matrix",
            "%s elements x %s pilots, power %s"
                .formatted(target.rows(), target.columns(), Numbers.rounded(power, 4)))
        .line("hardware", SettingFigures.hardware(parts.network()));
    SettingFigures.addStates(figures, parts.network());
    ConventionLine.add(figures, ConventionLine.of(convention, parts.network()))
        .line("decomposer", decomposer.name())
        .put("decomposition_error", parts.error())
        .line("decomposition error", Numbers.rounded(parts.error(), 4))
        .put("decomposition_floor", parts.errorFloor())
        .line("floor", Numbers.rounded(parts.errorFloor(), 4) + ", at any resolution");
  }
}
