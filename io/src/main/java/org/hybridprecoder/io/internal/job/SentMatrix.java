package org.hybridprecoder.io.internal.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.design.internal.workload.Workload;
import org.hybridprecoder.io.internal.device.LogFormat;
import org.hybridprecoder.io.internal.device.SavedBeams;
import org.hybridprecoder.io.internal.figures.ConventionLine;
import org.hybridprecoder.io.internal.figures.EvaluationFigures;
import org.hybridprecoder.io.internal.figures.SettingFigures;
import org.hybridprecoder.io.internal.figures.Simulation;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.report.Report;
import org.hybridprecoder.io.internal.result.SavedRounds;
import org.hybridprecoder.io.internal.scenario.ScenarioJson;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.scenario.Value;
import org.hybridprecoder.readers.internal.hardware.Signs;
import org.hybridprecoder.readers.internal.hardware.StatedHardware;
import org.hybridprecoder.readers.internal.matrix.Matrices;
import org.hybridprecoder.readers.internal.matrix.Reading;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.table.StatedColumns;

/**
 * A matrix file on the hardware that some settings state, for the commands that take any precoder.
 *
 * @param file the matrix's own, which may lie in a design's folder
 * @param source what a result calls it
 * @param scenario only the keys of an evaluation count
 * @param reading with the scenario's warnings
 */
record SentMatrix(
    Path file,
    String source,
    Settings settings,
    Scenario scenario,
    Reading reading,
    StatedHardware.Sent sent,
    PilotList pilots,
    LogFormat logFormat,
    boolean hasUsersFiles)
    implements Sender {
  /** What describes F_RF F_BB, and no other matrix of a design's file. */
  private static final Set<ScenarioKey> OF_THE_PRODUCT =
      EnumSet.of(
          ScenarioKey.WIRING, ScenarioKey.SWITCHED, ScenarioKey.STATES, ScenarioKey.POWER_DBM);

  /**
   * Of a design's or a selection's folder, whose scenario the command's options override, or of a
   * matrix's file.
   */
  static SentMatrix of(Path given, Optional<SavedBeams> selection, Request request) {
    MatrixRequest matrix = request.matrix();
    boolean isFolder = Files.isDirectory(given);
    Set<ScenarioKey> kept = ScenarioKey.takenBy(ScenarioKey.Command.EVALUATE);
    if (matrix.variable().isPresent()) {
      kept.removeAll(OF_THE_PRODUCT);
    }
    Settings saved =
        selection
            .map(SavedBeams::file)
            .or(
                () ->
                    Optional.of(given)
                        .filter(any -> isFolder)
                        .map(folder -> inDesign(folder, "summary.json")))
            .map(summary -> Settings.read(summary).only(kept))
            .orElse(Settings.NONE);
    Path file =
        selection
            .map(own -> own.file().resolveSibling(SavedBeams.MATRIX))
            .orElseGet(() -> isFolder ? inDesign(given, "design.mat") : given);
    Settings stated = request.options().over(saved);
    for (ScenarioKey key : List.of(ScenarioKey.ARRAY, ScenarioKey.SECTOR)) {
      if (!stated.has(key) && ScenarioKey.takenBy(request.command()).contains(key)) {
        throw new BadInputException(
            "missing required option: '--"
                + key.key()
                + "'; give the folder that precoder design wrote, or a matrix with --array and --sector");
      }
    }
    Matrices.Transmitted read = matrix.reader(stated.columns()).readTransmitted(file);
    Settings marked = stated.over(Settings.of(read.marks()));
    // A design keeps the convention that it was made in, and physical files are turned into that.
    Settings settings =
        marked.impliesPhysicalByFiles() && read.marks().ofLayout()
            ? marked.with(ScenarioKey.CONVENTION.key(), Value.of(Checks.label(Convention.PAPER)))
            : marked;
    Scenario scenario =
        request
            .cache()
            .get(
                Scenario.class,
                List.of(settings.definition()),
                () -> settings.builder().digital(true).pilots(Checks.MAX_PILOTS).build(),
                any -> settings.files());
    StatedHardware hardware = settings.hardware();
    Matrices.Transmitted signed =
        new Signs(scenario.convention(), hardware.lags()).applyTo(read, matrix.areCodes());
    // A selection's columns were conjugated when they were chosen.
    boolean turned = selection.filter(own -> own.logFormat().conjugated()).isPresent();
    PilotList pilots =
        selection
            .map(SavedBeams::pilots)
            .orElseGet(() -> PilotList.of(signed.reading().matrix().columns()));
    if (pilots.chosen().size() != signed.reading().matrix().columns()) {
      throw new BadInputException(
          file
              + ": it does not have the "
              + pilots.chosen().size()
              + " beams of "
              + SavedBeams.SELECTION);
    }
    // A codebook's stated power is each beam's.
    return new SentMatrix(
        file,
        matrix.source(given),
        settings,
        scenario,
        signed.reading().warning(scenario.warnings()),
        hardware.send(
            signed,
            scenario.array(),
            matrix.areCodes(),
            matrix.conjugate() && !turned,
            settings
                .name(ScenarioKey.POWER_DBM)
                .map(
                    power ->
                        scenario.powerMw()
                            * (isFolder && SavedRounds.find(given).isPresent()
                                ? pilots.chosen().size()
                                : 1))),
        pilots,
        new LogFormat(Optional.empty(), matrix.conjugate() || turned),
        file.equals(given) || settings.files().findAny().isPresent());
  }

  private static Path inDesign(Path folder, String name) {
    if (!Files.exists(folder.resolve(name))) {
      throw BadInputException.of(
          "DESIGN", folder, "a folder that precoder design wrote; this one has no " + name);
    }
    return folder.resolve(name);
  }

  @Override
  public Stream<Path> files() {
    return Stream.concat(Stream.of(file), settings.files());
  }

  @Override
  public StatedColumns columns() {
    return settings.columns();
  }

  @Override
  public SignalModel model() {
    return scenario.model();
  }

  @Override
  public List<UserRegion> regions() {
    return scenario.regions();
  }

  /** With the stated errors. */
  @Override
  public Transmitter transmitter() {
    return sent.transmitter().withErrors(scenario.phaseErrorDeg(), scenario.gainErrorDb());
  }

  @Override
  public List<String> warnings() {
    return reading.warnings();
  }

  @Override
  public long seed() {
    return scenario.options().seed();
  }

  @Override
  public String snrUnit() {
    return "at 1 mW";
  }

  @Override
  public double evaluationSeconds() {
    return Workload.evaluationSeconds(scenario, pilots.chosen().size());
  }

  @Override
  public Figures described() {
    Figures figures =
        SettingFigures.ofReading(reading).put(ScenarioKey.CONVENTION.key(), scenario.convention());
    SettingFigures.addArray(figures, scenario.array());
    SettingFigures.addPropagation(figures, model())
        .line(ConventionLine.LABEL, ConventionLine.of(scenario.convention()));
    return SettingFigures.addFileNotes(figures, settings);
  }

  /** Of the scenario, only the keys that bear on an evaluation are kept. */
  @Override
  public Figures figures(Evaluation evaluation, Simulation simulation) {
    Transmitter own = evaluation.transmitter();
    ObjectNode keys =
        ScenarioJson.of(scenario, sent.network(), ScenarioKey.Command.EVALUATE)
            .put(
                ScenarioKey.POWER_DBM.key(),
                10 * Math.log10(scenario.powerLimit().powerMw(own.precoder())));
    Figures figures = SettingFigures.ofReading(reading).put("matrix", source).put("scenario", keys);
    SettingFigures.add(figures, evaluation);
    if (own.analog().isPresent()) {
      figures.line(
          "hardware",
          SettingFigures.chains(own.rfChains(), own.isSwitched())
              + ", "
              + own.precoder().columns()
              + " pilots");
    }

    new EvaluationFigures(figures, evaluation).addPrediction().addSimulation(simulation);
    ConventionLine.add(figures, ConventionLine.of(scenario.convention()));
    return SettingFigures.addFileNotes(figures, settings);
  }

  @Override
  public String page(Evaluation evaluation, Simulation simulation, Figures figures) {
    return Report.html(
        "Evaluation of " + source, evaluation, simulation, Optional.empty(), figures);
  }
}
