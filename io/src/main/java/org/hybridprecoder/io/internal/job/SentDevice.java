package org.hybridprecoder.io.internal.job;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hybridprecoder.calibration.Calibration;
import org.hybridprecoder.calibration.internal.device.CalibrationData;
import org.hybridprecoder.calibration.internal.device.Coverage;
import org.hybridprecoder.calibration.internal.device.Device;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.design.internal.workload.Workload;
import org.hybridprecoder.io.internal.device.LogFormat;
import org.hybridprecoder.io.internal.device.SavedBeams;
import org.hybridprecoder.io.internal.figures.EvaluationFigures;
import org.hybridprecoder.io.internal.figures.SettingFigures;
import org.hybridprecoder.io.internal.figures.Simulation;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.report.Report;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.scenario.Value;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.table.StatedColumns;

/**
 * A calibrated device with the beams that it sends, whose regions the command's options may narrow.
 */
final class SentDevice implements Sender {
  /**
   * Of a device's scenario, only the users are left to state. Its sweep and its recordings share
   * their sign, whichever that is.
   */
  private static final Set<ScenarioKey> APPLY =
      EnumSet.of(
          ScenarioKey.SECTOR,
          ScenarioKey.ELEVATION_DEG,
          ScenarioKey.RECEIVER,
          ScenarioKey.REPORTED_BEAMS,
          ScenarioKey.CONVENTION,
          ScenarioKey.SHIFTER,
          ScenarioKey.COLUMNS,
          ScenarioKey.PILOTS,
          ScenarioKey.EFFORT,
          ScenarioKey.SEED);

  private final Path given;
  private final SavedBeams saved;
  private final CalibrationData calibrated;
  private final SignalModel model;
  private final List<UserRegion> regions;
  private final boolean conjugated;
  private final long seed;
  private final StatedColumns columns;

  SentDevice(Path given, SavedBeams saved, Request request) {
    this.given = given;
    this.saved = saved;
    calibrated = saved.calibrated().orElseThrow();
    request.requireOnly(APPLY, "a calibrated device, whose sweep includes it");
    Settings settings = request.options();
    seed = settings.options().seed();
    columns = settings.columns();
    Device device = calibrated.device();
    ReceiverType receiver = settings.receiver().orElse(device.receiver());
    if (receiver == ReceiverType.COHERENT && device.receiver() == ReceiverType.POWER) {
      throw BadInputException.of(
          "receiver",
          Checks.label(receiver),
          "power, because the device was calibrated without phases");
    }
    model =
        device
            .model()
            .withReceiver(receiver)
            .withReportedBeams(
                settings.get(ScenarioKey.REPORTED_BEAMS, Value::whole).orElse(device.reported()));
    regions = settings.narrowing(saved.regions());
    device.coverage().require(regions);
    if (device.coverage().dimension() == 1
        && settings.name(ScenarioKey.ELEVATION_DEG).isPresent()) {
      throw new BadInputException(
          "--elevation-deg does not apply to a device that was calibrated in one plane");
    }
    conjugated = saved.logFormat().conjugated() || request.matrix().conjugate();
  }

  /** Its calibration, for a choice among all its beams. */
  Calibration calibration() {
    if (model.receiver() != calibrated.device().receiver()) {
      throw new BadInputException(
          "a choice for --receiver power needs a calibration with --receiver power");
    }
    return saved.calibration();
  }

  @Override
  public Stream<Path> files() {
    return Stream.of(saved.file());
  }

  @Override
  public String source() {
    return given.toString();
  }

  @Override
  public StatedColumns columns() {
    return columns;
  }

  @Override
  public SignalModel model() {
    return model;
  }

  @Override
  public List<UserRegion> regions() {
    return regions;
  }

  @Override
  public Transmitter transmitter() {
    return calibrated.device().transmitter();
  }

  @Override
  public PilotList pilots() {
    return saved.pilots();
  }

  @Override
  public LogFormat logFormat() {
    return new LogFormat(saved.logFormat().unit(), conjugated);
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public String snrUnit() {
    return "in the mean beam";
  }

  @Override
  public double evaluationSeconds() {
    return Workload.evaluationSeconds(
        Scenario.builder()
            .array(model.array())
            .regions(regions)
            .receiver(model.receiver())
            .digital(true)
            .pilots(Checks.MAX_PILOTS)
            .build(),
        calibrated.device().sent().size());
  }

  @Override
  public boolean hasUsersFiles() {
    return false;
  }

  @Override
  public Figures described() {
    int sent = calibrated.device().sent().size();
    int listed = calibrated.numbers().size();
    Coverage coverage = calibrated.device().coverage();
    return new Figures(Settings.FORMAT_VERSION)
        .put("calibrated_sectors", coverage)
        .put("array_notes", model.array().notes())
        .line(
            "device",
            "%s%s beams, calibrated over %s deg"
                .formatted(sent < listed ? sent + " of " : "", listed, coverage));
  }

  @Override
  public Figures figures(Evaluation evaluation, Simulation simulation) {
    Figures figures =
        described()
            .put("device", source())
            .put("sectors", regions)
            .put(ScenarioKey.RECEIVER.key(), model.receiver());
    return new EvaluationFigures(SettingFigures.addRegions(figures, regions), evaluation)
        .addPrediction()
        .addSimulation(simulation)
        .line(
            "floor",
            figures.state(EvaluationFigures.FLOOR, evaluation)
                + ", the worst AEB of all its beams");
  }

  @Override
  public String page(Evaluation evaluation, Simulation simulation, Figures figures) {
    return Report.ofBeams(
            "Evaluation of " + source(), evaluation, simulation, Optional.empty(), figures)
        .details(figures)
        .html();
  }
}
