package org.hybridprecoder.io.internal.device;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hybridprecoder.calibration.Calibration;
import org.hybridprecoder.calibration.internal.device.CalibrationData;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.report.measured.CalibrationPage;
import org.hybridprecoder.io.internal.result.ErrorFigures;
import org.hybridprecoder.io.internal.result.Summaries;

/** A calibration as a summary, a table and files. */
public final class CalibrationResult {
  private static final String PAGE = "calibration.html";
  private static final String ARRAY = "array.csv";

  /** Every file that it writes, or removes as outdated. */
  public static final List<String> NAMES = List.of(SavedBeams.CALIBRATION, PAGE, ARRAY);

  static final CalibrationData.Access<Calibration> CALIBRATIONS = Friends.of(Calibration.class);

  private final Calibration calibration;
  private final CalibrationData calibrated;
  private final LogFormat logFormat;
  private final List<String> warnings;

  /**
   * {@code logFormat} says how its sweep was read, and {@code doubts} what may have been meant
   * otherwise.
   */
  public CalibrationResult(Calibration calibration, LogFormat logFormat, List<String> doubts) {
    warnings = Stream.concat(doubts.stream(), calibration.warnings().stream()).toList();
    this.calibration = calibration;
    this.logFormat = logFormat;
    calibrated = CALIBRATIONS.data(calibration);
  }

  /** What calibration.json has beside the device itself. */
  public ObjectNode summary() {
    ObjectNode summary =
        JsonNodeFactory.instance.objectNode().put("format_version", Fields.FORMAT_VERSION);
    calibration
        .regions()
        .forEach(region -> summary.withArrayProperty("sectors").add(region.toString()));
    summary
        .put("rows", calibrated.rows())
        .put("listed", calibrated.numbers().size())
        .put("receiver", Checks.label(calibration.receiver()))
        .put("noise_floor", calibrated.device().patterns().readout().floor());
    logFormat.addTo(summary);
    ErrorFigures.addTo(summary.putObject("left_out"), calibrated.errors())
        .put("doubtful_share", calibrated.errors().doubtful());
    calibration
        .array()
        .ifPresent(array -> summary.put("array_misfit_db", ArrayTable.misfitDb(array)));
    calibration.notes().forEach(summary.putArray("notes")::add);
    warnings.forEach(summary.putArray("warnings")::add);
    return summary;
  }

  /** The summary as labelled lines. */
  public Map<String, String> lines() {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("sweep", calibrated.rows() + " rows of " + calibrated.numbers().size() + " beams");
    lines.put("read and fitted as", String.join("; ", calibration.notes()));
    lines.put(
        "covers",
        calibrated.device().coverage()
            + (calibrated.device().coverage().dimension() > 1
                ? " deg, as (azimuth, elevation)"
                : " deg"));
    calibration
        .array()
        .ifPresent(
            array ->
                lines.put(
                    "fitted array",
                    array.size()
                        + " elements, with a misfit of about "
                        + Numbers.rounded(ArrayTable.misfitDb(array), 2)
                        + " dB"));
    ErrorFigures.addTo(lines, "error, rows left out", calibrated.errors());
    return lines;
  }

  /** Writes its files. */
  public void write(Path folder, Consumer<String> ofFiles) {
    OutputFolder out =
        new OutputFolder(folder)
            .supersede(ARRAY)
            .add(
                SavedBeams.CALIBRATION,
                Summaries.text(
                    summary().set("device", DeviceJson.of(calibrated, calibrated.device()))))
            .add(PAGE, CalibrationPage.html(calibrated, warnings, lines()));
    calibration
        .array()
        .ifPresent(array -> out.add(ARRAY, ArrayTable.of(array, calibration.regions())));
    out.commit(ofFiles);
  }
}
