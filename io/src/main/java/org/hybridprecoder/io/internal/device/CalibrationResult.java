package org.hybridprecoder.io.internal.device;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hybridprecoder.calibration.Calibration;
import org.hybridprecoder.calibration.internal.device.CalibrationData;
import org.hybridprecoder.calibration.internal.device.Coverage;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.io.internal.figures.ErrorFigures;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.report.measured.CalibrationPage;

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
  public Figures figures() {
    Coverage coverage = calibrated.device().coverage();
    int listed = calibrated.numbers().size();
    Figures figures =
        new Figures(Fields.FORMAT_VERSION)
            .put("rows", calibrated.rows())
            .put("listed", listed)
            .line("sweep", calibrated.rows() + " rows of " + listed + " beams")
            .put("notes", calibration.notes())
            .line("read and fitted as", String.join("; ", calibration.notes()))
            .put("sectors", calibration.regions())
            .line(
                "covers",
                coverage + (coverage.dimension() > 1 ? " deg, as (azimuth, elevation)" : " deg"))
            .put("receiver", calibration.receiver())
            .put("noise_floor", calibrated.device().patterns().readout().floor());
    logFormat.addTo(figures);
    if (calibration.array().isPresent()) {
      AntennaArray array = calibration.array().get();
      double misfit = ArrayTable.misfitDb(array);
      figures
          .put("array_misfit_db", misfit)
          .line(
              "fitted array",
              array.size()
                  + " elements, with a misfit of about "
                  + Numbers.rounded(misfit, 2)
                  + " dB");
    }
    ErrorFigures.addWithDeviations(
            figures.under("left_out"), "error, rows left out", calibrated.errors())
        .state(ErrorFigures.DOUBTFUL, calibrated.errors());
    return figures.warn(warnings);
  }

  /** Writes its files. */
  public void write(Path folder, Consumer<String> ofFiles) {
    Figures figures = figures().put("device", DeviceJson.of(calibrated, calibrated.device()));
    OutputFolder out =
        new OutputFolder(folder)
            .supersede(ARRAY)
            .add(SavedBeams.CALIBRATION, figures.json())
            .add(PAGE, CalibrationPage.html(calibrated, figures));
    calibration
        .array()
        .ifPresent(array -> out.add(ARRAY, ArrayTable.of(array, calibration.regions())));
    out.commit(ofFiles);
  }
}
