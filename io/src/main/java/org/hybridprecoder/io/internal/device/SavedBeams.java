package org.hybridprecoder.io.internal.device;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.calibration.Calibration;
import org.hybridprecoder.calibration.internal.device.CalibrationData;
import org.hybridprecoder.calibration.internal.device.Coverage;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.text.InputFiles;

/**
 * What a calibration's or a selection's file holds.
 *
 * @param file calibration.json or selection.json
 * @param calibrated the device; empty for a choice of a matrix's columns, which lie in {@link
 *     #MATRIX} beside the file
 * @param regions those that a choice of a device's beams was made for, or else the calibrated ones
 * @param pilots what a recording holds
 */
public record SavedBeams(
    Path file,
    Optional<CalibrationData> calibrated,
    List<UserRegion> regions,
    PilotList pilots,
    LogFormat logFormat) {
  /** The summary of a calibration. */
  public static final String CALIBRATION = "calibration.json";

  /** That of a selection. */
  public static final String SELECTION = "selection.json";

  /** The chosen columns of a matrix. */
  public static final String MATRIX = "beams.mat";

  private static final String DESIGN = "design.mat";

  /**
   * Of a folder, or of one of those two files; empty for a design's folder and for any other file.
   */
  public static Optional<SavedBeams> find(Path given) {
    if (!Files.isDirectory(given)) {
      return Optional.of(given)
          .filter(file -> file.endsWith(CALIBRATION) || file.endsWith(SELECTION))
          .map(SavedBeams::read);
    }
    List<String> results =
        Stream.of(CALIBRATION, SELECTION, DESIGN)
            .filter(name -> Files.exists(given.resolve(name)))
            .toList();
    if (results.size() > 1) {
      throw BadInputException.of(
          "DESIGN",
          given,
          "a folder with one result; this one has "
              + String.join(" and ", results)
              + ", so give each its own folder, or name the JSON file that is meant");
    }
    return results.stream().findFirst().flatMap(name -> find(given.resolve(name)));
  }

  /** Refuses to write into a design's folder, which would then no longer stand for its design. */
  public static void requireNoDesign(Path folder) {
    if (Files.exists(folder.resolve(DESIGN))) {
      throw BadInputException.of("out", folder, "a folder without a design");
    }
  }

  private static SavedBeams read(Path file) {
    return InputFiles.naming(file.toString(), () -> of(file, Fields.read(file)));
  }

  private static SavedBeams of(Path file, Fields saved) {
    if (file.endsWith(SELECTION) && saved.optional("scenario").isPresent()) {
      PilotList all =
          PilotList.of(
              Checks.count("listed", saved.get("listed").whole(), 1, Integer.MAX_VALUE >> 10));
      return new SavedBeams(
          file,
          Optional.empty(),
          List.of(),
          new PilotList(all.numbers(), saved.get("beams").places(all.numbers().size()), false),
          LogFormat.of(saved));
    }
    CalibrationData calibrated = DeviceJson.read(saved.get("device"));
    Coverage coverage = calibrated.device().coverage();
    List<Integer> places = calibrated.places(calibrated.device());
    if (file.endsWith(SELECTION)
        && !saved.get("beams").places(calibrated.numbers().size()).equals(places)) {
      throw saved
          .get("beams")
          .damage("the choice that its errors were measured for; run precoder select again");
    }
    return new SavedBeams(
        file,
        Optional.of(calibrated),
        file.endsWith(SELECTION)
            ? DeviceJson.regions(saved.get("regions"), coverage.dimension())
            : coverage.regions(),
        new PilotList(calibrated.numbers(), places, true),
        LogFormat.of(saved));
  }

  /** The calibration behind it, with all its beams. */
  public Calibration calibration() {
    if (calibrated.isEmpty() || file.endsWith(SELECTION)) {
      throw BadInputException.of(
          "DEVICE", file, "a calibration or a matrix; this is a selection already");
    }
    return CalibrationResult.CALIBRATIONS.restore(calibrated.get());
  }
}
